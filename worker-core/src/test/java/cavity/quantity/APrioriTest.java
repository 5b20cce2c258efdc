package cavity.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.SiteWeights;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class APrioriTest {
  private static Enclosure pressure(Model model) {
    return APriori.bounds(Quantity.PRESSURE, model).get(0).value();
  }

  private static void assertEnds(Model model, double lower, double upper) {
    assertThat(pressure(model).toInterval().lower()).isBetween(lower - 1e-7, lower + 1e-7);
    assertThat(pressure(model).toInterval().upper()).isBetween(upper, upper + 1e-12);
  }

  @Test
  void hasTheClosedFormsOfSimpleModels() {
    Lattice plane = Lattice.hypercubic(2);
    assertEnds(
        Models.potts(plane, 5, Rational.of(-20), Rational.ZERO), Math.log(6) / 2, Math.log(5));
    assertEnds(Models.hardCore(plane, Rational.ONE), Math.log(2) / 2, Math.log(2));
    assertEnds(Models.ising(plane, Rational.of(-5), Rational.ZERO), 10, 10 + Math.log(2));
    assertEnds(Models.withMonomerActivity(plane, Rational.ZERO), 0, 2 * Math.log(2));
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

  @Test
  void meetsTheMethodsOnRandomGases() {
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      Model model = Fixtures.randomGas(random, random.nextInt(1, 4), -4, 0).model();
      for (Quantity quantity : Quantity.values()) {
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
