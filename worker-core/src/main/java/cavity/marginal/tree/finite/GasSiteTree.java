package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import java.util.List;

/**
 * The tree of a gas. The chance that a site is empty is p = 1 / (1 + λ·s). For dimers s is the sum
 * of the children's p. For hard-core it is their product, each without its earlier siblings.
 *
 * <p>All operands are positive. A node with k children takes at most k + 4 roundings, λ's own
 * included, which a numerator of 1 ± (k + 4)·2⁻⁵² outweighs. With λ below e^610 no p underflows.
 * For hard-core λ is below e^310, so what a product loses by underflow is nothing beside the 1.
 */
final class GasSiteTree extends SiteTree {
  private static final int POWERS = 64;

  /** The mark of a hard-core site with a loop, which is always empty. */
  private static final short BLOCKED = -1;

  /**
   * A gas.
   *
   * @param lambda the double that is nearest to its activity
   */
  record GasSeed(boolean isHardCore, double lambda) implements Seed {
    @Override
    public SiteTree on(Ranking graph) {
      return new GasSiteTree(this, graph);
    }

    @Override
    public double secondsPerNode() {
      return 2.5e-8;
    }

    @Override
    public String shape() {
      return isHardCore ? "hard-core" : "dimers";
    }
  }

  private final Ranking graph;
  private final int[] first;
  private final int[] target;
  private final boolean isHardCore;
  private final double lambda;

  /** By site, the level from which the walk has removed it; or 0. */
  private final short[] marks;

  /** By k, a lower bound on (1 + λ)^−k, which is the least product of k children. */
  private final double[] leastProducts = new double[POWERS + 1];

  /** The sites before this one are removed. */
  private int earliest;

  /** For dimers, a lower bound on the p of any child. */
  private double leastChild;

  /** The ends of the latest node's p. */
  private double lower;

  private double upper;

  private GasSiteTree(GasSeed seed, Ranking graph) {
    this.graph = graph;
    first = graph.first;
    target = graph.target;
    isHardCore = seed.isHardCore();
    lambda = seed.lambda();
    marks = new short[graph.sites()];
    leastProducts[0] = 1;
    for (int k = 1; k < POWERS; k++) {
      leastProducts[k] = leastProducts[k - 1] * ((1 - slack(1)) / (1 + lambda));
    }
    for (int site = 0; site < marks.length && isHardCore; site++) {
      for (int step = first[site]; step < first[site + 1]; step++) {
        marks[site] = target[step] == site ? BLOCKED : marks[site];
      }
    }
  }

  @Override
  Interval surprise(int site, double budget) {
    return empty(site, site, budget).log().negate();
  }

  @Override
  List<Interval> marginal(int site, double budget) {
    return List.of(empty(site, 0, budget));
  }

  private Interval empty(int site, int earliestSite, double budget) {
    if (marks[site] == BLOCKED) {
      return Interval.ONE;
    }
    earliest = earliestSite;
    leastChild = (1 - slack(1)) / (1 + lambda * Math.max(0, graph.greatestDegree[earliest] - 1));
    double enough = Math.max(budget, first[site + 1] - first[site]);
    marks[site] = 1;
    if (isHardCore) {
      hardCore(site, enough, 1);
    } else {
      dimers(site, enough, 1);
    }
    marks[site] = 0;
    return new Interval(lower, Math.min(1, upper));
  }

  private void dimers(int site, double budget, int level) {
    countNode();
    int steps = first[site + 1] - first[site];
    if (steps > budget + SPARE_STEPS) {
      finish(0, steps, 1);
      return;
    }
    int children = children(site);
    if (children == 0 || children > budget || level == LAST_LEVEL) {
      finish(children * leastChild, children, 1);
      return;
    }
    double share = budget / children - 1;
    double least = 0;
    double most = 0;
    for (int step = first[site], end = step + steps; step < end; step++) {
      int child = target[step];
      if (isFree(child)) {
        marks[child] = 1;
        dimers(child, share, level + 1);
        marks[child] = 0;
        least += lower;
        most += upper;
      }
    }
    finish(least, most, children);
  }

  private void hardCore(int site, double budget, int level) {
    countNode();
    int steps = first[site + 1] - first[site];
    int children = steps > budget + SPARE_STEPS ? steps : children(site);
    if (children == 0 || children > budget || level == LAST_LEVEL) {
      finish(leastProducts[Math.min(children, POWERS)], 1, 1);
      return;
    }
    double share = budget / children - 1;
    double least = 1;
    double most = 1;
    short mark = (short) (level + 1);
    int end = first[site + 1];
    for (int step = first[site]; step < end; step++) {
      int child = target[step];
      if (isFree(child)) {
        marks[child] = mark;
        hardCore(child, share, level + 1);
        least *= lower;
        most *= upper;
      }
    }
    for (int step = first[site]; step < end; step++) {
      if (marks[target[step]] == mark) {
        marks[target[step]] = 0;
      }
    }
    finish(least, most, children);
  }

  private int children(int site) {
    int children = 0;
    for (int step = first[site], end = first[site + 1]; step < end; step++) {
      children += isFree(target[step]) ? 1 : 0;
    }
    return children;
  }

  private boolean isFree(int site) {
    return site >= earliest && marks[site] == 0;
  }

  /** Sets p from the ends of s, which took so many roundings. */
  private void finish(double least, double most, int roundings) {
    double slack = slack(roundings);
    lower = (1 - slack) / (1 + lambda * most);
    upper = (1 + slack) / (1 + lambda * least);
  }

  private static double slack(int roundings) {
    return (roundings + 4) * 0x1p-52;
  }
}
