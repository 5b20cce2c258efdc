package cavity.marginal.series;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Approximate inner nodes of the Gauss, Radau and Lobatto rules: the zeros of the orthogonal
 * polynomials of μ times x, X − x or both. No proof depends on their accuracy.
 */
final class GaussNodes {
  /** Moments determine nodes badly: about a digit is lost with each order. */
  private static final MathContext PRECISION = new MathContext(160);

  private static final double NEGLIGIBLE = 1e-40;

  private static final double MARGIN = 1e-9;

  private GaussNodes() {}

  /** As many distinct points of (0, X) as make N + 1 conditions with the given ends. */
  static Set<BigDecimal> of(List<BigInteger> moments, int support, boolean left, boolean right) {
    List<BigInteger> tilted = left ? moments.subList(1, moments.size()) : moments;
    int count = (tilted.size() - (right ? 1 : 0)) / 2;
    BigDecimal[] weighted = new BigDecimal[2 * count];
    Arrays.setAll(
        weighted,
        n ->
            new BigDecimal(
                right
                    ? tilted
                        .get(n)
                        .multiply(BigInteger.valueOf(support))
                        .subtract(tilted.get(n + 1))
                    : tilted.get(n)));
    List<double[]> jacobi = recurrence(weighted);
    Set<BigDecimal> nodes = new TreeSet<>();
    for (int k = 0; k < jacobi.size(); k++) {
      nodes.add(
          shortDecimal(
              Math.max(MARGIN, Math.min(support - MARGIN, eigenvalue(jacobi, k, support)))));
    }
    // A measure with few atoms has too few nodes. The rule then gives the spare ones no weight.
    for (int k = 1; nodes.size() < count; k++) {
      nodes.add(shortDecimal(support * (k - 1 / Math.PI) / count));
    }
    return nodes;
  }

  /** Short nodes keep the exact weights cheap. Their error enters the width only squared. */
  private static BigDecimal shortDecimal(double x) {
    return new BigDecimal(x).setScale(10, RoundingMode.HALF_EVEN);
  }

  /** The coefficients (α_k, β_k) of the three-term recurrence, by Chebyshev's algorithm. */
  private static List<double[]> recurrence(BigDecimal[] moments) {
    List<double[]> coefficients = new ArrayList<>();
    BigDecimal[] before = new BigDecimal[moments.length];
    Arrays.fill(before, BigDecimal.ZERO);
    BigDecimal[] current = moments;
    for (int k = 0; 2 * k < moments.length; k++) {
      BigDecimal beta = k == 0 ? current[0] : current[k].divide(before[k - 1], PRECISION);
      if (beta.doubleValue() < NEGLIGIBLE) {
        break;
      }
      BigDecimal alpha = current[k + 1].divide(current[k], PRECISION);
      alpha = k == 0 ? alpha : alpha.subtract(before[k].divide(before[k - 1], PRECISION));
      coefficients.add(new double[] {alpha.doubleValue(), k == 0 ? 0 : beta.doubleValue()});
      BigDecimal[] next = new BigDecimal[moments.length];
      for (int n = k + 1; n < moments.length - k - 1; n++) {
        next[n] =
            current[n + 1]
                .subtract(alpha.multiply(current[n]))
                .subtract(beta.multiply(before[n]), PRECISION);
      }
      before = current;
      current = next;
    }
    return coefficients;
  }

  /** The k-th least eigenvalue of the Jacobi matrix, by bisection on Sturm's count. */
  private static double eigenvalue(List<double[]> jacobi, int k, double support) {
    double low = 0;
    double high = support;
    for (int round = 0; round < 56; round++) {
      double x = (low + high) / 2;
      int below = 0;
      double pivot = 1;
      for (double[] row : jacobi) {
        pivot = row[0] - x - row[1] / (pivot == 0 ? Double.MIN_NORMAL : pivot);
        below += pivot < 0 ? 1 : 0;
      }
      if (below > k) {
        high = x;
      } else {
        low = x;
      }
    }
    return high;
  }
}
