package cavity.marginal.tree.spin;

import cavity.lattice.Ball;
import cavity.lattice.Directions;
import cavity.lattice.Site;
import cavity.marginal.Probe;
import cavity.plan.Cancellation;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.Arrays;

/**
 * {@link SpinKernel} for two spins and subtrees of three levels or more, with the same bits. A box
 * is then one interval, that of Q(1), and stays in registers.
 *
 * <p><b>Ready factors.</b> Each site keeps the factor that it would have on the last level, or 1 if
 * it is out. A node with two levels left multiplies those of all its neighbours, without a branch.
 */
final class TwoSpinKernel implements Plan.Worker<double[]> {
  private static final int POLL_LEVELS = 7;

  /**
   * What a free neighbour adds to a site's tally. Tallies are even, so that the two ends of a
   * table's entry are at the tally and just after it.
   */
  private static final int FREE = 2;

  private final int dim;
  private final Probe probe;
  private final Ball ball;
  private final int[] edges;
  private final Factor.OfTwoSpins least;
  private final Factor.OfTwoSpins greatest;

  // What a neighbour adds to a tally if it is pinned to spin 0, or to spin 1.
  private final int safe;
  private final int other;

  private final int[] tallies;

  /** By tally: a box before its children's factors. */
  private final double[] starts;

  /** By tally: the factor on the last level, where one free neighbour is the parent. */
  private final double[] lastLevel;

  /** The ends of each site's ready factor, at twice its number. */
  private final double[] ready;

  // The box of the latest node.
  private double lower;
  private double upper;

  TwoSpinKernel(SpinRule rule, int dim, Probe probe) {
    this.dim = dim;
    this.probe = probe;
    ball = Ball.of(dim, probe.depth() - 1);
    edges = ball.freeEdges(probe.region());
    least = rule.ofTwoSpins(0);
    greatest = rule.ofTwoSpins(1);
    safe = FREE * (2 * dim + 1);
    other = safe * (2 * dim + 1);
    starts = new double[other * (2 * dim + 1)];
    lastLevel = new double[starts.length];
    for (byte zeros = 0; zeros <= 2 * dim; zeros++) {
      for (byte ones = 0; zeros + ones <= 2 * dim; ones++) {
        tabulate(rule, zeros, ones);
      }
    }
    tallies = new int[edges.length];
    ready = new double[2 * edges.length];
    Arrays.fill(ready, 1);
    for (int site = 0; site < ball.size(); site++) {
      int[] x = ball.coordinates(site);
      if (probe.region().isFree(x)) {
        int tally = FREE * Integer.bitCount(edges[site]);
        for (int direction = 0; direction < 2 * dim; direction++) {
          tally += probe.region().beside(x, direction) == Site.PINNED ? safe : 0;
        }
        change(site, tally);
      }
    }
  }

  private void tabulate(SpinRule rule, byte zeros, byte ones) {
    double[] box = new double[4];
    for (int free = 0; free + zeros + ones <= 2 * dim; free++) {
      int tally = free * FREE + zeros * safe + ones * other;
      rule.start(box, new byte[] {zeros, ones}, 0);
      System.arraycopy(box, 2, starts, tally, 2);
      rule.multiplyByLeaves(box, free - 1);
      rule.finish(box);
      lastLevel[tally] = least.over(box[2], box[3]);
      lastLevel[tally + 1] = greatest.over(box[2], box[3]);
    }
  }

  @Override
  public double[] evaluate(Subtree subtree) {
    follow(subtree, 0, ball.origin());
    return new double[] {1, 1, lower, upper};
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the lattice as it was. */
  private void follow(Subtree subtree, int level, int v) {
    takeOut(v);
    if (level == subtree.level()) {
      node(v, probe.depth() - level);
    } else {
      int edge = 1 << SpinRecursion.direction(subtree.move(level));
      int earlier = edges[v] & (edge - 1);
      int later = edges[v] & -(2 * edge);
      int ofEarlier = (SpinRecursion.spin(subtree.move(level)) == 0 ? safe : other) - FREE;
      int ofLater = (SpinRecursion.isOpen(probe, level) ? 0 : safe) - FREE;
      flip(v, earlier, ofEarlier);
      flip(v, edge, -FREE);
      flip(v, later, ofLater);
      follow(subtree, level + 1, first(v, edge));
      flip(v, later, -ofLater);
      flip(v, edge, FREE);
      flip(v, earlier, -ofEarlier);
    }
    change(v, 0);
  }

  /** Leaves the box of v, which is out, in {@link #lower} and {@link #upper}. */
  private void node(int v, int levels) {
    if (levels == SpinRecursion.UNPINNED_LEVELS) {
      lastThreeLevels(v);
      return;
    }
    if (levels >= POLL_LEVELS) {
      Cancellation.poll();
    }
    double low = starts[tallies[v]];
    double high = starts[tallies[v] + 1];
    int all = edges[v];
    flip(v, all, safe - FREE);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      tallies[u] -= safe;
      takeOut(u);
      node(u, levels - 1);
      change(u, other);
      low *= least.over(lower, upper);
      high *= greatest.over(lower, upper);
    }
    flip(v, all, FREE - other);
    lower = SpinRule.finishLower(low);
    upper = SpinRule.finishUpper(high);
  }

  private void lastThreeLevels(int v) {
    double low = starts[tallies[v]];
    double high = starts[tallies[v] + 1];
    for (int rest = edges[v]; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      double childLow = SpinRule.finishLower(product(u, 0));
      double childHigh = SpinRule.finishUpper(product(u, 1));
      low *= least.over(childLow, childHigh);
      high *= greatest.over(childLow, childHigh);
    }
    lower = SpinRule.finishLower(low);
    upper = SpinRule.finishUpper(high);
  }

  /** One end of a node with two levels left. Written out up to Z^3, since short loops are slow. */
  private double product(int u, int end) {
    double product = starts[tallies[u] + end] * beside(u, 0, end) * beside(u, 1, end);
    if (dim > 1) {
      product = product * beside(u, 2, end) * beside(u, 3, end);
    }
    if (dim > 2) {
      product = product * beside(u, 4, end) * beside(u, 5, end);
    }
    for (int direction = 6; direction < 2 * dim; direction += 2) {
      product = product * beside(u, direction, end) * beside(u, direction + 1, end);
    }
    return product;
  }

  private double beside(int u, int direction, int end) {
    return ready[2 * ball.neighbour(u, direction) + end];
  }

  /** Cuts or mends these edges of v as its neighbours see them, and changes their tallies. */
  private void flip(int v, int which, int ofTally) {
    for (int rest = which; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int u = ball.neighbour(v, direction);
      edges[u] ^= 1 << Directions.opposite(dim, direction);
      change(u, ofTally);
    }
  }

  /** Adds to the tally of a site, which is in from now on. */
  private void change(int site, int ofTally) {
    int tally = tallies[site] + ofTally;
    tallies[site] = tally;
    ready[2 * site] = lastLevel[tally];
    ready[2 * site + 1] = lastLevel[tally + 1];
  }

  private void takeOut(int site) {
    ready[2 * site] = 1;
    ready[2 * site + 1] = 1;
  }

  private int first(int v, int which) {
    return ball.neighbour(v, Integer.numberOfTrailingZeros(which));
  }
}
