package cavity.transfer.matrix;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Exact arithmetic at the speed of doubles, modulo a prime below 2²⁰.
 *
 * <p>A residue is kept within 2¹⁹ of zero. So a sum of {@link #TERMS} products of two stays within
 * 2⁵², and doubles compute it without rounding.
 */
public record Modulus(int prime) implements Serializable {
  public static final int TERMS = 1 << 14;

  private static final int LIMIT = 1 << 20;

  /** Enough primes to tell apart the integers that are less than 2^bits in size. */
  public static List<Modulus> covering(int bits) {
    List<Modulus> moduli = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (int p = primeBelow(LIMIT); product.bitLength() < bits + 2; p = primeBelow(p)) {
      moduli.add(new Modulus(p));
      product = product.multiply(BigInteger.valueOf(p));
    }
    return moduli;
  }

  /** The integer of least size that has these residues, by the Chinese remainder theorem. */
  public static BigInteger solve(List<Modulus> moduli, long[] residues) {
    BigInteger value = BigInteger.ZERO;
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < moduli.size(); i++) {
      BigInteger prime = BigInteger.valueOf(moduli.get(i).prime);
      BigInteger inverse = product.mod(prime).modInverse(prime);
      BigInteger missing = BigInteger.valueOf(residues[i]).subtract(value);
      value = value.add(missing.multiply(inverse).mod(prime).multiply(product));
      product = product.multiply(prime);
    }
    return value.shiftLeft(1).compareTo(product) > 0 ? value.subtract(product) : value;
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
