package cavity.model;

import static cavity.Fixtures.assertEncloses;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.limit.Refusal;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weights of every size that is not absurd give an interval. */
class RangeTest {
  private static final Lattice PLANE = Lattice.hypercubic(2);

  private static List<Intersection> solve(Quantity quantity, double width, Model... sweep) {
    Problem problem = Problem.of(quantity, List.of(sweep));
    Effort effort =
        Effort.of(
            problem, null, OptionalInt.empty(), OptionalDouble.of(width), OptionalDouble.empty());
    Results results = new Results(problem);
    new Solver(problem, effort, Runner.inProcess()).solve(results);
    return results.best();
  }

  private static Model custom(Map<String, ?> keys, Map<Parameter, Exact> conditions) {
    return Models.custom(PLANE, Description.typed(keys, PLANE, warning -> {}), conditions, null);
  }

  /** Free sites that bind with 1 eV, at 300 K. */
  @ParameterizedTest
  @CsvSource({"-1", "-0.95"})
  void strongBindingFollowsLangmuirsIsotherm(String mu) {
    Exact temperature = Exact.parse("0.025852");
    Model model =
        custom(
            Map.of("spins", List.of("empty", "A"), "h", List.of(0, -1)),
            Map.of(Parameter.TEMPERATURE, temperature, Parameter.MU, Exact.parse(mu)));
    double activity = Exact.parse(mu).plus(Rational.ONE).over(temperature).exp().nearest();
    Enclosure density =
        solve(Quantity.DENSITY, 1e-12, model).get(0).totals().get(1).bound().value();
    assertEncloses(density, activity / (1 + activity), 1e-15, 1e-12);
  }

  /** The first excitation of the crystal adds less than 1e-100. */
  @ParameterizedTest
  @CsvSource({
    "corner, 2, 30, 2, 1e-7",
    "corner, 2, -30, 2, 1e-7",
    "corner, 2, 160, 2, 1e-7",
    "layers, 3, 30, 1, Infinity",
    "helix, 3, -30, 7, Infinity",
    "helix, 4, 40000, 7, Infinity"
  })
  void methodsBearAColdIsingModel(String method, int dim, int coupling, int depth, double width) {
    Model model = Models.ising(Lattice.hypercubic(dim), Rational.of(coupling), Rational.ZERO);
    Enclosure found = Fixtures.findings(Quantity.PRESSURE, model, method, depth).value();
    double pressure = dim * Math.abs(coupling);
    assertEncloses(found, pressure, 0, width);
    assertThat(
            Math.min(pressure - found.toInterval().lower(), found.toInterval().upper() - pressure))
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core, tree, 1", "hard-core, window, 1", "monomer-dimer, tree, 2",
    "monomer-dimer, series, 2", "monomer-dimer, window, 2", "hard-core, corner, 1"
  })
  void methodsBearADiluteGas(String gas, String method, int places) {
    Model model = Fixtures.gas(gas, 2, "1e-100");
    Enclosure found = Fixtures.findings(Quantity.PRESSURE, model, method, 4).value();
    assertEncloses(found, places * 1e-100, 1e-114, 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"Z^2, 2, 1e-9", "Z^4, 2, 1e-5", "triangular, 3, 0.37", "diamond, 2, 0.35"})
  void hardCoreIsClosePackedAtAHugeActivity(String lattice, int sites, double width) {
    Model model = Models.hardCore(Lattices.named(lattice), Exact.parse("1e200"));
    Enclosure pressure = solve(Quantity.PRESSURE, width, model).get(0).widest();
    assertEncloses(pressure, 200 * log(10) / sites, 1e-13, width);
    Enclosure density = solve(Quantity.DENSITY, 1e-2, model).get(0).widest();
    assertEncloses(density, 1.0 / sites, 1e-16, 1e-2);
  }

  @Test
  void aColdEndDoesNotCostASweepItsMethod() {
    Model cold = Models.ising(Lattices.HONEYCOMB, Rational.of(1_000_000), Rational.ZERO);
    Model warm = Models.ising(Lattices.HONEYCOMB, Rational.of(1, 10), Rational.ZERO);
    List<Intersection> sweep = solve(Quantity.ENERGY, 1e-4, cold, warm);
    assertEncloses(sweep.get(0).widest(), -1.5e6, 0, 0.7);
    assertThat(sweep.get(0).totals().get(0).bound().note()).contains("too far apart for cylinder");
    // Up to the hexagons, whose share is of the order K⁶.
    assertEncloses(sweep.get(1).widest(), -0.15 * Math.tanh(0.1), 1e-5, 1e-4);
  }

  @Test
  void aMethodThatIsNamedObjects() {
    Model cold = Models.ising(Lattices.FCC, Rational.of(99), Rational.ZERO);
    assertThatThrownBy(() -> Fixtures.findings(Quantity.PRESSURE, cold, "tree", 3))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("at most 300", "use auto");
  }

  @Test
  void theSurfaceOfAColdModelLiesBetweenItsBonds() {
    Model cold = Models.ising(PLANE, Rational.of(99), Rational.ZERO);
    assertEncloses(solve(Quantity.SURFACE, 200, cold).get(0).widest(), -99, 0, 198);
  }

  /** Hard squares, with every allowed pair at one energy. Baxter gives the value. */
  @ParameterizedTest
  @CsvSource({"2", "1e-300", "exp(900)", "1.000001"})
  void theStepOfASecantIsCapped(String weight) {
    List<List<String>> weights = List.of(List.of(weight, weight), List.of(weight, "0"));
    Model model = custom(Map.of("spins", List.of("a", "b"), "weights", weights), Map.of());
    Enclosure entropy = Fixtures.findings(Quantity.ENTROPY, model, "corner", 12).value();
    assertEncloses(entropy, 0.407495101260688, 1e-15, 1e-14);
  }
}
