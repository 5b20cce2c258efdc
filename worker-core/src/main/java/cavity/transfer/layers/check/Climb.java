package cavity.transfer.layers.check;

import cavity.interval.Real;
import cavity.transfer.network.Channels;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The upper bound. Write u for a bound on log ‖T‖ for each tensor of some torus. It holds for every
 * larger torus too, and for the pressure. Each step lowers u on a larger torus by Temple's
 * inequality, with every other eigenvalue of T at most the rate times exp(area·u).
 */
public final class Climb {
  /** The ring that shows the gaps of the channels of networks 1 and 2. */
  public static final int SMALL = 4;

  /** The last ring of a ladder, and the side of the last torus. */
  static final int LAST_RING = 64;

  /** On one torus a lower u gives a lower θ, and so a lower u again. */
  private static final int REPEATS = 3;

  private final Mixing mixing;
  private final int rows;
  private final int columns;

  /** Starts from a small torus with even sides, whose rows are at most its columns and SMALL. */
  Climb(Mixing mixing, int rows, int columns) {
    this.mixing = mixing;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * The rungs of network 2. It needs no small torus of its own, since ψᵀT²ψ ≤ ‖T‖²·ψᵀψ turns a rung
   * of network 0 into one of network 2. In the same way its ring bounds Tr E₂ᵐ by Tr E₀ᵐ.
   */
  Map<Integer, Rung> rungs(Map<Integer, Rung> zero, Real seed, Channels channels) {
    if (!zero.containsKey(SMALL)) {
      return Map.of();
    }
    Spectrum ring = zero.get(SMALL).spectrum().scaled(seed.times(2L * SMALL).exp(), columns);

    return Ladder.everyRing(
        List.of(new Rung(SMALL, ring)),
        channels.onRings(SMALL, traceOfTwo(ring, channels)),
        LAST_RING);
  }

  /** Tr E₂ᵐ = ‖T_m·ψ‖² ≤ ‖T_m‖²·Tr E₀ᵐ, for the spectrum of the small ring m. */
  static Real traceOfTwo(Spectrum ring, Channels channels) {
    return ring.norm().pow(2).times(channels.trace(0, SMALL)).top();
  }

  /**
   * The least u that the square tori show, for each side up to {@link #LAST_RING}.
   *
   * @param zero the rungs of network 0
   * @param first a lower bound on the f of network 1
   * @param channels those of network 2
   */
  NavigableMap<Integer, Real> upper(
      Map<Integer, Rung> zero, Optional<Real> first, Channels channels) {
    Real rate = mixing.rate();
    Real u = mixing.smallTorus(rows, columns).top();
    Map<Integer, Rung> second = rungs(zero, u, channels);
    NavigableMap<Integer, Real> bySide = new TreeMap<>();
    for (int side = columns; side <= LAST_RING; side += 2) {
      Optional<Real> m0 = torus(zero, side);
      Optional<Real> m2 = torus(second, side);
      if (first.isPresent() && m0.isPresent() && m2.isPresent()) {
        int area = side * side;
        Real m1 = first.get().times(area).exp().bottom();
        VectorMoments psi = new VectorMoments(m0.get(), m1, m2.get());
        Real norm = u.times(area).exp().top();
        for (int i = 0; i < REPEATS; i++) {
          norm = Spectrum.temple(psi, rate.times(norm).top()).map(norm::min).orElse(norm);
        }
        u = u.min(norm.log().over(area).top());
      }
      bySide.put(side, u);
    }
    return bySide;
  }

  /** An upper bound on the square torus of a network with these rungs. */
  static Optional<Real> torus(Map<Integer, Rung> rungs, int side) {
    return Optional.ofNullable(rungs.get(side))
        .map(Rung::spectrum)
        .filter(spectrum -> spectrum.reaches(side))
        .map(spectrum -> spectrum.trace(side));
  }
}
