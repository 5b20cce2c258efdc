package cavity.interval;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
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
  void functionsEncloseTheExactResultWithinFourUlps() {
    Random random = new Random(4);
    for (int i = 0; i < 100; i++) {
      double x = Math.scalb(random.nextDouble(1, 2), random.nextInt(-30, 8));
      Real precise = Real.of(exact(x), 40);
      assertEnclosesClosely(Interval.of(x).sqrt(), precise.sqrt());
      assertEnclosesClosely(Interval.of(x).log(), precise.log());
      assertEnclosesClosely(Interval.of(x).log1p(), precise.plus(Real.of(1, 40)).log());
      assertEnclosesClosely(Interval.of(x).exp(), precise.exp());
      assertEnclosesClosely(Interval.of(-x).exp(), precise.negate().exp());
    }
  }

  private static void assertEnclosesClosely(Interval found, Real exact) {
    double ulp = Math.max(Math.ulp(found.lower()), Math.ulp(found.upper()));
    assertEncloses(found, Rational.of(exact.lower()), 4 * ulp);
    assertEncloses(found, Rational.of(exact.upper()), 4 * ulp);
  }

  /** StrictMath may err by an ulp of the exact value, which doubles at a power of two. */
  @Test
  void functionsAllowForTheSpecifiedErrorAcrossAPowerOfTwo() {
    assertThat(StrictMath.exp(1e-300)).isEqualTo(1);
    assertThat(Interval.of(1e-300).exp().lower()).isLessThanOrEqualTo(1 - Math.ulp(1.0));
    double justBelowOne = StrictMath.exp(-0x1p-53);
    assertThat(justBelowOne).isLessThan(1);
    assertThat(Interval.of(-0x1p-53).exp().upper()).isGreaterThan(1);
  }

  @Test
  void wideOperandsOfAnySignsGiveTheResultsOfAllTheirEnds() {
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      Interval a = Interval.of(random.nextGaussian()).hull(Interval.of(random.nextGaussian()));
      Interval b = Interval.of(random.nextGaussian()).hull(Interval.of(random.nextGaussian()));
      for (double x : List.of(a.lower(), a.upper())) {
        for (double y : List.of(b.lower(), b.upper())) {
          double size = Math.max(-a.lower(), a.upper());
          assertEncloses(a.minus(b), exact(x).minus(exact(y)), a.width() + b.width() + 1e-14);
          assertEncloses(
              a.times(b), exact(x).times(exact(y)), 2.01 * size * Math.max(-b.lower(), b.upper()));
          if (!b.contains(0)) {
            assertEncloses(
                a.over(b), exact(x).over(exact(y)), 2.01 * size / Math.max(b.lower(), -b.upper()));
          }
        }
      }
    }
  }

  @Test
  void theWidthIsRoundedUp() {
    assertThat(new Interval(-1e-30, 1).width()).isEqualTo(Math.nextUp(1.0));
  }

  @Test
  void disjointEnclosuresFailLoudly() {
    assertThatThrownBy(() -> Interval.ZERO.intersect(Interval.ONE)).hasMessageContaining("bug");
  }

  @Test
  void fractionsOnBothSidesOfADoublesPrecisionAreEnclosed() {
    Random random = new Random(4);
    for (int i = 0; i < 500; i++) {
      long numerator = random.nextLong() >> random.nextInt(6, 16);
      long denominator = i % 2 == 0 ? 1L << random.nextInt(60) : random.nextLong(1, 1L << 55);
      Rational fraction = Rational.of(numerator, denominator);
      BigDecimal quotient =
          BigDecimal.valueOf(numerator)
              .divide(BigDecimal.valueOf(denominator), new MathContext(99));
      // A tie may go either way.
      assertThat(new BigDecimal(fraction.nearest()).subtract(quotient).abs())
          .isLessThanOrEqualTo(new BigDecimal(Math.ulp(fraction.nearest()) / 2));
      assertEncloses(fraction.enclose(), fraction, Math.ulp(fraction.nearest()));
    }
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
  @ValueSource(strings = {"", "NaN", "1/0", "1e999999999999", "0x10", "1d", "pi", "٣"})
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
