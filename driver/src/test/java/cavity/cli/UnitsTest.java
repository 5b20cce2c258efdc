package cavity.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.print.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A converted end lies outside the exact image of the end in nats, and close to it. */
class UnitsTest {
  private static final int DIGITS = 120;

  private static BigDecimal image(Units units, BigDecimal nats) {
    Real end = Real.of(nats, DIGITS);
    return (units == Units.EXP ? end.exp() : end.over(Real.of(2, DIGITS).log())).lower();
  }

  private static void assertOutward(Units units, Enclosure nats, Enclosure found, String error) {
    BigDecimal lower = image(units, requireNonNull(nats.lower()));
    BigDecimal upper = image(units, requireNonNull(nats.upper()));
    BigDecimal slack = upper.abs().multiply(new BigDecimal(error));
    assertThat(found.lower()).isBetween(lower.subtract(slack), lower);
    assertThat(found.upper()).isBetween(upper, upper.add(slack));
  }

  @ParameterizedTest
  @EnumSource(names = {"BITS", "EXP"})
  void endsOfAnyPrecisionAreRoundedOutward(Units units) {
    for (int sevenths = -10; sevenths <= 10; sevenths += 3) {
      BigDecimal lower =
          BigDecimal.valueOf(sevenths).divide(BigDecimal.valueOf(7), new MathContext(70));
      Enclosure narrow = new Enclosure(lower, lower.add(new BigDecimal("1e-50")));
      assertOutward(units, narrow, units.convert(narrow), "1e-54");
      Enclosure point = new Enclosure(lower, lower);
      assertOutward(units, point, units.convert(point), "1e-75");
    }
  }

  @Test
  void exponentialsAtTheEdgeOfADoubleAreRoundedOutward() {
    for (String end : List.of("701.1", "705.3", "-701.1", "-705.3")) {
      Enclosure point = new Enclosure(new BigDecimal(end), new BigDecimal(end));
      assertOutward(Units.EXP, point, Units.EXP.convert(point), "1e-12");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BITS", "EXP"})
  void thePrintedEndsAreRoundedOutward(Units units) {
    Ran nats = printed(Units.NATS);
    Ran converted = printed(units);
    for (int row = 0; row < 8; row++) {
      Enclosure exact = ends(nats, row, "_exact");
      assertOutward(units, exact, ends(converted, row, "_exact"), "1e-18");
      assertOutward(units, exact, ends(converted, row, ""), "5e-16");
    }
  }

  private static Ran printed(Units units) {
    return Ran.cavity(
            "pressure --model hard-core --dim 1 --lambda 1,2,3,4,5,6,7,8 --method tree --depth 150"
                + " --format csv --units %s",
            units)
        .succeeded();
  }

  private static Enclosure ends(Ran csv, int row, String suffix) {
    return new Enclosure(
        new BigDecimal(csv.column("lower" + suffix).get(row)),
        new BigDecimal(csv.column("upper" + suffix).get(row)));
  }
}
