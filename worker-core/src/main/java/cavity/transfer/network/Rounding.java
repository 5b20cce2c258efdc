package cavity.transfer.network;

import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.transfer.matrix.Dense;
import java.math.BigDecimal;

/**
 * The error of a vector whose entries are sums of products of numbers within ±1, computed in
 * doubles.
 *
 * <p>If no product goes through more than D roundings, an entry is off by at most γ = D·2⁻⁵² times
 * its <em>magnitude</em>, which is the same computation on absolute values. That is twice the first
 * order, and so covers the higher orders and the rounding of the magnitude itself. Underflow adds
 * at most 2⁻¹⁰⁷⁴ for each rounding of each product, which comes to less than 10⁻¹⁵⁰ in all.
 *
 * @param depth D, counting two for each number that was converted from an integer
 * @param logTerms log₂ of a bound on the products in one entry
 */
record Rounding(long depth, double logTerms) {
  private static final BigDecimal UNDERFLOW = new BigDecimal("1e-150");

  Rounding {
    if (depth > 1 << 30 || logTerms > 450) {
      throw new Refusal("a ring or a torus is too large for doubles");
    }
  }

  static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }

  /** Encloses the length of a vector of doubles. */
  static Real length(Dense vector, int digits) {
    Real computed = Real.of(vector.norm(), digits);
    return computed.plus(around(computed.times(gamma(Dense.DOT_ROUNDINGS + 1, digits))));
  }

  /** Encloses the product of two vectors of doubles, by Cauchy and Schwarz. */
  static Real dot(Dense x, Dense y, int digits) {
    Real size = length(x, digits).times(length(y, digits));
    return Real.of(x.dot(y), digits).plus(around(size.times(gamma(Dense.DOT_ROUNDINGS, digits))));
  }

  /** Encloses ± the distance from the computed vector to the true one. */
  Real error(Dense magnitude, int digits) {
    return around(length(magnitude, digits).times(gamma(depth, digits)));
  }

  /** An upper bound on the true vector's squared length. */
  Real square(Dense computed, Dense magnitude, int digits) {
    return length(computed, digits).plus(error(magnitude, digits)).top().pow(2).top();
  }

  /** A factor that covers the error of a result that has no signs and is at least 2⁻¹⁰⁰. */
  Real factor(int digits) {
    return Real.of(1, digits).plus(gamma(depth + 1, digits));
  }

  private static Real gamma(long roundings, int digits) {
    return Real.of(roundings * 0x1p-52, digits);
  }

  private static Real around(Real size) {
    Real radius = size.plus(Real.of(UNDERFLOW, size.digits())).top();
    return radius.hull(radius.negate());
  }
}
