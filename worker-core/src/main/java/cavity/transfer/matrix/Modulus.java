package cavity.transfer.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Exact arithmetic at the speed of doubles, modulo a prime below 2²⁰.
 *
 * <p>A residue is kept within 2¹⁹ of zero. So a sum of {@link #TERMS} products of two stays within
 * 2⁵², and doubles compute it without rounding.
 */
public record Modulus(int prime) {
  public static final int TERMS = 1 << 14;

  private static final int LIMIT = 1 << 20;

  /**
   * Finds integers from their residues, by the Chinese remainder theorem.
   *
   * @param bits each of the integers is less than 2^bits in size
   */
  public static BigInteger[] solve(int count, int bits, Function<Modulus, long[]> residues) {
    BigInteger[] values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
    BigInteger product = BigInteger.ONE;
    for (int p = primeBelow(LIMIT); product.bitLength() < bits + 2; p = primeBelow(p)) {
      BigInteger prime = BigInteger.valueOf(p);
      BigInteger inverse = product.mod(prime).modInverse(prime);
      long[] found = residues.apply(new Modulus(p));
      for (int i = 0; i < count; i++) {
        BigInteger missing = BigInteger.valueOf(found[i]).subtract(values[i]);
        values[i] = values[i].add(missing.multiply(inverse).mod(prime).multiply(product));
      }
      product = product.multiply(prime);
    }
    for (int i = 0; i < count; i++) {
      values[i] = values[i].bitLength() > bits ? values[i].subtract(product) : values[i];
    }
    return values;
  }

  private static int primeBelow(int bound) {
    int candidate = bound - 1;
    for (int divisor = 2; divisor * divisor <= candidate; divisor++) {
      if (candidate % divisor == 0) {
        candidate--;
        divisor = 1;
      }
    }
    return candidate;
  }

  /**
   * Replaces whole numbers of at most 2⁵² by their residues, in place. The quotient is off by less
   * than ½ + 2⁻¹⁹, so a residue is within (p + 3)/2 ≤ 2¹⁹.
   */
  public Dense reduce(Dense matrix) {
    double[] entries = matrix.high;
    double p = prime;
    double inverse = 1 / p;
    for (int i = 0; i < entries.length; i++) {
      entries[i] -= p * Math.rint(entries[i] * inverse);
    }
    return matrix;
  }

  /** A number with the residue of the sum of the products of two lists of residues. */
  public long dot(Dense x, Dense y) {
    long sum = 0;
    for (int from = 0; from < x.size(); from += TERMS) {
      double run = 0;
      for (int i = from, end = Math.min(x.size(), from + TERMS); i < end; i++) {
        run += x.high[i] * y.high[i];
      }
      sum += (long) run % prime;
    }
    return sum;
  }
}
