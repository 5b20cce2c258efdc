package cavity;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattice;
import cavity.lattice.LatticeKeys;
import cavity.lattice.Lattices;
import cavity.lattice.Piece;
import cavity.limit.Refusal;
import cavity.model.Conditions;
import cavity.model.Description;
import cavity.model.EnergyUnit;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proven bounds for a lattice model, computed on this process's cores.
 *
 * <pre>{@code
 * Bounds p = Cavity.hardCore(2, "1").width(1e-8).pressure();
 * }</pre>
 *
 * <p>A lattice is the dimension d of Z^d, a name such as "honeycomb", or a map with the keys of a
 * lattice file. Parameters are exact numbers as text, such as "0.1", "27/16" or "log(1+sqrt(2))/2".
 * Instances are immutable. Bad input throws {@link IllegalArgumentException}, and interrupting the
 * calling thread stops the work with {@link java.util.concurrent.CancellationException}.
 */
public final class Cavity {
  private final Model bare;
  private final Map<Parameter, Exact> conditions;
  private final Map<String, Exact> potentials;
  private final Request request;

  private Cavity(
      Model bare,
      Map<Parameter, Exact> conditions,
      Map<String, Exact> potentials,
      Request request) {
    this.bare = bare;
    this.conditions = conditions;
    this.potentials = potentials;
    this.request = request;
  }

  private static Cavity of(Model bare) {
    return new Cavity(bare, Map.of(), Map.of(), Request.DEFAULT);
  }

