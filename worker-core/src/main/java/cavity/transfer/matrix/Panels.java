package cavity.transfer.matrix;

import cavity.interval.Fused;
import cavity.plan.Crew;
import cavity.plan.Simd;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * The product of two full matrices of doubles, by <em>register blocking</em>: a few rows times a
 * narrow panel of columns keep all their sums in registers, so that each number that is loaded
 * serves several terms. Each result is still one chain of fused multiply-adds in the order of its
 * terms, so it has the value that {@link Sparse} gives.
 */
class Panels {
  static final Panels PLAIN = new Panels();

  /** The rows of a block. */
  static final int ROWS = 4;

  /** So many terms of a panel are packed at a time, and stay in the first cache. */
  private static final int RUN = 256;

  /** So many rows meet each packed run, and stay in the second cache. */
  private static final int BAND = 192;

  /** Fewer rows or terms do not repay the packing. */
  private static final int LEAST = 16;

  /** Compiling the vector code costs over half a second, which only so many terms in all repay. */
  private static final double WARM_UP = 2e10;

  private static final int LEAST_SQUARE = 128;

  private static final DoubleAdder SEEN = new DoubleAdder();

  /** Loaded on first use. */
  private static final class Fast {
    static final Panels PANELS = Simd.vectorTwin(Panels.class);
  }

  /** The vector twin, if it is the quickest way to this product. Zeros favour {@link Sparse}. */
  static Optional<Panels> suiting(Dense left, Dense right) {
    if (!Kernel.HAS_VECTORS
        || left.isPrecise()
        || Math.min(left.rows(), Math.min(left.columns(), right.columns())) < LEAST) {
      return Optional.empty();
    }
    SEEN.add((double) left.size() * right.columns());
    return SEEN.sum() > WARM_UP && isMostlyFull(left.high)
        ? Optional.of(Fast.PANELS)
        : Optional.empty();
  }

  /** The same for one of many squarings of this order, which repay the compiler if it is large. */
  static Optional<Panels> suitingSquares(int order) {
    return Kernel.HAS_VECTORS && order >= LEAST_SQUARE
        ? Optional.of(Fast.PANELS)
        : Optional.empty();
  }

  private static boolean isMostlyFull(double[] entries) {
    int zeros = 0;
    for (double entry : entries) {
      zeros += entry == 0 ? 1 : 0;
    }
    return 3L * zeros < entries.length;
  }

  /** The columns of a panel. */
  int width() {
    return 2;
  }

  final Dense times(Dense left, Dense right) {
    return times(left, right, false);
  }

  /** The square of a symmetric matrix. Only one triangle is computed, which halves the work. */
  final Dense squared(Dense matrix) {
    return times(matrix, matrix, true).mirrored();
  }

  private Dense times(Dense left, Dense right, boolean upper) {
    Dense product = Dense.zeros(left.rows(), right.columns(), false);
    int bands = (left.rows() + BAND - 1) / BAND;
    Span panels = Span.of((right.columns() + width() - 1) / width());
    int pieces = Crew.pieces(Sparse.TERM_SECONDS * left.size() * right.columns());
    int parts = Math.min(panels.size(), (pieces + bands - 1) / bands);
    Crew.share(
        bands * parts,
        i -> {
          Span rows = Span.of(left.rows()).part(i / parts, bands, ROWS);
          Span own = upper ? new Span(rows.from() / width(), panels.to()) : panels;
          fill(left, right, product, rows, own.part(i % parts, parts, 1));
        });
    return product;
  }

  /** Some panels of the product, in some of its rows. Rows and columns past the end are padding. */
  private void fill(Dense left, Dense right, Dense product, Span rows, Span panels) {
    int width = width();
    int inner = left.columns();
    int length = right.columns();
    double[] packed = new double[Math.min(RUN, inner) * width];
    double[] sums = new double[(rows.size() + ROWS) * width];
    for (int panel = panels.from(); panel < panels.to(); panel++) {
      int column = panel * width;
      int columns = Math.min(width, length - column);
      Arrays.fill(sums, 0);
      for (int first = 0; first < inner; first += RUN) {
        int terms = Math.min(RUN, inner - first);
        copy(right.high, first * length + column, length, packed, 0, width, terms, columns);
        for (int row = rows.from(); row < rows.to(); row += ROWS) {
          int last = (rows.to() - 1) * inner + first;
          addBlock(
              left.high,
              row * inner + first,
              inner,
              last,
              packed,
              terms,
              sums,
              (row - rows.from()) * width);
        }
      }
      copy(
          sums,
          0,
          width,
          product.high,
          rows.from() * length + column,
          length,
          rows.size(),
          columns);
    }
  }

  /** Copies some rows of a few columns, which lie so far apart in the source and in the target. */
  void copy(
      double[] source,
      int from,
      int apart,
      double[] target,
      int to,
      int targetApart,
      int rows,
      int columns) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(source, from + row * apart, target, to + row * targetApart, columns);
    }
  }

  /**
   * Adds so many terms to the sums of a block. Its rows of the left factor start at {@code from}
   * and lie {@code apart}, but none starts after {@code last}.
   */
  void addBlock(
      double[] left,
      int from,
      int apart,
      int last,
      double[] packed,
      int terms,
      double[] sums,
      int to) {
    int width = width();
    for (int row = 0; row < ROWS; row++) {
      int start = Math.min(last, from + row * apart);
      for (int j = 0, at = to + row * width; j < width; j++, at++) {
        for (int k = 0; k < terms; k++) {
          sums[at] = Fused.multiplyAdd(left[start + k], packed[k * width + j], sums[at]);
        }
      }
    }
  }
}
