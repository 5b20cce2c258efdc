package cavity.solve;

import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.method.Method;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds "auto" against each method alone, on a clock that shows estimated work. */
@Tag("slow")
class AutoTest {
  private static final double SECONDS = 0.7;

  /** Much wider is by over this factor, and with less than this share of the digits. */
  private static final double FACTOR = 4;

  private static final double DIGITS = 0.8;

  static Stream<Arguments> jobs() {
    Lattice plane = Lattice.hypercubic(2);
    Lattice space = Lattice.hypercubic(3);
    Lattice honeycomb = Lattices.named("honeycomb");
    return Stream.of(
        arguments(Quantity.PRESSURE, gas("hard-core", 2, "1")),
        arguments(Quantity.PRESSURE, gas("hard-core", 2, "10")),
        arguments(Quantity.PRESSURE, gas("hard-core", 3, "0.3")),
        arguments(Quantity.PRESSURE, gas("hard-core", 4, "1")),
        arguments(Quantity.PRESSURE, gas("matching", 4, "1")),
        arguments(Quantity.PRESSURE, Models.monomerDimer(honeycomb, Rational.ONE)),
        arguments(Quantity.PRESSURE, Models.ising(space, Rational.of(2, 5), Rational.ZERO)),
        arguments(Quantity.DENSITY, gas("matching", 3, "5")),
        arguments(Quantity.DENSITY, Models.widomRowlinson(plane, Rational.ONE)),
        arguments(Quantity.ENERGY, Models.ising(plane, Rational.of(2, 5), Rational.ZERO)),
        arguments(Quantity.SURFACE, gas("matching", 2, "1")));
  }

  private static Results solve(Problem problem, String method) {
    Effort effort =
        Effort.of(
            problem,
            method,
            OptionalInt.empty(),
            OptionalDouble.empty(),
            OptionalDouble.of(SECONDS));
    Results results = new Results(problem);
    new Solver(problem, effort, new WorkClock(1)).solve(results);
    return results;
  }

  private static Enclosure first(Results results) {
    return results.best().get(0).totals().get(0).bound().value();
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("jobs")
  void isNeverMuchWiderThanOneMethodWithTheSameTime(Quantity quantity, Model model) {
    Problem problem = Problem.of(quantity, List.of(model));
    Results auto = solve(problem, "auto");
    for (Method method : Methods.applicableTo(problem)) {
      Results alone = solve(problem, method.name());
      double width = alone.best().get(0).width();
      assertThat(first(auto).meets(first(alone))).isTrue();
      assertThat(auto.best().get(0).width())
          .as("against %s", method.name())
          .isLessThanOrEqualTo(Math.max(FACTOR * width, Math.pow(width, DIGITS)));
    }
  }
}
