package cavity.transfer.network;

import cavity.interval.Real;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.plan.Cancellation;
import cavity.transfer.matrix.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A bound on ‖E₀‖ that needs no gap. The channel takes X to Σ A[s]·X·A[s]ᵀ, which keeps positive
 * definite matrices so. Hence ‖E₀‖ ≤ c if X and c·X − E₀X are both positive definite.
 *
 * @param matrix X, row by row
 * @param bound c, for the integers of A as they are
 */
public record Dominance(Integers matrix, BigInteger bound) {
  public static final int CHI = 64;
  public static final int BITS = 400;

  /**
   * The bound on ‖E₀‖ in the units of {@link Channels}, if it holds. All is in exact integers.
   *
   * @throws Refusal if X is not a symmetric matrix of the state's size, within the limits
   */
  public Optional<Real> norm(State state, int digits) {
    int chi = Limits.check("the size of the matrix X", state.chi(), 1, CHI);
    Limits.check("the bits of X and c", Math.max(matrix.bits(), bound.bitLength()), 1, BITS);
    if (matrix.size() != chi * chi || !isSymmetric(chi)) {
      throw new Refusal("X is not a symmetric matrix of the trial state's size");
    }
    BigInteger[][] x = square(matrix, 0, chi);
    BigInteger[][] room = new BigInteger[chi][chi];
    Arrays.setAll(room, i -> Arrays.stream(x[i]).map(bound::multiply).toArray(BigInteger[]::new));
    for (int from = 0; from < state.top().size(); from += chi * chi) {
      BigInteger[][] a = square(state.top(), from, chi);
      BigInteger[][] image = timesTranspose(timesTranspose(a, x), a);
      for (int at = 0; at < chi * chi; at++) {
        room[at / chi][at % chi] = room[at / chi][at % chi].subtract(image[at / chi][at % chi]);
      }
    }
    return isPositiveDefinite(x) && isPositiveDefinite(room)
        ? Optional.of(Real.of(bound, digits).over(Real.of(4, digits).pow(state.top().bits())).top())
        : Optional.empty();
  }

  private boolean isSymmetric(int chi) {
    return IntStream.range(0, chi * chi)
        .allMatch(at -> matrix.get(at).equals(matrix.get(at % chi * chi + at / chi)));
  }

  private static BigInteger[][] square(Integers entries, int from, int chi) {
    BigInteger[][] square = new BigInteger[chi][chi];
    for (int at = 0; at < chi * chi; at++) {
      square[at / chi][at % chi] = entries.get(from + at);
    }
    return square;
  }

  private static BigInteger[][] timesTranspose(BigInteger[][] a, BigInteger[][] b) {
    Cancellation.poll();
    BigInteger[][] product = new BigInteger[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      Arrays.fill(product[i], BigInteger.ZERO);
      for (int k = 0; k < a.length; k++) {
        for (int j = 0; j < a.length && a[i][k].signum() != 0; j++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[j][k]));
        }
      }
    }
    return product;
  }

  /**
   * Bareiss's elimination, in place. Its divisions are exact, and its pivots the leading minors.
   */
  private static boolean isPositiveDefinite(BigInteger[][] m) {
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < m.length; previous = m[k][k], k++) {
      if (m[k][k].signum() <= 0) {
        return false;
      }
      Cancellation.poll();
      for (int i = k + 1; i < m.length; i++) {
        for (int j = k + 1; j <= i; j++) {
          m[i][j] = m[i][j].multiply(m[k][k]).subtract(m[i][k].multiply(m[j][k])).divide(previous);
        }
      }
    }
    return true;
  }
}
