package cavity.marginal.tree.gas;

import cavity.lattice.Ball;
import cavity.lattice.Directions;
import cavity.lattice.Region;
import cavity.marginal.grid.Grid;

/**
 * The plain grid, for any dimension, in memory that follows the ball. It closes two levels: {@link
 * #gather} describes each child by its number of children. In a tree of depth 1 it describes the
 * root in that way. Its subclasses close more.
 */
class BallGrid implements Grid {
  private final int dim;
  private final int depth;
  final Ball ball;
  private final int[] edges;

  BallGrid(Region region, int dim, int depth) {
    this.dim = dim;
    this.depth = depth;
    ball = Ball.of(dim, depth - 1);
    edges = ball.freeEdges(region);
  }

  @Override
  public int origin() {
    return ball.origin();
  }

  @Override
  public final int neighbour(int site, int direction) {
    return ball.neighbour(site, direction);
  }

  @Override
  public final int edges(int site) {
    return edges[site];
  }

  @Override
  public void remove(int site) {
    flipAround(edges, site);
  }

  @Override
  public void restore(int site) {
    flipAround(edges, site);
  }

  /** Flips the bit that leads to the site in each of its neighbours' masks. */
  final void flipAround(int[] masks, int site) {
    for (int direction = 0; direction < 2 * dim; direction++) {
      masks[ball.neighbour(site, direction)] ^= 1 << Directions.opposite(dim, direction);
    }
  }

  @Override
  public int gather(int site, int[] rows, int[] out) {
    if (depth == 1) {
      out[0] = rows[Integer.bitCount(edges[site])];
      return 1;
    }
    int n = 0;
    for (int rest = edges[site]; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int back = 1 << Directions.opposite(dim, direction);
      out[n++] = rows[Integer.bitCount(edges[ball.neighbour(site, direction)] & ~back)];
    }
    return n;
  }
}
