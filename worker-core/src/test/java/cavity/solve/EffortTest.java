package cavity.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EffortTest {
  private static double seconds(Quantity quantity, int points, OptionalDouble limit) {
    List<Model> sweep =
        IntStream.rangeClosed(1, points)
            .mapToObj(i -> Models.ising(Lattice.hypercubic(2), Rational.of(i, 40), Rational.ZERO))
            .toList();
    return Effort.of(
            Problem.of(quantity, sweep), null, OptionalInt.empty(), OptionalDouble.empty(), limit)
        .seconds();
  }

  @Test
  void onlyACurveOfHeatCapacitiesHasALongerDefault() {
    assertThat(seconds(Quantity.HEAT_CAPACITY, 11, OptionalDouble.empty())).isEqualTo(120);
    assertThat(seconds(Quantity.HEAT_CAPACITY, 11, OptionalDouble.of(5))).isEqualTo(5);
    assertThat(seconds(Quantity.HEAT_CAPACITY, 10, OptionalDouble.empty())).isEqualTo(20);
    assertThat(seconds(Quantity.ENERGY, 11, OptionalDouble.empty())).isEqualTo(20);
  }
}
