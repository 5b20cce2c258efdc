package cavity.transfer.layers;

import static cavity.transfer.layers.Trials.CUBIC;
import static cavity.transfer.layers.Trials.findings;
import static cavity.transfer.layers.Trials.gas;
import static cavity.transfer.layers.Trials.ising;
import static cavity.transfer.layers.Trials.spins;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.method.Stages;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersMethodTest {
  private static double lower(Model model, int depth) {
    return findings(model, depth).value().toInterval().lower();
  }

  private static Enclosure other(Model model, String method, int depth) {
    return Fixtures.findings(Quantity.PRESSURE, model, method, depth).value();
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-12", "1e-12, 1e-12", "0.05, 1e-11", "1, 5e-9", "3, 2e-7", "1e12, 2e-2"})
  @Tag("slow")
  void monomerDimerOverlapsTheSeries(String lambda, double width) {
    Model model = gas("matching", lambda);
    Enclosure found = findings(model, 2).value();
    assertThat(found.meets(other(model, "series", 14))).as("%s", found).isTrue();
    assertThat(found.width()).isLessThan(width);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1e-12", "0.05, 1, 1e-8", "0.5, 1, 2e-3", "0.5, 2, 2e-8"})
  @Tag("slow")
  void hardCoreOverlapsTheTree(String lambda, int depth, double width) {
    Model model = gas("hard-core", lambda);
    Enclosure found = findings(model, depth).value();
    assertThat(found.meets(other(model, "tree", 11))).as("%s", found).isTrue();
    assertThat(found.width()).isLessThan(width);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1, 1e-7", "-0.1, 1, 1e-7", "0.1, 2, 1e-9"})
  void isingLiesJustBelowItsHighTemperatureSeries(String coupling, int depth, double distance) {
    assertThat(lower(ising(coupling, "0"), depth))
        .isBetween(Trials.ISING - distance, Trials.ISING + 1e-12);
  }

  /** The upper limit is a published upper bound (arXiv:2607.28810). */
  @Test
  @Tag("slow")
  void perfectMatchingsGetALowerEndAlone() {
    Enclosure found = findings(Models.withMonomerActivity(CUBIC, Rational.ZERO), 2).value();
    assertThat(found.upper()).isNull();
    assertThat(found.toInterval().lower()).isBetween(0.4498, 0.452130);
  }

  @Test
  @Tag("slow")
  void aThirdHiddenStateGivesTenDigits() {
    Model model = gas("matching", "1");
    Enclosure found = findings(model, 3).value();
    assertThat(findings(model, 2).value().contains(found)).isTrue();
    assertThat(found.width()).isLessThan(1e-10);
  }

  @Test
  @Tag("slow")
  void strongCorrelationsLeaveAGap() {
    assertThat(lower(gas("hard-core", "1"), 2)).isBetween(0.36229, 0.363657);
    assertThat(lower(ising("0.2216", "0"), 2)).isBetween(0.77776, 0.779802);
  }

  /** Flipping every other spin changes the sign of K. Bonds along one axis alone make chains. */
  @Test
  void orderedPhasesAndUnequalBondsAreServed() {
    assertThat(lower(ising("-0.5", "0"), 1)).isCloseTo(lower(ising("0.5", "0"), 1), within(1e-5));
    for (int axis = 0; axis < 3; axis++) {
      String[] bonds = {"1 1 1 1", "1 1 1 1", "1 1 1 1"};
      bonds[axis] = "1 1 1 0";
      double golden = Math.log((1 + Math.sqrt(5)) / 2);
      assertThat(lower(spins("1 1", bonds), 1)).isBetween(golden - 1e-10, golden);
    }
  }

  /** With weights g(a)·g(b) on the bonds, the sites are independent: P = log Σ w·g⁶. */
  @ParameterizedTest
  @CsvSource({"3, 1e-10", "16, 3e-3"})
  @Tag("slow")
  void independentSitesBoundItFromAbove(int q, double distance) {
    IntFunction<Exact> g = a -> Rational.of(200 + a, 200);
    List<Exact> single = IntStream.range(0, q).<Exact>mapToObj(a -> Rational.of(1 + a)).toList();
    Matrix bond = Matrix.of(q, (a, b) -> g.apply(a).times(g.apply(b)));
    double exact =
        Math.log(
            IntStream.range(0, q).mapToDouble(a -> (1 + a) * Math.pow(1 + a / 200.0, 6)).sum());
    Findings found =
        findings(Models.custom(CUBIC, new SiteWeights(Trials.names(q), single, bond)), 1);
    assertThat(found.value().toInterval().lower()).isBetween(exact - distance, exact);
    assertThat(found.bounds().get(0).note().contains("4 classes")).isEqualTo(q == 16);
  }

  @Test
  void forbiddenSpinsAndFrozenModelsGiveTheirPressure() {
    assertThat(lower(spins("1 0 2", "1 1 1 1 1 1 1 1 1"), 1))
        .isBetween(Math.log(3) - 1e-10, Math.log(3));
    assertThat(lower(spins("1 1", "0 1 1 0"), 1)).isBetween(-1e-10, 0.0);
    assertThat(lower(ising("10", "0"), 1)).isBetween(30 - 1e-10, 30.0);
  }

  @Test
  void aDepthThatDoesNotFitIsNoted() {
    assertThat(findings(gas("hard-core", "0"), 3).value().contains(BigDecimal.ZERO)).isTrue();
    Model four = Models.potts(CUBIC, 4, Rational.ZERO, Rational.ZERO);
    assertThat(findings(four, 2).bounds().get(0).note()).contains("no more than depth 1");
  }

  @Test
  void itObjectsWithAReason() {
    Problem unequal =
        Problem.of(Quantity.PRESSURE, List.of(spins("1 1", "1 1 1 2", "1 1 1 3", "1 1 1 4")));
    assertThat(new LayersMethod().objection(unequal))
        .contains("needs the same bonds along two of the three axes");
    assertThat(new LayersMethod().objection(Problem.of(Quantity.DENSITY, List.of(ising("1", "0")))))
        .hasValueSatisfying(reason -> assertThat(reason).contains("one side only"));
  }

  @Test
  void aSweepHasTheBitsOfEachModelAlone() {
    List<Model> sweep = List.of(gas("matching", "0.5"), gas("matching", "0.02"));
    assertThat(new LayersSurvey(sweep, 1).run(Stages.IN_PLACE))
        .isEqualTo(sweep.stream().map(model -> findings(model, 1)).toList());
  }
}
