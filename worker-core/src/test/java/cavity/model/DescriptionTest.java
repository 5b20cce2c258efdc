package cavity.model;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DescriptionTest {
  private static final Lattice PLANE = Lattice.hypercubic(2);

  private static final List<String> WEIGHTS =
      List.of(
          "0",
          "1",
          "1/3",
          "1e-400/7",
          "2^-999",
          "sqrt(2)",
          "sqrt(2)^2/2",
          "exp(pi)*exp(-pi)",
          "exp(-0.3)",
          "1/log(3)",
          "(-pi)^2",
          "0." + "7".repeat(98),
          "√".repeat(20) + "2");

  private final Random random = new Random(5);

  private List<String> row(int length) {
    return random.ints(length, 0, WEIGHTS.size()).mapToObj(WEIGHTS::get).toList();
  }

  private List<List<String>> matrix() {
    List<String> three = row(3);
    return List.of(three.subList(0, 2), three.subList(1, 3));
  }

  @Test
  void describedWeightsReadBackWithTheirValues() {
    for (int i = 0; i < 30; i++) {
      Map<String, Object> keys =
          new HashMap<>(Map.of("spins", List.of("a", "b"), "site_weights", row(2)));
      keys.putAll(
          i % 2 == 0
              ? Map.of("weights", List.of(matrix(), matrix()), "diagonal_weights", matrix())
              : Map.of("on", "edges", "weights", matrix(), "vertex_weights", row(5)));
      Weights typed = Description.typed(keys, PLANE, warning -> {});
      assertThat(Description.printed(typed.describe(), PLANE)).isEqualTo(typed);
    }
  }

  @Test
  void everyNamedModelReadsBack() {
    Exact value = Exact.parse("log(1+sqrt(2))/2");
    Map<Parameter, Exact> parameters =
        Map.of(Parameter.MU, value, Parameter.COUPLING, value, Parameter.STATES, Rational.of(3));
    for (Family family : Family.values()) {
      Weights typed = family.at(PLANE, parameters).typed();
      assertThat(Description.printed(typed.describe(), PLANE).describe())
          .isEqualTo(typed.describe());
    }
  }

  @Test
  void weightsAreReadExactly() {
    Weights weights =
        Description.typed(
            Map.of(
                "Spins", List.of("empty", "full"),
                "WEIGHTS", List.of(List.of(1, 1), List.of(1, 0)),
                "site-weights", List.of(1, 0.1)),
            PLANE,
            warning -> {});
    assertThat(weights).isEqualTo(Models.hardCore(PLANE, Rational.of(1, 10)).typed());
  }
}
