package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.Comparator;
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
        .flatMap(rung -> rung.climb(ring, List.of(x)).stream())
        .min(Comparator.comparing(Rung::spectrum, Spectrum.BY_REST));
  }

  /**
   * One step of a ladder, to a ring of the turned network, if its gap shows. The torus that this
   * rung bounds is a trace of that ring too.
   *
   * @param vectors moments on that ring that hold {@linkplain Gram#apart apart from each other}
   */
  public Optional<Rung> climb(int next, List<VectorMoments> vectors) {
    return spectrum.reaches(next)
        ? Spectrum.ofMoments(vectors, spectrum.trace(next), ring).map(its -> new Rung(next, its))
        : Optional.empty();
  }

  /** An upper bound on f, which is at most (1/n) log ‖T_n‖. */
  public Real upper() {
    return spectrum.norm().log().over(ring).top();
  }
}
