package cavity.transfer.corner;

import cavity.transfer.network.Cost;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import cavity.transfer.network.Squarings;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The sizes that the work for whole traces affords. */
record TraceSizes(Budget budget, Network network) {
  /** The squarings that a ladder is expected to need. */
  static final int SQUARINGS = 9;

  /** The seed gets this share of the work. */
  private static final double SEED = 0.25;

  /** Less is not worth saving. */
  private static final double LEAST_WORK = 2e8;

  /** That of the three channels between all pairs of so many states, in each direction. */
  double coarseWork(int chi, int states) {
    return (network.isSymmetric() ? 1 : 2)
        * IntStream.rangeClosed(0, 2).mapToDouble(k -> work(chi, states, k)).sum();
  }

  double fineWork(int chi, int states) {
    Cost cost = Cost.of(network.pattern());
    return work(chi, states, 0) * 2 / 3 + 100 * states * cost.channel(chi, 2);
  }

  private double work(int chi, int states, int k) {
    Cost cost = Cost.of(network.pattern());
    double order = order(chi, k);
    return states
        * (states + 1.0)
        / 2
        * (Cost.squarings(order, SQUARINGS) + 2 * order * cost.channel(chi, k));
  }

  /** That of a channel. The spins at the ends of sides must agree. */
  double order(int chi, int k) {
    Legs legs = network.pattern().horizontal();
    double agreeing = legs.areSides() ? legs.letters() : 1;
    return chi * (chi / agreeing) * StrictMath.pow(legs.states() / agreeing, k);
  }

  /** The longest ring on which a state could be written out instead. */
  int small() {
    Cost cost = Cost.of(network.pattern());
    return Budget.largest(ring -> cost.smallRing(budget.chi(), ring, 2), budget.rings() / 2);
  }

  /** The greatest χ of so many coarse states, or 0. */
  int coarse(int states) {
    return largest(chi -> coarseWork(chi, states));
  }

  int fine(int states) {
    return largest(chi -> fineWork(chi, states));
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
