import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.Set;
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
    "2^-1*3, 1.5",
    "sqrt(2)*sqrt(2), 2",
    "log(exp(40)), 40",
    "exp(log(1e-7)), 1e-7",
    "log(8)/log(2), 3",
    "exp(-30)*exp(30), 1",
    "(1+2)*3^2, 27"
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
  void productsOfDoublesHoldTheExactOnes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int bits = 20 + random.nextInt(60), n = 1 + random.nextInt(40);
      BigInteger offset = BigInteger.valueOf(trial % 2).shiftLeft(bits - 1);
      BigInteger[] m = Check.array(2 * n, i -> new BigInteger(bits, random).subtract(offset));
      BigInteger[] x = Check.array(6 * n, i -> new BigInteger(bits, random).subtract(offset));
      BigInteger[] exact = Check.apply(m, 2, x, 3);
      Check.Doubles y = Check.Doubles.of(x).apply(Check.Doubles.of(m), 2, 3);
      BigDecimal unit = new BigDecimal(2).pow(Check.bits(m) + Check.bits(x));
      for (int i = 0; i < exact.length; i++) {
        BigDecimal lo = new BigDecimal(y.lo()[i]), hi = new BigDecimal(y.hi()[i]);
        assertThat(new BigDecimal(exact[i])).isBetween(lo.multiply(unit), hi.multiply(unit));
        assertThat(y.hi()[i] - y.lo()[i]).isLessThan(1e-12);
      }
    }
  }

  @Test
  void aSumOfDoublesIsRoundedOutward() {
    Check.Doubles sum = new Check.Doubles(new double[] {1, 1}, new double[] {1, 1});
    double[] tiny = {0x1p-80, -0x1p-80};
    sum.add(0, 1, 1, new Check.Doubles(tiny, tiny), 0, 2);
    assertThat(sum.hi()[0]).isGreaterThan(1);
    assertThat(sum.lo()[1]).isLessThan(1);
  }

  private static Check.Real number(String text) {
    return new Check.Json(text, Map.of(), Set.of()).number();
  }
}
