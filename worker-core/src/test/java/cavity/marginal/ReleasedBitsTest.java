package cavity.marginal;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored checkpoints hold values of subtrees, so tuning a kernel on Z^d must not change a bit. */
class ReleasedBitsTest {
  private static final Rational FIELD = Rational.parse("0.3");

  static List<Map<String, String>> rows() {
    return Fixtures.table("released-bits");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void marginalsHaveTheBitsOfTheFirstRelease(Map<String, String> row) {
    int dim = Integer.parseInt(row.get("dim"));
    Lattice lattice = Lattice.hypercubic(dim);
    Rational parameter = Rational.parse(row.get("parameter"));
    Model model =
        switch (row.get("model")) {
          case "ising" -> Models.ising(lattice, parameter, FIELD);
          case "potts" ->
              Models.potts(lattice, Integer.parseInt(row.get("states")), parameter, FIELD);
          default -> Fixtures.gas(row.get("model"), dim, row.get("parameter"));
        };
    Bulk region = Bulk.valueOf(row.get("region").toUpperCase(Locale.ROOT));
    assertThat(
            Fixtures.marginal(row.get("method"), model, region, Integer.parseInt(row.get("depth")))
                .p())
        .isEqualTo(
            new Interval(
                Double.parseDouble(row.get("lower")), Double.parseDouble(row.get("upper"))));
  }
}
