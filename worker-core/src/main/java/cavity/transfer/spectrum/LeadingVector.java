package cavity.transfer.spectrum;

import cavity.interval.Real;

/**
 * What a trial state ψ shows of the leading unit eigenvector φ of a symmetric matrix T.
 *
 * @param low a positive lower bound on ψᵀTψ/ψᵀψ
 * @param top an upper bound on the largest eigenvalue
 * @param theta one on the sizes of all the others
 */
public record LeadingVector(Real low, Real top, Real theta) {
  /** That of a rung which {@link RingMoments#climb} has given. */
  public static LeadingVector of(Rung rung, RingMoments psi) {
    Real low = psi.low().pow(rung.ring()).over(psi.zero().trace(rung.ring())).bottom();
    return new LeadingVector(low, rung.spectrum().norm(), rung.spectrum().second());
  }

  /** An upper bound on sin²α for the angle α between ψ and φ, by low ≤ top·cos²α + θ·sin²α. */
  private Real squaredSine() {
    Real one = Real.of(1, top.digits());
    Real gap = top.minus(theta);
    return gap.signum() > 0 ? top.minus(low).over(gap).min(one).top() : one;
  }

  /**
   * Encloses ⟨b,φ⟩². Only the part of b that is orthogonal to ψ meets the error of ψ, so the width
   * is the product of two small angles.
   *
   * @param along encloses |⟨b,ψ⟩|/‖ψ‖
   * @param square an upper bound on ‖b‖²
   */
  public Real weight(Real along, Real square) {
    Real zero = Real.of(0, top.digits());
    Real sine = squaredSine();
    Real cosine = Real.of(1, top.digits()).minus(sine).max(zero).sqrt();
    Real stray = square.minus(along.bottom().pow(2)).top().times(sine).sqrt().top();
    Real least = along.times(cosine).minus(stray).max(zero).bottom().pow(2);
    return least.bottom().hull(along.plus(stray).top().pow(2).min(square.top()).top());
  }

  /** Encloses bᵀTᵐb for an even m, from the same two. θ must be at most the top. */
  public Real moment(Real along, Real square, int m) {
    Real weight = weight(along, square);
    Real rest = square.minus(weight.top());
    Real most = weight.times(top.pow(m)).plus(rest.times(theta.pow(m)));
    return weight.times(low.pow(m)).bottom().hull(most.top());
  }
}
