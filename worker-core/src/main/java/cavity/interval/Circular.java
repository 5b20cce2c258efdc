package cavity.interval;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Encloses cos and sin, by Taylor's series with Lagrange's remainder. */
final class Circular {
  /** They cover the digits that whole turns take from the greatest angle. */
  private static final int GUARD_DIGITS = 24;

  private static final BigDecimal MAX_ANGLE = new BigDecimal("1e12");

  private Circular() {}

  static Real cos(Real angle) {
    return series(angle, 0);
  }

  static Real sin(Real angle) {
    return series(angle, 1);
  }

  /**
   * The sum of ±xⁿ/n! over every other n from the {@code first}. No derivative exceeds 1 in size,
   * so neither does the remainder exceed the first term that is left out.
   */
  private static Real series(Real angle, int first) {
    int working = angle.digits() + GUARD_DIGITS;
    Real x = withinATurn(angle.withDigits(working));
    Real square = x.times(x);
    Real term = first == 0 ? Real.of(1, working) : x;
    BigDecimal negligible = size(term).scaleByPowerOfTen(-working);
    Real sum = Real.of(0, working);
    for (long n = first; size(term).compareTo(negligible) > 0; n += 2) {
      sum = sum.plus(term);
      term = term.times(square).over(-(n + 1) * (n + 2));
    }
    return sum.plus(term.hull(term.negate())).withDigits(angle.digits());
  }

  /** Less a whole number of turns. Any number is right, and the nearest keeps the series short. */
  private static Real withinATurn(Real angle) {
    if (size(angle).compareTo(MAX_ANGLE) > 0
        || angle.top().minus(angle.bottom()).upper().compareTo(BigDecimal.ONE) > 0) {
      throw new ArithmeticException("an angle that is too large or too wide: " + angle);
    }
    Real turn = Real.pi(angle.digits()).times(2);
    long turns = angle.lower().divide(turn.lower(), 0, RoundingMode.HALF_EVEN).longValueExact();
    return angle.minus(turn.times(turns));
  }

  private static BigDecimal size(Real x) {
    return x.lower().abs().max(x.upper().abs());
  }
}
