package cavity.marginal;

import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Wall;
import cavity.marginal.tree.TreeMethod;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceTest {
  private static Findings surface(Problem problem, int depth) {
    return Fixtures.solve(problem, "tree", depth).best().get(0).narrowest().findings();
  }

  private static Problem problem(Model model) {
    return Problem.of(Quantity.SURFACE, List.of(model));
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core,2,0.2,14,1e-6",
    "matching,2,0.2,14,1e-6",
    "hard-core,3,0.05,10,1e-6",
    "matching,3,0.05,10,1e-6"
  })
  void everyAxisGivesTheSameSumAndItMeetsTheSlitForm(
      String name, int dim, String lambda, int depth, double width) {
    Model model = gas(name, dim, lambda);
    Findings findings = surface(problem(model).withK0(depth), depth);
    Interval slit =
        Fixtures.bound(Quantity.PRESSURE, model, "tree", depth)
            .plus(Fixtures.marginal("tree", model, Bulk.SLIT, depth).p().log());
    List<Interval> sums =
        List.copyOf(
            findings.terms().stream()
                .collect(
                    Collectors.toMap(Findings.Term::axis, Findings.Term::value, Interval::plus))
                .values());
    assertThat(sums).hasSize(dim);
    for (Interval sum : sums) {
      Fixtures.assertOverlap(sum, sums.get(0), 20 * width);
      Fixtures.assertOverlap(sum, slit, 20 * width);
    }
    assertThat(findings.widest().width()).isLessThan(width);
    assertThat(findings.bounds().get(0).note()).isEmpty();
  }

  @Test
  void aSpinSystemsTermsAddUpToItsSlitForm() {
    Findings findings =
        surface(
            problem(
                    Models.ising(
                        Lattice.hypercubic(2), Rational.parse("0.1"), Rational.parse("0.2")))
                .withK0(9),
            12);
    Fixtures.assertOverlap(
        findings.bounds().get(0).value(), findings.bounds().get(1).value(), 1e-6);
  }

  @Test
  void theTailBoundExceedsTheComputedGaps() {
    Random random = new Random(14);
    int checked = 0;
    for (int i = 0; i < 60; i++) {
      int dim = random.nextInt(1, 5);
      Gas model = Fixtures.randomGas(random, dim, -2, 2);
      Decay decay = model.decay().orElse(null);
      int depths = 8 + 12 / (dim * dim);
      double gaps = 0;
      for (int depth = 1; decay != null && depth <= depths; depth++, checked++) {
        decay.deepen();
        double gap = Fixtures.marginal("tree", model, Bulk.LEXICOGRAPHIC, depth).p().log().width();
        assertThat(gap).as("%s at %d", model, depth).isLessThanOrEqualTo(decay.gap() + 1e-13);
        gaps += gap;
      }
      if (decay != null) {
        assertThat(Tail.bound(model, 0, depths + 1, 1).orElseThrow())
            .isGreaterThan(gaps - 1e-12)
            .isFinite();
      }
    }
    assertThat(checked).isGreaterThan(300);
  }

  @Test
  void theTailBoundEndsExactlyAtTheCriticalActivity() {
    assertThat(Gas.of(gas("hard-core", 2, "27/16")).decay()).isEmpty();
    assertThat(Tail.bound(Gas.of(gas("hard-core", 2, "1.68")), 5, 10, 1e-3)).isPresent();
    assertThat(Tail.bound(Gas.of(gas("hard-core", 2, "1.68749999999999999")), 5, 10, 1e-3))
        .isEmpty();
  }

  @Test
  void withoutATailBoundTheTotalIsTheSlitAloneAndSaysSo() {
    Findings findings = surface(problem(gas("hard-core", 3, "1")), 7);
    assertThat(findings.bounds().get(0).note()).contains("slit form alone");
    assertThat(findings.widest().width()).isLessThan(0.6);
  }

  @Test
  void aWideTotalStopsAtZeroOnTheSideThatCannotHold() {
    Enclosure hardCore =
        Fixtures.solve(problem(gas("hard-core", 2, "1")), "tree", 3).best().get(0).widest();
    Enclosure matching =
        Fixtures.solve(problem(gas("matching", 2, "1")), "tree", 2).best().get(0).widest();
    assertThat(hardCore.lower()).isZero();
    assertThat(matching.upper()).isZero();
    Fixtures.assertEncloses(hardCore, 0.0670552, 1e-7, 0.5);
    Fixtures.assertEncloses(matching, -0.1614469, 1e-7, 1);
  }

  @Test
  void theShapeWeighsTheAxesByTheirFaces() {
    Findings findings =
        surface(
            problem(gas("matching", 2, "0.1"))
                .withK0(0)
                .withShape(List.of(Rational.ONE, Rational.of(3))),
            14);
    double expected =
        0.75 * findings.terms().get(0).value().lower()
            + 0.25 * findings.terms().get(1).value().lower();
    Fixtures.assertEncloses(findings.bounds().get(1).value(), expected, 0, 1e-8);
  }

  @Test
  void aPartialSumMeansTheSameByEveryMethodOrNamesItsAxis() {
    Problem problem = problem(gas("matching", 2, "1")).withK0(0);
    Findings tree = surface(problem, 14);
    Function<String, Findings.Bound> sum =
        method ->
            Fixtures.solve(problem, method, 14)
                .best()
                .get(0)
                .narrowest()
                .findings()
                .bounds()
                .get(1);
    assertThat(sum.apply("series").axis()).isNull();
    Fixtures.assertOverlap(sum.apply("series").value(), tree.bounds().get(1).value(), 6e-3);
    assertThat(sum.apply("window").axis()).isEqualTo(2);
    Fixtures.assertOverlap(
        sum.apply("window").value(), Enclosure.of(tree.terms().get(1).value()), 1e-3);
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    problem.withShape(List.of(Rational.ONE, Rational.of(2))), "window", 5))
        .hasMessageContaining("use series, tree");
  }

  @Test
  void regionsThatCoincideWithinReachAreEvaluatedOnce() {
    Problem problem = problem(gas("matching", 2, "1")).withK0(1000);
    // Chess, slit and lexicographic; plus(1,k) for k < 5; minus(1,k) and minus(2,k) for k < 6.
    assertThat(new TreeMethod().formula(problem, 6).probes()).hasSize(3 + 5 + 2 * 6);
  }

  @Test
  void aSharedMarginalIsTheOneThatTheRegionWouldHaveAlone() {
    for (Model model :
        List.of(
            gas("hard-core", 2, "1"),
            gas("matching", 3, "1"),
            Models.ising(Lattice.hypercubic(2), Rational.ONE, Rational.ONE))) {
      for (Findings.Term term : surface(problem(model).withK0(7), 5).terms()) {
        assertThat(term.plus())
            .isEqualTo(Fixtures.marginal("tree", model, Wall.plus(term.axis(), term.k()), 5).p());
        assertThat(term.minus())
            .isEqualTo(Fixtures.marginal("tree", model, Wall.minus(term.axis(), term.k()), 5).p());
      }
    }
  }
}
