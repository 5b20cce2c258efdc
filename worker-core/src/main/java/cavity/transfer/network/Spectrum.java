package cavity.transfer.network;

import cavity.interval.Real;
import java.util.Optional;

/**
 * What is proven of a symmetric matrix S: ‖S‖ ≤ top, and Tr Sⁿ ≤ topⁿ + restⁿ for every even n from
 * the exponent on. Both numbers are points.
 */
public record Spectrum(Real top, Real rest, int exponent) {
  /**
   * The gap lemma, and then Temple's inequality. It is empty if they show no gap.
   *
   * @param m0 an upper bound on xᵀx, for any vector x
   * @param m1 a lower bound on xᵀSx
   * @param m2 an upper bound on xᵀS²x
   * @param trace an upper bound on Tr S^exponent, for an even exponent
   */
  public static Optional<Spectrum> ofMoments(Real m0, Real m1, Real m2, Real trace, int exponent) {
    if (m0.signum() <= 0 || m1.signum() <= 0) {
      return Optional.empty();
    }
    Real theta = remainder(trace, m1.over(m0), exponent);
    Real margin = m1.minus(theta.times(m0));
    return margin.signum() > 0
        ? Optional.of(new Spectrum(m2.minus(theta.times(m1)).over(margin).top(), theta, exponent))
        : Optional.empty();
  }

  /** From an upper bound on Tr S^exponent alone, for an even exponent. */
  public static Spectrum ofTrace(Real trace, int exponent) {
    return new Spectrum(trace.top().root(exponent).top(), Real.of(0, trace.digits()), exponent);
  }

  /**
   * From upper bounds on ‖S‖ and on that trace. The sum of the higher powers is greatest if one
   * eigenvalue takes as much of the trace as it can, and a second takes all that is left.
   */
  public static Spectrum ofNorm(Real norm, Real trace, int exponent) {
    Real top = norm.top().min(ofTrace(trace, exponent).top);
    return new Spectrum(top, remainder(trace, top, exponent), exponent);
  }

  /** An upper bound on (trace − first^exponent)^(1/exponent), or 0. */
  private static Real remainder(Real trace, Real first, int exponent) {
    Real left = trace.minus(first.pow(exponent)).top();
    return left.max(Real.of(0, left.digits())).root(exponent).top();
  }

  /** An upper bound on Tr Sⁿ. */
  public Real trace(int n) {
    if (n < exponent || n % 2 != 0 || exponent % 2 != 0) {
      throw new IllegalArgumentException("the power " + n + " is odd, or below " + exponent);
    }
    return top.pow(n).plus(rest.pow(n)).top();
  }
}
