package cavity.transfer.corner;

import cavity.model.Model;
import cavity.transfer.corner.check.TensorLayout;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Price;
import cavity.transfer.network.Prices;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a round may spend, which follows from its depth and the size of the model's tensor alone.
 *
 * @param cost of a tensor with an entry wherever the model's spins might allow one
 */
record Budget(Cost cost, int chi) implements Serializable {
  /**
   * The search saves its state about so often in a round, but no more than every quarter second.
   */
  private static final int STEPS = 40;

  private static final double LEAST_STEP_SECONDS = 0.25;

  /** About how many times a round applies each channel, counting sweeps and primes. */
  private static final double PASSES_OF_ONE = 400;

  private static final double PASSES_OF_TWO = 40;

  static Budget of(Model model, int chi) {
    TensorLayout layout = TensorLayout.of(model.typed());
    int q = (int) Math.max(1, layout.single().stream().filter(w -> !w.isZero()).count());
    int legs = layout.faces() ? q * q : q;
    return new Budget(new Cost(legs, legs, q, q * q * q * q), chi);
  }

  /** The multiply-adds for the largest cylinder. Small rings and tori get half as many. */
  double rings() {
    double size = (double) chi * chi * cost.letters();
    return Math.min(Cost.WORK / 4, 250 * size * size);
  }

  /** The multiply-adds for the whole traces of coarse states, and again for those of fine ones. */
  double wholeTraces() {
    return 2 * rings();
  }

  /** The multiply-adds of a cylinder, which needs about as many steps as it has tensors. */
  static double cylinder(Cost cost, int ring) {
    return 2.0 * ring * cost.row(ring);
  }

  /** The largest even size whose cost is within the work, but at least 2. */
  static int largest(IntToDoubleFunction cost, double work) {
    return IntStream.iterate(2, size -> size + 2)
        .takeWhile(size -> size == 2 || cost.applyAsDouble(size) <= work)
        .max()
        .orElseThrow();
  }

  /** Whether the channel E₂, and with it a ladder, is within reach for a state of this size. */
  boolean affordsLadder(Cost actual, int size) {
    return actual.channel(size, 2) <= Math.max(rings(), 100 * actual.channel(size, 1));
  }

  /** What the last try for rings may take, if no gap shows before. */
  Price lastRings(Cost actual, int size) {
    int ring = largest(m -> cylinder(actual, m), rings());
    int small = largest(m -> actual.smallRing(size, m, 2), rings() / 2);
    int side = largest(m -> actual.torus(m, m), rings() / 2);
    return Prices.cylinder(actual, ring, ring)
        .then(Prices.trace(actual, size, small, 2).times(2))
        .then(Prices.torus(actual, side, side).times(0.5));
  }

  /** Rather more than a round takes if it finds a gap at once, and about that if it finds none. */
  double seconds() {
    double search = PASSES_OF_ONE * cost.channel(chi, 1);
    double check = affordsLadder(cost, chi) ? PASSES_OF_TWO * cost.channel(chi, 2) : 0;
    return Prices.setUp(cost, chi).seconds()
        + Prices.seconds(Math.min(search, 1e18) + check + rings());
  }

  /** The most heap that any of its tasks may need. */
  double bytes() {
    if (Double.isInfinite(cost.channel(chi, 1))) {
      return Double.POSITIVE_INFINITY;
    }
    Price channels = Prices.residues(cost, chi, affordsLadder(cost, chi) ? 2 : 1);
    Price largest = Prices.sweep(cost, chi, false, true).then(channels).then(lastRings(cost, chi));
    return Prices.setUp(cost, chi).bytes() + Math.max(largest.bytes(), TraceSizes.bytes(this));
  }

  /** The estimated time after which the search saves its state. */
  double stepSeconds() {
    return Math.max(LEAST_STEP_SECONDS, seconds() / STEPS);
  }
}