  /** Independent sets, with weight λ for each occupied site. */
  public static Cavity hardCore(int dim, String lambda) {
    return of(Models.hardCore(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  public static Cavity hardCore(String lattice, String lambda) {
    return of(Models.hardCore(Lattices.named(lattice), Exact.parse(lambda)));
  }

  public static Cavity hardCore(Map<String, ?> lattice, String lambda) {
    return of(Models.hardCore(own(lattice), Exact.parse(lambda)));
  }

  /** Matchings, with weight λ for each dimer. */
  public static Cavity monomerDimer(int dim, String lambda) {
    return of(Models.monomerDimer(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  public static Cavity monomerDimer(String lattice, String lambda) {
    return of(Models.monomerDimer(Lattices.named(lattice), Exact.parse(lambda)));
  }

  public static Cavity monomerDimer(Map<String, ?> lattice, String lambda) {
    return of(Models.monomerDimer(own(lattice), Exact.parse(lambda)));
  }

  /** Matchings that cover every site. */
  public static Cavity perfectMatchings(int dim) {
    return of(Models.withMonomerActivity(Lattice.hypercubic(dim), Rational.ZERO));
  }

  public static Cavity perfectMatchings(String lattice) {
    return of(Models.withMonomerActivity(Lattices.named(lattice), Rational.ZERO));
  }

  /** H = −K·σσ′ and h = −B·σ. The spins are "up" and "down". */
  public static Cavity ising(int dim, String coupling, String field) {
    return of(Models.ising(Lattice.hypercubic(dim), Exact.parse(coupling), Exact.parse(field)));
  }

  public static Cavity ising(String lattice, String coupling, String field) {
    return of(Models.ising(Lattices.named(lattice), Exact.parse(coupling), Exact.parse(field)));
  }

  /** H = −K·δ(σ,σ′) and h = −B·δ(σ,1). The spins are "1", "2" and so on. */
  public static Cavity potts(int dim, int states, String coupling, String field) {
    return of(
        Models.potts(Lattice.hypercubic(dim), states, Exact.parse(coupling), Exact.parse(field)));
  }

  public static Cavity potts(String lattice, int states, String coupling, String field) {
    return of(
        Models.potts(Lattices.named(lattice), states, Exact.parse(coupling), Exact.parse(field)));
  }

  /** H = −K·cos(2π(σ − σ′)/q) and h = −B·cos(2π(σ − 1)/q). The spins are "1", "2" and so on. */
  public static Cavity clock(int dim, int states, String coupling, String field) {
    return of(
        Models.clock(Lattice.hypercubic(dim), states, Exact.parse(coupling), Exact.parse(field)));
  }

  public static Cavity clock(String lattice, int states, String coupling, String field) {
    return of(
        Models.clock(Lattices.named(lattice), states, Exact.parse(coupling), Exact.parse(field)));
  }

  /** The spins "empty", "A" and "B", with weight λ for each particle and A never beside B. */
  public static Cavity widomRowlinson(int dim, String lambda) {
    return of(Models.widomRowlinson(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  public static Cavity widomRowlinson(String lattice, String lambda) {
    return of(Models.widomRowlinson(Lattices.named(lattice), Exact.parse(lambda)));
  }

  /** Proper colourings, in which neighbours differ. The spins are "1", "2" and so on. */
  public static Cavity colouring(int dim, int colours) {
    return colouring(Lattice.hypercubic(dim), colours);
  }

  public static Cavity colouring(String lattice, int colours) {
    return colouring(Lattices.named(lattice), colours);
  }

  private static Cavity colouring(Lattice lattice, int colours) {
    return of(Family.COLOURING.at(lattice, Map.of(Parameter.STATES, Rational.of(colours))));
  }

  /** Kings on Z² that do not attack each other, with weight λ for each. */
  public static Cavity kings(String lambda) {
    return kings("square", lambda);
  }

  public static Cavity kings(String lattice, String lambda) {
    return of(
        Family.KINGS.at(Lattices.named(lattice), Map.of(Parameter.LAMBDA, Exact.parse(lambda))));
  }

  /** Arrows on the edges of Z², of which two point into each site and two out. */
  public static Cavity ice() {
    return ice("square");
  }

  public static Cavity ice(String lattice) {
    return of(Family.ICE.at(Lattices.named(lattice), Map.of()));
  }

  /** Any spins, with the bond energies H and the site energies h. An energy may be "inf". */
  public static Cavity spins(
      int dim, List<String> names, List<List<String>> bondEnergies, List<String> siteEnergies) {
    return ofEnergies(Lattice.hypercubic(dim), names, bondEnergies, siteEnergies);
  }

  public static Cavity spins(
      String lattice,
      List<String> names,
      List<List<String>> bondEnergies,
      List<String> siteEnergies) {
    return ofEnergies(Lattices.named(lattice), names, bondEnergies, siteEnergies);
  }

  public static Cavity spins(
      int dim, String[] names, String[][] bondEnergies, String[] siteEnergies) {
    return ofEnergies(Lattice.hypercubic(dim), names, bondEnergies, siteEnergies);
  }

  public static Cavity spins(
      String lattice, String[] names, String[][] bondEnergies, String[] siteEnergies) {
    return ofEnergies(Lattices.named(lattice), names, bondEnergies, siteEnergies);
  }

  private static Cavity ofEnergies(Lattice lattice, Object names, Object bonds, Object sites) {
    return custom(lattice, Map.of("spins", names, "H", bonds, "h", sites)).checked();
  }

  /**
   * Any model, by the keys of a model file. Their values are texts or numbers, in lists or arrays:
   *
   * <pre>{@code
   * Map.of("spins", List.of("empty", "full"), "weights", new int[][] {{1, 1}, {1, 0}})
   * }</pre>
   */
  public static Cavity custom(int dim, Map<String, ?> keys) {
    return custom(Lattice.hypercubic(dim), keys);
  }

  public static Cavity custom(String lattice, Map<String, ?> keys) {
    return custom(Lattices.named(lattice), keys);
  }

  public static Cavity custom(Map<String, ?> lattice, Map<String, ?> keys) {
    return custom(own(lattice), keys);
  }

  /** The range of the energies is checked later, since a temperature may yet scale them. */
  private static Cavity custom(Lattice lattice, Map<String, ?> keys) {
    return of(
        new Model(
            Model.CUSTOM,
            lattice,
            Map.of(),
            Description.typed(Keys.inLists(keys), lattice, Cavity::warn)));
  }

  private static Lattice own(Map<String, ?> keys) {
    return LatticeKeys.read("custom", Keys.inLists(keys), Cavity::warn);
  }

  private static void warn(String warning) {
    System.getLogger("cavity").log(System.Logger.Level.WARNING, warning);
  }

  /** The same model on a box of its lattice, with so many cells along each axis and free ends. */
  public Cavity box(int... sides) {
    return on(piece(sides, /* isTorus= */ false));
  }

  /** The same on a torus. */
  public Cavity torus(int... sides) {
    return on(piece(sides, /* isTorus= */ true));
  }

  private Lattice piece(int[] sides, boolean isTorus) {
    if (bare.lattice().whole().isFinite()) {
      throw new Refusal("a graph has no box and no torus");
    }
    return new Piece(bare.lattice().whole(), IntStream.of(sides).boxed().toList(), isTorus)
        .lattice();
  }

  /**
   * The same model on a graph, in place of its lattice. Loops and repeated edges are dropped.
   *
   * @param edges pairs of sites, which are numbered from 0
   */
  public Cavity graph(int sites, int[][] edges) {
    if (Stream.of(edges).anyMatch(edge -> edge.length != 2)) {
      throw new Refusal("an edge must be a pair of sites");
    }
    int[] ends = Stream.of(edges).flatMapToInt(IntStream::of).toArray();
    return on(Lattice.finite("graph", FiniteGraph.of(sites, List.of(), ends)));
  }

  /** The weights are made anew, since they must fit the lattice. */
  private Cavity on(Lattice finite) {
    Model moved =
        bare.isCustom()
            ? new Model(
                Model.CUSTOM,
                finite,
                Map.of(),
                Description.printed(bare.typed().describe(), finite))
            : Family.named(bare.name()).at(finite, bare.parameters());
    return new Cavity(moved, conditions, potentials, request);
  }

  /** Multiplies every energy by β, in place of any earlier β or temperature. */
  public Cavity beta(String beta) {
    return with(Parameter.BETA, beta).checked();
  }

  /** The same with β = 1/T. */
  public Cavity temperature(String temperature) {
    return with(Parameter.TEMPERATURE, temperature).checked();
  }

  /** The same in kelvin, for energies in "eV", "meV", "kJ/mol" or "kcal/mol". */
  public Cavity kelvin(String temperature, String energyUnit) {
    return with(EnergyUnit.named(energyUnit).temperature(Exact.parse(temperature))).checked();
  }

  /**
   * The chemical potential μ, in place of any earlier one. It adds −μ to the energy of every spin
   * but the vacancy: the one called "empty" or "0", or else the first. For a gas it is log λ, so
   * the activity must have been given as 1.
   */
  public Cavity mu(String mu) {
    Map<Parameter, Exact> own = bare.parameters();
    if (own.containsKey(Parameter.MONOMER_ACTIVITY)) {
      throw new Refusal("mu does not apply to perfect matchings");
    }
    if (!own.getOrDefault(Parameter.LAMBDA, Rational.ONE).equals(Rational.ONE)) {
      throw new Refusal("mu stands in place of the activity, so give that as 1");
    }
    Conditions.warnOfVacancy(bare, warning -> warn("mu " + warning));
    return with(Parameter.MU, mu); // Unchecked, since a temperature may yet scale it.
  }

  /** The chemical potential of one spin. It adds −μ to that spin's energy. */
  public Cavity mu(String spin, String mu) {
    Map<String, Exact> more = new HashMap<>(potentials);
    more.put(spin, Exact.parse(mu));
    return new Cavity(bare, conditions, more, request);
  }

  private Cavity with(Parameter condition, String value) {
    return with(Map.of(condition, Exact.parse(value)));
  }

  private Cavity with(Map<Parameter, Exact> values) {
    Map<Parameter, Exact> more = new HashMap<>(conditions);
    values.keySet().forEach(condition -> more.keySet().removeIf(condition::excludes));
    more.putAll(values);
    return new Cavity(bare, more, potentials, request);
  }

  private Cavity with(Request other) {
    return new Cavity(bare, conditions, potentials, other);
  }

  private Cavity checked() {
    var unused = model();
    return this;
  }

  /** The model under its conditions, made as the commands make it. */
  private Model model() {
    Map<Parameter, Exact> values = new HashMap<>(bare.parameters());
    conditions.keySet().forEach(condition -> values.keySet().removeIf(condition::excludes));
    values.putAll(conditions);
    Model model =
        bare.isCustom()
            ? Models.custom(bare.lattice(), bare.typed(), values, null)
            : Family.named(bare.name()).at(bare.lattice(), values);
    return Conditions.withPotentials(model, potentials);
  }

  /**
   * Uses the method of this name, such as "corner", or "auto" to choose one. The default is the
   * tree if a depth is set and it applies, else auto.
   */
  public Cavity method(String name) {
    return with(request.withMethod(name));
  }

  /** Works at this depth; with a width or a time limit, goes no deeper. */
  public Cavity depth(int levels) {
    return with(request.withDepth(levels));
  }

  /**
   * Deepens until the interval is this narrow, for 10 minutes at most unless a time limit is set.
   * If that fails the best bounds are returned, so check their width.
   */
  public Cavity width(double target) {
    return with(request.withWidth(target));
  }

  /** Deepens for this long at most. With no depth, width or time limit, it is 20 seconds. */
  public Cavity timeLimit(Duration limit) {
    return with(request.withSeconds(limit.toMillis() / 1e3));
  }

  /** log Z per site, in nats. It is −βf, for the free energy f. */
  public Bounds pressure() {
    return request.bound(Quantity.PRESSURE, model(), null);
  }

  /** sP in log Z(box) = sites·P + sP·(the sites of one face across each axis) + lower order. */
  public Bounds surfacePressure() {
    return request.bound(Quantity.SURFACE, model(), null);
  }

  /** The share of sites that are occupied, or covered by dimers. */
  public Bounds density() {
    return request.bound(Quantity.DENSITY, model(), null);
  }

  /** The share of sites that have this spin; of edges, if the spins are there. */
  public Bounds density(String spin) {
    return request.bound(Quantity.DENSITY, model(), spin);
  }

  /** The mean energy per site, before β scales it. A particle or a dimer has the energy −log λ. */
  public Bounds energy() {
    return request.bound(Quantity.ENERGY, model(), null);
  }

  /** The pressure plus β times the energy, in nats. */
  public Bounds entropy() {
    return request.bound(Quantity.ENTROPY, model(), null);
  }

  /** −P/β for the pressure P, in the units of the energies. */
  public Bounds freeEnergy() {
    return request.bound(Quantity.FREE_ENERGY, model(), null);
  }

  /** The mean spin, of Ising, Potts, clock, or spins that are named by numbers. */
  public Bounds magnetisation() {
    return request.bound(Quantity.MAGNETISATION, model(), null);
  }

  /** The heat capacity per site at the resolution 1e-3. */
  public Bounds heatCapacity() {
    return request.bound(Quantity.HEAT_CAPACITY, model(), null);
  }

  /** A weighted mean of the heat capacity per site over β ± δ, with δ = resolution·β. */
  public Bounds heatCapacity(String resolution) {
    Problem problem = Problem.of(Quantity.HEAT_CAPACITY, List.of(model()));
    return request.bound(problem.withResolution(Rational.parse(resolution)), null);
  }

  /** Z of a box, a torus or a graph. Where it is exact, both exact ends are that number. */
  public Bounds count() {
    return request.bound(Quantity.COUNT, model(), null);
  }

  /** By k, the configurations with k particles; for Ising and Potts, with k unlike bonds. */
  public List<BigInteger> coefficients() {
    return request.coefficients(model());
  }
}
