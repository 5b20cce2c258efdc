package cavity.transfer.network;

import cavity.interval.Real;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One tensor at every site of Z², with the legs that meet summed over. Its entries are integers
 * over 2^shift, of either sign, and it has been verified to have both mirrors:
 *
 * <pre>a[l,u,r,d] = a[r,πu,l,πd] = a[π′l,d,π′r,u]</pre>
 */
public final class Network implements Serializable {
  public static final int STATES = 256;

  /** The bits of an index's key that hold the number of the entry. */
  private static final int ENTRY_BITS = 28;

  private final Pattern pattern;
  private final Integers values;
  private final int shift;
  private final boolean symmetric;

  private Network(Pattern pattern, Integers values, int shift, boolean symmetric) {
    this.pattern = pattern;
    this.values = values;
    this.shift = shift;
    this.symmetric = symmetric;
  }

  /** With plain legs of q states, and a[l,u,r,d]·2^shift at ((l·q + u)·q + r)·q + d. */
  public static Network of(int q, List<BigInteger> entries, int shift) {
    int[] places =
        IntStream.range(0, entries.size()).filter(i -> entries.get(i).signum() != 0).toArray();
    return of(
        Pattern.plain(q, places),
        new Integers(IntStream.of(places).mapToObj(entries::get).toList()),
        shift);
  }

  /**
   * From the entries that are not zero.
   *
   * @throws Refusal if there is none, or a mirror is missing
   */
  public static Network of(Pattern p, Integers values, int shift) {
    Legs h = p.horizontal();
    Legs v = p.vertical();
    Limits.check("the states of a leg", Math.max(h.states(), v.states()), 1, STATES);
    Limits.check("the bits of a tensor's entries", values.bits(), 1, Integers.BITS);
    long[] index = new long[p.size()];
    Arrays.setAll(index, e -> key(p.l[e], p.u[e], p.r[e], p.d[e]) + e);
    Arrays.sort(index);
    boolean symmetric = h.equals(v);
    for (int e = 0; e < p.size(); e++) {
      int l = p.l[e];
      int u = p.u[e];
      int r = p.r[e];
      int d = p.d[e];
      BigInteger value = values.get(e);
      if (!value.equals(find(index, values, key(r, v.image(u), l, v.image(d))))
          || !value.equals(find(index, values, key(h.image(l), d, h.image(r), u)))) {
        throw new Refusal("the tensor is not its own mirror image");
      }
      // The mirrors carry this corner to the other three.
      if (h.areSides() != v.areSides() || (h.areSides() && h.letter(l) != v.letter(u))) {
        throw new Refusal("two sides of a face disagree on the spin that they share");
      }
      symmetric = symmetric && value.equals(find(index, values, key(u, l, d, r)));
    }
    return new Network(p, values, shift, symmetric);
  }

  private static long key(long l, long u, long r, long d) {
    return (((l * STATES + u) * STATES + r) * STATES + d) << ENTRY_BITS;
  }

  private static BigInteger find(long[] index, Integers values, long key) {
    int found = Arrays.binarySearch(index, key);
    int at = found < 0 ? -found - 1 : found;
    return at < index.length && index[at] - key < values.size()
        ? values.get((int) (index[at] - key))
        : BigInteger.ZERO;
  }

  public Pattern pattern() {
    return pattern;
  }

  /** Whether it is the same when turned. */
  public boolean isSymmetric() {
    return symmetric;
  }

  public boolean hasSigns() {
    return values.values().stream().anyMatch(value -> value.signum() < 0);
  }

  /** Reflected in the diagonal, so that rows become columns. It has the same f. */
  public Network turned() {
    return symmetric ? this : new Network(pattern.turned(), values, shift, false);
  }

  /** The power of two just above the entries. */
  public Real unit(int digits) {
    return Real.of(2, digits).pow(values.bits() - shift);
  }

  int shift() {
    return shift;
  }

  /** The greatest entry. */
  public Real greatest(int digits) {
    return Real.of(Collections.max(values.values()), digits).over(Real.of(2, digits).pow(shift));
  }

  /** The entries, in the order of the pattern. */
  public Integers values() {
    return values;
  }

  /** Text that tells this network from every other. */
  @Override
  public String toString() {
    List<BigInteger> places =
        IntStream.range(0, pattern.size())
            .mapToObj(
                e ->
                    BigInteger.valueOf(key(pattern.l[e], pattern.u[e], pattern.r[e], pattern.d[e])))
            .toList();
    return List.of(pattern.horizontal(), pattern.vertical(), Witness.digest(places), values, shift)
        .toString();
  }
}
