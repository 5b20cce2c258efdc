package cavity.transfer.corner.check;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A model with a matrix for each axis has faces, and also plaquettes if the zeros of its matrices
 * agree. A {@link Tiling} takes the plaquettes only where it sees that the matrices are
 * proportional. This is the network that it does not take, of which a witness may speak as well.
 *
 * @param model one whose tiling is that network
 * @param excess encloses the true pressure, less that of this model
 */
public record OtherNetwork(Model model, Enclosure excess) {
  public static Optional<OtherNetwork> of(Model model) {
    if (!(model.typed() instanceof SiteWeights typed)
        || typed.bonds().size() == 1
        || typed.diagonal() != null) {
      return Optional.empty();
    }
    SiteWeights weights = (SiteWeights) model.weights();
    return TensorLayout.of(model.normalised().weights()).faces()
        ? plaquettes(model, weights)
        : Optional.of(faces(model, weights));
  }

  /** The true pressure by a check of this network, unless the check refuses it. */
  public Optional<Enclosure> pressure(Function<Model, Enclosure> check) {
    try {
      return Optional.of(check.apply(model).plus(excess));
    } catch (Refusal misfit) {
      return Optional.empty();
    }
  }

  /** Diagonal neighbours that weigh 1 change nothing else. */
  private static OtherNetwork faces(Model model, SiteWeights weights) {
    Matrix ones = Matrix.of(weights.spins().size(), (a, b) -> Rational.ONE);
    return new OtherNetwork(
        model.with(new SiteWeights(weights.spins(), weights.single(), weights.bonds(), ones)),
        Enclosure.of(Real.of(0, Enclosure.DIGITS)));
  }

  /** The first matrix serves both axes, and each site has one bond of the second. */
  private static Optional<OtherNetwork> plaquettes(Model model, SiteWeights weights) {
    List<Exact> first = weights.bond(0).entries();
    List<Exact> second = weights.bond(1).entries();
    if (IntStream.range(0, first.size())
        .anyMatch(at -> first.get(at).isZero() != second.get(at).isZero())) {
      return Optional.empty();
    }
    Model uniform = model.with(new SiteWeights(weights.spins(), weights.single(), weights.bond(0)));
    return IntStream.range(0, first.size())
        .filter(at -> !first.get(at).isZero())
        .mapToObj(at -> second.get(at).log().minus(first.get(at).log()).enclose(Enclosure.DIGITS))
        .reduce(Real::hull)
        .map(excess -> new OtherNetwork(uniform, Enclosure.of(excess)));
  }
}
