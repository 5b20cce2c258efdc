package cavity.model;

import static cavity.model.Parameter.COUPLING;
import static cavity.model.Parameter.FIELD;
import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MONOMER_ACTIVITY;
import static cavity.model.Parameter.STATES;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The register of named models: what each is called, which parameters it takes, how it is made. */
public enum Family {
  HARD_CORE(
      List.of("hard-core", "independent-set", "hard-square", "hard-cube", "hard-hexagon"),
      "h = −log λ for a particle, H = ∞ between two",
      LAMBDA),
  MONOMER_DIMER(
      List.of("monomer-dimer", "matching"),
      "h = −log λ for a dimer, H = ∞ between two that share a site",
      LAMBDA,
      MONOMER_ACTIVITY),
  DIMER(List.of("dimer", "perfect-matching"), "Perfect matchings: monomer-dimer with no monomers"),
  ISING(
      List.of("Ising"),
      "H = −K·σσ′ and h = −B·σ, with σ = ±1; K > 0 is a ferromagnet",
      COUPLING,
      FIELD),
  POTTS(
      List.of("Potts"),
      "H = −K·δ(σ,σ′) and h = −B·δ(σ,1), with σ from 1 to Q",
      STATES,
      COUPLING,
      FIELD),
  CLOCK(
      List.of("clock"),
      "H = −K·cos(2π(σ − σ′)/Q) and h = −B·cos(2π(σ − 1)/Q)",
      STATES,
      COUPLING,
      FIELD),
  WIDOM_ROWLINSON(
      List.of("Widom-Rowlinson"),
      "h = −log λ for a particle A or B, H = ∞ between A and B",
      LAMBDA),
  COLOURING(
      List.of("colouring", "coloring"),
      "H = ∞ between equal colours, of which there are Q",
      STATES),
  KINGS(
      List.of("kings", "king"),
      "Hard-core on Z², with H = ∞ between diagonal neighbours too",
      LAMBDA),
  ICE(List.of("ice", "square-ice"), "Arrows on the edges of Z², two in and two out at each site");

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> names;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<Parameter> parameters;

  private final String summary;

  Family(List<String> names, String summary, Parameter... parameters) {
    this.names = names;
    this.summary = summary;
    this.parameters = List.of(parameters);
  }

  /**
   * Finds a family by any of its names, in any letter case, plural or not, with hyphens or none.
   */
  public static Family named(String name) {
    return Arrays.stream(values())
        .filter(family -> family.names.stream().map(Family::plain).anyMatch(plain(name)::equals))
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.quote(name) + " is not one of " + names()));
  }

  /** The name of the lattice that a model's name implies, if it implies one. */
  public static Optional<String> latticeOf(String name) {
    return switch (plain(name)) {
      case "hardsquare", "king", "ice", "squareice" -> Optional.of("square");
      case "hardcube" -> Optional.of("cubic");
      case "hardhexagon" -> Optional.of("triangular");
      default -> Optional.empty();
    };
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-–_\\s]", "").replaceFirst("s$", "");
  }

  /** The main names, as a list for a message. */
  public static String names() {
    return Arrays.stream(values()).map(Family::toString).collect(Collectors.joining(", "));
  }

  /** Its name in a heading. */
  public String title() {
    return names.get(0);
  }

  /** Its definition for the help, in at most 60 characters. */
  public String summary() {
    return summary;
  }

  /** The names that imply a lattice, where the main one leaves it open. */
  public List<String> namesWithALattice() {
    return latticeOf(title()).isPresent()
        ? List.of()
        : names.stream().filter(name -> latticeOf(name).isPresent()).toList();
  }

  public boolean takes(Parameter parameter) {
    boolean isIdle = this == DIMER && parameter == Parameter.MU;
    return (parameter.isCondition() && !isIdle) || parameters.contains(parameter);
  }

  /**
   * The member at these values, of which it reads those that it {@link #takes}. λ defaults to 1,
   * the field to 0, and the coupling to 1 if β or a temperature is given. Perfect matchings are a
   * member of monomer-dimer, and bear its name.
   */
  public Model at(Lattice lattice, Map<Parameter, Exact> given) {
    Map<Parameter, Exact> values = withDefaults(given);
    if ((this == KINGS || this == ICE) && !lattice.whole().equals(Lattice.hypercubic(2))) {
      throw new Refusal(this + " is a model on Z^2, not on " + lattice);
    }
    if (this == ICE && lattice.piece() != null && !lattice.piece().isEvenTorus()) {
      throw new Refusal("a finite piece of ice must be a torus with even sides");
    }
    Function<Parameter, Exact> value = parameter -> required(values, parameter);
    Exact activity = Range.checkActivity(values.getOrDefault(LAMBDA, Rational.ONE));
    Weights weights =
        switch (this) {
          case HARD_CORE -> NamedWeights.hardCore(activity);
          case MONOMER_DIMER ->
              values.containsKey(MONOMER_ACTIVITY)
                  ? NamedWeights.monomers(lattice, value.apply(MONOMER_ACTIVITY))
                  : NamedWeights.dimers(activity);
          case DIMER -> NamedWeights.monomers(lattice, Rational.ZERO);
          case ISING -> NamedWeights.ising(value.apply(COUPLING), value.apply(FIELD));
          case POTTS ->
              NamedWeights.potts(states(values), value.apply(COUPLING), value.apply(FIELD));
          case CLOCK ->
              NamedWeights.clock(states(values), value.apply(COUPLING), value.apply(FIELD));
          case WIDOM_ROWLINSON -> NamedWeights.widomRowlinson(activity);
          case COLOURING -> NamedWeights.colouring(states(values));
          case KINGS -> NamedWeights.kings(activity);
          case ICE -> NamedWeights.ice();
        };
    String name = (this == DIMER ? MONOMER_DIMER : this).toString();
    return Conditions.impose(new Model(name, lattice, values, weights));
  }

  private Map<Parameter, Exact> withDefaults(Map<Parameter, Exact> given) {
    Map<Parameter, Exact> values = new TreeMap<>(given);
    values.putIfAbsent(FIELD, Rational.ZERO);
    if (given.containsKey(Parameter.BETA) || given.containsKey(Parameter.TEMPERATURE)) {
      values.putIfAbsent(COUPLING, Rational.ONE);
    }
    values.keySet().removeIf(parameter -> !takes(parameter));
    if (this == DIMER) {
      values.put(MONOMER_ACTIVITY, Rational.ZERO);
    }
    Exact monomer = values.get(MONOMER_ACTIVITY);
    if (monomer != null && !Range.checkMonomerActivity(monomer).isZero()) {
      values.put(LAMBDA, Rational.ONE.over(monomer.times(monomer)));
    } else if (monomer == null && takes(LAMBDA) && !values.containsKey(Parameter.MU)) {
      values.putIfAbsent(LAMBDA, Rational.ONE);
    }
    return values;
  }

  private int states(Map<Parameter, Exact> values) {
    return Limits.check(
        "the number of states", (int) required(values, STATES).nearest(), 2, Limits.SPINS);
  }

  private Exact required(Map<Parameter, Exact> values, Parameter parameter) {
    Exact value = values.get(parameter);
    if (value == null) {
      throw new Refusal(
          this
              + " needs a value for "
              + parameter.option()
              + (parameter == COUPLING ? ", --beta or --temperature" : ""));
    }
    return value;
  }

  @Override
  public String toString() {
    return title().toLowerCase(Locale.ROOT);
  }
}
