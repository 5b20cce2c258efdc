package cavity.transfer.cylinder;

import cavity.sweep.Spans;
import java.util.Arrays;

/**
 * Reduced rank extrapolation: of the mixtures of some successive vectors, the one that a turn
 * changes least. Changes are measured entry by entry against the last vector, as the bounds are.
 */
final class Extrapolation {
  /** Keeps the normal equations positive definite. */
  private static final double RIDGE = 1e-13;

  /** No entry of a mixture may fall below this part of the last vector's. */
  private static final double LEAST_PART = 0.125;

  private Extrapolation() {}

  /** The share of each vector but the first. They add up to 1, and may be negative. */
  static double[] shares(double[][] window) {
    int n = window.length - 1;
    double[][] gram = new double[n][n];
    for (double[] part : Spans.each(window[0].length, (from, to) -> gram(window, from, to))) {
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          gram[a][b] += part[Math.max(a, b) * n + Math.min(a, b)] * (a == b ? 1 + RIDGE : 1);
        }
      }
    }
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] shares = Symmetric.solve(gram, ones);
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, a -> shares[a] / sum);
    if (!Arrays.stream(shares).allMatch(Double::isFinite)) {
      Arrays.setAll(shares, a -> a == n - 1 ? 1 : 0);
    }
    return damped(window, shares);
  }

  /** The lower half of the matrix of products of the changes, over some entries. */
  private static double[] gram(double[][] window, int start, int end) {
    int n = window.length - 1;
    double[] gram = new double[n * n];
    double[] changes = new double[n];
    for (int i = start; i < end; i++) {
      double scale = 1 / window[n][i];
      for (int a = 0; a < n; a++) {
        changes[a] = (window[a + 1][i] - window[a][i]) * scale;
        for (int b = 0; b <= a; b++) {
          gram[a * n + b] += changes[a] * changes[b];
        }
      }
    }
    return gram;
  }

  /** Goes only so far from the last vector that all entries stay well above zero. */
  private static double[] damped(double[][] window, double[] shares) {
    double[] last = window[shares.length];
    double loss =
        Spans.greatest(
            last.length,
            (start, end) -> {
              double greatest = 0;
              for (int i = start; i < end; i++) {
                greatest = Math.max(greatest, -mixture(window, shares, i, last[i]) / last[i]);
              }
              return greatest;
            });
    double part = Math.min(1, (1 - LEAST_PART) / loss);
    Arrays.setAll(shares, a -> part * shares[a] + (a == shares.length - 1 ? 1 - part : 0));
    return shares;
  }

  /** Puts the mixture in the place of the first vector. */
  static void restart(double[][] window, double[] shares) {
    double[] last = window[shares.length];
    boolean isMean = Arrays.stream(shares).allMatch(share -> share >= 0);
    Spans.share(
        last.length,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            double origin = isMean ? 0 : last[i];
            window[0][i] = origin + mixture(window, shares, i, origin);
          }
        });
  }

  /** An entry of the mixture, less an origin. With large shares, a near one saves the digits. */
  private static double mixture(double[][] window, double[] shares, int i, double origin) {
    double sum = 0;
    for (int a = 0; a < shares.length; a++) {
      sum += shares[a] * (window[a + 1][i] - origin);
    }
    return sum;
  }
}
