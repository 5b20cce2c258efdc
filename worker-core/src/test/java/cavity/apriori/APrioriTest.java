package cavity.apriori;

import static cavity.Fixtures.assertEncloses;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.Fixtures;
import cavity.Graphs;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.lattice.Lattices;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.SiteWeights;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class APrioriTest {
  private static final Lattice PLANE = Lattice.hypercubic(2);

  private static Enclosure pressure(Model model) {
    return APriori.bounds(Quantity.PRESSURE, model).get(0).value();
  }

  private static Interval bound(Quantity quantity, Model model) {
    return APriori.bounds(quantity, model).get(0).value().toInterval();
  }

  private static void assertEnds(Interval found, double lower, double upper) {
    assertThat(found.lower()).isCloseTo(lower, within(1e-7));
    assertThat(found.upper()).isCloseTo(upper, within(1e-12));
  }

  private static void assertEnds(Model model, double lower, double upper) {
    assertEnds(bound(Quantity.PRESSURE, model), lower, upper);
  }

  @Test
  void hasTheClosedFormsOfSimpleModels() {
    Model colours = Family.COLOURING.at(PLANE, Map.of(Parameter.STATES, Rational.of(5)));
    assertEnds(colours, log(6) / 2, log(20) / 2);
    assertEnds(Models.hardCore(PLANE, Rational.ONE), log(2) / 2, log(3) / 2);
    assertEnds(Models.ising(PLANE, Rational.of(-5), Rational.ZERO), 10, 10 + log(2) / 2);
    assertEnds(Models.withMonomerActivity(PLANE, Rational.ZERO), 0, log(4) / 2);
    assertEnds(Family.ICE.at(PLANE, Map.of()), 0, log(6) / 2);
    assertEnds(
        Family.KINGS.at(PLANE, Map.of(Parameter.LAMBDA, Rational.of(99))),
        log(100) / 4,
        log(397) / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "triangular, 3",
    "honeycomb, 2",
    "kagome, 3",
    "bcc, 2",
    "fcc, 4",
    "diamond, 2",
    "Z^8, 2"
  })
  void hardCoreHasItsFreeSublatticeAndItsCliques(String name, int clique) {
    Lattice lattice = Lattices.named(name);
    assertPacks(lattice, clique);
    if (lattice.dim() == 2) {
      assertPacks(enlarged(lattice, 4), clique);
    }
  }

  private static void assertPacks(Lattice lattice, int clique) {
    for (int lambda : List.of(20, 1_000_000)) {
      Model model = Models.hardCore(lattice, Rational.of(lambda));
      assertEnds(model, log(1 + lambda) / clique, log(1 + clique * lambda) / clique);
      Interval density = bound(Quantity.DENSITY, model);
      assertThat(density.upper()).isEqualTo(Rational.of(1, clique).enclose().upper());
      assertThat(density.lower()).isGreaterThan((lambda > 20 ? 0.83 : 0.5) / clique);
    }
    Model dilute = Models.hardCore(lattice, Rational.of(1, 10));
    assertThat(bound(Quantity.PRESSURE, dilute).lower()).isGreaterThan(log(1.1) / clique - 1e-15);
  }

  /** A lattice in the plane, with a cell of n × n of its own. */
  private static Lattice enlarged(Lattice lattice, int n) {
    int sites = lattice.sites().size();
    List<Bond> bonds = new ArrayList<>();
    for (int cell = 0; cell < n * n; cell++) {
      for (Bond bond : lattice.bonds()) {
        int x = cell / n + bond.offset().get(0);
        int y = cell % n + bond.offset().get(1);
        int to = (Math.floorMod(x, n) * n + Math.floorMod(y, n)) * sites + bond.to();
        List<Integer> offset = List.of(Math.floorDiv(x, n), Math.floorDiv(y, n));
        bonds.add(new Bond(cell * sites + bond.from(), to, offset));
      }
    }
    return Graphs.of(bonds);
  }

  /** Baxter's solution. */
  @Test
  void holdsTheValuesOfHardHexagons() {
    IntFunction<Model> at =
        mu -> Family.HARD_CORE.at(Lattices.TRIANGULAR, Map.of(Parameter.MU, Rational.of(mu)));
    assertEncloses(bound(Quantity.PRESSURE, at.apply(3)), 1.0181345359, 0, 0.36);
    assertEncloses(bound(Quantity.DENSITY, at.apply(0)), 0.1624329214, 0, 0.3);
    assertEncloses(bound(Quantity.DENSITY, at.apply(2)), 0.2413183562, 0, 0.21);
    assertEncloses(bound(Quantity.DENSITY, at.apply(4)), 0.3268552235, 0, 0.12);
    assertEncloses(bound(Quantity.ENERGY, at.apply(4)), -4 * 0.3268552235, 0, 0.48);
  }

  @Test
  void findsPerfectMatchingsOnEveryLattice() {
    Stream.concat(
            Lattices.OTHERS.stream(),
            Stream.of(Lattice.hypercubic(8), enlarged(Lattices.KAGOME, 4), enlarged(PLANE, 7)))
        .forEach(
            lattice -> {
              Model model = Models.withMonomerActivity(lattice, Rational.ZERO);
              assertThat(bound(Quantity.PRESSURE, model).lower())
                  .as("%s", lattice.definition())
                  .isGreaterThan(-1e-15);
              assertEncloses(bound(Quantity.DENSITY, model), Rational.ONE, 1e-14);
            });
  }

  @Test
  void findsCrystalsThatNeedAPeriodOfTheirOwn() {
    Matrix alike = Matrix.of(2, (a, b) -> Rational.of(a.equals(b) ? 9 : -9).exp());
    Matrix unlike = Matrix.of(2, (a, b) -> Rational.of(a.equals(b) ? -9 : 9).exp());
    List<String> spins = List.of("up", "down");
    List<Exact> even = List.of(Rational.ONE, Rational.ONE);
    List<Matrix> axes = List.of(alike, unlike, unlike, alike, unlike);
    assertEnds(
        Models.custom(Lattice.hypercubic(5), new SiteWeights(spins, even, axes, null)),
        45,
        45 + log(2) / 2);
    Model stripes =
        Models.custom(PLANE, new SiteWeights(spins, even, List.of(alike, unlike), unlike));
    assertThat(bound(Quantity.PRESSURE, stripes).lower()).isCloseTo(36, within(1e-9));
    Model frustrated = Models.ising(Lattices.TRIANGULAR, Rational.of(-9), Rational.ZERO);
    assertThat(bound(Quantity.PRESSURE, frustrated).lower())
        .isCloseTo(9 + log(2) / 3, within(1e-9));
    Model colours =
        Family.COLOURING.at(Lattices.TRIANGULAR, Map.of(Parameter.STATES, Rational.of(3)));
    assertThat(bound(Quantity.PRESSURE, colours).lower()).isCloseTo(0, within(1e-15));
  }

  /** The slopes of the true pressure are taken by secants, so they hold the equilibrium values. */
  @Test
  void holdsTheValuesOfRandomChains() {
    Random random = new Random(5);
    int bounded = 0;
    for (int i = 0; i < 150; i++) {
      Model model = Ribbons.random(random);
      Ribbons ribbon = new Ribbons(model);
      double pressure = ribbon.pressure(1, 0, 0);
      Interval found = bound(Quantity.PRESSURE, model);
      List<Findings.Bound> densities = APriori.bounds(Quantity.DENSITY, model);
      Interval energy = bound(Quantity.ENERGY, model);
      Interval entropy = bound(Quantity.ENTROPY, model);
      if (Double.isInfinite(pressure)) {
        assertThat(found.lower()).isEqualTo(pressure);
        continue;
      }
      bounded += found.width() < 1 ? 1 : 0;
      assertEncloses(found, pressure, 1e-9, Double.POSITIVE_INFINITY);
      double step = 1e-4;
      double slope = (ribbon.pressure(1 + step, 0, 0) - ribbon.pressure(1 - step, 0, 0)) / 2 / step;
      assertEncloses(energy, -slope, 1e-5, Double.POSITIVE_INFINITY);
      assertEncloses(entropy, pressure - slope, 1e-5, Double.POSITIVE_INFINITY);
      for (Model.Species species : model.species()) {
        int a = species.spin();
        double rise = ribbon.pressure(1, a, step) - ribbon.pressure(1, a, -step);
        double density = rise / 2 / step * species.scale().nearest();
        assertEncloses(densities.get(a).value(), density, 1e-5, 1);
      }
    }
    assertThat(bounded).isGreaterThan(90);
  }

  /** With H(a,b) = f(a) + f(b) the sites are independent, and the variational bound is exact. */
  @Test
  void theLowerBoundIsSharpButTrueForIndependentSites() {
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      int dim = random.nextInt(1, 9);
      int q = random.nextInt(2, 6);
      List<Exact> f =
          Stream.<Exact>generate(() -> Rational.of(random.nextInt(-99, 99), 300)).limit(q).toList();
      Model model =
          Models.custom(
              Lattice.hypercubic(dim),
              new SiteWeights(
                  IntStream.range(0, q).mapToObj(Integer::toString).toList(),
                  Collections.nCopies(q, Rational.ONE),
                  Matrix.of(q, (a, b) -> f.get(a).plus(f.get(b)).exp())));
      Real exact =
          f.stream()
              .map(each -> each.times(Rational.of(2L * dim)).exp())
              .reduce(Rational.ZERO, Exact::plus)
              .log()
              .enclose(40);
      assertThat(pressure(model).contains(Enclosure.of(exact))).isTrue();
      assertThat(pressure(model).toInterval().lower())
          .isGreaterThan(exact.toInterval().lower() - 1e-12);
    }
  }

  /** A triangle holds one particle at most, and a lone bond is a cluster too. */
  @Test
  void theUpperBoundIsSharpButTrueForSeparateClusters() {
    Lattice triangles = Graphs.of("0 1 0; 1 2 1; 0 2 1");
    Lattice pairs = Graphs.of("0 1 1");
    Random random = new Random(6);
    for (int i = 0; i < 100; i++) {
      Exact lambda = Rational.parse(Fixtures.randomActivity(random, -20, 20));
      Exact three = Rational.ONE.plus(lambda.times(Rational.of(3)));
      assertSharpAbove(Models.hardCore(triangles, lambda), three.log().over(Rational.of(3)));
      Exact k = Rational.of(random.nextInt(-9999, 9999), 1000);
      Exact bond = k.exp().plus(k.negate().exp()).times(Rational.of(2));
      assertSharpAbove(Models.ising(pairs, k, Rational.ZERO), bond.log().over(Rational.of(2)));
    }
  }

  private static void assertSharpAbove(Model model, Exact exact) {
    assertThat(pressure(model).contains(Enclosure.of(exact.enclose(40)))).isTrue();
    assertThat(pressure(model).toInterval().upper()).isLessThan(exact.nearest() * (1 + 1e-13));
  }

  @Test
  void meetsTheMethodsOnRandomGases() {
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      Model model = Fixtures.randomGas(random, random.nextInt(1, 4), -4, 0).model();
      for (Quantity quantity : Fixtures.quantitiesOf(model)) {
        Enclosure found = Fixtures.findings(quantity, model, "tree", 8).value();
        assertThat(APriori.bounds(quantity, model).get(0).value().meets(found))
            .as("%s %s", quantity, model)
            .isTrue();
      }
      assertThat(pressure(model).width())
          .isLessThan(3 * model.parameters().get(Parameter.LAMBDA).nearest());
    }
  }
}
