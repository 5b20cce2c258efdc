package cavity.marginal.tree.gas;

import cavity.marginal.Probe;
import cavity.marginal.grid.Cube;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.Sites;
import cavity.plan.Cancellation;
import cavity.plan.Plan;
import cavity.plan.Simd;
import cavity.plan.Subtree;

/**
 * Evaluates subtrees of the hard-core and monomer-dimer trees without allocating. The grid finds
 * the children, the closure treats the last levels, and the lanes do the arithmetic.
 */
final class GasKernel implements Plan.Worker<double[]> {
  private static final int POLL_LEVELS = 7;

  private final boolean hardCore;
  private final int depth;
  private final Lanes lanes;
  private final ShortCut closure;
  private final int closedLevels;
  private final Sites grid;

  GasKernel(GasRule rule, Probe probe, boolean vectors) {
    hardCore = rule.hardCore();
    depth = probe.depth();
    boolean tuned = isTuned(rule.dim(), depth);
    lanes =
        vectors && rule.points() > 1
            ? Simd.vectorTwin(Lanes.class, rule, depth, tuned)
            : new Lanes(rule, depth, tuned, 1);
    closure = closure(lanes, probe);
    closedLevels = closure.levels();
    grid = closure.sites();
  }

  /** Small trees are quicker without the tables. The choice must not depend on the split. */
  static boolean isTuned(int dim, int depth) {
    return Cube.supports(dim) && depth > Grid.CLOSED_LEVELS;
  }

  /** Only {@link #isTuned} decides the bits. The other choices are for speed alone. */
  private static ShortCut closure(Lanes lanes, Probe probe) {
    int dim = lanes.rule.dim();
    int depth = probe.depth();
    if (PlaneClosure.suits(lanes.rule, depth)) {
      return new PlaneClosure(lanes, probe);
    }
    if (isTuned(dim, depth)) {
      return GridClosure.tuned(lanes, probe);
    }
    if (depth > Grid.CLOSED_LEVELS && lanes.hardCore) {
      return new HardCoreBall(lanes, probe);
    }
    if (depth > Grid.CLOSED_LEVELS && lanes.width == 1) {
      return new MonomerDimerBall(lanes, probe);
    }
    return new GridClosure(lanes, new BallGrid(probe.region(), dim, depth), Math.min(2, depth));
  }

  @Override
  public double[] evaluate(Subtree subtree) {
    int levels = depth - subtree.level();
    lanes.open(levels + 1);
    follow(subtree, 0, grid.origin());
    return lanes.read(levels + 1);
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the grid as it was. */
  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      if (hardCore) {
        grid.remove(v);
        hardCore(v, depth - level);
        grid.restore(v);
      } else {
        monomerDimer(v, depth - level);
      }
      return;
    }
    int move = subtree.move(level);
    int earlier = hardCore ? grid.edges(v) & ((1 << move) - 1) : 0;
    grid.remove(v);
    for (int rest = earlier; rest != 0; rest &= rest - 1) {
      grid.remove(first(v, rest));
    }
    follow(subtree, level + 1, first(v, 1 << move));
    restoreNeighbours(v, earlier);
    grid.restore(v);
  }

  /** Folds the value of v, which is present, into its parent's. */
  private void monomerDimer(int v, int levels) {
    if (levels <= closedLevels) {
      closure.close(v, levels);
      return;
    }
    open(levels);
    grid.remove(v);
    for (int rest = grid.edges(v); rest != 0; rest &= rest - 1) {
      monomerDimer(first(v, rest), levels - 1);
    }
    grid.restore(v);
    lanes.finish(levels);
  }

  /** Folds the value of v into its parent's. The parent takes v out, and keeps it out. */
  private void hardCore(int v, int levels) {
    if (levels <= closedLevels) {
      closure.close(v, levels);
      return;
    }
    open(levels);
    int edges = grid.edges(v);
    if (levels == closedLevels + 1) {
      closeHardCoreChildren(v, edges);
    } else {
      for (int rest = edges; rest != 0; rest &= rest - 1) {
        int u = first(v, rest);
        grid.remove(u);
        hardCore(u, levels - 1);
      }
    }
    restoreNeighbours(v, edges);
    lanes.finish(levels);
  }

  /** The hottest loop. Apart from the recursion, the JIT compiles it once and not in each copy. */
  private void closeHardCoreChildren(int v, int edges) {
    for (int rest = edges; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      grid.remove(u);
      closure.close(u, closedLevels);
    }
  }

  private void open(int levels) {
    if (levels >= POLL_LEVELS) {
      Cancellation.poll();
    }
    lanes.open(levels);
  }

  private void restoreNeighbours(int v, int edges) {
    for (int rest = edges; rest != 0; rest &= rest - 1) {
      grid.restore(first(v, rest));
    }
  }

  private int first(int v, int edges) {
    return grid.neighbour(v, Integer.numberOfTrailingZeros(edges));
  }
}
