package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.function.UnaryOperator;

/**
 * Encloses m_j = xᵀSʲx, for a symmetric matrix S and any vector x. For {@link Spectrum} it is
 * enough that m₀ and m₂ are bounded from above, and m₁ from below.
 */
public record VectorMoments(Real m0, Real m1, Real m2) {
  public VectorMoments plus(VectorMoments other) {
    return new VectorMoments(m0.plus(other.m0), m1.plus(other.m1), m2.plus(other.m2));
  }

  public VectorMoments times(Real factor) {
    return map(moment -> moment.times(factor));
  }

  VectorMoments map(UnaryOperator<Real> change) {
    return new VectorMoments(change.apply(m0), change.apply(m1), change.apply(m2));
  }
}
