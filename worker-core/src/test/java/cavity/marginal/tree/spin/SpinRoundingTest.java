package cavity.marginal.tree.spin;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.exact;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.SafeSpin;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The spin tree against exact numbers: as a whole, and then each widening by itself. */
class SpinRoundingTest {
  private final Random random = new Random(16);

  /** With H(a,b) = f(a) + f(b) the sites are independent, so the width is rounding alone. */
  @Test
  void independentSitesHaveTheirExactPressureAndDensities() {
    for (int i = 0; i < 40; i++) {
      int dim = random.nextInt(1, 9);
      int depth = random.nextInt(1, dim > 3 ? 4 : 6);
      int q = random.nextInt(2, 4);
      int[] f = random.ints(q, -30, 30).toArray();
      int[] h = random.ints(q, -100, 100).toArray();
      Model model =
          Models.custom(
              Lattice.hypercubic(dim),
              SpinSystems.energies(q, (a, b) -> (f[a] + f[b]) + "/100", a -> h[a] + "/100"));
      List<Real> weights =
          IntStream.range(0, q)
              .mapToObj(a -> Real.of(Rational.of(-h[a] - 2L * dim * f[a], 100), 30).exp())
              .toList();
      Real sum = weights.stream().reduce(Real::plus).orElseThrow();
      assertEncloses(
          Fixtures.bound(Quantity.PRESSURE, model, "tree", depth),
          Rational.of(sum.log().lower()),
          2e-13);
      List<Interval> densities =
          new SafeSpin(model).densities(Fixtures.marginal("tree", model, Bulk.FULL, depth));
      for (int a = 0; a < q; a++) {
        assertEncloses(densities.get(a), Rational.of(weights.get(a).over(sum).lower()), 2e-13);
      }
    }
  }

  /** Points leave only the slack to cover the roundings. Wide operands show a wrong end. */
  @Test
  void aFactorTimesAnyNumberEnclosesTheMeanAtEveryCorner() {
    for (int i = 0; i < 200; i++) {
      int q = random.nextInt(2, 5);
      double spread = i % 4 == 0 ? 1e-9 : 0;
      List<Interval> ratios = Stream.generate(() -> positive(spread)).limit(q).toList();
      List<Interval> links = afterOne(q, spread);
      List<Interval> box = afterOne(q, spread);
      double[] ends = box.stream().flatMapToDouble(b -> Arrays.stream(ends(b))).toArray();
      Factor factor = new Factor(ratios, links);
      double earlier = random.nextDouble(1, 2);
      Interval product =
          new Interval(
              earlier * factor.bound(0, ends, new double[2 * q]),
              earlier * factor.bound(1, ends, new double[2 * q]));
      Interval ofLeaf =
          new Interval(earlier * factor.unconstrained(0), earlier * factor.unconstrained(1));
      for (int corner = 0; corner < (spread == 0 ? 1 : 2 << q); corner++) {
        Rational top = Rational.ZERO;
        Rational bottom = Rational.ZERO;
        for (int b = 0; b < q; b++) {
          int end = (corner >> b) & 1;
          Rational weight = exact(ends(links.get(b))[end]).times(exact(ends(box.get(b))[end]));
          Rational term = exact(earlier).times(exact(ends(ratios.get(b))[corner >> q]));
          top = top.plus(weight.times(term));
          bottom = bottom.plus(weight);
          assertEncloses(ofLeaf, term, 3.01);
        }
        assertEncloses(product, top.over(bottom), 1e-13 + 20 * spread);
      }
    }
  }

  /** Weights that are doubles leave only the slack. Fractions need the right end of their own. */
  @Test
  void aStartEnclosesTheWeightTimesThePinnedFactors() {
    for (int i = 0; i < 200; i++) {
      Supplier<Rational> weight =
          i % 2 == 0
              ? () -> exact(random.nextDouble(0.5, 1))
              : () -> Rational.of(random.nextInt(500, 997), 997);
      Rational site = weight.get();
      Rational bond = weight.get();
      byte[] pins = {(byte) random.nextInt(3), 0};
      double[] box = new double[4];
      SpinRule.of(twoSpins(site, bond)).start(box, pins, 0);
      Rational expected = site;
      for (int n = 0; n < pins[0]; n++) {
        expected = expected.times(bond);
      }
      assertEncloses(new Interval(box[2], box[3]), expected, 4e-15);
    }
  }

  @Test
  void aFinishedNodeAllowsForAnUnderflowThatLaterFactorsMagnify() {
    SpinRule rule = SpinRule.of(twoSpins(Rational.of(1, 2), Rational.ONE));
    double greatest = Math.exp(330);
    for (double units : List.of(0.4, 0.6)) { // The least double is rounded to 0, or to itself.
      double[] box = {1, 1, Double.MIN_VALUE, Double.MIN_VALUE};
      rule.multiply(box, new double[] {1, 1, units, units}, 0);
      rule.multiply(box, new double[] {1, 1, greatest, greatest}, 0);
      rule.finish(box);
      assertEncloses(
          new Interval(box[2], box[3]),
          exact(Double.MIN_VALUE).times(exact(units)).times(exact(greatest)),
          1e-160);
    }
  }

  @Test
  void theRootsProbabilitiesEncloseThoseOfItsBox() {
    Recursion tree = new SpinRecursion(twoSpins(Rational.of(1, 2), Rational.ONE));
    for (int i = 0; i < 100; i++) {
      Interval q = positive(i % 2 * 1e-9);
      List<Interval> states =
          tree.marginal(new Probe(Bulk.FULL, 1), new double[] {1, 1, q.lower(), q.upper()}, 0)
              .states();
      for (double end : ends(q)) {
        Rational safe = Rational.ONE.over(Rational.ONE.plus(exact(end)));
        assertEncloses(states.get(0), safe, q.width() + 1e-15);
        assertEncloses(states.get(1), Rational.ONE.minus(safe), q.width() + 1e-15);
      }
    }
  }

  /** Spin 0 is safe and weighs 1. Spin 1 has this weight, and this bond with spin 0. */
  private static SafeSpin twoSpins(Rational site, Rational bond) {
    return new SafeSpin(
        Models.custom(
            Lattice.hypercubic(2),
            SpinSystems.weights(
                2,
                (a, b) -> a.equals(b) ? Rational.ONE : bond,
                a -> a == 0 ? Rational.ONE : site)));
  }

  private Interval positive(double spread) {
    double lower = random.nextDouble(0.5, 2);
    return new Interval(lower, lower + spread);
  }

  private List<Interval> afterOne(int q, double spread) {
    List<Interval> values = new ArrayList<>(List.of(Interval.ONE));
    Stream.generate(() -> positive(spread)).limit(q - 1).forEach(values::add);
    return values;
  }

  private static double[] ends(Interval interval) {
    return new double[] {interval.lower(), interval.upper()};
  }
}
