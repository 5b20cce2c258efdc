package cavity.transfer.matrix;

import java.util.stream.IntStream;

/**
 * Orthonormal rows, by Gram and Schmidt's process with a second pass. Rows that share no column
 * with each other are never mixed, so blocks of exact zeros survive. It serves searches only.
 */
public final class Basis {
  /** A row that loses more than this in the second pass was nothing but rounding. */
  private static final double NOISE = 0.25;

  private final Dense rows;
  private final Dense negatedColumns;
  private final double[] lengths;
  private int size;

  /** An empty basis with room for so many rows like those of {@code like}. */
  public Basis(int capacity, Dense like) {
    rows = Dense.zeros(capacity, like.columns(), like.isPrecise());
    negatedColumns = Dense.zeros(like.columns(), capacity, like.isPrecise());
    lengths = new double[capacity];
  }

  public int size() {
    return size;
  }

  /** The length of the part of the i-th row that was new. */
  public double length(int i) {
    return lengths[i];
  }

  /** The rows, of which there must be one. */
  public Dense rows() {
    return rows.select(IntStream.range(0, size).toArray());
  }

  /** Adds each row of a matrix in turn, and returns the numbers of those that were taken. */
  public int[] addAll(Dense matrix, double least) {
    IntStream.Builder taken = IntStream.builder();
    for (int i = 0; i < matrix.rows(); i++) {
      if (add(matrix.select(i), least)) {
        taken.add(i);
      }
    }
    return taken.build().toArray();
  }

  /** Adds the new part of a row, if there is room and it is longer than {@code least}. */
  private boolean add(Dense row, double least) {
    if (size == lengths.length) {
      return false;
    }
    Dense once = remainder(row);
    Dense twice = once.norm() < NOISE * row.norm() ? remainder(once) : once;
    double length = twice.norm();
    if (!(length > least && length > NOISE * once.norm())) {
      return false;
    }
    Dense unit = twice.times(1 / length);
    if (unit.isPrecise()) {
      Dense excess = unit.times(unit.inColumns(1)).plus(Dense.of(1, -1).withPrecision(true));
      unit = unit.plus(unit.times(-excess.high[0] / 2));
    }
    for (int j = 0; j < unit.size(); j++) {
      double low = unit.low == null ? 0 : unit.low[j];
      rows.set(size * unit.size() + j, unit.high[j], low);
      negatedColumns.set(j * lengths.length + size, -unit.high[j], -low);
    }
    lengths[size++] = length;
    return true;
  }

  private Dense remainder(Dense matrix) {
    Dense overlaps = Dense.zeros(matrix.rows(), lengths.length, matrix.isPrecise());
    // The columns past the basis's size are zero, and are left out as far as whole vectors allow.
    int filled = Math.min(lengths.length, Math.max(size, Kernel.LANES));
    Sparse.of(matrix).times(negatedColumns, lengths.length, filled, overlaps);
    return matrix.plus(overlaps.times(rows));
  }

  /** Fills the room that is left with the rows of a matrix that add the most, one by one. */
  public void extend(Dense matrix, double least) {
    Dense rest = remainder(matrix).withPrecision(false);
    while (size < lengths.length) {
      int best = 0;
      double most = 0;
      for (int i = 0; i < rest.rows(); i++) {
        double norm = rest.select(i).norm();
        best = norm > most ? i : best;
        most = Math.max(most, norm);
      }
      if (most <= least || !add(matrix.select(best), least)) {
        return;
      }
      Dense pivot = rest.select(best).times(1 / most);
      rest = rest.plus(rest.times(pivot.inColumns(1)).times(pivot.times(-1)));
    }
  }
}
