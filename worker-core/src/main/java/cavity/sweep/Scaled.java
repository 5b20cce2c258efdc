package cavity.sweep;

import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.model.Range;
import java.math.BigDecimal;

/**
 * A weight as mantissa·2^exponent, so that it may be of any size.
 *
 * @param mantissa about from 1 to 2; or zero
 */
record Scaled(Real mantissa, long exponent) {
  static final int DIGITS = 40;
  static final Real LOG_TWO = Real.of(2, DIGITS).log();
  static final Scaled ONE = new Scaled(Real.of(1, DIGITS), 0);

  /** Up to this exponent a weight is enclosed as it is, which keeps a power of two exact. */
  private static final int MODERATE = 1_000;

  static Scaled of(Exact weight) {
    if (weight.isZero()) {
      return new Scaled(Real.of(0, DIGITS), 0);
    }
    long exponent = (long) Math.floor(Range.roughLog(weight) / StrictMath.log(2));
    Real mantissa =
        Math.abs(exponent) <= MODERATE
            ? weight.enclose(DIGITS).over(Real.of(2, DIGITS).pow((int) exponent))
            : weight.log().enclose(DIGITS).minus(LOG_TWO.times(exponent)).exp();
    return new Scaled(mantissa, exponent);
  }

  boolean isZero() {
    return mantissa.upper().signum() == 0;
  }

  Scaled times(Scaled other) {
    Real product = mantissa.times(other.mantissa);
    long sum = Math.addExact(exponent, other.exponent);
    return product.lower().compareTo(BigDecimal.valueOf(2)) >= 0
        ? new Scaled(product.over(2), sum + 1)
        : new Scaled(product, sum);
  }
}
