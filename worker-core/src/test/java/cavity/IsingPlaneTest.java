package cavity;

import static java.lang.Math.PI;
import static java.lang.Math.cosh;
import static java.lang.Math.log;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Onsager's energy and heat capacity and Yang's magnetisation, through the critical point. */
class IsingPlaneTest {
  private static final String CRITICAL = "asinh(1)/2";
  private static final Rational RESOLUTION = Rational.of(1, 20);

  /** The error of the references below, which are in doubles. */
  private static final double TOLERANCE = 1e-11;

  private static final double ANY = Double.POSITIVE_INFINITY;

  @Test
  void theShallowestRoundHoldsThem() {
    check(1, ANY, "0.3", CRITICAL, "0.6");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12})
  void everySmallDepthHoldsThemOnAFineGrid(int depth) {
    check(depth, ANY, "0.43", "0.435", "0.44", CRITICAL, "0.4415", "0.445", "0.45", "0.46");
  }

  @Test
  void awayFromTheCriticalPointTheyAreNarrow() {
    check(6, 1e-6, "0.2");
  }

  /** Both signs of each coupling. */
  private static void check(int depth, double width, String... sizes) {
    for (Exact coupling :
        Stream.of(sizes).map(Exact::parse).flatMap(k -> Stream.of(k, k.negate())).toList()) {
      Model model = Models.ising(Lattice.hypercubic(2), coupling, Rational.ZERO);
      double k = coupling.nearest();
      double spontaneous = k > 0.4407 ? Math.pow(1 - Math.pow(sinh(2 * k), -4), 0.125) : 0;
      Enclosure magnetisation = bound(Quantity.MAGNETISATION, model, depth);
      Fixtures.assertEncloses(magnetisation, spontaneous, TOLERANCE, width);
      Fixtures.assertEncloses(magnetisation, -spontaneous, TOLERANCE, width);
      Fixtures.assertEncloses(bound(Quantity.ENERGY, model, depth), energy(k), TOLERANCE, width);
      Fixtures.assertEncloses(
          bound(Quantity.HEAT_CAPACITY, model, depth), heatCapacity(k), TOLERANCE, width);
    }
  }

  private static Enclosure bound(Quantity quantity, Model model, int depth) {
    Problem problem = Problem.of(quantity, List.of(model)).withResolution(RESOLUTION);
    return Fixtures.solve(problem, "corner", depth).best().get(0).narrowest().findings().value();
  }

  /** 2·tanh²(2K) − 1, whose size is the complementary modulus. It is 0 at the critical point. */
  private static double distance(double k) {
    return 2 * Math.pow(tanh(2 * k), 2) - 1;
  }

  /** The elliptic integral in Onsager's formula is π/2 over an arithmetic-geometric mean. */
  private static double energy(double k) {
    double arithmetic = 1;
    double geometric = Math.max(1e-300, Math.abs(distance(k)));
    for (int i = 0; i < 40; i++) {
      double product = arithmetic * geometric;
      arithmetic = (arithmetic + geometric) / 2;
      geometric = sqrt(product);
    }
    return -k / tanh(2 * k) * (1 + distance(k) / arithmetic);
  }

  private static double heatCapacity(double k) {
    double r = RESOLUTION.nearest();
    return (pressure(k + r * k) - 2 * pressure(k) + pressure(k - r * k)) / (r * r);
  }

  private static double pressure(double k) {
    DoubleUnaryOperator integrand =
        angle -> log((1 + Math.hypot(Math.sin(angle), distance(k) * Math.cos(angle))) / 2);
    return log(2 * cosh(2 * k)) + mean(integrand) / 2;
  }

  /** Over 0 to π/2, by the tanh-sinh rule, which a singularity near an end does not slow. */
  private static double mean(DoubleUnaryOperator function) {
    double step = 1.0 / 64;
    double sum = 0;
    for (int i = -256; i <= 256; i++) {
      double u = PI / 2 * sinh(i * step);
      double weight = PI / 4 * cosh(i * step) / Math.pow(cosh(u), 2);
      sum += weight * function.applyAsDouble(PI / 4 * (1 + tanh(u)));
    }
    return sum * step;
  }
}
