package cavity.transfer.matrix;

import cavity.interval.Fused;
import cavity.plan.Codec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of doubles, row by row. A <em>precise</em> one holds double-doubles: each entry is the
 * sum of a high and a low part, and has about 106 bits. Operands must be alike in that.
 */
public final class Dense implements Serializable {
  /** The most roundings that a term of {@link #dot} goes through. */
  public static final int DOT_ROUNDINGS = 64;

  public static final Codec<Dense> CODEC =
      new Codec<>() {
        @Override
        public void write(Dense matrix, DataOutput out) throws IOException {
          out.writeInt(matrix.rows);
          Codec.DOUBLES.write(matrix.high, out);
          out.writeBoolean(matrix.low != null);
          if (matrix.low != null) {
            Codec.DOUBLES.write(matrix.low, out);
          }
        }

        @Override
        public Dense read(DataInput in) throws IOException {
          return new Dense(
              in.readInt(),
              Codec.DOUBLES.read(in),
              in.readBoolean() ? Codec.DOUBLES.read(in) : null);
        }
      };

  private static final int DOT_RUN = 32;

  /** So many columns are mirrored at a time, and their rows stay in the cache. */
  private static final int TILE = 8;

  final double[] high;
  final double @Nullable [] low;
  private final int rows;

  Dense(int rows, double[] high, double @Nullable [] low) {
    this.rows = rows;
    this.high = high;
    this.low = low;
  }

  /** Wraps the entries, without a copy. */
  public static Dense of(int rows, double... entries) {
    return new Dense(rows, entries, null);
  }

  public static Dense zeros(int rows, int columns, boolean precise) {
    int size = Math.multiplyExact(rows, columns);
    return new Dense(rows, new double[size], precise ? new double[size] : null);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return high.length / rows;
  }

  public int size() {
    return high.length;
  }

  public boolean isPrecise() {
    return low != null;
  }

  /** The entries, or their high parts. It is no copy. */
  public double[] entries() {
    return high;
  }

  public Dense withPrecision(boolean precise) {
    return precise == isPrecise()
        ? this
        : new Dense(rows, high, precise ? new double[size()] : null);
  }

  /** The same entries in so many rows. */
  public Dense inRows(int count) {
    return new Dense(count, high, low);
  }

  public Dense inColumns(int count) {
    return inRows(size() / count);
  }

  /** The product. Each of its entries has at most one rounding for each column of this. */
  public Dense times(Dense right) {
    return Panels.suiting(this, right)
        .map(panels -> panels.times(this, right))
        .orElseGet(() -> Sparse.of(this).times(right, right.columns()));
  }

  /** The product of a symmetric matrix of doubles with itself. It is exactly symmetric too. */
  public Dense squared() {
    return Panels.suitingSquares(rows)
        .map(panels -> panels.squared(this))
        .orElseGet(() -> times(this));
  }

  /** Copies the upper triangle of a square matrix of doubles onto the lower one, in place. */
  public Dense mirrored() {
    for (int first = 0; first < rows; first += TILE) {
      for (int i = first + 1; i < rows; i++) {
        for (int j = first; j < Math.min(i, first + TILE); j++) {
          high[i * rows + j] = high[j * rows + i];
        }
      }
    }
    return this;
  }

  public Dense transposed() {
    return swapped(1, rows, columns(), 1).inRows(columns());
  }

  /** Takes the entries as x[a][b][c][d], with indices of these ranges, to x[a][c][b][d]. */
  public Dense swapped(int a, int b, int c, int d) {
    return new Dense(
        a * c, swapped(high, a, b, c, d), low == null ? null : swapped(low, a, b, c, d));
  }

  private static double[] swapped(double[] x, int a, int b, int c, int d) {
    double[] y = new double[x.length];
    for (int i = 0, to = 0; i < a; i++) {
      for (int k = 0; k < c; k++) {
        for (int j = 0, from = (i * b * c + k) * d; j < b; j++, from += c * d, to += d) {
          if (d == 1) {
            y[to] = x[from];
          } else {
            System.arraycopy(x, from, y, to, d);
          }
        }
      }
    }
    return y;
  }

  /** The chosen rows, in that order. */
  public Dense select(int... chosen) {
    int length = columns();
    Dense part = zeros(chosen.length, length, isPrecise());
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(high, chosen[i] * length, part.high, i * length, length);
      if (low != null && part.low != null) {
        System.arraycopy(low, chosen[i] * length, part.low, i * length, length);
      }
    }
    return part;
  }

  /** The sum, which has the same bits in either order. */
  public Dense plus(Dense other) {
    Dense sum = zeros(rows, columns(), isPrecise());
    for (int i = 0; i < high.length; i++) {
      sum.high[i] = high[i] + other.high[i];
    }
    if (low != null && other.low != null) {
      for (int i = 0; i < high.length; i++) {
        double error = Fused.errorOfSum(high[i], other.high[i], sum.high[i]);
        sum.set(i, sum.high[i], error + (low[i] + other.low[i]));
      }
    }
    return sum;
  }

  public Dense times(double factor) {
    Dense product = zeros(rows, columns(), isPrecise());
    for (int i = 0; i < high.length; i++) {
      product.high[i] = factor * high[i];
    }
    if (low != null) {
      for (int i = 0; i < high.length; i++) {
        double error = Fused.multiplyAdd(factor, high[i], -product.high[i]);
        product.set(i, product.high[i], error + factor * low[i]);
      }
    }
    return product;
  }

  /** The absolute values, in doubles. */
  public Dense abs() {
    return of(rows, Arrays.stream(high).map(Math::abs).toArray());
  }

  /** The greatest absolute value. */
  public double largest() {
    double largest = 0;
    for (double entry : high) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Scaled by a power of two, so that the greatest absolute value is from ½ to 1. */
  public Dense normalised() {
    return times(Math.scalb(1.0, -1 - Math.getExponent(largest())));
  }

  /** The sum of the products of the entries, in doubles, added up by halves. */
  public double dot(Dense other) {
    return dot(high, other.high, 0, high.length);
  }

  private static double dot(double[] x, double[] y, int from, int to) {
    if (to - from > DOT_RUN) {
      int middle = (from + to) >>> 1;
      return dot(x, y, from, middle) + dot(x, y, middle, to);
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** The root of the sum of the squares, in doubles. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** Stores a sum of a large and a small double. */
  void set(int at, double large, double small) {
    high[at] = large + small;
    if (low != null) {
      low[at] = small - (high[at] - large);
    }
  }
}
