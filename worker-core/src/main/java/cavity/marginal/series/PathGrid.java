package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.lattice.Directions;
import cavity.lattice.Region;
import cavity.marginal.grid.Grid;

/**
 * A grid that is nothing but the walk, so it takes no memory in any dimension. A site's number is
 * its place on the walk, and the sites before it are the ones that are out. It closes no levels.
 */
final class PathGrid implements Grid {
  private final Region region;
  private final int dim;
  private final int[][] sites;
  private final long[] keys;

  PathGrid(Region region, int dim, int depth) {
    this.region = region;
    this.dim = dim;
    sites = new int[depth + 1][dim];
    keys = new long[depth + 1];
  }

  @Override
  public int origin() {
    return 0;
  }

  @Override
  public int neighbour(int site, int direction) {
    System.arraycopy(sites[site], 0, sites[site + 1], 0, dim);
    sites[site + 1][Directions.axis(dim, direction)] += Directions.sign(dim, direction);
    keys[site + 1] = keys[site] + Directions.keyStep(dim, direction);
    return site + 1;
  }

  @Override
  public int edges(int site) {
    int edges = region == Bulk.FULL ? (1 << (2 * dim)) - 1 : region.freeEdges(sites[site]);
    for (int earlier = site - 1; earlier >= 0; earlier -= 2) {
      int direction = Directions.ofKeyStep(dim, keys[earlier] - keys[site]);
      edges &= direction < 0 ? -1 : ~(1 << direction);
    }
    return edges;
  }

  @Override
  public void remove(int site) {}

  @Override
  public void restore(int site) {}

  @Override
  public int gather(int site, int[] rows, int[] out) {
    return 0;
  }
}
