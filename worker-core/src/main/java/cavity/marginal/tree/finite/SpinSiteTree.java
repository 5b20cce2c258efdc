package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import cavity.marginal.tree.spin.Factor;
import cavity.marginal.tree.spin.SpinRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The tree of a spin system, with the boxes, the factors and the rounding of {@link SpinRule}.
 *
 * <p>For its factor of Q(a), a child sees spin a along its parent's earlier steps, and the safe
 * spin along the later ones. So it is evaluated for each a, and each time counts as a child. One
 * that never meets an earlier step serves every a. The root multiplies in logarithms, since a hub's
 * product would overflow. Elsewhere such a hub is a leaf of which nothing is known.
 */
final class SpinSiteTree extends SiteTree {
  private static final int OFF_THE_WALK = -1;
  private static final double[] NONE = {};

  private final Ranking graph;
  private final SpinSeed seed;
  private final int states;
  private final double[] weights;
  private final BondFactors[] bonds;

  /** By site, its level on the walk. */
  private final short[] levels;

  /** By level: the step that the walk takes, and the spin that the earlier steps show. */
  private final int[] taken = new int[LAST_LEVEL + 1];

  private final int[] shown = new int[LAST_LEVEL + 1];

  /** By level, whether that spin has been seen. */
  private final boolean[] isSeen = new boolean[LAST_LEVEL + 1];

  /** By level, the node's box, and the factors of its latest child. */
  private final double[][] boxes;

  private final double[][] factors;
  private final double[] scratch;

  /** The sites before this one are pinned to the safe spin. */
  private int earliest;

  /** The factors across one kind of bond. The ready ones are laid out like a box. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record BondFactors(Factor[] ofChild, double[][] pinned, double[] unknown, double[] loop) {
    static BondFactors of(SpinSeed.Ratios matrix) {
      int q = matrix.links().size();
      BondFactors bond =
          new BondFactors(
              new Factor[q], new double[q][2 * q], new double[2 * q], new double[2 * q]);
      for (int a = 1; a < q; a++) {
        bond.ofChild[a] = new Factor(matrix.ratios().get(a), matrix.links());
        bond.unknown[2 * a] = bond.ofChild[a].unconstrained(0);
        bond.unknown[2 * a + 1] = bond.ofChild[a].unconstrained(1);
        widen(matrix.loops().get(a), bond.loop, a);
        for (int b = 0; b < q; b++) {
          widen(matrix.ratios().get(a).get(b), bond.pinned[b], a);
        }
      }
      return bond;
    }

    private static void widen(Interval ratio, double[] ready, int a) {
      ready[2 * a] = Math.max(0, ratio.lower()) * (1 - 0x1p-51);
      ready[2 * a + 1] = ratio.upper() * (1 + 0x1p-51);
    }
  }

  SpinSiteTree(SpinSeed seed, Ranking graph) {
    this.graph = graph;
    this.seed = seed;
    states = seed.weights().size();
    weights =
        seed.weights().stream()
            .flatMapToDouble(each -> DoubleStream.of(Math.max(0, each.lower()), each.upper()))
            .toArray();
    bonds = seed.bonds().stream().map(BondFactors::of).toArray(BondFactors[]::new);
    levels = new short[graph.sites()];
    Arrays.fill(levels, (short) OFF_THE_WALK);
    boxes = new double[LAST_LEVEL + 1][2 * states];
    factors = new double[LAST_LEVEL + 1][2 * states];
    scratch = new double[2 * states];
  }

  @Override
  Interval surprise(int site, double budget) {
    Interval[] logs = root(site, site, budget);
    return new Interval(logSum(a -> logs[a].lower()).lower(), logSum(a -> logs[a].upper()).upper());
  }

  /** Q(a) / Σ Q grows with Q(a) and falls with the others, so each end comes from one corner. */
  @Override
  List<Interval> marginal(int site, double budget) {
    Interval[] logs = root(site, 0, budget);
    List<Interval> chances = new ArrayList<>();
    for (int spin = 0; spin < states; spin++) {
      int own = spin;
      Interval least = logSum(a -> a == own ? logs[a].upper() : logs[a].lower());
      Interval most = logSum(a -> a == own ? logs[a].lower() : logs[a].upper());
      chances.add(
          new Interval(
              logs[own].minus(most).exp().lower(),
              Math.min(1, logs[own].minus(least).exp().upper())));
    }
    return chances;
  }

