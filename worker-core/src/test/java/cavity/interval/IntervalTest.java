package cavity.interval;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
  @Test
  void arithmeticEnclosesTheExactResultWithinAnUlp() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double a = Math.scalb(random.nextGaussian(), random.nextInt(-40, 40));
      double b = Math.scalb(random.nextGaussian(), random.nextInt(-40, 40));
      assertEncloses(Interval.of(a).plus(Interval.of(b)), exact(a).plus(exact(b)), Math.ulp(a + b));
      assertEncloses(
          Interval.of(a).minus(Interval.of(b)), exact(a).minus(exact(b)), Math.ulp(a - b));
      assertEncloses(
          Interval.of(a).times(Interval.of(b)), exact(a).times(exact(b)), 2 * Math.ulp(a * b));
      assertEncloses(
          Interval.of(a).over(Interval.of(b)), exact(a).over(exact(b)), 2 * Math.ulp(a / b));
    }
  }

  @Test
  void functionsEncloseKnownConstants() {
    Rational logTwo = Rational.parse("0.693147180559945309417232121458");
    assertEncloses(Interval.of(2).log(), logTwo, 5e-16);
    assertEncloses(Interval.ONE.log1p(), logTwo, 5e-16);
    assertEncloses(Interval.ONE.exp(), Rational.parse("2.718281828459045235360287471353"), 2e-15);
    assertEncloses(
        Interval.of(2).sqrt(), Rational.parse("1.414213562373095048801688724210"), 5e-16);
  }

  @Test
  void disjointEnclosuresFailLoudly() {
    assertThatThrownBy(() -> Interval.ZERO.intersect(Interval.ONE)).hasMessageContaining("bug");
  }

  @Test
  void typedNumbersAreEnclosed() {
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      String text = random.nextLong() + "e" + random.nextInt(-40, 20);
      Rational typed = Rational.parse(text);
      assertThat(typed.nearest()).isEqualTo(Double.parseDouble(text));
      assertEncloses(typed.enclose(), typed, Math.ulp(typed.nearest()));
      assertThat(Rational.parse(typed.toString())).isEqualTo(typed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.50,0.5",
    "27/16,1.6875",
    "2/6,1/3",
    "1E-12,1e-12",
    "-.25,-0.25",
    "100,100",
    "1e12,1e12",
    "0e5,0"
  })
  void equalNumbersReadAlike(String typed, String canonical) {
    assertThat(Rational.parse(typed)).hasToString(canonical);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1/0", "1e999999999999", "0x10", "1d", "1/2/3", "٣"})
  void refusesWhatIsNotANumber(String text) {
    assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(Refusal.class);
  }

  @Test
  void printedEndsLieOutsideAndReadBackExactly() {
    Random random = new Random(3);
    for (int i = 0; i < 1000; i++) {
      double lower = Math.scalb(random.nextGaussian(), random.nextInt(-60, 60));
      Interval interval =
          new Interval(lower, lower + Math.scalb(Math.abs(lower), -random.nextInt(53)));
      assertThat(Rational.parse(Digits.lower(Enclosure.of(interval))))
          .isLessThanOrEqualTo(exact(lower));
      assertThat(Rational.parse(Digits.upper(Enclosure.of(interval))))
          .isGreaterThanOrEqualTo(exact(interval.upper()));
      assertThat(
              Rational.parse(Digits.upper(Enclosure.of(interval)))
                  .minus(Rational.parse(Digits.lower(Enclosure.of(interval))))
                  .nearest())
          .isLessThanOrEqualTo(1.03 * interval.width());
      assertThat(Rational.parse(Digits.below(lower))).isLessThanOrEqualTo(exact(lower));
      assertThat(Rational.parse(Digits.above(lower))).isGreaterThanOrEqualTo(exact(lower));
      assertThat(List.of(Digits.below(lower), Digits.above(lower)))
          .allMatch(text -> Double.parseDouble(text) == lower);
    }
  }
}
