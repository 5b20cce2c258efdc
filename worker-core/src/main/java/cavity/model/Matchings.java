package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A model that counts matchings, whatever it is called: no two edges of the second spin meet.
 *
 * @param monomer the weight of an unmatched site; zero for perfect matchings
 * @param dimer the weight of a matched edge
 * @param offset what the model's pressure has beyond that of these two weights
 */
public record Matchings(Exact monomer, Exact dimer, Exact offset) {
  /** Recognises such a model on an infinite lattice whose sites all have the same degree. */
  public static Optional<Matchings> of(Model model) {
    int degree = model.lattice().maxDegree();
    if (!(model.weights() instanceof EdgeWeights edges)
        || model.lattice().isFinite()
        || edges.spins().size() != 2
        || model.lattice().degrees().anyMatch(other -> other != degree)) {
      return Optional.empty();
    }
    IntFunction<Exact> site =
        dimers -> edges.atSite(IntStream.range(0, degree).map(i -> i < dimers ? 1 : 0).toArray());
    Exact bare = edges.single().get(0);
    if (bare.isZero()
        || site.apply(1).isZero()
        || !IntStream.rangeClosed(2, degree).mapToObj(site).allMatch(Exact::isZero)) {
      return Optional.empty();
    }
    return Optional.of(
        new Matchings(
            site.apply(0).over(site.apply(1)),
            edges.single().get(1).over(bare),
            site.apply(1).log().plus(Rational.of(degree, 2).times(bare.log()))));
  }
}
