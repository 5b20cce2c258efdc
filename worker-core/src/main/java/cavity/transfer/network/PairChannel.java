package cavity.transfer.network;

import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import java.io.Serializable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The channel F = Σ P[s] ⊗ Q[s] between two states of a ring, whose product on a ring of n is Tr
 * Fⁿ. It is symmetric if the mirror of s transposes both matrices. Each state counts as its
 * integers over the power of two just above them.
 *
 * @param legs the number of matrices in each state
 * @param upper the matrices P[s], each row by row
 * @param lower the matrices Q[s]
 */
public record PairChannel(int legs, Integers upper, Integers lower) implements Serializable {
  /** The most {@linkplain #order rows} that a measurement takes. */
  public static final int ORDER = 2048;

  int upperSize() {
    return size(upper);
  }

  int lowerSize() {
    return size(lower);
  }

  private int size(Integers matrices) {
    return (int) Math.sqrt((double) matrices.size() / legs);
  }

  boolean hasSigns() {
    return Stream.of(upper, lower)
        .flatMap(matrices -> matrices.values().stream())
        .anyMatch(value -> value.signum() < 0);
  }

  /** The entries x[i,j] of a vector that it acts on. */
  public int length() {
    return upperSize() * lowerSize();
  }

  /** The multiply-adds of one {@link #apply}. */
  public double work() {
    return (double) legs * length() * (upperSize() + lowerSize());
  }

  /**
   * F·x, for the images of the two states in any arithmetic.
   *
   * @param reduce what follows each product: nothing, or taking residues
   */
  public Dense apply(Dense above, Dense below, Dense x, UnaryOperator<Dense> reduce) {
    int p = upperSize();
    int q = lowerSize();
    Dense half = reduce.apply(above.inColumns(p).transposed().inColumns(p).times(x.inRows(p)));
    return reduce.apply(half.inRows(p).times(below.inColumns(q)));
  }

  /** The number of its rows (i,j) for which some s has entries in row i of P and in row j of Q. */
  public int order() {
    return liveRows().length;
  }

  private int[] liveRows() {
    int p = upperSize();
    int q = lowerSize();
    boolean[] above = rowsWithEntries(upper, p);
    boolean[] below = rowsWithEntries(lower, q);
    return IntStream.range(0, p * q)
        .filter(
            row ->
                IntStream.range(0, legs)
                    .anyMatch(s -> above[s * p + row / q] && below[s * q + row % q]))
        .toArray();
  }

  private static boolean[] rowsWithEntries(Integers matrices, int size) {
    boolean[] rows = new boolean[matrices.size() / size];
    for (int at = 0; at < matrices.size(); at++) {
      rows[at / size] |= matrices.get(at).signum() != 0;
    }
    return rows;
  }

  /** F in doubles on the rows that {@link #order} counts. All else is zero. */
  Dense writtenOut(UnaryOperator<Dense> entries) {
    int p = upperSize();
    int q = lowerSize();
    double[] above = entries.apply(upper.scaled(false)).entries();
    double[] below = entries.apply(lower.scaled(false)).entries();
    int[] rows = liveRows();
    double[] matrix = new double[rows.length * rows.length];
    for (int s = 0; s < legs; s++) {
      for (int i = 0; i < rows.length; i++) {
        int ofAbove = (s * p + rows[i] / q) * p;
        int ofBelow = (s * q + rows[i] % q) * q;
        for (int j = 0; j < rows.length; j++) {
          matrix[i * rows.length + j] +=
              above[ofAbove + rows[j] / q] * below[ofBelow + rows[j] % q];
        }
      }
    }
    return Dense.of(rows.length, matrix);
  }

  /** That of so many factors {@link #writtenOut}, each with a sum over the order. */
  Rounding rounding(int factors) {
    int order = order();
    return new Rounding(
        factors * (legs + 5L + order), factors * Rounding.log2((double) legs * order));
  }

  /** That of a task which writes it out, and then takes so many multiply-adds for each entry. */
  Price price(double each) {
    double entries = StrictMath.pow(order(), 2);
    return Prices.ofProducts(entries * (20.0 * legs + each), 3 * entries);
  }
}
