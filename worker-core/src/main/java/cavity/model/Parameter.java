package cavity.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The register of the parameters that models take. Stored runs depend on their order. */
public enum Parameter {
  LAMBDA("activity", "λ", "The weight of a particle or dimer. Default: 1."),
  MONOMER_ACTIVITY(
      "monomer activity",
      "z",
      "For monomer-dimer, in place of --lambda. 0 gives perfect matchings."),
  COUPLING(
      "coupling", "K", "K, for ising, potts and clock. Default: 1 with --beta or --temperature."),
  FIELD("field", "B", "B, for ising, potts and clock. Default: 0."),
  STATES("states", "Q", "The states of potts or clock, or the colours, from 2 to 16."),
  BETA("inverse temperature", "β", "Multiplies every energy. Default: 1."),
  TEMPERATURE(
      "temperature",
      "T",
      "Divides every energy, in place of --beta. 300K is in kelvin, and needs --energy-unit."),
  MU(
      "chemical potential",
      "μ",
      "The chemical potential log(lambda), for any model. A=LIST is that of the spin A, and may be given for each spin."),
  KELVIN("temperature", "T/K", "");

  private final String title;
  private final String symbol;
  private final String description;

  Parameter(String title, String symbol, String description) {
    this.title = title;
    this.symbol = symbol;
    this.description = description;
  }

  /** All of them, with these in front. */
  public static List<Parameter> startingWith(Parameter... first) {
    return Stream.concat(Stream.of(first), Stream.of(values())).distinct().toList();
  }

  /** Its name on an axis. */
  public String title() {
    return title;
  }

  public String symbol() {
    return symbol;
  }

  /** The line of its option in the help. */
  public String description() {
    return description;
  }

  /** Whether it only tells how another was typed. It then has no option, and decides no weight. */
  public boolean isLabel() {
    return this == KELVIN;
  }

  /** Whether a certificate of this model has it. A custom model's energies already hold its μ. */
  public boolean isCertified(Model model) {
    return !isLabel() && !(this == MU && model.isCustom());
  }

  /** Whether it takes a list of exact numbers, and not one whole number. */
  public boolean canBeSwept() {
    return this != STATES;
  }

  /** The column that holds its value as text. */
  public String exactColumn() {
    return canBeSwept() ? this + "_exact" : toString();
  }

  /** Whether it applies to every model. */
  public boolean isCondition() {
    return this == BETA || this == TEMPERATURE || this == MU || this == KELVIN;
  }

  /** Whether the two say one thing in different ways, so that only one may be given. */
  public boolean excludes(Parameter other) {
    return this != other && meaning() == other.meaning();
  }

  private Parameter meaning() {
    return switch (this) {
      case LAMBDA, MONOMER_ACTIVITY, MU -> LAMBDA;
      case BETA, TEMPERATURE, KELVIN -> BETA;
      case COUPLING, FIELD, STATES -> this;
    };
  }

  /** The name on the command line. */
  public String option() {
    return this == KELVIN ? TEMPERATURE.option() : "--" + toString().replace('_', '-');
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
