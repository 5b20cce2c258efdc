package cavity.transfer.layers.check;

import cavity.interval.Real;
import cavity.transfer.spectrum.LeadingVector;
import cavity.transfer.spectrum.Rung;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a check has shown of T and ψ on the square tori.
 *
 * @param rate bounds the ratio of every other eigenvalue of T to the largest
 * @param growth by side, an upper bound on log ‖T‖ for each tensor
 * @param seeds the first rungs of network 0
 * @param zero all its rungs, by ring
 * @param ofZero a lower bound on f₀
 * @param ofFirst one on f₁
 */
record Tori(
    Real rate,
    Map<Integer, Real> growth,
    List<Rung> seeds,
    Map<Integer, Rung> zero,
    Optional<Real> ofZero,
    Optional<Real> ofFirst) {
  /** Encloses the torus of a network, from a lower bound on its f and from its rungs. */
  static Optional<Real> between(Optional<Real> f, Map<Integer, Rung> rungs, int side) {
    return f.flatMap(
        least ->
            Climb.torus(rungs, side)
                .map(most -> least.times((long) side * side).exp().bottom().hull(most)));
  }

  /** Encloses ‖ψ‖². */
  Optional<Real> square(int side) {
    return between(ofZero, zero, side);
  }

  /**
   * An upper bound on it for the side {@link Climb#SMALL}. A torus is at most its halves' product.
   */
  Optional<Real> smallSquare() {
    return seeds.stream()
        .filter(rung -> Climb.SMALL % rung.ring() == 0 && rung.spectrum().reaches(Climb.SMALL))
        .map(rung -> rung.spectrum().trace(Climb.SMALL).pow(Climb.SMALL / rung.ring()).top())
        .reduce(Real::min);
  }

  Optional<LeadingVector> leading(int side) {
    long area = (long) side * side;
    Optional<Real> square = Climb.torus(zero, side);
    Real u = growth.get(side);
    if (u == null || square.isEmpty() || ofFirst.isEmpty()) {
      return Optional.empty();
    }
    Real top = u.times(area).exp().top();
    Real low = ofFirst.get().times(area).exp().over(square.get()).bottom();
    return Optional.of(new LeadingVector(low, top, rate.times(top).top()));
  }
}
