package cavity.transfer.corner;

import cavity.plan.Stage;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import cavity.transfer.network.Price;
import cavity.transfer.network.Prices;
import cavity.transfer.network.Squarings;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The sizes that the work for whole traces affords. */
record TraceSizes(Budget budget, Network network) {
  /** The squarings that a ladder is expected to need. */
  private static final int SQUARINGS = 9;

  /** Those of a fine state's E₀, on a shorter ring. */
  private static final int FINE_SQUARINGS = 6;

  /** A greater order would need more than half a gigabyte. */
  private static final int ORDER = 4096;

  /** About how often the exact moments of a fine state apply E₂. */
  private static final int PASSES = 150;

  /** The seed gets this share of the work. */
  private static final double SEED = 0.25;

  /** Less is not worth saving. */
  private static final double LEAST_WORK = 2e8;

  /** That of the three channels between all pairs of so many states, in each direction. */
  double coarseWork(int chi, int states) {
    return (network.isSymmetric() ? 1 : 2)
        * IntStream.rangeClosed(0, 2).mapToDouble(k -> work(chi, states, k, SQUARINGS)).sum();
  }

  private double fineWork(int chi, int states, int squarings) {
    return work(chi, states, 0, squarings) + PASSES * states * cost().channel(chi, 2);
  }

  private Cost cost() {
    return Cost.of(network.pattern());
  }

  private double work(int chi, int states, int k, int squarings) {
    double order = order(chi, k);
    return order > ORDER
        ? Double.POSITIVE_INFINITY
        : pairs(states) * (Cost.squarings(order, squarings) + 2 * order * cost().channel(chi, k));
  }

  private static int pairs(int states) {
    return states * (states + 1) / 2;
  }

  /** The most heap that a task of whole traces needs, within this budget. */
  static double bytes(Budget budget) {
    double order = Math.min(ORDER, StrictMath.cbrt(2 * budget.wholeTraces() / FINE_SQUARINGS));
    return Prices.squarings(order, FINE_SQUARINGS).bytes();
  }

  /** The whole traces of the largest coarse states. */
  Stage coarseStage(int states) {
    int chi = coarse(states);
    return traces("whole traces", states, coarseWork(chi, states), order(chi, 2));
  }

  /** The search for fine states and their traces, on a ring of about as many tensors as sweeps. */
  List<Stage> fineStages(int states, int small) {
    int chi = Math.max(1, fine(states));
    Price sweeps =
        Prices.sweep(cost(), chi, network.isSymmetric(), false).times(2.0 * small * states);
    double work = fineWork(chi, states, Squarings.reaching(small));
    return List.of(
        sweeps.chain("fine phases", states), traces("fine traces", states, work, order(chi, 0)));
  }

  private static Stage traces(String name, int states, double work, double order) {
    double bytes = Prices.squarings(order, SQUARINGS).bytes();
    return Stage.parallel(name, pairs(states), Prices.seconds(work), bytes, Prices.THREADED);
  }

  /** That of a channel. The spins at the ends of sides must agree. */
  private double order(int chi, int k) {
    Legs legs = network.pattern().horizontal();
    double agreeing = legs.areSides() ? legs.letters() : 1;
    return chi * (chi / agreeing) * StrictMath.pow(legs.states() / agreeing, k);
  }

  /** The longest ring on which a state could be written out instead. */
  int small() {
    return Budget.largest(ring -> cost().smallRing(budget.chi(), ring, 2), budget.rings() / 2);
  }

  /** The greatest χ of so many coarse states, or 0. */
  int coarse(int states) {
    return largest(chi -> coarseWork(chi, states));
  }

  int fine(int states) {
    return largest(chi -> fineWork(chi, states, FINE_SQUARINGS));
  }

  private int largest(IntToDoubleFunction work) {
    return (int)
        IntStream.rangeClosed(1, budget.chi())
            .takeWhile(chi -> work.applyAsDouble(chi) <= budget.wholeTraces())
            .count();
  }

  /**
   * The ring of the seed that goes with so many coarse states.
   *
   * @param step the least ring, of which all are multiples
   */
  int seed(int step, int chi, int states) {
    double work =
        chi >= coarse(states)
            ? budget.wholeTraces()
            : Math.min(budget.wholeTraces(), Math.max(LEAST_WORK, coarseWork(chi, states)));
    int letters = budget.cost().letters();
    return IntStream.iterate(step, ring -> ring <= Cost.RING, ring -> ring + step)
        .takeWhile(
            ring ->
                ring == step
                    || Cost.squarings(StrictMath.pow(letters, ring), Squarings.reaching(3 * ring))
                        <= SEED * work)
        .max()
        .orElseThrow();
  }
}
