package cavity.interval;

import java.math.BigDecimal;
import java.math.MathContext;

/** Decimals as doubles, rounded in a stated direction. */
final class Decimals {
  private Decimals() {}

  /**
   * The greatest double that is at most {@code exact}. The library's conversion is only a guess.
   */
  static double below(BigDecimal exact) {
    if (exact.signum() == 0) {
      return 0;
    }
    double guess = exact.round(MathContext.DECIMAL128).doubleValue();
    while (!isAtMost(guess, exact)) {
      guess = Math.nextDown(guess);
    }
    while (isAtMost(Math.nextUp(guess), exact)) {
      guess = Math.nextUp(guess);
    }
    return guess;
  }

  /** The least double that is at least {@code exact}. */
  static double above(BigDecimal exact) {
    return 0.0 - below(exact.negate());
  }

  /** The power of ten of the leading digit. */
  static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static boolean isAtMost(double value, BigDecimal exact) {
    return Double.isInfinite(value) ? value < 0 : new BigDecimal(value).compareTo(exact) <= 0;
  }
}
