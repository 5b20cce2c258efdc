package cavity.marginal.tree;

import cavity.lattice.Ball;
import cavity.lattice.Directions;
import cavity.lattice.Site;
import cavity.marginal.Probe;
import cavity.plan.Cancellation;
import cavity.plan.Subtree;
import java.util.Arrays;

/**
 * Evaluates subtrees of {@link SpinRecursion} without allocating.
 *
 * <p>A node on the last level is determined by how many free neighbours it has and how many are
 * pinned to each spin. Each site keeps that as one number, its <b>tally</b>, and the factors of
 * each tally are worked out once. With too many spins for such a table they are worked out anew.
 */
final class SpinKernel {
  private static final int MAX_TABLE = 1 << 20;

  private final SpinRule rule;
  private final int dim;
  private final int states;
  private final Probe probe;
  private final Ball ball;
  private final int[] edges;
  private final byte[] pins;
  private final int[] tallies;

  /** What a neighbour pinned to each spin adds to a tally. A free one adds 1. */
  private final int[] radix;

  /** By tally, laid out like a box. The first number of an entry is 1 once it is known. */
  private final double[] lastLevel;

  /** For two spins, in the same way: a node's box before its children's factors. */
  private final double[] twoSpinStarts;

  private final boolean tabulated;
  private final double[][] boxes;
  private final double[] scratch;

  SpinKernel(SpinRule rule, int dim, Probe probe) {
    this.rule = rule;
    this.dim = dim;
    this.probe = probe;
    states = rule.states;
    ball = Ball.of(dim, probe.depth() - 1);
    edges = ball.freeEdges(probe.region());
    pins = new byte[edges.length * states];
    tallies = new int[edges.length];
    boxes = new double[probe.depth() + 1][2 * states];
    scratch = new double[2 * states];
    double entries = Math.pow(2 * dim + 1, states + 1) * 2 * states;
    tabulated = entries <= MAX_TABLE;
    lastLevel = new double[tabulated ? (int) entries : 2 * states];
    twoSpinStarts = new double[states == 2 ? lastLevel.length : 0];
    radix = new int[states];
    Arrays.setAll(radix, b -> tabulated ? (int) Math.pow(2 * dim + 1, b + 1) : 0);
    for (int site = 0; site < ball.size(); site++) {
      int[] x = ball.coordinates(site);
      tallies[site] = Integer.bitCount(edges[site]);
      for (int direction = 0; direction < 2 * dim; direction++) {
        pin(site, 0, probe.region().beside(x, direction) == Site.PINNED ? 1 : 0);
      }
    }
  }

