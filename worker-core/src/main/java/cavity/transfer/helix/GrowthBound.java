package cavity.transfer.helix;

import cavity.interval.Interval;
import cavity.interval.Real;
import java.util.Arrays;

/**
 * The check. If Tᶜv ≤ R·v for a vector v > 0, the spectral radius of T is at most R^(1/c) (Collatz
 * and Wielandt).
 *
 * @param ratio at least the greatest ratio of an entry after a computed turn to the entry before
 * @param top the greatest entry after the turn
 */
record GrowthBound(double ratio, float top) {
  /** The least part of a positive result that survives its rounding to a float. */
  private static final double KEPT = 1 - 0x1p-24;

  /** Covers the roundings in doubles of the product and the quotient that find the ratio. */
  private static final double MARGIN = 1 + 0x1p-50;

  /** Takes {@code from} through one turn into {@code to}, and compares the two. */
  static GrowthBound of(Chain chain, float[] from, float[] to) {
    chain.turn(from, to);
    GrowthBound[] pieces = new GrowthBound[Stripes.count(chain.states())];
    Stripes.share(chain.states(), (i, start, end) -> pieces[i] = compare(from, to, start, end));
    return Arrays.stream(pieces)
        .reduce((a, b) -> new GrowthBound(Math.max(a.ratio, b.ratio), Math.max(a.top, b.top)))
        .orElseThrow();
  }

  private static GrowthBound compare(float[] from, float[] to, int start, int end) {
    double ratio = 0;
    float top = 0;
    for (int i = start; i < end; i++) {
      if (!(from[i] >= Chain.FLOOR && to[i] <= ratio * from[i] && to[i] <= top)) {
        if (!(from[i] >= Chain.FLOOR && Float.isFinite(to[i]))) {
          throw new IllegalStateException("a vector of the helix has left its range");
        }
        ratio = Math.max(ratio, (double) to[i] / from[i]);
        top = Math.max(top, to[i]);
      }
    }
    return new GrowthBound(ratio * MARGIN, top);
  }

  /** The one that proves more. */
  GrowthBound min(GrowthBound other) {
    return other.ratio < ratio ? other : this;
  }

  /**
   * A proven upper bound on the chain's pressure. All terms are positive, so a computed step is at
   * least KEPTⁿ times the exact one, where n counts its roundings.
   */
  Real pressure(Chain chain) {
    Real loss = log(KEPT).times(chain.roundings());
    return log(ratio).over(chain.steps()).minus(loss).plus(chain.logScale());
  }

  private static Real log(double exact) {
    return Real.of(Interval.of(exact), Chain.DIGITS).log();
  }
}
