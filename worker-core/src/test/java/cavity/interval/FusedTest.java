package cavity.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FusedTest {
  private final Random random = new Random(3);

  private static void assertFused(double a, double b, double c) {
    if (Double.compare(Fused.emulated(a, b, c), Math.fma(a, b, c)) != 0) {
      assertThat(Fused.emulated(a, b, c))
          .as("%a * %a + %a", a, b, c)
          .isEqualTo(Double.valueOf(Math.fma(a, b, c)));
    }
  }

  /** Few bits are set, so that sums often fall on a tie, or just beside one. */
  private double sparse(int spread) {
    double x = 1 + Math.scalb(1.0, -random.nextInt(53)) + Math.scalb(1.0, -random.nextInt(53));
    return Math.scalb(random.nextBoolean() ? x : -x, random.nextInt(-spread, spread));
  }

  @Test
  void theEmulationHasTheBitsOfTheInstruction() {
    for (int trial = 0; trial < 100_000; trial++) {
      int spread = trial % 100 == 0 ? 1100 : 30;
      assertFused(sparse(spread), sparse(spread), sparse(spread));
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      assertFused(a, b, random.nextGaussian());
      assertFused(a, b, -a * b);
    }
  }

  @Test
  void aTinyErrorOfTheProductBreaksATie() {
    // The product is 2⁻⁵³ less 2⁻¹⁵⁷, and c is odd. Rounding the errors' sum to nearest would tie.
    double c = 1 + 0x1p-52;
    assertThat(Fused.emulated(1 + 0x1p-52, 0x1p-53 - 0x1p-105, c)).isEqualTo(c);
  }

  @Test
  void theEndsOfTheRangeAreRight() {
    double[] ends = {
      0,
      -0.0,
      1,
      -3,
      Double.MIN_VALUE,
      Double.MIN_NORMAL,
      Double.MAX_VALUE,
      Double.NEGATIVE_INFINITY,
      Double.NaN
    };
    for (double a : ends) {
      for (double b : ends) {
        for (double c : ends) {
          assertFused(a, b, c);
        }
      }
    }
  }
}
