package cavity.marginal.tree.spin;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.assertOverlap;
import static cavity.Fixtures.bound;
import static cavity.marginal.tree.spin.SpinSystems.energies;
import static cavity.marginal.tree.spin.SpinSystems.randomEnergies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Box;
import cavity.Fixtures;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.SafeSpin;
import cavity.model.Energies;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpinTreeTest {
  private static final Rational ZERO = Rational.ZERO;

  @Test
  void enclosesOnsagersIntegralOverASweep() {
    for (String coupling : List.of("-0.3", "-0.1", "0.05", "0.1", "0.2", "0.3", "0.35")) {
      double k = Double.parseDouble(coupling);
      double sum = 0;
      for (int i = 0; i < 200 * 200; i++) {
        double waves =
            Math.cos(Math.PI * (Math.floorDiv(i, 200) + 0.5) / 200)
                + Math.cos(Math.PI * (i % 200 + 0.5) / 200);
        sum += Math.log(Math.pow(Math.cosh(2 * k), 2) - Math.sinh(2 * k) * waves);
      }
      Interval p =
          bound(
              Quantity.PRESSURE,
              Models.ising(Lattice.hypercubic(2), Rational.parse(coupling), ZERO),
              "tree",
              13);
      assertEncloses(
          p,
          Math.log(2) + sum / (2 * 200 * 200),
          1e-13,
          1e-13 + Math.pow(2.7 * Math.tanh(Math.abs(k)), 13));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.3", "-0.7", "1"})
  void theIsingChainsSurfacePressureIsMinusLogCosh(String coupling) {
    Findings findings =
        Fixtures.findings(
            Quantity.SURFACE,
            Models.ising(Lattice.hypercubic(1), Rational.parse(coupling), ZERO),
            "tree",
            150);
    double exact = -Math.log(Math.cosh(Double.parseDouble(coupling)));
    assertEncloses(findings.bounds().get(0).value(), exact, 1e-15, 1e-12);
    assertEncloses(findings.bounds().get(1).value(), exact, 1e-12, 1e-10);
  }

  @Test
  void hardCoreAsASpinSystemOverlapsTheBuiltInModel() {
    SiteWeights energies = energies(2, (a, b) -> a + b == 2 ? "inf" : "0", a -> "0");
    for (Quantity quantity : List.of(Quantity.PRESSURE, Quantity.SURFACE)) {
      assertOverlap(
          bound(quantity, Models.custom(Lattice.hypercubic(2), energies), "tree", 13),
          bound(quantity, Fixtures.gas("hard-core", 2, "1"), "window", 14),
          0.03);
    }
  }

  @Test
  void twoStatePottsIsIsingAfterAShift() {
    Interval potts =
        bound(
            Quantity.PRESSURE,
            Models.potts(Lattice.hypercubic(3), 2, Rational.parse("0.2"), Rational.parse("0.6")),
            "tree",
            9);
    Interval ising =
        bound(
            Quantity.PRESSURE,
            Models.ising(Lattice.hypercubic(3), Rational.parse("0.1"), Rational.parse("0.3")),
            "tree",
            9);
    assertOverlap(potts, ising.plus(Rational.parse("0.6").enclose()), 1e-4);
  }

  @Test
  void aFullDepthTreeEnclosesEnumeration() {
    Random random = new Random(7);
    for (int i = 0; i < 40; i++) {
      int q = random.nextInt(2, 5);
      List<Box> regions = Box.peel(List.of("3x3", "2x2x2", "4x2").get(i % 3));
      Box box = regions.get(regions.size() - 1);
      SiteWeights energies = randomEnergies(random, q, 150);
      SafeSpin model =
          new SafeSpin(Models.custom(Lattice.hypercubic(box.sides().size()), energies));
      List<Interval> found = model.densities(Fixtures.marginal("tree", model, box, regions.size()));
      double[] weights = weightsOfTheLastSpin(energies, box);
      for (int a = 0; a < q; a++) {
        assertEncloses(found.get(a), weights[a] / Arrays.stream(weights).sum(), 2e-13, 1e-12);
      }
    }
  }

  @Test
  @Tag("slow")
  void patternsRelabellingAndShiftsAgree() {
    Random random = new Random(8);
    for (int i = 0; i < 15; i++) {
      int q = i == 0 ? 9 : random.nextInt(2, 5);
      int depth = i == 0 ? 5 : 7;
      SiteWeights e = randomEnergies(random, q, 15);
      Problem problem =
          Problem.of(Quantity.PRESSURE, List.of(Models.custom(Lattice.hypercubic(2), e)));
      Interval chess = bound(Quantity.PRESSURE, problem.model(), "tree", depth);
      assertOverlap(
          chess,
          Fixtures.solve(problem.withPattern(Bulk.LEXICOGRAPHIC), "tree", depth)
              .best()
              .get(0)
              .narrowest()
              .findings()
              .value()
              .toInterval(),
          0.3);

      SiteWeights moved =
          energies(
              q,
              (a, b) ->
                  Energies.text(
                      e.bond(0).at((a + 1) % q, (b + 1) % q).times(Rational.of(-1000).exp())),
              a -> Energies.text(e.single().get((a + 1) % q)));
      assertOverlap(
          chess,
          bound(Quantity.PRESSURE, Models.custom(Lattice.hypercubic(2), moved), "tree", depth)
              .plus(Interval.of(2000)),
          0.3);
      assertOverlap(
          bound(Quantity.SURFACE, problem.model(), "tree", 5),
          bound(Quantity.SURFACE, Models.custom(Lattice.hypercubic(2), moved), "tree", 5)
              .minus(Interval.of(1000)),
          0.7);
    }
  }

  @Test
  void theExtremesOfTheRangeStayValid() {
    assertEncloses(
        bound(
            Quantity.PRESSURE,
            Models.ising(Lattice.hypercubic(2), Rational.of(10), Rational.of(90)),
            "tree",
            8),
        110,
        1e-12,
        1e-12);
    assertEncloses(
        bound(Quantity.PRESSURE, Models.widomRowlinson(Lattice.hypercubic(2), ZERO), "tree", 6),
        0,
        0,
        1e-14);
    assertEncloses(
        bound(
            Quantity.PRESSURE,
            Models.widomRowlinson(Lattice.hypercubic(2), Rational.parse("1e12")),
            "tree",
            6),
        Math.log(1e12),
        1e-9,
        60);
  }

  @Test
  void saysWhenTheBoundsDoNotClose() {
    assertThat(note("0.6", 12)).contains("not at all");
    assertThat(note("0.2", 6)).isEmpty();
  }

  private static String note(String coupling, int depth) {
    Model ising = Models.ising(Lattice.hypercubic(2), Rational.parse(coupling), ZERO);
    Results results = Fixtures.solve(Problem.of(Quantity.PRESSURE, List.of(ising)), "tree", depth);
    return results.best().get(0).totals().get(0).bound().note();
  }

  @Test
  void refusesWhatTheRecursionCannotTreat() {
    assertThatThrownBy(
            () ->
                bound(
                    Quantity.PRESSURE,
                    Models.custom(
                        Lattice.hypercubic(2),
                        energies(3, (a, b) -> a.equals(b) ? "inf" : "0", a -> "0")),
                    "tree",
                    3))
        .hasMessageContaining("no safe spin");
    assertThatThrownBy(() -> Models.ising(Lattice.hypercubic(2), Rational.of(1L << 40), ZERO))
        .hasMessageContaining("overflow")
        .hasMessageContaining("H[0][0]");
    SiteWeights directed = energies(2, (a, b) -> a.toString(), a -> "0");
    assertThatThrownBy(() -> Models.custom(Lattice.hypercubic(2), directed))
        .hasMessageContaining("symmetric");
  }

  /** Sums the weight of every configuration of the box, by the spin of its last site. */
  private static double[] weightsOfTheLastSpin(SiteWeights energies, Box box) {
    int q = energies.spins().size();
    double[] site = energies.single().stream().mapToDouble(Exact::nearest).toArray();
    double[] bond = energies.bond(0).entries().stream().mapToDouble(Exact::nearest).toArray();
    double[] sums = new double[q];
    int[] spins = new int[box.site() + 1];
    for (int code = 0; code < Math.pow(q, spins.length); code++) {
      double product = 1;
      for (int v = 0, rest = code; v < spins.length; v++, rest /= q) {
        spins[v] = rest % q;
        product *= site[spins[v]];
        int stride = 1;
        for (int side : box.sides()) {
          product *= v / stride % side > 0 ? bond[q * spins[v] + spins[v - stride]] : 1;
          stride *= side;
        }
      }
      sums[spins[box.site()]] += product;
    }
    return sums;
  }
}
