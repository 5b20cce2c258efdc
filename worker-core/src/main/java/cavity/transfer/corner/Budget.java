package cavity.transfer.corner;

import cavity.model.Model;
import cavity.transfer.corner.check.TensorLayout;
import cavity.transfer.network.Cost;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a round may spend, which follows from its depth and the size of the model's tensor alone.
 *
 * @param cost of a tensor with an entry wherever the model's spins might allow one
 */
record Budget(Cost cost, int chi) implements Serializable {
  /** The multiply-adds of one core in a second. */
  private static final double SPEED = 8e9;

  private static final double SECONDS_TO_SET_UP = 2e-3;
  private static final double SECONDS_AN_ENTRY = 2e-6;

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

  /** Rather more than a round takes if it finds a gap at once, and about that if it finds none. */
  double seconds() {
    double search = PASSES_OF_ONE * cost.channel(chi, 1);
    double check = affordsLadder(cost, chi) ? PASSES_OF_TWO * cost.channel(chi, 2) : 0;
    return SECONDS_TO_SET_UP
        + SECONDS_AN_ENTRY * cost.entries()
        + (Math.min(search, 1e18) + check + rings()) / SPEED;
  }

  double bytes() {
    if (Double.isInfinite(cost.channel(chi, 1))) {
      return Double.POSITIVE_INFINITY;
    }
    double corner = (double) chi * chi * cost.across() * cost.along();
    double channel = affordsLadder(cost, chi) ? corner * cost.across() : 0;
    double words = StrictMath.pow(cost.letters(), largest(ring -> cylinder(cost, ring), rings()));
    double others = 5 * Math.min(Cost.ARRAY, StrictMath.pow(rings(), 2.0 / 3));
    return 1e6
        + 500.0 * cost.entries()
        + Double.BYTES * (20 * corner + 5 * channel + (cost.across() + 5) * words + others);
  }
}
