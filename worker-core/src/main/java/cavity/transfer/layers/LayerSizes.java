package cavity.transfer.layers;

import cavity.transfer.layers.check.Climb;
import cavity.transfer.layers.check.Lists;
import cavity.transfer.layers.check.SiteStack;
import cavity.transfer.layers.check.Square;
import cavity.transfer.layers.check.Stack;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Prices;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * How large the search and the check are for one model at one number of hidden states, and about
 * what they cost. Nothing here bears on the proof.
 *
 * @param columns the states of a column's leg, for the networks 0, 1 and 2
 * @param isTwoSided whether there is an upper bound too
 */
record LayerSizes(int hidden, List<Integer> columns, boolean isTwoSided, boolean isOnSites)
    implements Serializable {
  /** The bits to which weights and trial tensors are rounded. */
  static final int BITS = 52;

  static final int MAX_HIDDEN = 3;

  /** The multiply-adds of a step of the search. Its corners start cold, so this sets its bits. */
  private static final double STEP_WORK = 2.5e10;

  /** The networks' tensors are full, and their sums take longer than their multiply-adds say. */
  private static final double DRAG = 1.6;

  /**
   * For a lower end alone, the tori and the small ring of network 0: with legs of 8, or smaller.
   */
  private static final double LARGE_TORUS_SECONDS = 6;

  private static final double SMALL_TORUS_SECONDS = 3;

  private static final int THREADED_LEGS = 18;

  /** With hidden states, some evaluations take many more sweeps than a warm start does. */
  private static final double STRAGGLERS = 1.5;

  /** A pillar is built term by term in large integers, for the search and again for the check. */
  private static final double TERM_SECONDS = 2e-6;

  private static final double MOST_TERMS = 1e6;

  static LayerSizes of(Stack stack, int hidden) {
    List<Integer> columns = Stream.of(0, 1, 2).map(stack::legs).toList();
    return new LayerSizes(hidden, columns, stack.mixing().isPresent(), stack instanceof SiteStack);
  }

  LayerSizes with(int other) {
    return new LayerSizes(other, columns, isTwoSided, isOnSites);
  }

  /** The same with as many hidden states as fit, up to the depth. */
  LayerSizes upTo(int depth) {
    LayerSizes next = with(hidden + 1);
    return hidden < depth && next.legs(0) <= 12 && next.legs(isTwoSided ? 2 : 1) <= Lists.MAX_LEGS
        ? next.upTo(depth)
        : this;
  }

  int legs(int k) {
    return hidden * hidden * columns.get(k);
  }

  /** For the lower end alone, network 2 gains little, so it must be small. */
  int networks() {
    return isTwoSided || (legs(2) <= 16 && terms(2) <= MOST_TERMS) ? 3 : 2;
  }

  /** The most terms of a pillar. On edges, each of its k + 1 vertical edges multiplies them. */
  private double terms(int k) {
    return Square.size(columns.get(k)) * (isOnSites ? 1 : StrictMath.pow(columns.get(1), k + 1));
  }

  /** Network 0 is cheap, and smaller matrices would hide its correlation from the search. */
  int searchChi(int k) {
    return k == 0 ? chi(0) : List.of(8, 12, 32).get(hidden - 1);
  }

  int chi(int k) {
    return List.of(12, 20, k == 2 && isTwoSided ? 52 : 32).get(hidden - 1);
  }

  /** The greatest correlation at which the ladder of network 0 can be trusted to start. */
  double maxCorrelation() {
    return !hasRingOfFour() ? Correlation.WEAK : legs(0) <= 4 ? 0.6 : 0.45;
  }

  boolean hasRingOfFour() {
    return Double.isFinite(Cost.plain(legs(0)).orbitTorus(4, 4));
  }

  /** The small tori of network 0, as rings and lengths in turn. */
  List<Integer> tori(double correlation) {
    if (legs(0) <= 5) {
      return List.of(4, 4, 4, 8, 4, 16);
    }
    return correlation > Correlation.WEAK && hasRingOfFour() ? List.of(4, 4) : List.of(2, 4, 2, 16);
  }

  /** The largest ring on which the state of network 0 is written out. */
  int smallRing(double correlation) {
    return correlation > Correlation.WEAK ? widestRing(hidden == 1 ? 1e8 : 1e10, 10) : Climb.SMALL;
  }

  /** The ring of network 0 that Collatz and Wielandt bound, and the products that it takes. */
  List<Integer> cylinder() {
    return List.of(widestRing(4e6, 12), 20);
  }

  private int widestRing(double work, int most) {
    Cost cost = Cost.plain(legs(0));
    int ring = Climb.SMALL;
    while (ring < most && cost.row(ring + 2) < work) {
      ring += 2;
    }
    return ring;
  }

  /** The torus from which the upper bound climbs. */
  List<Integer> seed() {
    return List.of(isOnSites && hidden == 1 ? 2 : 4, 4);
  }

  /** The most evaluations of one ascent. A lower end alone needs fewer digits. */
  int evaluations() {
    return hidden == 1 ? 30 : isTwoSided ? 100 * hidden : 80;
  }

  /** An ascent ends when its next step promises less, and the corners when they err by less. */
  double tolerance() {
    return isTwoSided && hidden > 1 ? 1e-19 : 1e-12;
  }

  /** The evaluations between two checkpoints. */
  int stepEvaluations() {
    return (int) Math.max(10, Math.min(evaluations(), STEP_WORK / evaluationWork()));
  }

  /** A fixed part, the tensor of network 1, and a few sweeps from a warm start. */
  private double evaluationWork() {
    return 5e5 + 2000.0 * Square.size(legs(1)) + 5 * sweepWork(1, searchChi(1));
  }

  private double sweepWork(int k, int chi) {
    return (double) chi * chi * legs(k) * legs(k) * (legs(k) * legs(k) + 4.0 * chi);
  }

  private double evaluationSeconds() {
    return Prices.seconds(DRAG * (hidden > 1 ? STRAGGLERS : 1) * evaluationWork());
  }

  private double sweepSeconds(int k, int chi) {
    return Prices.seconds(DRAG * sweepWork(k, chi));
  }

  /** The part of a task that threads share. Small tensors give them little. */
  double threaded() {
    return legs(1) < THREADED_LEGS ? 0 : Prices.THREADED;
  }

  double stepSeconds() {
    return 0.01 + stepEvaluations() * evaluationSeconds();
  }

  /** An ascent with no hidden states ends after a few evaluations. */
  double ascentSeconds() {
    return 0.01 + (hidden == 1 ? 20 : evaluations()) * evaluationSeconds();
  }

  private double pillarSeconds(int k) {
    return isOnSites ? 0 : TERM_SECONDS * terms(k);
  }

  double networkSeconds(int k) {
    return 0.005 + pillarSeconds(k) + 12 * sweepSeconds(k, chi(k));
  }

  double checkSeconds() {
    double seconds = isTwoSided ? (isOnSites && hidden > 1 ? 1 : 0.1) : 0.05;
    for (int k = 0; k < networks(); k++) {
      double products = k == 2 && isTwoSided ? 0.6 * legs(k) : 4;
      seconds += products * sweepSeconds(k, chi(k)) + 1.5e-6 * Square.size(legs(k));
      seconds += pillarSeconds(k);
    }
    if (!isTwoSided && hidden > 1) {
      seconds += legs(0) == 8 ? LARGE_TORUS_SECONDS : SMALL_TORUS_SECONDS;
    }
    return seconds;
  }

  double searchBytes() {
    return 2e7 + (isOnSites && hidden == 1 ? 600 : 100.0) * Square.size(legs(networks() - 1));
  }

  double checkBytes() {
    int last = networks() - 1;
    double channel = 80.0 * chi(last) * chi(last) * legs(last) * legs(last);
    double rings = hasRingOfFour() ? 28 * StrictMath.pow(legs(0), 8) : 0;
    return 1e8 + Math.max(rings, channel + (isOnSites ? 900.0 : 200) * Square.size(legs(last)));
  }
}
