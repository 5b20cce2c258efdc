package cavity.model;

import static cavity.interval.Rational.ONE;
import static cavity.interval.Rational.ZERO;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.List;
import java.util.stream.IntStream;

/** The weights of the named models. */
final class NamedWeights {
  /** The second spin excludes itself. */
  private static final Matrix EXCLUSION = Matrix.of(2, (a, b) -> a + b == 2 ? ZERO : ONE);

  private static final List<String> DIMERS = List.of("bare", "dimer");

  private NamedWeights() {}

  /** Independent sets, with weight λ for each occupied site. */
  static Weights hardCore(Exact activity) {
    return new SiteWeights(List.of("empty", "full"), List.of(ONE, activity), EXCLUSION);
  }

  /** The same, where diagonal neighbours exclude each other too. */
  static Weights kings(Exact activity) {
    return new SiteWeights(
        List.of("empty", "king"), List.of(ONE, activity), List.of(EXCLUSION), EXCLUSION);
  }

  /** Matchings, with weight λ for each dimer. */
  static Weights dimers(Exact activity) {
    return new EdgeWeights(DIMERS, List.of(ONE, activity), EXCLUSION, List.of());
  }

  /** Matchings, with weight z for each monomer and 1 for each dimer. It is λ = 1/z², rescaled. */
  static Weights monomers(Lattice lattice, Exact z) {
    List<Exact> vertex =
        IntStream.rangeClosed(0, Math.max(1, lattice.maxDegree()))
            .mapToObj(n -> n == 0 ? z : ONE)
            .toList();
    return new EdgeWeights(DIMERS, List.of(ONE, ONE), EXCLUSION, vertex);
  }

  /**
   * Two of the four arrows at each site of Z² point in. An edge's spin is its arrow as its even end
   * sees it. The odd end sees the reverse, and so also counts two of each.
   */
  static Weights ice() {
    return new EdgeWeights(
        List.of("in", "out"),
        List.of(ONE, ONE),
        Matrix.of(2, (a, b) -> ONE),
        List.of(ZERO, ZERO, ONE, ZERO, ZERO));
  }

  /** H = −K·σσ′ and h = −B·σ, with σ = ±1. */
  static Weights ising(Exact coupling, Exact field) {
    return new SiteWeights(
        List.of("up", "down"),
        List.of(field.exp(), field.negate().exp()),
        Matrix.of(2, (a, b) -> (a.equals(b) ? coupling : coupling.negate()).exp()));
  }

  /** H = −K·δ(σ,σ′) and h = −B·δ(σ,1), with σ from 1 to {@code states}. */
  static Weights potts(int states, Exact coupling, Exact field) {
    return numbered(states, coupling.exp(), field.exp());
  }

  /** H = −K·cos(2π(σ − σ′)/q) and h = −B·cos(2π(σ − 1)/q), with σ from 1 to q. */
  static Weights clock(int states, Exact coupling, Exact field) {
    return new SiteWeights(
        numbers(states),
        IntStream.range(0, states).mapToObj(a -> field.times(cosine(a, states)).exp()).toList(),
        Matrix.of(states, (a, b) -> coupling.times(cosine(Math.abs(a - b), states)).exp()));
  }

  /** cos(2π·steps/q), the shorter way round, so that equal cosines are equal on their face. */
  static Exact cosine(int steps, int states) {
    return Rational.of(2L * Math.min(steps, states - steps), states).times(Exact.pi()).cos();
  }

  /** Neighbours differ. */
  static Weights colouring(int states) {
    return numbered(states, ZERO, ONE);
  }

  private static Weights numbered(int states, Exact alike, Exact first) {
    return new SiteWeights(
        numbers(states),
        IntStream.range(0, states).mapToObj(a -> a == 0 ? first : ONE).toList(),
        Matrix.of(states, (a, b) -> a.equals(b) ? alike : ONE));
  }

  private static List<String> numbers(int states) {
    return IntStream.rangeClosed(1, states).mapToObj(Integer::toString).toList();
  }

  /** Two kinds of particle, each of weight λ, with A never beside B. */
  static Weights widomRowlinson(Exact activity) {
    return new SiteWeights(
        List.of("empty", "A", "B"),
        List.of(ONE, activity, activity),
        Matrix.of(3, (a, b) -> a * b == 2 ? ZERO : ONE));
  }
}
