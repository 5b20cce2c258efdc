package cavity.transfer.spectrum;

import cavity.interval.Real;

/**
 * Encloses m_j = xᵀSʲx, for a symmetric matrix S and any vector x. For {@link Spectrum} it is
 * enough that m₀ and m₂ are bounded from above, and m₁ from below.
 */
public record VectorMoments(Real m0, Real m1, Real m2) {}
