package cavity.method;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.quantity.Coexistence;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Answer;
import cavity.result.Results;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How steps are chosen and what they show, on pressures that are given functions of the field. */
class RecipeSurveyTest {
  private static final Lattice PLANE = Lattice.hypercubic(2);

  private final List<Model> bounded = new ArrayList<>();

  /** Two phases with the magnetisations ±0.9. */
  private static double twoPhases(double field) {
    return 0.9 * Math.abs(field) + field * field / 20;
  }

  private static Problem magnet(Quantity quantity, String field) {
    return Problem.of(quantity, List.of(Models.ising(PLANE, Rational.ONE, Rational.parse(field))));
  }

  private List<Findings> derive(Problem problem, DoubleUnaryOperator pressure, double width) {
    return RecipeSurvey.derive(
        problem,
        pressures -> {
          bounded.addAll(pressures.sweep());
          return pressures.sweep().stream().map(model -> enclose(model, pressure, width)).toList();
        });
  }

  private static Findings enclose(Model model, DoubleUnaryOperator pressure, double width) {
    double field = model.weights().single().get(0).log().nearest();
    BigDecimal value = new BigDecimal(pressure.applyAsDouble(field));
    BigDecimal half = new BigDecimal(width / 2);
    return Findings.ofPressure(new Enclosure(value.subtract(half), value.add(half)), "");
  }

  private Findings magnetisation(String field, DoubleUnaryOperator pressure, double width) {
    return derive(magnet(Quantity.MAGNETISATION, field), pressure, width).get(0);
  }

  private static boolean tellsOfPhases(Findings.Bound bound) {
    return Coexistence.in(bound.note()) != Coexistence.NONE;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8, 1e-14})
  void aSmoothPressureNeedsOneStepAndKeepsHalfItsDigits(double width) {
    Findings found = magnetisation("0.2", h -> h * h / 4, width);
    Fixtures.assertEncloses(found.value(), 0.1, 0, 4 * Math.sqrt(width));
    assertThat(bounded).hasSize(3);
  }

  @Test
  void aKinkIsNotedAndItsEndsAreThePhases() {
    Findings found = magnetisation("0", RecipeSurveyTest::twoPhases, 1e-12);
    assertThat(found.bounds()).allMatch(RecipeSurveyTest::tellsOfPhases);
    Fixtures.assertEncloses(found.value(), 0.9, 0, 1.8 + 1e-5);
    Fixtures.assertEncloses(found.value(), -0.9, 0, 1.8 + 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-8, NEAR", "0, 1e-14, HERE", "1e-12, 1e-14, NEAR", "1e-10, 1e-14, NONE"})
  void howSureItIsFollowsThePressuresAndTheField(String field, double width, Coexistence sure) {
    assertThat(
            Coexistence.in(
                magnetisation(field, RecipeSurveyTest::twoPhases, width).bounds().get(0).note()))
        .isEqualTo(sure);
  }

  @Test
  void theSecondStepGetsBelowAWeakField() {
    Findings found = magnetisation("1e-6", RecipeSurveyTest::twoPhases, 1e-10);
    Fixtures.assertEncloses(found.value(), 0.9000001, 0, 1e-2);
    assertThat(found.bounds()).noneMatch(RecipeSurveyTest::tellsOfPhases);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-5, 1e-6, 1e-10})
  void aCriticalPointIsNoKink(double width) {
    Findings found = magnetisation("0", h -> Math.pow(Math.abs(h), 16.0 / 15), width);
    assertThat(found.value().contains(BigDecimal.ZERO)).isTrue();
    assertThat(found.bounds()).noneMatch(RecipeSurveyTest::tellsOfPhases);
  }

  /** The early round keeps the upper end, whose secant never met the kink. */
  @Test
  void theNoteGoesOnceADeeperRoundTellsTheFieldFromZero() {
    Results results = new Results(magnet(Quantity.MAGNETISATION, "1e-11"));
    DoubleUnaryOperator kink = h -> 0.999 * Math.abs(h);
    results.add(new Answer(0, "corner", 2, magnetisation("1e-11", kink, 1e-12), 0));
    assertThat(results.coexistence(0)).isEqualTo(Coexistence.NEAR);
    assertThat(tellsOfPhases(results.best().get(0).totals().get(0).bound())).isTrue();
    results.add(new Answer(0, "corner", 4, magnetisation("1e-11", kink, 1e-16), 0));
    assertThat(results.best().get(0).width()).isLessThan(1e-3);
    assertThat(results.coexistence(0)).isEqualTo(Coexistence.NONE);
    assertThat(tellsOfPhases(results.best().get(0).totals().get(0).bound())).isFalse();
  }

  /** With r = 1/3, the row at β = 3 needs 2 and 4, and that at β = 6 needs 4 and 8. */
  @Test
  void rowsShareThePressuresOfEqualWeights() {
    List<Model> sweep =
        Stream.of(2, 3, 6)
            .map(
                beta ->
                    Map.<Parameter, Exact>of(
                        Parameter.BETA, Rational.of(beta), Parameter.FIELD, Rational.ONE))
            .map(values -> Family.ISING.at(PLANE, values))
            .toList();
    Problem problem = Problem.of(Quantity.HEAT_CAPACITY, sweep).withResolution(Rational.of(1, 3));
    List<Findings> found = derive(problem, beta -> beta * beta, 1e-12);
    assertThat(bounded).hasSize(7);
    Fixtures.assertEncloses(found.get(1).value(), 18, 0, 37e-12);
    Fixtures.assertEncloses(found.get(2).value(), 72, 0, 37e-12);
  }

  @Test
  void sharingChangesNoBitOfARow() {
    List<Model> sweep =
        Stream.of("0.2", "0.3")
            .map(beta -> Map.<Parameter, Exact>of(Parameter.BETA, Rational.parse(beta)))
            .map(values -> Family.ISING.at(PLANE, values))
            .toList();
    Problem both = Problem.of(Quantity.HEAT_CAPACITY, sweep).withResolution(Rational.of(1, 2));
    for (String method : List.of("tree", "corner")) {
      assertThat(Fixtures.solve(both, method, 3).best().get(0).narrowest().findings())
          .isEqualTo(
              Fixtures.solve(both.at(List.of(0)), method, 3).best().get(0).narrowest().findings());
    }
  }
}
