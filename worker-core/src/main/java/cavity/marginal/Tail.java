package cavity.marginal;

import java.util.OptionalDouble;

/**
 * Bounds what one wall adds to the surface terms after k0.
 *
 * <p>The wall at k leaves the sites within distance k alone, so both marginals lie in the same
 * depth-k enclosure, and their logs differ by at most its gap. From the method's reach on they also
 * lie in the computed enclosure. Each term takes the smaller of the two bounds.
 */
final class Tail {
  /** Next to the critical activity the gaps take longer than this to start shrinking steadily. */
  private static final int MAX_LEVELS = 1_000_000;

  private static final double NEGLIGIBLE = 1e-20;

  private Tail() {}

  /** The bound, if the model has one. */
  static OptionalDouble bound(Reduced model, int k0, int reach, double computedGap) {
    Decay decay = model.decay().orElse(null);
    double sum = 0;
    for (int k = 1; decay != null && k <= MAX_LEVELS; k++) {
      decay.deepen();
      if (k <= k0) {
        continue;
      }
      boolean settled = decay.gap() <= Math.max(computedGap, NEGLIGIBLE) || k == MAX_LEVELS;
      if (settled && Double.isFinite(decay.remainder())) {
        return OptionalDouble.of(Math.nextUp(sum + decay.remainder()));
      }
      sum = Math.nextUp(sum + (k < reach ? decay.gap() : Math.min(decay.gap(), computedGap)));
    }
    return OptionalDouble.empty();
  }
}
