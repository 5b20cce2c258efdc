package cavity.transfer.matrix;

import static java.util.Objects.requireNonNull;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernel} with vector instructions along the rows, and the same bits. A row must fill a
 * vector. Where it is no whole number of them, the last vector overlaps the one before.
 */
final class VectorKernel extends Kernel {
  private static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = S.length();

  @Override
  void multiply(
      Sparse m, Span rows, double[] x, int from, double[] y, int to, int length, int width) {
    int j = 0;
    for (; width - j > 2 * STEP && width >= 4 * STEP; j += 4 * STEP) {
      int at = Math.min(j, width - 4 * STEP);
      fourVectors(m, rows, x, from + at, y, to + at, length);
    }
    for (; j < width; j += 2 * STEP) {
      int at = Math.min(j, width - STEP);
      twoVectors(m, rows, x, from + at, y, to + at, length, Math.min(STEP, width - STEP - at));
    }
  }

  private static void fourVectors(
      Sparse m, Span rows, double[] x, int from, double[] y, int to, int length) {
    for (int row = rows.from(); row < rows.to(); row++) {
      DoubleVector s0 = zero(S);
      DoubleVector s1 = zero(S);
      DoubleVector s2 = zero(S);
      DoubleVector s3 = zero(S);
      for (int e = m.start[row], end = m.start[row + 1]; e < end; e++) {
        DoubleVector factor = broadcast(S, m.high[e]);
        int at = from + m.column[e] * length;
        s0 = factor.fma(fromArray(S, x, at), s0);
        s1 = factor.fma(fromArray(S, x, at + STEP), s1);
        s2 = factor.fma(fromArray(S, x, at + 2 * STEP), s2);
        s3 = factor.fma(fromArray(S, x, at + 3 * STEP), s3);
      }
      int at = to + row * length;
      s0.intoArray(y, at);
      s1.intoArray(y, at + STEP);
      s2.intoArray(y, at + 2 * STEP);
      s3.intoArray(y, at + 3 * STEP);
    }
  }

  private static void twoVectors(
      Sparse m, Span rows, double[] x, int from, double[] y, int to, int length, int apart) {
    for (int row = rows.from(); row < rows.to(); row++) {
      DoubleVector s0 = zero(S);
      DoubleVector s1 = zero(S);
      for (int e = m.start[row], end = m.start[row + 1]; e < end; e++) {
        DoubleVector factor = broadcast(S, m.high[e]);
        int at = from + m.column[e] * length;
        s0 = factor.fma(fromArray(S, x, at), s0);
        s1 = factor.fma(fromArray(S, x, at + apart), s1);
      }
      s0.intoArray(y, to + row * length);
      s1.intoArray(y, to + row * length + apart);
    }
  }

  @Override
  void multiplyPrecisely(
      Sparse m, Span rows, Dense x, int from, Dense y, int to, int length, int width) {
    for (int j = 0; j < width; j += STEP) {
      int at = Math.min(j, width - STEP);
      preciseVector(m, rows, x, from + at, y, to + at, length);
    }
  }

  private static void preciseVector(
      Sparse m, Span rows, Dense x, int from, Dense y, int to, int length) {
    double[] low = requireNonNull(m.low);
    double[] xLow = requireNonNull(x.low);
    double[] yLow = requireNonNull(y.low);
    for (int row = rows.from(); row < rows.to(); row++) {
      DoubleVector sum = zero(S);
      DoubleVector error = zero(S);
      for (int e = m.start[row], end = m.start[row + 1]; e < end; e++) {
        int at = from + m.column[e] * length;
        DoubleVector factor = broadcast(S, m.high[e]);
        DoubleVector high = fromArray(S, x.high, at);
        DoubleVector product = factor.mul(high);
        DoubleVector rest = factor.fma(high, product.neg());
        rest = broadcast(S, low[e]).fma(high, factor.fma(fromArray(S, xLow, at), rest));
        DoubleVector next = sum.add(product);
        DoubleVector part = next.sub(sum);
        error = error.add(sum.sub(next.sub(part)).add(product.sub(part)).add(rest));
        sum = next;
      }
      DoubleVector total = sum.add(error);
      total.intoArray(y.high, to + row * length);
      error.sub(total.sub(sum)).intoArray(yLow, to + row * length);
    }
  }
}
