package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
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
  public Model at(Lattice lattice, Map<Parameter, Exact> values) {
    Exact activity = values.getOrDefault(Parameter.LAMBDA, Rational.ONE);
    Exact field = values.getOrDefault(Parameter.FIELD, Rational.ZERO);
    Exact monomer = values.get(Parameter.MONOMER_ACTIVITY);
    return switch (this) {
      case HARD_CORE -> Models.hardCore(lattice, activity);
      case MONOMER_DIMER ->
          monomer == null
              ? Models.monomerDimer(lattice, activity)
              : Models.withMonomerActivity(lattice, monomer);
      case ISING -> Models.ising(lattice, required(values, Parameter.COUPLING), field);
      case POTTS ->
          Models.potts(
              lattice,
              (int) required(values, Parameter.STATES).nearest(),
              required(values, Parameter.COUPLING),
              field);
      case WIDOM_ROWLINSON -> Models.widomRowlinson(lattice, activity);
    };
  }

  private Exact required(Map<Parameter, Exact> values, Parameter parameter) {
    Exact value = values.get(parameter);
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
