package cavity.transfer.network;

import cavity.limit.Refusal;
import java.io.Serializable;
import java.util.List;

/**
 * The multiply-adds that the parts of a check take, and the limits on their sizes. A part that is
 * past a limit has an infinite cost. The limits decide which witnesses are refused, so these counts
 * must never be retuned; {@link Prices} turns them into seconds.
 *
 * @param across the states of a horizontal leg
 * @param along the states of a vertical leg
 * @param letters the letters of a vertical leg
 * @param entries those of the tensor that are not zero
 * @param halves by their length, how many words half a ring has
 */
public record Cost(int across, int along, int letters, int entries, List<Double> halves)
    implements Serializable {
  /** The longest ring that is written out. */
  public static final int RING = 26;

  /** The most doubles in one array. */
  public static final double ARRAY = 1 << 25;

  /** The most multiply-adds in one part of a check. */
  public static final double WORK = 4e12;

  /** Moving a double costs about as much as so many multiply-adds. */
  private static final double MOVE = 8;

  /** For a tensor whose rings have all words. */
  public Cost(int across, int along, int letters, int entries) {
    this(across, along, letters, entries, OpenWords.counts(letters, RING / 2));
  }

  public static Cost of(Pattern pattern) {
    Legs legs = pattern.vertical();
    return new Cost(
        pattern.horizontal().states(),
        legs.states(),
        legs.letters(),
        pattern.size(),
        OpenWords.counts(legs, RING / 2));
  }

  /** Of a full tensor with plain legs of q states. */
  public static Cost plain(int q) {
    return new Cost(q, q, q, q * q * q * q);
  }

  /** Refuses a part that is past the limits. */
  static void require(String part, double cost) {
    if (!(cost <= WORK)) {
      throw new Refusal(part + " is past the limits on size, or is not even");
    }
  }

  /** The entries of a vector on this ring. */
  double words(int ring) {
    return halfWords(ring) * halfWords(ring);
  }

  double halfWords(int ring) {
    return ring >= 0 && ring <= RING ? halves.get(ring / 2) : Double.POSITIVE_INFINITY;
  }

  private static double within(boolean limits, int ring, double cost) {
    return limits && ring >= 2 && ring <= RING && ring % 2 == 0 ? cost : Double.POSITIVE_INFINITY;
  }

  /** One product of T_ring with a vector. */
  public double row(int ring) {
    double each = ring * ((double) entries / letters + MOVE * across / 2) + 4 * MOVE * across;
    return within(across * words(ring) <= ARRAY, ring, across * words(ring) * each);
  }

  /** The torus Z(ring, length). */
  public double torus(int ring, int length) {
    double size = words(ring);
    int products = 30 - Integer.numberOfLeadingZeros(length / 2) + Integer.bitCount(length / 2);
    double ends = (double) across * across;
    double work = size * size * (ends + 4 * MOVE + products * size) + 4 * MOVE * size * ends;
    return within(size * Math.max(size, ends) <= ARRAY, ring, within(true, length, work));
  }

  /** The same from one row of each orbit, for plain legs and a ring of 2 or 4. */
  public double orbitTorus(int ring, int length) {
    double size = words(ring);
    double work =
        size * size * (2 * letters * letters + 40 + (length / 2 - 1) * size / (1.5 * ring));
    return within(ring <= 4 && size * size <= ARRAY, ring, within(true, length, work));
  }

  /** The trace of E₀ or E₂ on a small ring, and its magnitude. */
  public double smallRing(int chi, int ring, int k) {
    return trial(chi, ring) + (k == 0 ? 0 : 2 * row(ring));
  }

  /** Writing out a trial state on a ring, and its magnitude. */
  double trial(int chi, int ring) {
    double half = halfWords(ring) * chi * chi;
    return within(
        half <= ARRAY && words(ring) <= ARRAY,
        ring,
        2 * half * (halfWords(ring) + 2 * chi + 4 * MOVE));
  }

  /** Writing out a symmetric matrix, and squaring it so many times. */
  public static double squarings(double order, int count) {
    return order * order <= ARRAY
        ? order * order * (count * order / 2 + 40 * MOVE)
        : Double.POSITIVE_INFINITY;
  }

  /** One product of E_k with a vector. */
  public double channel(int chi, int k) {
    return channel(chi, k, 1);
  }

  /** The same, if only one of so many slices is held at a time. */
  double channel(int chi, int k, int slices) {
    double size = (double) chi * chi * StrictMath.pow(across, k) * along;
    double each = 3.0 * chi + (double) k * entries / across / along + (k + 2) * MOVE;
    return size <= ARRAY * Math.min(slices, 4) && chi * along <= 1 << 14
        ? size * each
        : Double.POSITIVE_INFINITY;
  }
}
