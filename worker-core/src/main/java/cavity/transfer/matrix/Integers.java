package cavity.transfer.matrix;

import cavity.quantity.Witness;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of integers of any size, with its images in doubles and modulo primes. */
public final class Integers implements Serializable {
  /** The most bits that an entry may have. */
  public static final int BITS = 8192;

  private static final int LIMB = 16;
  private static final int KEPT_BITS = 120;

  private final List<BigInteger> values;
  private final int bits;
  private transient @Nullable Dense limbs;
  private transient @Nullable String digest;

  public Integers(List<BigInteger> values) {
    this.values = List.copyOf(values);
    bits = values.stream().mapToInt(value -> value.abs().bitLength()).max().orElse(0);
  }

  /** About the entries times 2^bits. Equal entries give equal integers. */
  public static Integers rounding(Dense matrix, int bits) {
    List<BigInteger> values = new ArrayList<>(matrix.size());
    for (int i = 0; i < matrix.size(); i++) {
      double high = Math.scalb(matrix.high[i], bits);
      double low = matrix.low == null ? 0 : Math.scalb(matrix.low[i], bits);
      values.add(nearest(high).add(nearest(high - Math.rint(high) + low)));
    }
    return new Integers(values);
  }

  private static BigInteger nearest(double x) {
    int shift = Math.max(0, Math.getExponent(x) - 52);
    return Double.isFinite(x)
        ? BigInteger.valueOf((long) Math.rint(Math.scalb(x, -shift))).shiftLeft(shift)
        : BigInteger.ZERO;
  }

  public List<BigInteger> values() {
    return values;
  }

  public BigInteger get(int i) {
    return values.get(i);
  }

  public int size() {
    return values.size();
  }

  /** Every entry is less than 2^bits in size. */
  public int bits() {
    return bits;
  }

  /**
   * One row, of the entries over 2^{@link #bits}. In doubles each is off by at most two roundings,
   * and by underflow.
   */
  public Dense scaled(boolean precise) {
    Dense row = Dense.zeros(1, size(), precise);
    for (int i = 0; i < size(); i++) {
      int dropped = Math.max(0, get(i).bitLength() - KEPT_BITS);
      BigInteger head = get(i).shiftRight(dropped);
      double high = head.doubleValue();
      double low = precise ? head.subtract(nearest(high)).doubleValue() : 0;
      row.set(i, Math.scalb(high, dropped - bits), Math.scalb(low, dropped - bits));
    }
    return row;
  }

  /** One row, of the residues: the entries' digits in base 2^16, times the powers of that base. */
  public Dense modulo(Modulus modulus) {
    Dense digits = limbs();
    double[] powers = new double[digits.rows()];
    long power = 1;
    for (int k = 0; k < powers.length; k++, power = (power << LIMB) % modulus.prime()) {
      powers[k] = (double) power;
    }
    return modulus.reduce(Dense.of(1, powers).times(digits));
  }

  private synchronized Dense limbs() {
    if (limbs != null) {
      return limbs;
    }
    Dense digits = Dense.zeros(bits / LIMB + 1, size(), false);
    for (int i = 0; i < size(); i++) {
      byte[] bytes = get(i).abs().toByteArray();
      for (int k = 0; k < bytes.length; k++) {
        int part = (bytes[bytes.length - 1 - k] & 0xFF) << (k % 2 * Byte.SIZE);
        digits.high[k / 2 * size() + i] += get(i).signum() * part;
      }
    }
    limbs = digits;
    return digits;
  }

  /** Their digest, which tells these integers from all others. */
  @Override
  public synchronized String toString() {
    if (digest == null) {
      digest = Witness.digest(values);
    }
    return digest;
  }
}
