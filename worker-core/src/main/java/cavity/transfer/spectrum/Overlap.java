package cavity.transfer.spectrum;

import cavity.interval.Real;

/**
 * Bounds the mixed moments of two trial states on long rings, from their overlap on a short one.
 * Each is the trace of a power of a channel, and so falls at least as fast as it began.
 */
public final class Overlap {
  private final Spectrum zero;
  private final Spectrum one;
  private final Spectrum two;

  /**
   * With Tx = ρx + r, the moments yᵀTx and (Ty)ᵀTx are those of one power less, but for the short
   * vectors r.
   *
   * @param overlap an upper bound on yᵀx, on the ring of the two states' moments
   */
  public Overlap(VectorMoments x, VectorMoments y, Real overlap, int ring) {
    Real first = quotient(x).times(overlap).plus(residual(x).times(y.m0().sqrt()));
    Real second = quotient(y).times(first).plus(residual(y).times(x.m2().sqrt()));
    zero = Spectrum.ofTrace(overlap, ring);
    one = Spectrum.ofTrace(first, ring);
    two = Spectrum.ofTrace(second, ring);
  }

  /** Any ρ ≥ 0 would do. */
  private static Real quotient(VectorMoments x) {
    return x.m1().over(x.m0()).top();
  }

  /** An upper bound on the length of Tx − ρx. */
  private static Real residual(VectorMoments x) {
    Real rho = quotient(x);
    return x.m2().minus(rho.times(x.m1()).times(2)).plus(rho.pow(2).times(x.m0())).top().sqrt();
  }

  /** Encloses them on an even ring that is no shorter. */
  public VectorMoments at(int ring) {
    return new VectorMoments(zero.trace(ring), one.trace(ring), two.trace(ring))
        .map(bound -> bound.hull(Real.of(0, bound.digits())));
  }
}