  /** log Σ exp over the spins, with the greatest term taken out. */
  private Interval logSum(IntToDoubleFunction log) {
    Interval greatest =
        Interval.of(IntStream.range(0, states).mapToDouble(log).reduce(0, Math::max));
    Interval sum = Interval.ZERO;
    for (int a = 0; a < states; a++) {
      sum = sum.plus(Interval.of(log.applyAsDouble(a)).minus(greatest).exp());
    }
    return sum.log().plus(greatest);
  }

  /** By spin, log Q. */
  private Interval[] root(int site, int earliestSite, double budget) {
    countNode();
    earliest = earliestSite;
    Interval[] logs = new Interval[states];
    Arrays.setAll(logs, a -> a == 0 ? Interval.ZERO : log(weights, a));
    levels[site] = 0;
    double share = Math.max(0, budget / Math.max(1, children(site)) - 1);
    for (int step = graph.first[site]; step < graph.first[site + 1]; step++) {
      double[] factor = across(step, 0, share, weights);
      for (int a = 1; a < states && factor.length > 0; a++) {
        logs[a] = logs[a].plus(log(factor, a));
      }
    }
    levels[site] = OFF_THE_WALK;
    return logs;
  }

  private static Interval log(double[] box, int a) {
    return new Interval(Math.max(0, box[2 * a]), box[2 * a + 1]).log();
  }

  /** Leaves the box of a site in {@code boxes[level]}. */
  private void node(int site, double budget, int level) {
    countNode();
    double[] box = boxes[level];
    System.arraycopy(weights, 0, box, 0, box.length);
    levels[site] = (short) level;
    double share = level == LAST_LEVEL ? -1 : budget / Math.max(1, children(site)) - 1;
    for (int step = graph.first[site]; step < graph.first[site + 1]; step++) {
      double[] factor = across(step, level, share, box);
      for (int i = 2; i < factor.length; i++) {
        box[i] *= factor[i];
      }
    }
    levels[site] = OFF_THE_WALK;
    for (int i = 2; i < box.length; i += 2) {
      box[i] = SpinRule.finishLower(box[i]);
      box[i + 1] = SpinRule.finishUpper(box[i + 1]);
    }
  }

  /** A free neighbour counts once for each spin but the safe one. */
  private double children(int site) {
    int free = 0;
    for (int step = graph.first[site]; step < graph.first[site + 1]; step++) {
      int other = graph.target[step];
      free += other >= earliest && levels[other] == OFF_THE_WALK ? 1 : 0;
    }
    return free * (states - 1.0);
  }

  /**
   * The factors across a step from the node on this level, or none. A negative share makes that
   * node a leaf.
   */
  private double[] across(int step, int level, double share, double[] box) {
    int other = graph.target[step];
    BondFactors bond = bonds[graph.kind[step]];
    if (other < earliest) {
      return bond.pinned[0];
    }
    int met = levels[other];
    if (met == OFF_THE_WALK) {
      int steps = graph.first[other + 1] - graph.first[other];
      return share < 0 || steps > share + SPARE_STEPS || steps > seed.mostSteps()
          ? bond.unknown
          : ofChild(step, level, share, box);
    }
    int back = graph.back[step];
    if (met == level) {
      return step < back ? bond.loop : NONE;
    }
    if (back < taken[met]) {
      isSeen[met] = true;
      return bond.pinned[shown[met]];
    }
    return back == taken[met] ? NONE : bond.pinned[0];
  }

  /** A spin whose weight in the box is already zero needs no child. */
  private double[] ofChild(int step, int level, double share, double[] box) {
    Factor[] ofSpin = bonds[graph.kind[step]].ofChild;
    double[] factor = factors[level];
    taken[level] = step;
    isSeen[level] = true;
    for (int a = 1; a < states; a++) {
      boolean isNeeded = box[2 * a + 1] > 0;
      if (isNeeded && isSeen[level]) {
        shown[level] = a;
        isSeen[level] = false;
        node(graph.target[step], share, level + 1);
      }
      factor[2 * a] = isNeeded ? ofSpin[a].bound(0, boxes[level + 1], scratch) : 0;
      factor[2 * a + 1] = isNeeded ? ofSpin[a].bound(1, boxes[level + 1], scratch) : 0;
    }
    return factor;
  }
}
