package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.List;
import java.util.Optional;

/**
 * The moments of one trial state ψ on every ring at once. On a ring of n, ψᵀ·T_nᵏ·ψ = Tr E_kⁿ.
 *
 * @param zero the spectrum of the channel E₀
 * @param low a lower bound on ‖E₁‖
 * @param two the spectrum of E₂
 */
public record RingMoments(Spectrum zero, Real low, Spectrum two) {
  /**
   * One step of a ladder: the rung of a ring, if its gap shows. The channels' spectra must reach
   * it.
   *
   * @param turned a rung of the turned network. It bounds the torus Z(ring, turned.ring())
   */
  public Optional<Rung> climb(Rung turned, int ring) {
    return turned.climb(ring, List.of(at(ring)));
  }

  /** The moments on one ring: m₀ and m₂ from above, and m₁ from below. */
  public VectorMoments at(int ring) {
    return new VectorMoments(zero.trace(ring), low.pow(ring), two.trace(ring));
  }
}
