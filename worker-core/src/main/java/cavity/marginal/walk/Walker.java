package cavity.marginal.walk;

import cavity.lattice.Branching;
import cavity.lattice.Graph;
import cavity.lattice.Patch;
import cavity.lattice.Rooted;
import cavity.plan.Cancellation;
import cavity.plan.Subtree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Traverses subtrees of a gas's tree on any periodic graph, without allocating.
 *
 * <p>Each site keeps the mask of the sites that are present in its {@link Frame}. A tree has three
 * storeys. At the top, taking a site out changes up to 64 masks. Below that a {@link Stencil}
 * changes none, and so spreads that cost over many nodes. A {@link Closure} does the last levels.
 */
public final class Walker {
  /** The most nodes at the foot of a stencil, over all sites of the cell. */
  private static final int STENCIL = 3_000;

  private static final int MAX_HEIGHT = 12;

  private final Graph graph;
  private final Branching branching;
  private final int[][] groups;
  private final int depth;
  private final Folds folds;
  private final Closure closure;
  private final Stencil stencil;

  /** The levels of the stencil and the closure together. */
  private final int lowerLevels;

  private final Patch patch;
  private final long[] masks;

  /** By site of the cell and bit of its frame: its own bit in that site's frame. */
  private final long[][] seenAs;

  private final int[] around = new int[Long.SIZE];

  /** Prepares the tree of this depth. */
  public Walker(Rooted rooted, Branching branching, int depth, Folds folds) {
    this.branching = branching;
    this.depth = depth;
    this.folds = folds;
    graph = rooted.graph();
    groups = new int[graph.sites()][];
    Arrays.setAll(groups, branching::groups);
    closure = new Closure(branching, depth, folds);
    int height = height(branching, depth - closure.levels);
    stencil = new Stencil(branching, closure.frames, height);
    lowerLevels = closure.levels + height;
    seenAs = new long[graph.sites()][];
    Arrays.setAll(seenAs, this::seenAs);
    patch = graph.patch(rooted.site(), depth);
    masks = new long[patch.size() + 1];
    boolean[] free = patch.free(rooted);
    IntStream.range(0, patch.size()).filter(v -> free[v]).forEach(this::toggle);
  }

  /** A stencil takes time to make, so a small tree gets a small one. */
  private static int height(Branching branching, int most) {
    double feet = Math.min(STENCIL, branching.walks(most) / STENCIL) / branching.graph().sites();
    return branching.levelsWithin(feet, Math.min(most, MAX_HEIGHT));
  }

  private long[] seenAs(int site) {
    Patch ball = closure.frames[site].ball;
    return IntStream.range(0, ball.size())
        .mapToLong(
            v -> closure.frames[ball.site(v)].bit(graph.origin(site).seenFrom(ball.place(v))))
        .toArray();
  }

  /** The estimated heap of a walker. */
  public static double bytes(Graph graph, int depth) {
    return 2e6
        + Long.BYTES * Closure.TABLE
        + graph.spread().sites(depth) * Patch.bytesPerSite(graph);
  }

  /** The estimated share of a tree's nodes at which a walker has to stop. */
  public static double share(Branching branching) {
    int levels = branching.graph().spread().maskRadius();
    return 1 / Math.max(1, Math.min(Closure.LEAVES, branching.walks(levels)));
  }

  /**
   * Leaves the subtree's value folded into a fresh node one level above it. Its moves are steps,
   * and it has a level left.
   */
  public void evaluate(Subtree subtree) {
    folds.open(depth - subtree.level() + 1);
    follow(subtree, 0, 0);
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the masks as they were. */
  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      node(v, depth - level);
      return;
    }
    int move = subtree.move(level);
    int excluded = openSteps(v) & branching.excluded(patch.site(v), move);
    toggle(v);
    toggleNeighbours(v, excluded);
    follow(subtree, level + 1, patch.neighbour(v, move));
    toggleNeighbours(v, excluded);
    toggle(v);
  }

  /** Folds the value of v into its parent's. The parent may have taken v out with its group. */
  private void node(int v, int levels) {
    if (levels <= closure.levels) {
      closure.workOut(patch.site(v), masks[v], levels);
      return;
    }
    if (levels == lowerLevels) {
      followStencil(patch.site(v), v, levels);
      return;
    }
    Cancellation.poll();
    folds.open(levels);
    int open = openSteps(v);
    boolean wasPresent = (masks[v] & 1) != 0;
    if (wasPresent) {
      toggle(v);
    }
    for (int group : groups[patch.site(v)]) {
      folds.endGroup(levels);
      toggleNeighbours(v, branching.excludes() ? open & group : 0);
      for (int rest = open & group; rest != 0; rest &= rest - 1) {
        int u = patch.neighbour(v, Integer.numberOfTrailingZeros(rest));
        node(u, levels - 1);
      }
    }
    toggleNeighbours(v, branching.excludes() ? open : 0);
    if (wasPresent) {
      toggle(v);
    }
    folds.finish(levels);
  }

  private void followStencil(int node, int v, int levels) {
    folds.open(levels);
    int end = stencil.firstChild[node + 1];
    for (int child = stencil.firstChild[node]; child != end; child++) {
      if (stencil.startsGroup[child]) {
        folds.endGroup(levels);
      }
      int u = patch.neighbour(v, stencil.step[child]);
      long mask = masks[u];
      if ((mask & 1) == 0) {
        continue;
      }
      if (levels - 1 == closure.levels) {
        closure.recall(stencil.site[child], mask & stencil.left[child]);
      } else {
        followStencil(child, u, levels - 1);
      }
    }
    folds.finish(levels);
  }

  /** The steps to the neighbours that are present, one bit each. A frame lists those first. */
  private int openSteps(int v) {
    return (int) (masks[v] >>> 1) & ((1 << graph.degree(patch.site(v))) - 1);
  }

  private void toggleNeighbours(int v, int steps) {
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      toggle(patch.neighbour(v, Integer.numberOfTrailingZeros(rest)));
    }
  }

  /**
   * Takes a site out or puts it in. Near the rim of the patch this misses some masks, but only for
   * sites that are further apart than the levels left there.
   */
  private void toggle(int v) {
    int site = patch.site(v);
    Frame frame = closure.frames[site];
    long[] bits = seenAs[site];
    around[0] = v;
    masks[v] ^= 1;
    for (int i = 1; i < bits.length; i++) {
      around[i] = patch.neighbour(around[frame.parent[i]], frame.step[i]);
      masks[around[i]] ^= bits[i];
    }
  }
}
