package cavity.transfer.helix;

import static cavity.interval.Rational.ONE;
import static cavity.interval.Rational.ZERO;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.lattice.Lattices;
import cavity.limit.Refusal;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelixMethodTest {
  private static final Lattice PLANE = Lattice.hypercubic(2);
  private static final List<String> TWO = List.of("a", "b");

  private static Model model(String name, int dim, String value, String field) {
    Lattice lattice = Lattice.hypercubic(dim);
    return switch (name) {
      case "ising" -> Models.ising(lattice, Exact.parse(value), Exact.parse(field));
      case "monomers" -> Models.withMonomerActivity(lattice, Exact.parse(value));
      default -> Fixtures.gas(name, dim, value);
    };
  }

  private static Findings findings(Model model, int depth) {
    return Fixtures.findings(Quantity.PRESSURE, model, "helix", depth);
  }

  private static void assertJustAbove(Model model, int depth, String value, double gap) {
    Enclosure found = findings(model, depth).value();
    assertThat(found.lower()).isNull();
    assertThat(requireNonNull(found.upper()).subtract(new BigDecimal(value)).doubleValue())
        .as("%s above %s", found, value)
        .isBetween(0.0, gap);
  }

  private static double onsager(double coupling) {
    double sum = 0;
    int points = 400;
    for (int i = 0; i < points; i++) {
      for (int j = 0; j < points; j++) {
        double cosines =
            Math.cos(Math.PI * (i + 0.5) / points) + Math.cos(Math.PI * (j + 0.5) / points);
        sum += Math.log(Math.pow(Math.cosh(2 * coupling), 2) - Math.sinh(2 * coupling) * cosines);
      }
    }
    return Math.log(2) + sum / (2.0 * points * points);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 4e-7", "0.3, 2e-6", "-0.3, 2e-6", "0.44, 8e-4", "0.6, 2e-6", "-2, 4e-7"})
  void liesAboveOnsager(String coupling, double gap) {
    double exact = onsager(Double.parseDouble(coupling));
    assertJustAbove(model("ising", 2, coupling, "0"), 15, Double.toString(exact), gap);
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core, 1, 0, 5e-7", "hard-core, 2, 0, 2e-5", "monomer-dimer, 1, 0, 5e-7",
    "monomer-dimer, 10, 0, 2e-6", "ising, 0.3, 0.1, 5e-7", "ising, 0.6, 0.1, 5e-7",
    "ising, -0.3, 0.5, 1e-6"
  })
  void liesAboveTheCornerMethod(String name, String value, String field, double gap) {
    Model model = model(name, 2, value, field);
    Enclosure corner = Fixtures.findings(Quantity.PRESSURE, model, "corner", 8).value();
    assertThat(corner.width()).isLessThan(1e-8);
    assertJustAbove(model, 15, requireNonNull(corner.upper()).toString(), gap);
  }

  /** Catalan's constant over π (Kasteleyn), and a series at high temperature. */
  @ParameterizedTest
  @CsvSource({
    "monomers, 2, 0, 15, 0.291560904031, 2e-3",
    "ising, 3, 0.1, 15, 0.708441892083, 2e-5"
  })
  void liesAboveKnownValues(
      String name, int dim, String value, int depth, String exact, double gap) {
    assertJustAbove(model(name, dim, value, "0"), depth, exact, gap);
  }

  @ParameterizedTest
  @CsvSource({
    "monomer-dimer, 3, 0.5, 15, series, 11, 1e-4",
    "monomer-dimer, 4, 0.2, 15, series, 8, 2e-4",
    "hard-core, 3, 0.2, 21, tree, 9, 1e-4",
    "hard-core, 5, 0.1, 23, tree, 6, 3e-4",
    "hard-core, 8, 0.02, 25, tree, 4, 3e-5"
  })
  void liesAboveTheCavityMethods(
      String name, int dim, String lambda, int depth, String other, int otherDepth, double gap) {
    Model model = Fixtures.gas(name, dim, lambda);
    Enclosure known = Fixtures.findings(Quantity.PRESSURE, model, other, otherDepth).value();
    assertJustAbove(model, depth, requireNonNull(known.lower()).toString(), gap);
  }

  @ParameterizedTest
  @CsvSource({
    "bcc, monomer-dimer, 0.1, 17, series, 8, 1e-4",
    "bcc, hard-core, 0.05, 23, tree, 6, 1e-4",
    "diamond, monomer-dimer, 0.5, 13, series, 12, 1e-4",
    "diamond, hard-core, 0.3, 17, tree, 10, 1e-4",
    "diamond, ising, 0.1, 13, tree, 7, 1e-4"
  })
  void liesAboveThemOnBccAndDiamond(
      String lattice,
      String name,
      String value,
      int depth,
      String other,
      int otherDepth,
      double gap) {
    Model model =
        Family.named(name)
            .at(
                Lattices.named(lattice),
                Map.of(
                    Parameter.LAMBDA, Exact.parse(value), Parameter.COUPLING, Exact.parse(value)));
    Enclosure known = Fixtures.findings(Quantity.PRESSURE, model, other, otherDepth).value();
    assertJustAbove(model, depth, requireNonNull(known.lower()).toString(), gap);
  }

  /** The form of the cell decides, whatever its name, its basis and the directions of its bonds. */
  @Test
  void aUsersLatticeWrapsIfItIsBipartite() {
    Lattice turned =
        new Lattice(
            "fcc",
            3,
            List.of("p", "q"),
            List.of(
                new Bond(0, 1, List.of(1, 0, 0)),
                new Bond(1, 0, List.of(0, 0, 0)),
                new Bond(1, 0, List.of(-1, -1, 0)),
                new Bond(0, 1, List.of(1, 0, 1))));
    assertThat(findings(Models.hardCore(turned, ONE), 13).value().upper())
        .isCloseTo(
            findings(Models.hardCore(Lattices.DIAMOND, ONE), 13).value().upper(),
            within(new BigDecimal("1e-6")));
    assertThat(Wrapping.least(Lattices.BCC)).hasValue(7);
    assertObjects(
        Models.hardCore(new Lattice("bcc", 3, List.of("A"), Lattices.FCC.bonds()), ONE),
        "bipartite");
    assertObjects(Models.hardCore(Lattices.TRIANGULAR, ONE), "bipartite");
    assertObjects(Models.hardCore(Lattices.KAGOME, ONE), "bipartite");
  }

  /** Each pressure is that of the ground state, and far less than the gap more. */
  @ParameterizedTest
  @CsvSource({
    "hard-core, 0, 0, 0, 3e-7",
    "hard-core, 1e-12, 0, 0, 3e-7",
    "hard-core, 1e12, 0, 13.815510557964, 3e-7",
    "monomer-dimer, 0, 0, 0, 4e-7",
    "monomers, 1e6, 0, 13.815510557964, 4e-7",
    "ising, 18, 0, 54, 3e-7",
    "ising, -18, 1, 54, 3e-7",
    "ising, 1, -140, 143, 3e-7"
  })
  void extremeWeightsCostNoWidth(
      String name, String value, String field, String ground, double gap) {
    assertJustAbove(model(name, 3, value, field), 13, ground, gap);
  }

  @Test
  void energiesMayBeHuge() {
    Exact huge = Rational.parse("1e11").exp();
    Weights weights = new SiteWeights(TWO, List.of(huge, huge), Matrix.of(2, (a, b) -> huge));
    assertJustAbove(Models.custom(PLANE, weights), 5, "300000000000.693147180559", 3e-7);
  }

  @Test
  void aSpinMayBeForbiddenOrForced() {
    Matrix unlike = Matrix.of(2, (a, b) -> a.equals(b) ? ZERO : ONE);
    Matrix free = Matrix.of(2, (a, b) -> ONE);
    assertJustAbove(
        Models.custom(PLANE, new SiteWeights(TWO, List.of(ONE, ONE), unlike)), 7, "0", 3e-7);
    assertJustAbove(
        Models.custom(PLANE, new SiteWeights(TWO, List.of(ZERO, ONE), free)), 7, "0", 3e-7);
  }

  @Test
  void aPointOfASweepGetsWhatItGetsAlone() {
    List<Model> sweep = List.of(model("ising", 3, "0.2", "0"), model("ising", 3, "0.2", "0.1"));
    assertThat(Fixtures.solve(Problem.of(Quantity.PRESSURE, sweep), "helix", 9).best())
        .extracting(best -> best.narrowest().findings())
        .containsExactly(findings(sweep.get(0), 9), findings(sweep.get(1), 9));
  }

  @Test
  void theDepthIsTheLargestOffset() {
    Model cubes = Fixtures.gas("hard-core", 3, "1");
    assertThat(findings(cubes, 17).bounds().get(0).note()).contains("9, 15, 17");
    assertThat(findings(cubes, 18)).isEqualTo(findings(cubes, 17));
    assertThatThrownBy(() -> findings(cubes, 4))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at least 5 on Z^3");
    assertThatThrownBy(() -> findings(cubes, 39))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("GB");
    assertThatThrownBy(() -> findings(cubes, 63))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("memory");
  }

  @Test
  void objectsToEveryOtherModel() {
    Matrix free = Matrix.of(2, (a, b) -> ONE);
    Matrix hard = Matrix.of(2, (a, b) -> a + b == 2 ? ZERO : ONE);
    List<Exact> ones = List.of(ONE, ONE);
    assertObjects(Models.potts(PLANE, 3, ONE, ZERO), "two spins");
    assertObjects(Fixtures.gas("hard-core", 1, "1"), "two dimensions");
    assertObjects(new SiteWeights(TWO, ones, List.of(free, hard), null), "couplings differ");
    assertObjects(new SiteWeights(TWO, ones, List.of(hard), hard), "diagonal");
    assertObjects(new EdgeWeights(TWO, ones, free, List.of()), "matchings");
    assertObjects(new SiteWeights(TWO, List.of(ZERO, ONE), hard), "configuration");
    Problem density = Problem.of(Quantity.DENSITY, List.of(Fixtures.gas("hard-core", 3, "1")));
    assertThat(new HelixMethod().objection(density).orElseThrow()).contains("one side");
  }

  private static void assertObjects(Weights weights, String cause) {
    assertObjects(new Model(Model.CUSTOM, PLANE, Map.of(), weights), cause);
  }

  private static void assertObjects(Model model, String cause) {
    assertThat(new HelixMethod().objection(model).orElseThrow()).contains(cause);
  }
}
