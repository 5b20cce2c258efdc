package cavity.transfer.cylinder;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import cavity.plan.Cancellation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gauss's elimination of r·I − T for a matrix T ≥ 0. All pivots are positive just if r is above the
 * spectral radius. Up to the first that is not, only the pivots take a difference, so the vectors
 * below are right in every entry, however small. States are eliminated from the last to the first,
 * which keeps an automaton sparse.
 */
final class ShiftedFactors {
  final BigDecimal shift;
  final BigDecimal determinant;

  private final MathContext context;
  private final BigDecimal[][] rest;
  private final BigDecimal[] pivots;
  private final BigDecimal[] right;

  /** The first state whose pivot was not positive, or −1. */
  private int failed = -1;

  ShiftedFactors(BigDecimal[][] matrix, BigDecimal shift, MathContext context) {
    this.shift = shift;
    this.context = context;
    rest = Arrays.stream(matrix).map(BigDecimal[]::clone).toArray(BigDecimal[][]::new);
    pivots = new BigDecimal[matrix.length];
    right = new BigDecimal[matrix.length];
    Arrays.fill(right, ONE);
    BigDecimal product = ONE;
    for (int state = matrix.length - 1; state >= 0 && product.signum() != 0; state--) {
      pivots[state] = shift.subtract(rest[state][state], context);
      failed = failed < 0 && pivots[state].signum() <= 0 ? state : failed;
      product = product.multiply(pivots[state], context);
      if (product.signum() != 0) {
        eliminate(state);
      }
    }
    determinant = product;
  }

  private void eliminate(int state) {
    Cancellation.poll();
    BigDecimal[] row = rest[state];
    int[] columns = IntStream.range(0, state).filter(j -> row[j].signum() != 0).toArray();
    for (int i = 0; i < state; i++) {
      if (rest[i][state].signum() != 0) {
        BigDecimal factor = rest[i][state].divide(pivots[state], context);
        for (int j : columns) {
          rest[i][j] = rest[i][j].add(factor.multiply(row[j]), context);
        }
        right[i] = right[i].add(factor.multiply(right[state]), context);
      }
    }
  }

  boolean isAboveRadius() {
    return failed < 0;
  }

  /**
   * Above the radius, the v > 0 with r·v − Tv = 1. Otherwise a v ≥ 0 with Tv ≥ r·v: it is 1 at the
   * failed pivot, and 0 on the states that were still to be eliminated.
   */
  List<BigDecimal> vector() {
    BigDecimal[] vector = new BigDecimal[rest.length];
    Arrays.setAll(vector, i -> i == failed ? ONE : ZERO);
    for (int i = failed + 1; i < vector.length; i++) {
      BigDecimal sum = isAboveRadius() ? right[i] : ZERO;
      for (int j = 0; j < i; j++) {
        if (rest[i][j].signum() != 0 && vector[j].signum() != 0) {
          sum = sum.add(rest[i][j].multiply(vector[j]), context);
        }
      }
      vector[i] = sum.signum() == 0 ? ZERO : sum.divide(pivots[i], context);
    }
    return List.of(vector);
  }
}
