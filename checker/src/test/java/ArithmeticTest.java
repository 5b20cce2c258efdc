import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker's intervals hold the exact values, and are narrow. */
@SuppressWarnings("DefaultPackage")
class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({
    "1/3*3, 1",
    "2/-3*3, -2",
    "-1/7*-7, 1",
    "1-2-3, -4",
    "8/4/2, 1",
    "-2^2, -4",
    "(-2)^3, -8",
    "4^0.5, 2",
    "2^-1*3, 1.5",
    "sqrt(2)*sqrt(2), 2",
    "log(exp(40)), 40",
    "exp(log(1e-7)), 1e-7",
    "log(8)/log(2), 3",
    "exp(-30)*exp(30), 1",
    "(1+2)*3^2, 27",
    "cos(2*pi/3), -0.5",
    "sin(-pi/6), -0.5",
    "cos(1e9)^2+sin(1e9)^2, 1",
    "cosh(log(2)), 1.25",
    "sinh(log(2)), 0.75",
    "tanh(-log(2)), -0.6",
    "exp(acosh(1.25)), 2",
    "acosh(1), 0",
    "exp(asinh(-0.75)), 0.5",
    "exp(atanh(0.6)), 2"
  })
  void anExpressionIsEnclosed(String text, BigDecimal exact) {
    Check.Real x = number(text);
    assertThat(exact).isBetween(x.lo(), x.hi());
    assertThat(x.hi().subtract(x.lo())).isLessThan(new BigDecimal("1e-130"));
  }

  /** The digits are those of OEIS A000796, A001113 and A002162. */
  @ParameterizedTest
  @CsvSource({
    "pi, 3.14159265358979323846264338327950288419716939937510",
    "exp(1), 2.71828182845904523536028747135266249775724709369995",
    "log(2), 0.69314718055994530941723212145817656807550013436025"
  })
  void aConstantHasItsDigits(String text, String digits) {
    assertThat(number(text).lo().toString()).startsWith(digits);
    assertThat(number(text).hi().toString()).startsWith(digits);
  }

  @Test
  void aRootIsRoundedUpAlsoFarFromOne() {
    for (String text : List.of("2", "0.3", "7e-900000", "3e900000")) {
      BigDecimal x = new BigDecimal(text);
      BigDecimal power = Check.Real.of(x).rootFromAbove(6).hi().pow(6);
      assertThat(power).isBetween(x, x.add(x.scaleByPowerOfTen(-130)));
    }
  }

  @Test
  void eachOperationOnDecimalsIsRoundedOutward() {
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      BigDecimal x = signed(random, 700, trial % 7);
      BigDecimal y = signed(random, 700, 0);
      assertHolds(Check.Real.of(x).plus(Check.Real.of(y)), x.add(y));
      assertHolds(Check.Real.of(x).times(Check.Real.of(y)), x.multiply(y));
      assertHolds(Check.Real.of(x.multiply(y)).over(Check.Real.of(y)), x);
    }
  }

  @Test
  void aQuotientOfWideIntervalsHoldsAllFourCorners() {
    Check.Real x = new Check.Real(BigDecimal.valueOf(-6), BigDecimal.valueOf(4));
    Check.Real y = new Check.Real(BigDecimal.valueOf(1), BigDecimal.valueOf(2));
    assertThat(x.over(y)).hasToString("[-6, 4]");
    assertThat(x.over(y.negate())).hasToString("[-4, 6]");
    assertThat(y.negate().over(y)).hasToString("[-2, -0.5]");
  }

  @Test
  void productsOfDoublesHoldTheExactOnes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(6);
      List<BigDecimal> x = Check.listOf(size * size, index -> signed(random, 64, 19));
      List<BigDecimal> y = Check.listOf(size * size, index -> signed(random, 64, 19));
      List<BigDecimal> exact =
          Check.Matrix.byRows(size, x).times(Check.Matrix.byRows(size, y)).entries();
      Check.Doubles product = Check.Doubles.around(x).matrixTimes(Check.Doubles.around(y), size);
      for (int index = 0; index < exact.size(); index++) {
        assertThat(exact.get(index))
            .isBetween(new BigDecimal(product.lo[index]), new BigDecimal(product.hi[index]));
        assertThat(product.hi[index] - product.lo[index]).isLessThan(1e-13);
      }
    }
  }

  @Test
  void aDecimalLiesBetweenItsDoubles() {
    for (String text : List.of("0.1", "-0.1", "0.3", "1e-400")) {
      Check.Doubles around = Check.Doubles.around(List.of(new BigDecimal(text)));
      assertThat(new BigDecimal(text))
          .isStrictlyBetween(new BigDecimal(around.lo[0]), new BigDecimal(around.hi[0]));
    }
  }

  @Test
  void aSumOfDoublesIsRoundedOutward() {
    Check.Doubles sum = new Check.Doubles(new double[] {1, 1}, new double[] {1, 1});
    double[] tiny = {0x1p-80, -0x1p-80};
    sum.add(new Check.Doubles(tiny, tiny));
    assertThat(sum.hi[0]).isGreaterThan(1);
    assertThat(sum.lo[1]).isLessThan(1);
  }

  @Test
  void wholeTracesHoldTheExactOnes() {
    Random random = new Random(9);
    for (int order = 1; order <= 8; order++) {
      Check.Matrix half =
          Check.Matrix.byRows(order, Check.listOf(order * order, index -> signed(random, 40, 0)));
      Check.Matrix matrix = half.plus(half.transposed());
      int size = order;
      Check.Powers powers =
          new Check.WrittenOut(
                  size,
                  row ->
                      Check.Doubles.around(matrix.entries().subList(row * size, (row + 1) * size)))
              .powers(5);
      Check.Matrix power = matrix;
      for (int ring = 2; ring <= 64; ring += 2) {
        if (Check.Powers.give(5, ring)) {
          BigDecimal exact = power.dot(power);
          Check.Real trace = powers.trace(ring);
          assertThat(exact).isBetween(trace.lo(), trace.hi());
          assertThat(trace.hi().subtract(trace.lo())).isLessThan(exact.scaleByPowerOfTen(-12));
        }
        power = power.times(matrix);
      }
    }
  }

  /** S is diag(10, 9, 1), and the vectors are (1, 0.01, 0.01) and (0, 1, 0.01). */
  @Test
  void severalTopsLieJustAboveTheEigenvalues() {
    Check.Grams grams =
        (k, i, j) ->
            number(
                (i == j ? (i == 0 ? "10^k+9^k/1e4" : "9^k") : "9^k/100").replace("k", "" + k)
                    + "+1e-4");
    Check.Spectrum spectrum =
        Check.spectrumWithSeveralTops(Check.vectorsApart(2, grams), number("10^4+9^4+1"), 4)
            .orElseThrow();
    assertThat(spectrum.tops().get(0).hi().doubleValue()).isBetween(10.0, 11.5);
    assertThat(spectrum.tops().get(1).hi().doubleValue()).isBetween(9.0, 10.5);
    assertThat(spectrum.rest().hi().doubleValue()).isBetween(1.0, 6.5);
  }

  private static BigDecimal signed(Random random, int bits, int places) {
    BigInteger middle = BigInteger.ONE.shiftLeft(bits - 1);
    return new BigDecimal(new BigInteger(bits, random).subtract(middle), places);
  }

  private static void assertHolds(Check.Real interval, BigDecimal exact) {
    assertThat(exact).isStrictlyBetween(interval.lo(), interval.hi());
    assertThat(interval.hi().subtract(interval.lo()))
        .isLessThan(exact.abs().scaleByPowerOfTen(-158));
  }

  private static Check.Real number(String text) {
    return Check.NumberReader.value(text);
  }
}
