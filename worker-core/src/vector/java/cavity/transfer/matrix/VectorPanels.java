package cavity.transfer.matrix;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Panels} of two vectors. The eight sums of a block keep two multiply-add units busy, and
 * leave room in 16 registers for their operands.
 */
final class VectorPanels extends Panels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = S.length();

  @Override
  int width() {
    return 2 * STEP;
  }

  @Override
  void copy(
      double[] source,
      int from,
      int apart,
      double[] target,
      int to,
      int targetApart,
      int rows,
      int columns) {
    if (columns < 2 * STEP) {
      super.copy(source, from, apart, target, to, targetApart, rows, columns);
      return;
    }
    for (int row = 0; row < rows; row++) {
      fromArray(S, source, from + row * apart).intoArray(target, to + row * targetApart);
      fromArray(S, source, from + row * apart + STEP)
          .intoArray(target, to + row * targetApart + STEP);
    }
  }

  @Override
  void addBlock(
      double[] left,
      int from,
      int apart,
      int last,
      double[] packed,
      int terms,
      double[] sums,
      int to) {
    int row1 = Math.min(last, from + apart);
    int row2 = Math.min(last, from + 2 * apart);
    int row3 = Math.min(last, from + 3 * apart);
    DoubleVector s0a = fromArray(S, sums, to);
    DoubleVector s0b = fromArray(S, sums, to + STEP);
    DoubleVector s1a = fromArray(S, sums, to + 2 * STEP);
    DoubleVector s1b = fromArray(S, sums, to + 3 * STEP);
    DoubleVector s2a = fromArray(S, sums, to + 4 * STEP);
    DoubleVector s2b = fromArray(S, sums, to + 5 * STEP);
    DoubleVector s3a = fromArray(S, sums, to + 6 * STEP);
    DoubleVector s3b = fromArray(S, sums, to + 7 * STEP);

    for (int k = 0; k < terms; k++) {
      DoubleVector a = fromArray(S, packed, 2 * STEP * k);
      DoubleVector b = fromArray(S, packed, 2 * STEP * k + STEP);
      DoubleVector factor = broadcast(S, left[from + k]);
      s0a = factor.fma(a, s0a);
      s0b = factor.fma(b, s0b);
      factor = broadcast(S, left[row1 + k]);
      s1a = factor.fma(a, s1a);
      s1b = factor.fma(b, s1b);
      factor = broadcast(S, left[row2 + k]);
      s2a = factor.fma(a, s2a);
      s2b = factor.fma(b, s2b);
      factor = broadcast(S, left[row3 + k]);
      s3a = factor.fma(a, s3a);
      s3b = factor.fma(b, s3b);
    }
    s0a.intoArray(sums, to);
    s0b.intoArray(sums, to + STEP);
    s1a.intoArray(sums, to + 2 * STEP);
    s1b.intoArray(sums, to + 3 * STEP);
    s2a.intoArray(sums, to + 4 * STEP);
    s2b.intoArray(sums, to + 5 * STEP);
    s3a.intoArray(sums, to + 6 * STEP);
    s3b.intoArray(sums, to + 7 * STEP);
  }
}
