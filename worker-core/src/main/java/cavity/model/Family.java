package cavity.model;

import cavity.interval.Rational;
import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The register of named models: what each is called, which parameters it takes, how it is made. */
public enum Family {
  HARD_CORE(List.of("hard-core", "independent-set"), Parameter.LAMBDA),
  MONOMER_DIMER(List.of("monomer-dimer", "matching"), Parameter.LAMBDA, Parameter.MONOMER_ACTIVITY),
  ISING(List.of("ising"), Parameter.COUPLING, Parameter.FIELD),
  POTTS(List.of("potts"), Parameter.STATES, Parameter.COUPLING, Parameter.FIELD),
  WIDOM_ROWLINSON(List.of("widom-rowlinson"), Parameter.LAMBDA);

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> names;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<Parameter> parameters;

  Family(List<String> names, Parameter... parameters) {
    this.names = names;
    this.parameters = List.of(parameters);
  }

  /** Finds a family by any of its names, in any letter case and with any hyphens or none. */
  public static Family named(String name) {
    return Arrays.stream(values())
        .filter(family -> family.names.stream().map(Family::plain).anyMatch(plain(name)::equals))
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.quote(name) + " is not one of " + names()));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-–_\\s]", "");
  }

  /** The main names, as a list for a message. */
  public static String names() {
    return Arrays.stream(values()).map(Family::toString).collect(Collectors.joining(", "));
  }

  public boolean takes(Parameter parameter) {
    return parameters.contains(parameter);
  }

  /** The member at these values. λ defaults to 1 and the field to 0. */
  public Model at(int dim, Map<Parameter, Rational> values) {
    Rational activity = values.getOrDefault(Parameter.LAMBDA, Rational.ONE);
    Rational field = values.getOrDefault(Parameter.FIELD, Rational.ZERO);
    Rational monomer = values.get(Parameter.MONOMER_ACTIVITY);
    return switch (this) {
      case HARD_CORE -> new HardCore(dim, activity);
      case MONOMER_DIMER ->
          monomer == null
              ? new MonomerDimer(dim, activity)
              : MonomerDimer.withMonomerActivity(dim, monomer);
      case ISING -> Spins.ising(dim, required(values, Parameter.COUPLING), field);
      case POTTS ->
          Spins.potts(
              dim,
              required(values, Parameter.STATES).numerator().intValueExact(),
              required(values, Parameter.COUPLING),
              field);
      case WIDOM_ROWLINSON -> Spins.widomRowlinson(dim, activity);
    };
  }

  private Rational required(Map<Parameter, Rational> values, Parameter parameter) {
    Rational value = values.get(parameter);
    if (value == null) {
      throw new Refusal(this + " needs a value for --" + parameter);
    }
    return value;
  }

  @Override
  public String toString() {
    return names.get(0);
  }
}
