package cavity.solve;

import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Bounds;
import cavity.Cavity;
import cavity.Fixtures;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeepeningTest {
  private Results results;

  private Map<Integer, Shortfall> solve(
      String method, OptionalInt depth, double width, OptionalDouble seconds, Model... sweep) {
    Problem problem = Problem.of(Quantity.PRESSURE, List.of(sweep));
    results = results == null ? new Results(problem) : results;
    Effort effort = Effort.of(problem, method, depth, OptionalDouble.of(width), seconds);
    return new Solver(problem, effort, Runner.inProcess()).solve(results);
  }

  private Map<Integer, Shortfall> solve(String method, double width, Model... sweep) {
    return solve(method, OptionalInt.empty(), width, OptionalDouble.empty(), sweep);
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core,2,1e-18,corner,0.4074951012607", "matching,2,1e-18,corner,0.6627989728337",
    "matching,5,1e-2,series,0.9581", "hard-core,1,1e-13,tree,0.48121182505960347"
  })
  void choosesAMethodAndReachesTheWidthInAFewRounds(
      String name, int dim, double width, String method, double value) {
    assertThat(solve("auto", width, gas(name, dim, "1"))).isEmpty();
    Fixtures.assertEncloses(results.best().get(0).widest(), value, 1e-12, width);
    assertThat(results.rounds().stream().filter(round -> round.narrowest().method().equals(method)))
        .hasSizeLessThan(7);
    if (dim > 1) {
      assertThat(results.best().get(0).narrowest().method()).isEqualTo(method);
    }
  }

  /** On Z¹ the density is (1 − 1/√(1 + 4λ))/2, and the tree needs a hundred levels to show it. */
  @Test
  void goesOnWhileTheAPrioriBoundsHideItsProgress() {
    Bounds density = Cavity.hardCore(1, "300").width(1e-6).density();
    assertThat((1 - 1 / Math.sqrt(1201)) / 2).isBetween(density.lower(), density.upper());
    assertThat(density.upper() - density.lower()).isLessThan(1e-6);
  }

  @Test
  void dropsActivitiesThatAreDoneAndCarriesOnFromEarlierRounds() {
    Model[] sweep = {gas("hard-core", 2, "0.01"), gas("hard-core", 2, "1")};
    assertThat(solve("tree", 1e-2, sweep)).isEmpty();
    int earlier = results.rounds().size();
    assertThat(solve("tree", 1e-3, sweep)).isEmpty();
    assertThat(results.rounds().subList(earlier, results.rounds().size()))
        .isNotEmpty()
        .allMatch(answer -> answer.point() == 1);
    assertThat(
            results.rounds().stream()
                .map(answer -> List.of(answer.point(), answer.narrowest().depth())))
        .doesNotHaveDuplicates();
  }

  @Test
  void aHopelessValueDoesNotHoldUpTheRest() {
    assertThat(solve("window", 1e-6, gas("hard-core", 2, "1"), gas("hard-core", 2, "1e12")))
        .containsExactly(Map.entry(1, Shortfall.SLOW));
    Fixtures.assertEncloses(results.best().get(0).widest(), 0.4074951012607, 1e-12, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0.6,2,true", "0.6,8,true", "-0.6,8,true", "0.3,2,false", "0.3,8,false"})
  void anOrderedPhaseGetsARemarkAtAnyDepth(String coupling, int depth, boolean remarked) {
    Problem problem =
        Problem.of(
            Quantity.PRESSURE,
            List.of(Models.ising(Lattice.hypercubic(2), Rational.parse(coupling), Rational.ZERO)));
    assertThat(
            Fixtures.solve(problem, "tree", depth)
                .best()
                .get(0)
                .totals()
                .get(0)
                .bound()
                .note()
                .contains("slowly"))
        .isEqualTo(remarked);
  }

  @ParameterizedTest
  @CsvSource({"window,2,10", "tree,4,1"})
  @Tag("slow")
  void givesUpOnBoundsThatCloseTooSlowly(String method, int dim, String lambda) {
    assertThat(solve(method, 1e-6, gas("hard-core", dim, lambda)))
        .containsExactly(Map.entry(0, Shortfall.SLOW));
    assertThat(results.best().get(0).totals().get(0).bound().note()).contains("too slowly");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "series", "window", "corner", "auto"})
  void stopsAtTheRoundingFloor(String method) {
    assertThat(solve(method, 1e-100, gas("matching", 2, "0.01")))
        .containsExactly(Map.entry(0, Shortfall.ROUNDING));
    assertThat(results.best().get(0).width()).isLessThan(1e-12);
  }

  @Test
  void eachEndComesFromTheMethodThatGivesItBest() {
    assertThat(solve("auto", 1.2e-3, gas("hard-core", 4, "1"))).isEmpty();
    Intersection.Row row = results.best().get(0).totals().get(0);
    assertThat(row.lowerFrom()).startsWith("tree");
    assertThat(row.upperFrom()).startsWith("helix");
    // Gamarnik and Katz prove 1.417583 ≤ exp(P) ≤ 1.444713.
    Fixtures.assertEncloses(row.bound().value(), Math.log(1.431148), 9.5e-3, 1.2e-3);
  }

  @Test
  void autoGivesUpWhereNoMethodCloses() {
    Model ordered = Models.potts(Lattice.hypercubic(4), 3, Rational.ONE, Rational.ZERO);
    assertThat(solve("auto", 1e-6, ordered)).containsExactly(Map.entry(0, Shortfall.SLOW));
  }

  @Test
  void stopsAtAGivenDepthOrTimeWithTheBestSoFar() {
    assertThat(
            solve(
                "tree",
                OptionalInt.empty(),
                1e-4,
                OptionalDouble.of(1e-9),
                gas("matching", 3, "1")))
        .containsOnlyKeys(0);
    assertThat(results.rounds()).hasSize(1);
    assertThat(
            solve(
                "tree", OptionalInt.of(11), 1e-4, OptionalDouble.empty(), gas("matching", 3, "1")))
        .containsExactly(Map.entry(0, Shortfall.DEPTH));
    assertThat(results.best().get(0).narrowest().depth()).isEqualTo(11);
  }

  @Test
  void forecastsTheWidthOfADeepRoundWithinAFactorOfThree() {
    Problem problem = Problem.of(Quantity.PRESSURE, List.of(gas("matching", 3, "1")));
    Forecast forecast =
        new Solver(problem, Effort.atDepth(problem, "series", 19), Runner.inProcess()).forecast();
    assertThat(forecast.width()).isBetween(1.6e-5 / 3, 1.6e-5 * 3);
  }

  /** The first widths of a surface pressure are cut off by its sign, and so seem to fall slowly. */
  @ParameterizedTest
  @CsvSource({"3,1,2e-3,16", "4,1,1.1e-2,14"})
  void aCostlySurfaceJobGetsTheSeries(int dim, String lambda, double width, int order) {
    Problem problem = Problem.of(Quantity.SURFACE, List.of(gas("matching", dim, lambda)));
    Effort effort =
        Effort.of(
            problem, "auto", OptionalInt.empty(), OptionalDouble.of(width), OptionalDouble.empty());
    Round round = new Solver(problem, effort, Runner.inProcess()).forecast().round();
    assertThat(round.method().name()).isEqualTo("series");
    assertThat(round.depth()).isBetween(order - 1, order + 1);
  }
}
