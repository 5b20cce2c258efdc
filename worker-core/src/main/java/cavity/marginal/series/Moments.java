package cavity.marginal.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The recursion on series. With p = Σ (−λ)ⁿ mₙ and s the sum of the children's series, m₀ = 1 and
 * mₙ = Σ_{i<n} sᵢ·m_{n−1−i}.
 *
 * <p>The mₙ are the moments of a probability measure on [0, X] with X = 4(Δ − 1), for a greatest
 * degree Δ of at least 2 (Heilmann and Lieb; Godsil), so mₙ ≤ Xⁿ. Every number on the way to mₙ is
 * positive and at most mₙ.
 */
final class Moments {
  private Moments() {}

  /** X. */
  static int support(int degree) {
    return 4 * Math.max(1, degree - 1);
  }

  /** The greatest order at which a long cannot overflow. */
  static int longOrder(int degree) {
    int order = 0;
    while (BigInteger.valueOf(support(degree)).pow(order + 1).bitLength() < Long.SIZE) {
      order++;
    }
    return order;
  }

  /** The series of this order from the children's, each of which stands for so many copies. */
  static BigInteger[] fromChildren(int order, List<BigInteger[]> children, int[] copies) {
    BigInteger[] sum = new BigInteger[order];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int child = 0; child < copies.length; child++) {
      for (int n = 0; n < order; n++) {
        sum[n] = sum[n].add(BigInteger.valueOf(copies[child]).multiply(children.get(child)[n]));
      }
    }
    return fromSum(sum);
  }

  static BigInteger[] fromSum(BigInteger[] sum) {
    BigInteger[] moments = new BigInteger[sum.length + 1];
    moments[0] = BigInteger.ONE;
    for (int n = 1; n < moments.length; n++) {
      moments[n] = BigInteger.ZERO;
      for (int i = 0; i < n; i++) {
        moments[n] = moments[n].add(sum[i].multiply(moments[n - 1 - i]));
      }
    }
    return moments;
  }

  static void fromSum(long[] sum, long[] moments, int order) {
    moments[0] = 1;
    for (int n = 1; n <= order; n++) {
      long moment = 0;
      for (int i = 0; i != n; i++) {
        moment += sum[i] * moments[n - 1 - i];
      }
      moments[n] = moment;
    }
  }
}
