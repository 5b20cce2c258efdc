package cavity.model;

import cavity.interval.Rational;
import cavity.limit.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The named spin systems, and the user's own. */
public final class Spins {
  private static final Optional<Rational> NOTHING = Optional.of(Rational.ZERO);

  private Spins() {}

  /** H = −K·σσ′ and h = −B·σ, with σ = ±1. */
  public static SpinSystem ising(int dim, Rational coupling, Rational field) {
    Energies energies =
        Energies.of(
            List.of("up", "down"),
            (a, b) -> Optional.of(a.equals(b) ? coupling.negate() : coupling),
            a -> Optional.of(a == 0 ? field.negate() : field));
    return new SpinSystem(
        "ising",
        dim,
        Map.of(Parameter.COUPLING, coupling, Parameter.FIELD, field),
        energies,
        Rational.ONE);
  }

  /** H = −K·δ(σ,σ′) and h = −B·δ(σ,1), with σ from 1 to {@code states}. */
  public static SpinSystem potts(int dim, int states, Rational coupling, Rational field) {
    Limits.check("the number of states", states, 2, Limits.SPINS);
    Optional<Rational> alike = Optional.of(coupling.negate());
    Energies energies =
        Energies.of(
            IntStream.rangeClosed(1, states).mapToObj(Integer::toString).toList(),
            (a, b) -> a.equals(b) ? alike : NOTHING,
            a -> a == 0 ? Optional.of(field.negate()) : NOTHING);
    Map<Parameter, Rational> parameters =
        Map.of(
            Parameter.COUPLING,
            coupling,
            Parameter.FIELD,
            field,
            Parameter.STATES,
            Rational.of(states));
    return new SpinSystem("potts", dim, parameters, energies, Rational.ONE);
  }

  /** Two kinds of particle, each of weight λ, with A never beside B. Only "empty" is safe. */
  public static SpinSystem widomRowlinson(int dim, Rational activity) {
    Energies energies =
        Energies.of(
            List.of("empty", "A", "B"),
            (a, b) -> a * b == 2 ? Optional.empty() : NOTHING,
            a -> NOTHING);
    return new SpinSystem(
        "widom-rowlinson",
        dim,
        Map.of(Parameter.LAMBDA, activity),
        energies,
        Activities.check(activity));
  }

  public static SpinSystem custom(int dim, Energies energies) {
    return new SpinSystem("custom", dim, Map.of(), energies, Rational.ONE);
  }
}
