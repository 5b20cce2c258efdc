package cavity;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Energies;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Effort;
import cavity.solve.Intersection;
import cavity.solve.Results;
import cavity.solve.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proven bounds for a lattice model on Z^d, computed on this process's cores.
 *
 * <pre>{@code
 * Bounds p = Cavity.hardCore(2, "1").width(1e-8).pressure();
 * }</pre>
 *
 * <p>Parameters are exact numbers as text, such as "0.1", "1e-3" or "27/16". Instances are
 * immutable. Bad input throws {@link IllegalArgumentException}, and interrupting the calling thread
 * stops the work with {@link java.util.concurrent.CancellationException}.
 */
public final class Cavity {
  private final Model model;
  private final @Nullable String method;
  private final OptionalInt depth;
  private final OptionalDouble width;
  private final OptionalDouble seconds;

  private Cavity(
      Model model,
      @Nullable String method,
      OptionalInt depth,
      OptionalDouble width,
      OptionalDouble seconds) {
    this.model = model;
    this.method = method;
    this.depth = depth;
    this.width = width;
    this.seconds = seconds;
  }

  private static Cavity of(Model model) {
    return new Cavity(
        model, null, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Independent sets, with weight λ for each occupied site. */
  public static Cavity hardCore(int dim, String lambda) {
    return of(Models.hardCore(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  /** Matchings, with weight λ for each dimer. */
  public static Cavity monomerDimer(int dim, String lambda) {
    return of(Models.monomerDimer(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  /** H = −K·σσ′ and h = −B·σ. The spins are "up" and "down". */
  public static Cavity ising(int dim, String coupling, String field) {
    return of(Models.ising(Lattice.hypercubic(dim), Exact.parse(coupling), Exact.parse(field)));
  }

  /** H = −K·δ(σ,σ′) and h = −B·δ(σ,1). The spins are "1", "2" and so on. */
  public static Cavity potts(int dim, int states, String coupling, String field) {
    return of(
        Models.potts(Lattice.hypercubic(dim), states, Exact.parse(coupling), Exact.parse(field)));
  }

  /** The spins "empty", "A" and "B", with weight λ for each particle and A never beside B. */
  public static Cavity widomRowlinson(int dim, String lambda) {
    return of(Models.widomRowlinson(Lattice.hypercubic(dim), Exact.parse(lambda)));
  }

  /** Any spins, with the bond energies H and the site energies h. An energy may be "inf". */
  public static Cavity spins(
      int dim, List<String> names, List<List<String>> bondEnergies, List<String> siteEnergies) {
    Function<List<String>, List<Exact>> parse =
        texts -> texts.stream().map(Energies::weight).toList();
    Matrix bond =
        Matrix.checked(
            "H", names.size(), bondEnergies.stream().map(parse).toList(), Energies::text);
    return of(
        Models.custom(
            Lattice.hypercubic(dim), new SiteWeights(names, parse.apply(siteEnergies), bond)));
  }

  /**
   * Uses "tree", "series", "window" or "auto". The default is the tree if a depth is set, else
   * auto.
   */
  public Cavity method(String name) {
    return new Cavity(model, name, depth, width, seconds);
  }

  /** Works at this depth; with a width or a time limit, goes no deeper. */
  public Cavity depth(int levels) {
    return new Cavity(model, method, OptionalInt.of(levels), width, seconds);
  }

  /**
   * Deepens until the interval is this narrow, for 10 minutes at most unless a time limit is set.
   * If that fails the best bounds are returned, so check their width.
   */
  public Cavity width(double target) {
    return new Cavity(model, method, depth, OptionalDouble.of(target), seconds);
  }

  /** Deepens for this long at most. With no depth, width or time limit, it is 20 seconds. */
  public Cavity timeLimit(Duration limit) {
    return new Cavity(model, method, depth, width, OptionalDouble.of(limit.toMillis() / 1e3));
  }

  /** The free energy per site, in nats. */
  public Bounds pressure() {
    return bound(Problem.of(Quantity.PRESSURE, List.of(model)), null);
  }

  /** sP in log Z(box) = sites·P + sP·(the sites of one face across each axis) + lower order. */
  public Bounds surfacePressure() {
    return bound(Problem.of(Quantity.SURFACE, List.of(model)), null);
  }

  /** The share of sites that are occupied, or covered by dimers. */
  public Bounds density() {
    return bound(Problem.of(Quantity.DENSITY, List.of(model)), null);
  }

  /** The share of sites that have this spin. */
  public Bounds density(String spin) {
    return bound(Problem.of(Quantity.DENSITY, List.of(model)), spin);
  }

  private Bounds bound(Problem problem, @Nullable String spin) {
    if (problem.quantity() == Quantity.DENSITY) {
      checkSpin(spin);
    }
    Results results = new Results(problem);
    new Solver(problem, Effort.of(problem, method, depth, width, seconds), Runner.inProcess())
        .solve(results);
    Intersection.Row row =
        results.best().get(0).totals().stream()
            .filter(each -> Objects.equals(each.bound().spin(), spin))
            .findFirst()
            .orElseThrow();
    Enclosure value = row.bound().value();
    return new Bounds(
        value.toInterval().lower(),
        value.toInterval().upper(),
        row.round().method(),
        row.round().depth(),
        Digits.exactLower(value),
        Digits.exactUpper(value),
        row.lowerFrom(),
        row.upperFrom());
  }

  private void checkSpin(@Nullable String spin) {
    List<String> spins =
        model.species().stream().map(Model.Species::name).filter(Objects::nonNull).toList();
    if (spin == null ? !spins.isEmpty() : !spins.contains(spin)) {
      throw new Refusal(
          spins.isEmpty()
              ? model.name() + " has no spins; use density()"
              : "name one of the spins " + spins);
    }
  }
}
