package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lattice model at one value of its parameters.
 *
 * @param name its family's, or {@link #CUSTOM}
 * @param parameters those that tell the members of a sweep apart
 * @param potentials the chemical potentials of single spins, by name. They tell members apart too
 * @param typed the weights before β scales their energies
 * @param file the one that a custom model was read from. It labels results, and decides nothing
 */
public record Model(
    String name,
    Lattice lattice,
    Map<Parameter, Exact> parameters,
    Map<String, Exact> potentials,
    Weights typed,
    @Nullable String file)
    implements Serializable {
  /** The name of a model that the user gave by its weights. */
  public static final String CUSTOM = "custom";

  public Model {
    if (typed instanceof SiteWeights sites && !sites.isSymmetric()) {
      throw new IllegalArgumentException(
          "a matrix that is not symmetric belongs in PatternWeights");
    }
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    potentials = Collections.unmodifiableMap(new TreeMap<>(potentials));
  }

  public Model(
      String name,
      Lattice lattice,
      Map<Parameter, Exact> parameters,
      Weights typed,
      @Nullable String file) {
    this(name, lattice, parameters, Map.of(), typed, file);
  }

  public Model(String name, Lattice lattice, Map<Parameter, Exact> parameters, Weights typed) {
    this(name, lattice, parameters, typed, null);
  }

  /**
   * A density that the model reports.
   *
   * @param name the spin's; a gas has one density, and no name for it
   * @param scale the density of one such spin for each site of the lattice
   */
  public record Species(@Nullable String name, int spin, Rational scale) {}

  public int dim() {
    return lattice.dim();
  }

  public boolean is(Family family) {
    return name.equals(family.toString());
  }

  /** Whether it has one kind of particle by name. Methods rely on its vacancy weighing 1. */
  boolean isNamedGas() {
    return is(Family.HARD_CORE) || is(Family.KINGS) || is(Family.MONOMER_DIMER);
  }

  public boolean isCustom() {
    return name.equals(CUSTOM);
  }

  /** What a heading or a message calls it. */
  public String title() {
    return file == null ? name : file;
  }

  /** What multiplies every energy. */
  public Exact beta() {
    Exact temperature = parameters.get(Parameter.TEMPERATURE);
    return temperature != null
        ? Rational.ONE.over(temperature)
        : parameters.getOrDefault(Parameter.BETA, Rational.ONE);
  }

  /** The weights whose sum is the partition function. */
  public Weights weights() {
    return typed.atBeta(beta());
  }

  public List<Weights.Factor> factors() {
    return weights().factors(lattice);
  }

  /** The same kind of model with other weights, which no parameters describe. */
  public Model with(Weights other) {
    return new Model(name, lattice, Map.of(), other, file);
  }

  /**
   * The model with each factor scaled so that its greatest value is 1. Energies may be as large as
   * 1e12, so only these weights can be written out. The pressure is less by {@link #logScale}.
   */
  public Model normalised() {
    return with(
        weights()
            .map(
                values -> {
                  Exact greatest = greatest(values);
                  return values.stream().map(value -> value.over(greatest)).toList();
                }));
  }

  /** The pressure, less that of the normalised model. */
  public Exact logScale() {
    return factors().stream()
        .map(factor -> factor.perSite().times(greatest(factor.values()).log()))
        .reduce(Rational.ZERO, Exact::plus);
  }

  private static Exact greatest(List<Exact> values) {
    return values.stream()
        .filter(value -> !value.isZero())
        .distinct()
        .max(Comparator.comparing(Exact::log, Exact::compareRoughly))
        .orElse(Rational.ONE);
  }

  /** The share of sites that a gas covers; else the share of sites, or edges, with each spin. */
  public List<Species> species() {
    if (isNamedGas()) {
      return List.of(new Species(null, 1, Rational.of(is(Family.MONOMER_DIMER) ? 2 : 1)));
    }
    Rational perSite = typed.factors(lattice).get(0).perSite();
    Rational scale = perSite.isZero() ? Rational.ONE : Rational.ONE.over(perSite);
    return IntStream.range(0, typed.spins().size())
        .mapToObj(a -> new Species(typed.spins().get(a), a, scale))
        .toList();
  }

  /** All but the lattice that defines it, as text. Stored checkpoints depend on this text. */
  public String definition() {
    if (!isCustom() && !parameters.isEmpty() && potentials.isEmpty()) {
      return name + " " + parameters;
    }
    if (weights() instanceof SiteWeights plain && plain.isUniform()) {
      String energies =
          "" + Energies.texts(plain.bond(0).entries()) + Energies.texts(plain.single());
      return name + " " + plain.spins() + energies.replace("inf", "null");
    }
    return name + " " + weights().describe();
  }
}
