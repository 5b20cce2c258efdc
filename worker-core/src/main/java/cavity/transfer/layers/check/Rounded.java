package cavity.transfer.layers.check;

import cavity.interval.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * The values of one kind of factor, times a power of two and rounded to integers. Zeros stay zero,
 * and nothing else becomes zero.
 *
 * @param logRatio contains log(value / integer) for every value that is not zero. So each such
 *     factor in a configuration moves log Z by a number in this interval
 */
record Rounded(List<BigInteger> integers, Real logRatio) {
  /**
   * The digits of all interval arithmetic in this package. The last of them is lost in the slack of
   * the doubles: each end of a result rests on a dot product or on a small torus, and their bounds
   * have more than 10⁻¹⁷ to spare for each tensor.
   */
  static final int DIGITS = 30;

  /** Rounds so that the least value that is not zero keeps so many bits. */
  static Rounded of(List<Real> values, int bits) {
    double least =
        values.stream()
            .filter(value -> !isZero(value))
            .mapToDouble(value -> value.upper().doubleValue())
            .reduce(1, Math::min);
    BigDecimal scale = new BigDecimal(BigInteger.ONE.shiftLeft(bits - Math.getExponent(least)));
    List<BigInteger> integers = new ArrayList<>();
    List<Real> ratios = new ArrayList<>();
    for (Real value : values) {
      BigInteger integer = BigInteger.ZERO;
      if (!isZero(value)) {
        BigDecimal nearest = value.upper().multiply(scale).setScale(0, RoundingMode.HALF_UP);
        integer = nearest.toBigInteger().max(BigInteger.ONE);
        ratios.add(value.over(Real.of(integer, DIGITS)));
      }
      integers.add(integer);
    }
    return new Rounded(integers, ratios.stream().reduce(Real::hull).orElse(number(1)).log());
  }

  BigInteger at(int index) {
    return integers.get(index);
  }

  /** Whether a weight is zero on its face. */
  static boolean isZero(Real weight) {
    return weight.upper().signum() == 0;
  }

  static Real number(long value) {
    return Real.of(value, DIGITS);
  }

  static Real number(BigInteger value) {
    return Real.of(value, DIGITS);
  }

  static Real number(double value) {
    return Real.of(value, DIGITS);
  }
}
