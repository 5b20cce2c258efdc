package cavity.transfer.network;

import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigDecimal;

/**
 * The error of a vector whose entries are sums of products of numbers within ±1, computed in
 * doubles.
 *
 * <p>If no product goes through more than D roundings, an entry is off by at most γ = D·2⁻⁵² times
 * its <em>magnitude</em>, which is the same computation on absolute values. That is twice the first
 * order, and so covers the higher orders and the rounding of the magnitude itself. Underflow adds
 * at most 2⁻¹⁰⁷⁴ for each rounding of each product, and for each square in a length. Within the
 * limits that moves a length by less than 10⁻¹⁵⁶, and 10⁻¹⁵⁰ is allowed.
 *
 * @param depth D, counting two for each number that was converted from an integer
 * @param logTerms log₂ of a bound on the products in one entry
 */
record Rounding(long depth, double logTerms) {
  /**
   * Traces are raised by this much more than their error, so that other checkers can match them.
   */
  static final double TRACE_MARGIN = 1 + 0x1p-20;

  private static final BigDecimal UNDERFLOW = new BigDecimal("1e-150");

  Rounding {
    if (depth > 1 << 30 || logTerms > 450) {
      throw new Refusal("a ring or a torus is too large for doubles");
    }
  }

  static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }

  /** That of this computation, followed by another. */
  Rounding then(Rounding next) {
    return new Rounding(depth + next.depth, logTerms + next.logTerms);
  }

  /**
   * The dot products that {@link #moments} needs, of a vector, its computed image and that image's
   * magnitude.
   */
  static double[] products(Dense x, Dense image, Dense magnitude) {
    return new double[] {x.dot(x), x.dot(image), image.dot(image), magnitude.dot(magnitude)};
  }

  /**
   * Encloses the moments of a matrix, which is {@code unit} times the one that gave the {@link
   * #products}.
   */
  VectorMoments moments(double[] products, Real unit) {
    int digits = unit.digits();
    Real x = length(products[0], digits);
    Real image = length(products[2], digits);
    Real error = error(products[3], digits);
    return new VectorMoments(
        dot(products[0], x, x),
        dot(products[1], x, image).plus(error.times(x)).times(unit),
        image.plus(error).times(unit).pow(2));
  }

  /**
   * An upper bound on {@code unit} times the true vector's squared length, with the margin of a
   * trace. It takes the dot products of the computed vector and of its magnitude with themselves.
   */
  Real trace(double square, double ofMagnitude, Real unit) {
    int digits = unit.digits();
    Real bound = length(square, digits).plus(error(ofMagnitude, digits)).top().pow(2);
    return bound.times(Real.of(TRACE_MARGIN, digits)).times(unit).top();
  }

  /**
   * The unit of a {@link #trace} on a ring that may skip words. Skipping changes the order of a dot
   * product, and so moves a square by up to 2⁻⁴⁶ of itself. That is taken off, so that the trace
   * stays below the one over all words, on which older certificates rest. A squared {@link #length}
   * has room for it: it allows for 130·2⁻⁵², and needs 35·2⁻⁵².
   */
  static Real ofSkipped(Pattern pattern, Real unit) {
    return pattern.vertical().skipWords() ? unit.times(Real.of(1 - 0x1p-46, unit.digits())) : unit;
  }

  /** Encloses the length of a vector of doubles, from its dot product with itself. */
  static Real length(double square, int digits) {
    Real computed = Real.of(Math.sqrt(square), digits);
    return computed.plus(around(computed.times(gamma(Dense.DOT_ROUNDINGS + 1, digits))));
  }

  /**
   * Encloses the product of two vectors of doubles that have these lengths, by Cauchy and Schwarz.
   */
  static Real dot(double computed, Real one, Real other) {
    Real error = one.times(other).times(gamma(Dense.DOT_ROUNDINGS, one.digits()));
    return Real.of(computed, one.digits()).plus(around(error));
  }

  /** Encloses ± the distance from the computed vector to the true one. */
  Real error(double ofMagnitude, int digits) {
    return around(length(ofMagnitude, digits).times(gamma(depth, digits)));
  }

  /** A factor that covers the error of a result that has no signs and is at least 2⁻¹⁰⁰. */
  Real factor(int digits) {
    return Real.of(1, digits).plus(gamma(depth + 1, digits));
  }

  static Real gamma(long roundings, int digits) {
    return Real.of(roundings * 0x1p-52, digits);
  }

  static Real around(Real size) {
    Real radius = size.plus(Real.of(UNDERFLOW, size.digits())).top();
    return radius.hull(radius.negate());
  }
}
