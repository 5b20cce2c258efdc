package cavity.solve;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Rules;
import cavity.apriori.APriori;
import cavity.interval.Enclosure;
import cavity.lattice.Lattice;
import cavity.lattice.Piece;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No method of the register, and no a priori bound, may overlook a pattern or a direction. */
class PatternsHeededTest {
  private static final Lattice LINE = Lattice.hypercubic(1);
  private static final Lattice PLANE = Lattice.hypercubic(2);

  /** The root of x³ = x² + 1. */
  private static final double ROOT = 1.465571231876768;

  /** Of 1s on a chain with at least two 0s between them. */
  private static final double SPARSE = 1 / (ROOT * ROOT * ROOT + 2);

  /** A model with its pressure, and the density of its first spin. All its weights are 0 or 1. */
  private record Known(Model model, double pressure, double density) {}

  /** Hard hexagons are Baxter's. Hard squares are from corner matrices. */
  static Stream<Known> known() {
    return Stream.of(
        new Known(Rules.runLength(), Math.log(ROOT), SPARSE),
        new Known(Rules.model(LINE, "11", "1*1"), Math.log(ROOT), 1 - SPARSE),
        new Known(Rules.model(PLANE, "11", "1/1"), 0.4074951012607, 1 - 0.2265708154627),
        new Known(Rules.model(PLANE, Rules.HEXAGONS), 0.3332427219761, 1 - 0.1624329214),
        new Known(Rules.model(PLANE, Rules.STAIRS), 0, 1.0 / 3));
  }

  @ParameterizedTest
  @MethodSource("known")
  void everyMethodDeclinesOrHoldsTheTruth(Known known) {
    Map<Quantity, Double> truths =
        Map.of(
            Quantity.PRESSURE, known.pressure,
            Quantity.DENSITY, known.density,
            Quantity.ENERGY, 0.0,
            Quantity.ENTROPY, known.pressure);
    truths.forEach(
        (quantity, truth) -> {
          Problem problem = Problem.of(quantity, List.of(known.model));
          Enclosure free = APriori.bounds(quantity, known.model).get(0).value();
          assertEncloses(free, truth, 1e-10, Double.POSITIVE_INFINITY);
          for (Method method : Methods.all()) {
            if (Methods.obstacle(method, problem).isEmpty()) {
              int depth = method.depths(problem).findFirst().orElseThrow();
              Enclosure found = findings(quantity, known.model, method.name(), depth).value();
              assertEncloses(found, truth, 1e-10, Double.POSITIVE_INFINITY);
            } else {
              assertThatThrownBy(() -> Effort.atDepth(problem, method.name(), 3))
                  .isInstanceOf(Refusal.class);
            }
          }
        });
    assertThat(Methods.applicableTo(Problem.of(Quantity.SURFACE, List.of(known.model)))).isEmpty();
  }

  /** Of the 512 boards of 3 × 3, 417 have no block of ones. */
  @Test
  void noMethodOverlooksAPatternOnAFiniteBox() {
    Lattice box = new Piece(PLANE, List.of(3, 3), false).lattice();
    Model model = Rules.model(box, "11/11");
    Problem problem = Problem.of(Quantity.PRESSURE, List.of(model));
    List<Enclosure> found = new ArrayList<>();
    found.add(APriori.bounds(Quantity.PRESSURE, model).get(0).value());
    for (Method method : Methods.applicableTo(problem)) {
      found.add(findings(Quantity.PRESSURE, model, method.name(), 1).value());
    }
    assertThat(found)
        .allSatisfy(
            each -> assertEncloses(each, Math.log(417) / 9, 1e-15, Double.POSITIVE_INFINITY));
  }

  @Test
  void theCornerMethodClosesOnARuleWithMirrors() {
    Model noBlock = Rules.model(PLANE, "11/11");
    assertEncloses(
        findings(Quantity.PRESSURE, noBlock, "corner", 12).value(), 0.64988297403625, 1e-14, 1e-12);
  }

  @Test
  void patternsMultiplyTheOtherWeights() {
    Model byPattern = weighted("forbidden", Rules.forbidden("1*/*1", "*1/1*"));
    Model byMatrix = weighted("diagonal_weights", List.of(List.of(1, 1), List.of(1, 0)));
    assertThat(findings(Quantity.PRESSURE, byPattern, "corner", 3))
        .isEqualTo(findings(Quantity.PRESSURE, byMatrix, "corner", 3));
  }

  private static Model weighted(String key, Object value) {
    List<List<Integer>> along = List.of(List.of(1, 2), List.of(2, 3));
    List<List<Integer>> down = List.of(List.of(1, 2), List.of(2, 0));
    return Rules.model(
        PLANE,
        Map.of(
            "spins",
            List.of(0, 1),
            "site_weights",
            List.of(2, 1),
            "weights",
            List.of(along, down),
            key,
            value));
  }

  /** Hard hexagons lie between kings and hard squares. */
  @Test
  void aRuleWithNoMirrorLiesBetweenTwoThatHaveThem() {
    Findings found = findings(Quantity.PRESSURE, Rules.model(PLANE, Rules.HEXAGONS), "mirrored", 8);
    assertThat(found.value().toInterval().lower()).isBetween(0.29463, 0.29464077);
    assertThat(found.value().toInterval().upper()).isBetween(0.4074951, 0.4075);
    assertThat(found.bounds().get(0).note()).contains("lack a mirror");
    assertThat(found.evidence()).isEmpty();
  }
}
