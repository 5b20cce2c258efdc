package cavity.marginal.tree.graph;

import static cavity.marginal.tree.graph.GraphSpinRule.CUT;

import cavity.lattice.Graph;
import cavity.lattice.Patch;
import cavity.lattice.Rooted;
import cavity.plan.Cancellation;
import cavity.plan.Subtree;
import java.util.Arrays;

/**
 * Evaluates the sites of {@link GraphSpinRecursion}. Each site keeps its view, and {@link Tallies}
 * remember what follows from a view alone.
 *
 * <p>Two savings change no bit. A spin whose weight is already zero needs no children. And a child
 * that never <b>visits</b> one of its earlier siblings is the same for every spin of its parent.
 */
final class GraphSpinKernel {
  private static final int POLL_LEVELS = 4;

  private final GraphSpinRule rule;
  private final Tallies tallies;
  private final int depth;
  private final int width;
  private final Patch patch;

  /** By site of the cell and step: the step that returns. */
  private final int[][] backs;

  /** By site and step. */
  private final byte[] views;

  /**
   * By site: the steps to free neighbours, one bit each; its tally; and how often it was a node.
   */
  private final int[] open;

  private final long[] tally;
  private final long[] visits;

  private final double[][] boxes;
  private final double[] scratch;

  GraphSpinKernel(GraphSpinRule rule, Rooted rooted, int depth) {
    this.rule = rule;
    this.depth = depth;
    Graph graph = rooted.graph();
    width = graph.maxDegree();
    patch = graph.patch(rooted.site(), depth);
    views = new byte[patch.size() * width];
    tallies = new Tallies(rule, views, width);
    open = new int[patch.size()];
    tally = new long[patch.size()];
    visits = new long[patch.size()];
    boxes = new double[depth + 1][2 * rule.states];
    scratch = new double[2 * rule.states];
    backs = new int[graph.sites()][width];
    for (int site = 0; site < graph.sites(); site++) {
      for (int step = 0; step < graph.degree(site); step++) {
        backs[site][step] = graph.step(site, step).back();
      }
    }
    Arrays.fill(views, CUT);
    boolean[] free = patch.free(rooted);
    for (int v = 0; v < patch.within(depth - 1); v++) {
      for (int step = 0; step < graph.degree(patch.site(v)); step++) {
        see(
            v,
            step,
            rule.matrices[patch.site(v)][step],
            free[patch.neighbour(v, step)] ? rule.free : 0);
      }
    }
  }

  double[] evaluate(Subtree subtree) {
    follow(subtree, 0, 0);
    return boxes[depth - subtree.level() / 2].clone();
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the views as they were. */
  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      node(v, depth - level / 2);
      return;
    }
    int step = subtree.move(level);
    int all = open[v];
    show(v, all, 0);
    show(v, all & ((1 << step) - 1), subtree.move(level + 1));
    show(v, 1 << step, CUT);
    follow(subtree, level + 2, patch.neighbour(v, step));
    show(v, all, rule.free);
  }

  /** Leaves the box of v in {@code boxes[levels]}. */
  private void node(int v, int levels) {
    if (levels == 1) {
      boxes[1] = rule.last(patch.site(v), views, v * width);
      return;
    }
    visits[v]++;
    double[] box = boxes[levels];
    if (tallies.start(v, patch.site(v), tally[v], box)) {
      if (levels == 2) {
        multiplyByLastLevel(v, box);
      } else {
        multiplyByChildren(v, levels, box);
      }
    }
    rule.finish(box);
  }

  /** These children cannot meet each other, so they need not be shown their parent's copies. */
  private void multiplyByLastLevel(int v, double[] box) {
    int site = patch.site(v);
    for (int rest = open[v]; rest != 0; rest &= rest - 1) {
      int step = Integer.numberOfTrailingZeros(rest);
      int u = patch.neighbour(v, step);
      visits[u]++;
      tallies.multiplyByLast(
          box, u, patch.site(u), tally[u], backs[site][step], rule.matrices[site][step]);
    }
  }

  private void multiplyByChildren(int v, int levels, double[] box) {
    if (levels >= POLL_LEVELS) {
      Cancellation.poll();
    }
    int all = open[v];
    int shown = 1;
    show(v, all, 0);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int step = Integer.numberOfTrailingZeros(rest);
      int earlier = all ^ rest;
      show(v, 1 << step, CUT);
      boolean servesAll = false;
      for (int a = 1; a < rule.states; a++) {
        if (box[2 * a + 1] == 0) {
          continue;
        }
        if (!servesAll) {
          show(v, a == shown ? 0 : earlier, a);
          shown = a;
          int watched = a + 1 < rule.states ? earlier : 0;
          long before = visits(v, watched);
          node(patch.neighbour(v, step), levels - 1);
          servesAll = visits(v, watched) == before;
        }
        rule.multiplyByChild(
            box, rule.matrices[patch.site(v)][step], a, boxes[levels - 1], scratch);
      }
      show(v, 1 << step, shown);
    }
    show(v, all, rule.free);
  }

  private long visits(int v, int steps) {
    long sum = 0;
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      sum += visits[patch.neighbour(v, Integer.numberOfTrailingZeros(rest))];
    }
    return sum;
  }

  /** Sets what the neighbours at these steps see of v. */
  private void show(int v, int steps, int view) {
    int site = patch.site(v);
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      int step = Integer.numberOfTrailingZeros(rest);
      see(patch.neighbour(v, step), backs[site][step], rule.matrices[site][step], view);
    }
  }

  private void see(int v, int step, int matrix, int view) {
    tally[v] += tallies.unit(matrix, view) - tallies.unit(matrix, views[v * width + step]);
    views[v * width + step] = (byte) view;
    open[v] = view == rule.free ? open[v] | 1 << step : open[v] & ~(1 << step);
  }
}
