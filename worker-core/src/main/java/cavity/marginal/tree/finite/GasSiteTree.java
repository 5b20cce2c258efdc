package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * The tree of a gas. The chance that a site is empty is p = 1 / (1 + λ·s). For dimers s is the sum
 * of the children's p. For hard-core it is their product, each without its earlier siblings.
 *
 * <p>All operands are positive. A node with k children takes at most k + 4 roundings, λ's own
 * included, which a numerator of 1 ± (k + 4)·2⁻⁵² outweighs. With λ below e^610 no p underflows.
 * For hard-core λ is below e^310, so what a product loses by underflow is nothing beside the 1.
 *
 * <p>On a large graph the time goes into waiting for memory. So a site is one {@link Ranking#cards
 * card} and one bit, and a node <b>looks ahead</b> at all its children's cards, whose waits
 * overlap.
 */
final class GasSiteTree extends SiteTree {
  private static final int POWERS = 64;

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
    public double secondsPerNode(Ranking graph) {
      return graph.isCached() ? 4e-8 : 8e-8;
    }

    @Override
    public String shape() {
      return isHardCore ? "hard-core" : "dimers";
    }
  }

  private final Ranking graph;
  private final int[] cards;
  private final boolean isHardCore;
  private final double lambda;

  /** A bit for each card that the walk has removed. A hard-core site with a loop always is. */
  private final long[] removed;

  /** By k, a lower bound on (1 + λ)^−k, which is the least product of k children. */
  private final double[] leastProducts = new double[POWERS + 1];

  /** The children of the nodes on the walk, each as its card and its degree. */
  private int[] stack = new int[1024];

  /** The cards before this one are removed. */
  private int earliest;

  /** For dimers, a lower bound on the p of any child. */
  private double leastChild;

  /** The ends of the latest node's p. */
  private double lower;

  private double upper;

  private GasSiteTree(GasSeed seed, Ranking graph) {
    this.graph = graph;
    cards = graph.cards();
    isHardCore = seed.isHardCore();
    lambda = seed.lambda();
    removed = new long[word(cards.length) + 1];
    leastProducts[0] = 1;
    for (int k = 1; k < POWERS; k++) {
      leastProducts[k] = leastProducts[k - 1] * ((1 - slack(1)) / (1 + lambda));
    }
    for (int site = 0; site < graph.sites() && isHardCore; site++) {
      if (graph.hasLoop(site)) {
        flip(graph.card(site));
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
    int card = graph.card(site);
    if (isRemoved(card) != 0) {
      return Interval.ONE;
    }
    earliest = graph.card(earliestSite);
    int greatestDegree = graph.greatestDegree[earliestSite];
    leastChild = (1 - slack(1)) / (1 + lambda * Math.max(0, greatestDegree - 1));
    int degree = cards[card];
    flip(card);
    if (isHardCore) {
      hardCore(card, degree, Math.max(budget, degree), 1, 0);
    } else {
      dimers(card, degree, Math.max(budget, degree), 1, 0);
    }
    flip(card);
    return new Interval(lower, Math.min(1, upper));
  }

  private void dimers(int card, int degree, double budget, int level, int base) {
    countNode();
    if (degree > budget + SPARE_STEPS) {
      finish(0, degree, 1);
      return;
    }
    int top = gather(card, degree, base);
    int children = (top - base) / 2;
    if (children == 0 || children > budget || level == LAST_LEVEL) {
      finish(children * leastChild, children, 1);
      return;
    }
    lookAhead(base, top);
    double share = budget / children - 1;
    double least = 0;
    double most = 0;
    for (int at = base; at < top; at += 2) {
      int child = stack[at];
      flip(child);
      dimers(child, stack[at + 1], share, level + 1, top);
      flip(child);
      least += lower;
      most += upper;
    }
    finish(least, most, children);
  }

  private void hardCore(int card, int degree, double budget, int level, int base) {
    countNode();
    boolean isHub = degree > budget + SPARE_STEPS;
    int top = isHub ? base : gather(card, degree, base);
    int children = isHub ? degree : (top - base) / 2;
    if (children == 0 || children > budget || level == LAST_LEVEL) {
      finish(leastProducts[Math.min(children, POWERS)], 1, 1);
      return;
    }
    lookAhead(base, top);
    double share = budget / children - 1;
    double least = 1;
    double most = 1;
    for (int at = base; at < top; at += 2) {
      int child = stack[at];
      // The second of two edges to one site finds it removed.
      if (isRemoved(child) == 0) {
        flip(child);
        hardCore(child, stack[at + 1], share, level + 1, top);
        least *= lower;
        most *= upper;
      }
    }
    for (int at = base; at < top; at += 2) {
      removed[word(stack[at])] &= ~bit(stack[at]);
    }
    finish(least, most, children);
  }

  /** Puts the free neighbours on the stack, with no branch, and returns its new top. */
  private int gather(int card, int degree, int base) {
    if (base + 2 * degree > stack.length) {
      stack = Arrays.copyOf(stack, 2 * (base + degree));
    }
    int top = base;
    for (int step = 1; step <= degree; step++) {
      int other = cards[card + step];
      stack[top] = other;
      top += 2 - 2 * (isRemoved(other) | (other - earliest) >>> 31);
    }
    return top;
  }

  private void lookAhead(int base, int top) {
    for (int at = base; at < top; at += 2) {
      stack[at + 1] = cards[stack[at]];
    }
  }

  /** 1 or 0. */
  private int isRemoved(int card) {
    return Long.bitCount(removed[word(card)] & bit(card));
  }

  private void flip(int card) {
    removed[word(card)] ^= bit(card);
  }

  private static int word(int card) {
    return card >>> (Ranking.CARD_BITS + 6);
  }

  private static long bit(int card) {
    return 1L << (card >>> Ranking.CARD_BITS);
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
