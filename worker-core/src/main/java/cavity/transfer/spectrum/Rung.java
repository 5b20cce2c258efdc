package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.List;
import java.util.Optional;

/**
 * What is proven of T_ring, the matrix that adds one row to a ring of so many tensors. The trace of
 * its n-th power is the torus Z(ring, n).
 */
public record Rung(int ring, Spectrum spectrum) {
  public Rung {
    if (ring < 2 || ring % 2 != 0) {
      throw new IllegalArgumentException("a ring must be even, not " + ring);
    }
  }

  /** From an upper bound on the torus Z(ring, length). Both sizes are even. */
  public static Rung ofTorus(int ring, int length, Real bound) {
    return new Rung(ring, Spectrum.ofTrace(bound, length));
  }

  /** From the moments of a vector on this ring, if one of these turned rungs shows its gap. */
  public static Optional<Rung> ofMoments(int ring, VectorMoments x, List<Rung> turned) {
    return turned.stream()
        .filter(rung -> rung.spectrum.reaches(ring))
        .flatMap(rung -> Spectrum.ofMoments(x, rung.spectrum.trace(ring), rung.ring).stream())
        .min(Spectrum.BY_REST)
        .map(spectrum -> new Rung(ring, spectrum));
  }

  /** An upper bound on f, which is at most (1/n) log ‖T_n‖. */
  public Real upper() {
    return spectrum.norm().log().over(ring).top();
  }
}
