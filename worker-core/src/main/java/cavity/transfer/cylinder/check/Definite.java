package cavity.transfer.cylinder.check;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.model.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/** Proves that a symmetric matrix has no negative eigenvalue, by elimination in intervals. */
final class Definite {
  private Definite() {}

  /** Spins with equal rows count once. The rest must have a positive definite matrix. */
  static boolean isProven(Matrix matrix) {
    int q = matrix.size();
    List<List<Exact>> rows =
        IntStream.range(0, q).mapToObj(a -> matrix.entries().subList(a * q, a * q + q)).toList();
    int[] spins = IntStream.range(0, q).filter(a -> rows.indexOf(rows.get(a)) == a).toArray();
    if (IntStream.of(spins).anyMatch(a -> matrix.at(a, a).isZero())) {
      return false;
    }
    Interval[][] rest = new Interval[spins.length][spins.length];
    for (int i = 0; i < spins.length; i++) {
      for (int j = 0; j <= i; j++) {
        rest[i][j] = i == j ? Interval.ONE : scaled(matrix, spins[i], spins[j]);
      }
    }
    for (int pivot = 0; pivot < spins.length; pivot++) {
      if (!(rest[pivot][pivot].lower() > 0)) {
        return false;
      }
      for (int i = pivot + 1; i < spins.length; i++) {
        Interval factor = rest[i][pivot].over(rest[pivot][pivot]);
        for (int j = pivot + 1; j <= i; j++) {
          rest[i][j] = rest[i][j].minus(factor.times(rest[j][pivot]));
        }
      }
    }
    return true;
  }

  /** M(a,b)/√(M(a,a)·M(b,b)). One above 1 fails in any case, so e stands in for a larger. */
  private static Interval scaled(Matrix matrix, int a, int b) {
    if (matrix.at(a, b).isZero()) {
      return Interval.ZERO;
    }
    Interval diagonal = matrix.at(a, a).log().enclose().plus(matrix.at(b, b).log().enclose());
    Interval log = matrix.at(a, b).log().enclose().minus(diagonal.half());
    return (log.upper() > 1 ? Interval.ONE : log).exp();
  }
}
