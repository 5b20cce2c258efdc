package cavity.transfer.matrix;

import cavity.plan.Cancellation;
import cavity.plan.Crew;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A matrix that lists its entries row by row, as the left factor of products. */
public final class Sparse implements Serializable {
  /** About the time of a term. It only decides how many threads share a product. */
  static final double TERM_SECONDS = 1.3e-10;

  private static final double PRECISE_TERM_SECONDS = 7e-10;

  /** A product with so many times more columns than rows is cut between its columns. */
  private static final int WIDE = 4;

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
    times(x, length, length, y);
  }

  /** The same for only the first so many values of j. */
  void times(Dense x, int length, int width, Dense y) {
    Cancellation.poll();
    Span blocks = Span.of(x.size() / (columns * length));
    double terms = (double) blocks.size() * start[rows] * width;
    Kernel kernel = Kernel.of(terms, width);
    int pieces = Crew.pieces(terms * (low == null ? TERM_SECONDS : PRECISE_TERM_SECONDS));
    Span allRows = Span.of(rows);
    Span allJ = Span.of(width);
    // Each result is made by one thread, so the cut changes no bit.
    if (pieces == 1) {
      times(kernel, x, length, y, blocks, allRows, allJ);
    } else if (blocks.size() >= pieces) {
      Crew.share(
          pieces, i -> times(kernel, x, length, y, blocks.part(i, pieces, 1), allRows, allJ));
    } else if (rows >= pieces && rows >= width / WIDE) {
      Crew.share(
          pieces, i -> times(kernel, x, length, y, blocks, allRows.part(i, pieces, 1), allJ));
    } else {
      int parts = Math.max(1, Math.min(pieces, width / Kernel.LANES));
      Crew.share(
          parts,
          i -> times(kernel, x, length, y, blocks, allRows, allJ.part(i, parts, Kernel.LANES)));
    }
  }

  void times(Kernel kernel, Dense x, int length, Dense y, Span blocks, Span someRows, Span someJ) {
    for (int block = blocks.from(); block < blocks.to(); block++) {
      int from = block * columns * length + someJ.from();
      int to = block * rows * length + someJ.from();
      if (low == null) {
        kernel.multiply(this, someRows, x.high, from, y.high, to, length, someJ.size());
      } else {
        kernel.multiplyPrecisely(this, someRows, x, from, y, to, length, someJ.size());
      }
    }
  }
}