  double[] evaluate(Subtree subtree) {
    follow(subtree, 0, ball.origin());
    return boxes[probe.depth() - subtree.level()].clone();
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the lattice as it was. */
  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      node(v, probe.depth() - level);
      return;
    }
    int edge = 1 << SpinRecursion.direction(subtree.move(level));
    int a = SpinRecursion.spin(subtree.move(level));
    int earlier = edges[v] & (edge - 1);
    int later = SpinRecursion.isOpen(probe, level) ? 0 : edges[v] & -(2 * edge);
    link(v, edges[v], -1);
    pinAll(v, earlier, a, 1);
    pinAll(v, later, 0, 1);
    follow(subtree, level + 1, first(v, edge));
    pinAll(v, later, 0, -1);
    pinAll(v, earlier, a, -1);
    link(v, edges[v], 1);
  }

  /** Leaves the box of v in {@code boxes[levels]}. */
  private void node(int v, int levels) {
    double[] box = boxes[levels];
    rule.start(box, pins, v * states);
    if (levels == 1) {
      rule.multiplyByLeaves(box, Integer.bitCount(edges[v]));
    } else if (levels == 2) {
      for (int rest = edges[v]; rest != 0; rest &= rest - 1) {
        rule.multiply(box, lastLevel, lastLevelFactors(first(v, rest)));
      }
    } else if (levels == SpinRecursion.UNPINNED_LEVELS && states == 2) {
      multiplyByTwoSpinChildren(v, box);
    } else if (levels == SpinRecursion.UNPINNED_LEVELS) {
      for (int rest = edges[v]; rest != 0; rest &= rest - 1) {
        link(v, Integer.lowestOneBit(rest), -1);
        node(first(v, rest), 2);
        link(v, Integer.lowestOneBit(rest), 1);
        rule.multiplyByChild(box, boxes[2], scratch);
      }
    } else {
      Cancellation.poll();
      multiplyByPinnedChildren(v, levels);
    }
    rule.finish(box);
  }

  /** With two spins a box is one interval, so the last levels stay in registers. */
  private void multiplyByTwoSpinChildren(int v, double[] box) {
    double[] child = boxes[2];
    for (int rest = edges[v]; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      int back = Directions.opposite(dim, Integer.numberOfTrailingZeros(rest));
      int start = 4 * (tallies[u] - 1);
      if (twoSpinStarts[start] == 0) {
        rule.start(child, pins, 2 * u);
        System.arraycopy(child, 0, twoSpinStarts, start, 4);
      }
      double lower = twoSpinStarts[start + 2];
      double upper = twoSpinStarts[start + 3];
      for (int below = edges[u] & ~(1 << back); below != 0; below &= below - 1) {
        int at = lastLevelFactors(first(u, below));
        lower *= lastLevel[at + 2];
        upper *= lastLevel[at + 3];
      }
      child[0] = 1;
      child[1] = 1;
      child[2] = SpinRule.finishLower(lower);
      child[3] = SpinRule.finishUpper(upper);
      rule.multiplyByChild(box, 1, child, scratch);
    }
  }

  private void multiplyByPinnedChildren(int v, int levels) {
    int all = edges[v];
    link(v, all, -1);
    pinAll(v, all, 0, 1);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      pin(u, 0, -1);
      if (rest == all) {
        node(u, levels - 1);
        rule.multiplyByChild(boxes[levels], boxes[levels - 1], scratch);
        continue;
      }
      for (int a = 1; a < states; a++) {
        pinAll(v, all ^ rest, a, 1);
        node(u, levels - 1);
        pinAll(v, all ^ rest, a, -1);
        rule.multiplyByChild(boxes[levels], a, boxes[levels - 1], scratch);
      }
    }
    link(v, all, 1);
  }

  /** Where the factors of u are in the table, when u is on the last level and one edge is cut. */
  private int lastLevelFactors(int u) {
    int at = tabulated ? (tallies[u] - 1) * 2 * states : 0;
    if (!tabulated || lastLevel[at] == 0) {
      workOut(u, at);
    }
    return at;
  }

  private void workOut(int u, int at) {
    rule.start(boxes[1], pins, u * states);
    rule.multiplyByLeaves(boxes[1], Integer.bitCount(edges[u]) - 1);
    rule.finish(boxes[1]);
    Arrays.fill(boxes[0], 1);
    rule.multiplyByChild(boxes[0], boxes[1], scratch);
    System.arraycopy(boxes[0], 0, lastLevel, at, 2 * states);
  }

  /** Cuts (−1) or mends (+1) these edges of v, as its neighbours see them. */
  private void link(int v, int which, int sign) {
    for (int rest = which; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int u = ball.neighbour(v, direction);
      edges[u] ^= 1 << Directions.opposite(dim, direction);
      tallies[u] += sign;
    }
  }

  private void pinAll(int v, int which, int spin, int sign) {
    for (int rest = which; rest != 0; rest &= rest - 1) {
      pin(first(v, rest), spin, sign);
    }
  }

  private void pin(int u, int spin, int count) {
    pins[u * states + spin] += (byte) count;
    tallies[u] += count * radix[spin];
  }

  private int first(int v, int which) {
    return ball.neighbour(v, Integer.numberOfTrailingZeros(which));
  }
}
