package cavity.transfer.matrix;

import cavity.plan.Cancellation;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A matrix that lists its entries row by row, as the left factor of products. */
public final class Sparse implements Serializable {
  final int rows;
  final int[] start;
  final int[] column;
  final double[] high;
  final double @Nullable [] low;
  private final int columns;

  private Sparse(int rows, int columns, int entries, boolean precise) {
    this.rows = rows;
    this.columns = columns;
    start = new int[rows + 1];
    column = new int[entries];
    high = new double[entries];
    low = precise ? new double[entries] : null;
  }

  /** The entries of a matrix that are not zero. */
  static Sparse of(Dense matrix) {
    Sparse sparse = new Sparse(matrix.rows(), matrix.columns(), matrix.size(), matrix.isPrecise());
    int count = 0;
    for (int row = 0, at = 0; row < sparse.rows; row++) {
      for (int j = 0; j < sparse.columns; j++, at++) {
        if (matrix.high[at] != 0) {
          sparse.put(count++, j, matrix, at);
        }
      }
      sparse.start[row + 1] = count;
    }
    return sparse;
  }

  /** The matrix that has the e-th of the values at row[e] and column[e]. */
  public static Sparse of(int rows, int columns, int[] row, int[] column, Dense values) {
    Sparse sparse = new Sparse(rows, columns, row.length, values.isPrecise());
    for (int each : row) {
      sparse.start[each + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      sparse.start[i + 1] += sparse.start[i];
    }
    int[] next = sparse.start.clone();
    for (int e = 0; e < row.length; e++) {
      sparse.put(next[row[e]]++, column[e], values, e);
    }
    return sparse;
  }

  private void put(int entry, int j, Dense values, int at) {
    column[entry] = j;
    high[entry] = values.high[at];
    if (low != null && values.low != null) {
      low[entry] = values.low[at];
    }
  }

  /** The number of rows. */
  public int order() {
    return rows;
  }

  /** Acts on the middle index of x[block][k][j], where j takes {@code length} values. */
  public Dense times(Dense x, int length) {
    Dense y = Dense.zeros(x.size() / (columns * length) * rows, length, x.isPrecise());
    times(x, length, y);
    return y;
  }

  /** The same into y, which must be another matrix than x. */
  public void times(Dense x, int length, Dense y) {
    Cancellation.poll();
    int blocks = x.size() / (columns * length);
    times(Kernel.of((double) blocks * start[rows] * length, length), x, length, y);
  }

  void times(Kernel kernel, Dense x, int length, Dense y) {
    for (int from = 0, to = 0; from < x.size(); from += columns * length, to += rows * length) {
      if (low == null) {
        kernel.multiply(this, x.high, from, y.high, to, length);
      } else {
        kernel.multiplyPrecisely(this, x, from, y, to, length);
      }
    }
  }
}
