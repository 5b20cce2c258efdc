package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.lattice.Growth;
import cavity.lattice.Region;
import cavity.marginal.Probe;
import cavity.marginal.grid.Cube;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.WalkGrid;
import cavity.plan.Cancellation;
import cavity.plan.Subtree;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Evaluates subtrees whose moments fit in longs, without allocating. */
final class SeriesKernel {
  private static final int POLL_LEVELS = 8;

  private final int dim;
  private final Probe probe;
  private final Grid grid;
  private final @Nullable SeriesClosure closure;
  private final SubtreeCache cache;

  /** The directions from the root to the current node. */
  private final int[] steps;

  /** By levels left: the sum of the children's series, and the node's own. */
  private final long[][] sums;

  private final long[][] moments;

  SeriesKernel(int dim, Probe probe) {
    this.dim = dim;
    this.probe = probe;
    int order = probe.depth();
    if (isTuned(dim, order)) {
      WalkGrid walks = WalkGrid.of(probe.region(), dim, order);
      grid = walks;
      closure = new SeriesClosure(walks, dim);
    } else {
      grid = new PathGrid(probe.region(), dim, order);
      closure = null;
    }
    cache = new SubtreeCache(dim, probe);
    steps = new int[order];
    sums = new long[order + 1][order + 1];
    moments = new long[order + 1][order + 1];
  }

  private static boolean isTuned(int dim, int order) {
    return Cube.supports(dim) && order > Grid.CLOSED_LEVELS;
  }

  static double secondsPerNode(int dim, Region region) {
    boolean cached = region == Bulk.FULL;
    double walks = Growth.selfAvoiding(dim);
    return Cube.supports(dim)
        ? (cached ? 4e-8 : 5e-8) / StrictMath.pow(walks, 4)
        : cached ? 1e-6 / StrictMath.pow(walks, 4) : 3e-8 / walks;
  }

  static double bytes(int dim, Probe probe) {
    return 1e6
        + SubtreeCache.bytes(dim, probe)
        + (isTuned(dim, probe.depth()) ? WalkGrid.bytes(dim, probe.depth()) : 0);
  }

  long[] evaluate(Subtree subtree) {
    follow(subtree, 0, grid.origin());
    int levels = probe.depth() - subtree.level();
    return Arrays.copyOf(moments[levels], levels + 1);
  }

  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      node(v, probe.depth() - level, Symmetry.used(probe.region(), dim, subtree));
      return;
    }
    steps[level] = subtree.move(level);
    grid.remove(v);
    follow(subtree, level + 1, grid.neighbour(v, steps[level]));
    grid.restore(v);
  }

  /** Leaves the series of v in {@code moments[levels]}. */
  private void node(int v, int levels, int used) {
    long[] own = moments[levels];
    if (levels == 1) {
      own[0] = 1;
      own[1] = Integer.bitCount(grid.edges(v));
      return;
    }
    if (closure != null && levels == Grid.CLOSED_LEVELS) {
      closure.four(v, own);
      return;
    }
    long key = cache.key(steps, levels);
    if (cache.recall(key, levels, own)) {
      return;
    }
    if (closure != null && levels == Grid.CLOSED_LEVELS + 1) {
      closure.five(v, own);
    } else {
      sumChildren(v, levels, used);
      Moments.fromSum(sums[levels], own, levels);
    }
    cache.keep(key, levels, own);
  }

  private void sumChildren(int v, int levels, int used) {
    if (levels >= POLL_LEVELS) {
      Cancellation.poll();
    }
    long[] sum = sums[levels];
    long[] child = moments[levels - 1];
    Arrays.fill(sum, 0, levels, 0);
    grid.remove(v);
    for (int rest = grid.edges(v) & Symmetry.directions(dim, used); rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      steps[probe.depth() - levels] = direction;
      node(grid.neighbour(v, direction), levels - 1, Symmetry.usedAfter(dim, used, direction));
      int copies = Symmetry.copies(dim, used, direction);
      for (int n = 0; n != levels; n++) {
        sum[n] += copies * child[n];
      }
    }
    grid.restore(v);
  }
}
