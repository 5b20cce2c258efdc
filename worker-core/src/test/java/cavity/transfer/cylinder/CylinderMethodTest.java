package cavity.transfer.cylinder;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.assertOverlap;
import static cavity.lattice.Lattices.HONEYCOMB;
import static cavity.lattice.Lattices.KAGOME;
import static cavity.lattice.Lattices.TRIANGULAR;
import static cavity.transfer.cylinder.Tubes.METHOD;
import static cavity.transfer.cylinder.Tubes.SQUARE_OCTAGON;
import static cavity.transfer.cylinder.Tubes.STAR;
import static cavity.transfer.cylinder.Tubes.colouring;
import static cavity.transfer.cylinder.Tubes.ising;
import static cavity.transfer.cylinder.Tubes.lattice;
import static cavity.transfer.cylinder.Tubes.perfectMatchings;
import static cavity.transfer.cylinder.Tubes.pressure;
import static cavity.transfer.cylinder.Tubes.problem;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sinh;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CylinderMethodTest {
  /** Baxter's values: the fluid, the critical point, and the crystal. */
  @ParameterizedTest
  @CsvSource({
    "1,0.33324272197618,4e-7",
    "(11+5*sqrt(5))/2,0.8391506051,5e-3",
    "exp(3),1.0181345359,2e-3"
  })
  void hardHexagonsAreInsideAtEveryDepth(String activity, double baxter, double width) {
    assertInside(Models.hardCore(TRIANGULAR, Exact.parse(activity)), baxter, 1e-10, 8, width);
  }

  @ParameterizedTest
  @CsvSource({"0.18,2e-4", "log(3)/4,6e-3", "0.42,5e-5", "-1,5e-3"})
  void soIsTriangularIsing(String coupling, double width) {
    double k = Exact.parse(coupling).nearest();
    assertInside(ising(TRIANGULAR, coupling), triangularIsing(k, k, k), 1e-5, 6, width);
  }

  /** Houtappel's integral. */
  @ParameterizedTest
  @CsvSource({"0.48,2e-4", "-0.48,2e-4", "log(2+sqrt(3))/2,5e-3", "1,2e-5"})
  void soIsHoneycombIsing(String coupling, double width) {
    double k = 2 * Exact.parse(coupling).nearest();
    DoubleBinaryOperator cosines = (a, b) -> cos(a) + cos(b) + cos(a + b);
    double mean =
        mean(
            (a, b) ->
                log((1 + pow(cosh(k), 3) - pow(sinh(k), 2) * cosines.applyAsDouble(a, b)) / 2));
    assertInside(ising(HONEYCOMB, coupling), log(2) + mean / 4, 1e-5, 8, width);
  }

  /** The mirror lies along the one kind of bond that differs, whichever that is. */
  @ParameterizedTest
  @CsvSource({"0.3,0.1,0.1", "-0.1,0.3,-0.1", "0.1,0.1,-0.2"})
  void twoEqualCouplingsLeaveAMirror(String a, String b, String c) {
    double truth =
        triangularIsing(Double.parseDouble(a), Double.parseDouble(b), Double.parseDouble(c));
    assertEncloses(pressure(ising(TRIANGULAR, a, b, c), 5), truth, 1e-12, 1e-3);
  }

  /**
   * Baxter's colourings of the triangular lattice, OEIS A242710, and corner matrices in doubles.
   */
  @Test
  void itNeedsNoSafeSpin() {
    assertInside(colouring(TRIANGULAR, 4), log(1.460998486206), 1e-11, 4, 6e-2);
    assertInside(perfectMatchings(HONEYCOMB), 0.16153297360973, 1e-13, 6, 5e-3);
    assertInside(colouring(HONEYCOMB, 3), 0.506870436, 1e-9, 7, 3e-3);
  }

  @Tag("slow")
  @Test
  void itMeetsTheTree() {
    Rational half = Rational.of(1, 2);
    for (Model model :
        List.of(
            Models.hardCore(TRIANGULAR, half),
            Models.hardCore(HONEYCOMB, half),
            Models.hardCore(KAGOME, half),
            Models.hardCore(SQUARE_OCTAGON, half),
            Models.monomerDimer(HONEYCOMB, half),
            Models.ising(STAR, Rational.of(1, 8), half))) {
      Enclosure tree = Fixtures.findings(Quantity.PRESSURE, model, "tree", 10).value();
      assertOverlap(pressure(model, 4), tree, 1e-3);
    }
  }

  @Test
  void hardCoreOnTheSquareOctagonLatticeIsWithinThePublishedBounds() {
    Enclosure published =
        new Enclosure(new BigDecimal("1.549560101281"), new BigDecimal("1.549560101410"));
    Enclosure found = pressure(Models.hardCore(SQUARE_OCTAGON, Rational.ONE), 6).map(x -> x.exp());
    assertThat(published.contains(found)).as("%s", found).isTrue();
  }

  /** A skewed basis, sites that lie far from their cell, a double cell, and leaves at one point. */
  @Test
  void theMirrorIsFoundHoweverTheLatticeIsWritten() {
    for (Lattice honeycomb :
        List.of(
            lattice("0 1 3 -2", "1 0 -2 2", "0 1 -1 -3"),
            lattice("0 1 0 0", "2 1 0 0", "0 1 0 -1", "2 3 0 0", "0 3 -1 0", "2 3 0 -1"))) {
      Model model = Models.hardCore(honeycomb, Rational.ONE);
      assertEncloses(pressure(model, 5), 0.43595597344105, 1e-13, 2e-4);
    }
    Lattice leafy = lattice("0 0 1 0", "0 0 0 1", "0 0 -1 1", "0 1 0 0", "0 2 0 0");
    Enclosure found = pressure(Models.hardCore(leafy, Rational.ONE), 5);
    Enclosure plain = pressure(Models.hardCore(TRIANGULAR, Rational.of(1, 4)), 5);
    assertEncloses(found, (plain.toInterval().lower() + log(4)) / 3, plain.width(), 1e-6);
  }

  @Test
  void withNoMirrorItDeclinesAndSaysWhy() {
    Lattice falseName =
        new Lattice(
            "triangular",
            2,
            List.of("A"),
            lattice("0 0 1 0", "0 0 0 1", "0 0 2 1", "0 0 1 3").bonds());
    Model chiral = ising(KAGOME, "0.1", "0.1", "0.1", "0.2", "0.15", "0.05");
    assertDeclined(ising(TRIANGULAR, "0.05", "0.1", "0.15"), "no bond with the same weights");
    assertDeclined(chiral, "no bond with the same weights");
    assertDeclined(Models.hardCore(falseName, Rational.of(1, 10)), "needs a mirror");
    assertDeclined(Models.hardCore(STAR, Rational.ONE), "not positive definite");
    assertDeclined(ising(STAR, "-0.2"), "not positive definite");
    assertDeclined(Models.monomerDimer(TRIANGULAR, Rational.ONE), "spins are on edges");
    assertDeclined(Models.monomerDimer(KAGOME, Rational.ONE), "spins are on edges");
    Enclosure auto =
        Fixtures.findings(Quantity.PRESSURE, ising(TRIANGULAR, "0.05", "0.1", "0.15"), "auto", 6)
            .value();
    assertEncloses(auto, triangularIsing(0.05, 0.1, 0.15), 1e-12, 1e-2);
  }

  /** Wannier's entropy of the ground states, and the crystal with a third of the sites filled. */
  @Test
  void itClosesAtTheLowestTemperatures() {
    assertInside(ising(TRIANGULAR, "-1000"), 1000.3230659472, 1e-9, 6, 2e-2);
    assertInside(ising(HONEYCOMB, "-1000"), 1500, 0, 4, 1e-11);
    assertInside(Models.hardCore(TRIANGULAR, Exact.parse("exp(60)")), 20, 1e-13, 6, 1e-10);
  }

  @Test
  void aDepthThatWouldNotFitIsRefusedWithItsMemory() {
    assertThatThrownBy(() -> Fixtures.solve(problem(colouring(HONEYCOMB, 3)), "cylinder", 30))
        .isInstanceOf(Refusal.class)
        .hasMessageMatching("30 is too deep: a task would need .* GB of memory, .*");
    Model space = colouring(Lattice.hypercubic(3), 4);
    assertThatThrownBy(() -> Fixtures.solve(problem(space), "cylinder", 40))
        .hasMessageStartingWith("40 is too deep: a task would need");
  }

  @Test
  void aModelWithNoConfigurationIsRefused() {
    Lattice triangles = lattice("0 0 1", "0 0 2");
    Lattice comb = lattice("0 0 1", "0 1 0", "0 2 0");
    for (Model model :
        List.of(colouring(KAGOME, 2), colouring(triangles, 2), perfectMatchings(comb))) {
      assertThatThrownBy(() -> pressure(model, 2))
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith("the model has no configuration");
    }
  }

  /** For matchings, 4 × 4 gives Ciucu's 0.463107. */
  @Tag("slow")
  @Test
  void evenCrossSectionsBoundSpaceFromAbove() {
    Lattice space = Lattice.hypercubic(3);
    Enclosure matchings = pressure(perfectMatchings(space), 4);
    assertThat(matchings.lower()).isNull();
    assertThat(requireNonNull(matchings.upper()).doubleValue()).isBetween(0.463106, 0.463107);
    Enclosure colours = pressure(colouring(space, 3), 4);
    Enclosure layers =
        Fixtures.findings(Quantity.PRESSURE, colouring(space, 3), "layers", 1).value();
    assertThat(colours.intersect(layers).width()).isLessThan(0.04);
  }

  /** Baxter's densities, and the entropy from Houtappel's integral. */
  @Tag("slow")
  @Test
  void secantsGiveTheOtherQuantities() {
    double[] densities = {0.1624329214, 0.2413183562, 0.3268552235};
    for (int i = 0; i < densities.length; i++) {
      Model model = Models.hardCore(TRIANGULAR, Rational.of(2L * i).exp());
      assertEncloses(
          Fixtures.findings(Quantity.DENSITY, model, "cylinder", 10).value(),
          densities[i],
          1e-10,
          2e-2);
    }
    Model frustrated = Models.ising(TRIANGULAR, Rational.of(-1, 4), Rational.ZERO);
    assertEncloses(
        Fixtures.findings(Quantity.ENTROPY, frustrated, "cylinder", 8).value(),
        0.64001163,
        1e-8,
        1e-3);
  }

  private static void assertInside(
      Model model, double truth, double tolerance, int deepest, double width) {
    for (int depth = 2; depth <= deepest; depth++) {
      assertEncloses(
          pressure(model, depth), truth, tolerance, depth < deepest ? Double.MAX_VALUE : width);
    }
  }

  private static void assertDeclined(Model model, String reason) {
    assertThat(METHOD.objection(problem(model)).orElseThrow()).contains(reason);
  }

  /** Houtappel's integral. */
  private static double triangularIsing(double... couplings) {
    double[] s = DoubleStream.of(couplings).map(k -> sinh(2 * k)).toArray();
    double sum =
        DoubleStream.of(couplings).map(k -> cosh(2 * k)).reduce(1, (a, b) -> a * b)
            + s[0] * s[1] * s[2];
    return log(2)
        + mean((a, b) -> log(sum - s[0] * cos(a) - s[1] * cos(b) - s[2] * cos(a + b))) / 2;
  }

  /** Over two angles, by the midpoint rule. At a critical point it is good to 1e-5. */
  private static double mean(DoubleBinaryOperator function) {
    int points = 240;
    double sum = 0;
    for (int i = 0; i < points; i++) {
      for (int j = 0; j < points; j++) {
        sum +=
            function.applyAsDouble(
                2 * Math.PI * (i + 0.5) / points, 2 * Math.PI * (j + 0.5) / points);
      }
    }
    return sum / points / points;
  }
}
