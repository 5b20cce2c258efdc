package cavity.transfer.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The errors that the checks count on, with inputs that make them as large as they can be. */
class ErrorsTest {
  /** The most that one rounding takes from a number just above 1. */
  private static final double ROUNDING = 0x1p-53;

  /** How many additions the first term goes through: each can lose one term, but not two. */
  private static int additions(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    double[] terms = new double[length];
    terms[0] = 1;
    int lost = 0;
    for (int i = 1; i < length; i++) {
      terms[i] = ROUNDING;
      if (Dense.of(1, terms).dot(Dense.of(1, ones)) > 1) {
        terms[i] = 0;
      } else {
        lost++;
      }
    }
    return lost;
  }

  /** A term has its product, and one more addition each time that the length doubles. */
  @Test
  void aDotProductOfAnyLengthHasSixRoundingsToSpare() {
    int additions = additions(1 << 10);
    assertThat(additions(1 << 11)).isEqualTo(additions + 1);
    assertThat(Dense.DOT_ROUNDINGS).isEqualTo(1 + additions + (31 - 10) + 6);
  }

  /** Numbers on either side of each bit's weight, among them those just above a tie. */
  @Test
  void convertingAnIntegerCostsHardlyMoreThanOneRounding() {
    BigInteger first = BigInteger.ONE.shiftLeft(200);
    List<BigInteger> values =
        IntStream.range(0, 200)
            .mapToObj(bit -> first.setBit(bit))
            .flatMap(n -> LongStream.of(-1, 1).mapToObj(step -> n.add(BigInteger.valueOf(step))))
            .flatMap(n -> List.of(n, n.negate()).stream())
            .toList();
    double[] scaled = new Integers(values).scaled(false).entries();
    double worst = 0;
    for (int i = 0; i < scaled.length; i++) {
      BigDecimal error =
          new BigDecimal(Math.scalb(scaled[i], 201)).subtract(new BigDecimal(values.get(i)));
      worst = Math.max(worst, Math.abs(error.doubleValue() / values.get(i).doubleValue()));
    }
    assertThat(worst).isBetween(0.99 * ROUNDING, 1.01 * ROUNDING);
    assertThat(Dense.of(1, scaled).largest()).isBetween(0.5, 1.0);
  }

  /** The greatest sums of products, where the quotient is hardest to round. */
  @Test
  void theGreatestSumsReduceExactlyToResiduesThatFitAgain() {
    long residue = 1 << 19;
    long greatest = Modulus.TERMS * residue * residue;
    assertThat((double) greatest).isLessThanOrEqualTo(0x1p52);
    for (Modulus modulus : Modulus.covering(200)) {
      long prime = modulus.prime();
      long tie = greatest / prime * prime - prime / 2;
      for (long sum = tie - 3; sum <= tie + 3; sum++) {
        long reduced = (long) modulus.reduce(Dense.of(1, (double) sum)).entries()[0];
        assertThat(Math.abs(reduced)).isLessThanOrEqualTo(residue);
        assertThat((sum - reduced) % prime).isZero();
      }
    }
  }
}
