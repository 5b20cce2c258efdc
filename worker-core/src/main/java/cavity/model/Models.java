package cavity.model;

import static cavity.interval.Rational.ONE;
import static cavity.interval.Rational.ZERO;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The weights of the named models. */
public final class Models {
  /** The second spin excludes itself. */
  private static final Matrix EXCLUSION = Matrix.of(2, (a, b) -> a + b == 2 ? ZERO : ONE);

  private static final List<String> DIMERS = List.of("bare", "dimer");

  private Models() {}

  /** Independent sets, with weight λ for each occupied site. */
  public static Model hardCore(Lattice lattice, Exact activity) {
    return named(
        Family.HARD_CORE,
        lattice,
        Map.of(Parameter.LAMBDA, Range.checkActivity(activity)),
        new SiteWeights(List.of("empty", "full"), List.of(ONE, activity), EXCLUSION));
  }

  /** Matchings, with weight λ for each dimer. */
  public static Model monomerDimer(Lattice lattice, Exact activity) {
    return named(
        Family.MONOMER_DIMER,
        lattice,
        Map.of(Parameter.LAMBDA, Range.checkActivity(activity)),
        new EdgeWeights(DIMERS, List.of(ONE, activity), EXCLUSION, List.of()));
  }

  /** Matchings, with weight z for each monomer and 1 for each dimer. It is λ = 1/z², rescaled. */
  public static Model withMonomerActivity(Lattice lattice, Exact z) {
    Map<Parameter, Exact> parameters =
        new TreeMap<>(Map.of(Parameter.MONOMER_ACTIVITY, Range.checkMonomerActivity(z)));
    if (!z.isZero()) {
      parameters.put(Parameter.LAMBDA, ONE.over(z.times(z)));
    }
    List<Exact> vertex =
        IntStream.rangeClosed(0, lattice.maxDegree()).mapToObj(n -> n == 0 ? z : ONE).toList();
    return named(
        Family.MONOMER_DIMER,
        lattice,
        parameters,
        new EdgeWeights(DIMERS, List.of(ONE, ONE), EXCLUSION, vertex));
  }

  /** H = −K·σσ′ and h = −B·σ, with σ = ±1. */
  public static Model ising(Lattice lattice, Exact coupling, Exact field) {
    return named(
        Family.ISING,
        lattice,
        Map.of(Parameter.COUPLING, coupling, Parameter.FIELD, field),
        new SiteWeights(
            List.of("up", "down"),
            List.of(field.exp(), field.negate().exp()),
            Matrix.of(2, (a, b) -> (a.equals(b) ? coupling : coupling.negate()).exp())));
  }

  /** H = −K·δ(σ,σ′) and h = −B·δ(σ,1), with σ from 1 to {@code states}. */
  public static Model potts(Lattice lattice, int states, Exact coupling, Exact field) {
    Limits.check("the number of states", states, 2, Limits.SPINS);
    Exact alike = coupling.exp();
    return named(
        Family.POTTS,
        lattice,
        Map.of(
            Parameter.COUPLING,
            coupling,
            Parameter.FIELD,
            field,
            Parameter.STATES,
            Rational.of(states)),
        new SiteWeights(
            IntStream.rangeClosed(1, states).mapToObj(Integer::toString).toList(),
            IntStream.range(0, states).mapToObj(a -> a == 0 ? field.exp() : ONE).toList(),
            Matrix.of(states, (a, b) -> a.equals(b) ? alike : ONE)));
  }

  /** Two kinds of particle, each of weight λ, with A never beside B. */
  public static Model widomRowlinson(Lattice lattice, Exact activity) {
    return named(
        Family.WIDOM_ROWLINSON,
        lattice,
        Map.of(Parameter.LAMBDA, Range.checkActivity(activity)),
        new SiteWeights(
            List.of("empty", "A", "B"),
            List.of(ONE, activity, activity),
            Matrix.of(3, (a, b) -> a * b == 2 ? ZERO : ONE)));
  }

  /** The user's own weights. */
  public static Model custom(Lattice lattice, Weights weights) {
    return Range.check(new Model(Model.CUSTOM, lattice, Map.of(), weights));
  }

  private static Model named(
      Family family, Lattice lattice, Map<Parameter, Exact> parameters, Weights weights) {
    return Range.check(new Model(family.toString(), lattice, parameters, weights));
  }
}
