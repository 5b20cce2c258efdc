package cavity.transfer.matrix;

import static java.util.Objects.requireNonNull;

import cavity.interval.Fused;
import cavity.plan.Simd;

/**
 * The hot loop: a sparse matrix times blocks of rows. Each result is a chain of fused multiply-adds
 * in the order of the matrix's entries, so it has one rounding for each term.
 */
class Kernel {
  static final Kernel PLAIN = new Kernel();

  /** Vector instructions cannot stand in for a multiply-add that the processor lacks. */
  static final boolean HAS_VECTORS = Simd.AVAILABLE && Fused.IN_HARDWARE;

  /** The most doubles that a vector holds. */
  static final int LANES = 8;

  /** A product with fewer terms does not repay the compiler's work on vector instructions. */
  private static final double LARGE = 1e5;

  private static volatile boolean warm;

  /** Loaded on first use. */
  private static final class Fast {
    static final Kernel KERNEL = HAS_VECTORS ? Simd.vectorTwin(Kernel.class) : PLAIN;
  }

  /** The quicker kernel for so many terms in rows of this width. */
  static Kernel of(double terms, int width) {
    if (!warm && terms >= LARGE) {
      warm = true;
    }
    return warm && width >= LANES ? Fast.KERNEL : PLAIN;
  }

  /**
   * y[to + i·length + j] = Σ m[i,k] · x[from + k·length + j], for some i and each j below a width.
   */
  void multiply(
      Sparse m, Span rows, double[] x, int from, double[] y, int to, int length, int width) {
    for (int row = rows.from(); row < rows.to(); row++) {
      int j = 0;
      for (; j + 4 <= width; j += 4) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int e = m.start[row]; e < m.start[row + 1]; e++) {
          int at = from + m.column[e] * length + j;
          s0 = Fused.multiplyAdd(m.high[e], x[at], s0);
          s1 = Fused.multiplyAdd(m.high[e], x[at + 1], s1);
          s2 = Fused.multiplyAdd(m.high[e], x[at + 2], s2);
          s3 = Fused.multiplyAdd(m.high[e], x[at + 3], s3);
        }
        int at = to + row * length + j;
        y[at] = s0;
        y[at + 1] = s1;
        y[at + 2] = s2;
        y[at + 3] = s3;
      }
      for (; j < width; j++) {
        double sum = 0;
        for (int e = m.start[row]; e < m.start[row + 1]; e++) {
          sum = Fused.multiplyAdd(m.high[e], x[from + m.column[e] * length + j], sum);
        }
        y[to + row * length + j] = sum;
      }
    }
  }

  /**
   * The same in double-doubles. The errors of each product and sum are found exactly, and collected
   * in a second double (Ogita, Rump and Oishi's compensated dot product).
   */
  void multiplyPrecisely(
      Sparse m, Span rows, Dense x, int from, Dense y, int to, int length, int width) {
    double[] low = requireNonNull(m.low);
    double[] xLow = requireNonNull(x.low);
    for (int row = rows.from(); row < rows.to(); row++) {
      for (int j = 0; j < width; j++) {
        double sum = 0;
        double error = 0;
        for (int e = m.start[row]; e < m.start[row + 1]; e++) {
          int at = from + m.column[e] * length + j;
          double product = m.high[e] * x.high[at];
          double rest = Fused.multiplyAdd(m.high[e], x.high[at], -product);
          rest =
              Fused.multiplyAdd(low[e], x.high[at], Fused.multiplyAdd(m.high[e], xLow[at], rest));
          double next = sum + product;
          error += Fused.errorOfSum(sum, product, next) + rest;
          sum = next;
        }
        y.set(to + row * length + j, sum, error);
      }
    }
  }
}
