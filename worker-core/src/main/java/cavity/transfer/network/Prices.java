package cavity.transfer.network;

/**
 * The time and the heap of the tasks on networks, from the counts of {@link Cost} and one speed.
 * They are the same on every machine, and no bit depends on them.
 */
public final class Prices {
  /** The multiply-adds of one core in a second. */
  private static final double SPEED = 8e9;

  /** The part of a task that is products, which threads share. */
  public static final double THREADED = 0.9;

  /** Making an entry of a tensor, and the heap that its integers take. */
  private static final double ENTRY_SECONDS = 2e-6;

  private static final double ENTRY_BYTES = 500;

  /** The same entry in the doubles of one task. */
  private static final double SPARSE_ENTRY_BYTES = 100;

  /** An entry of a trial state, as an integer and as its residues' digits. */
  private static final double INTEGER_BYTES = 130;

  /**
   * What a round takes besides its products, mostly in intervals: once, and for each row of its
   * matrices. One that finds a gap at once takes half of this, and one with phases twice as much.
   */
  private static final double ROUND_SECONDS = 0.01;

  private static final double ROW_SECONDS = 1.5e-3;

  private Prices() {}

  public static double seconds(double multiplyAdds) {
    return multiplyAdds / SPEED;
  }

  private static Price of(Cost cost, double multiplyAdds, double doubles) {
    return new Price(
        seconds(multiplyAdds),
        SPARSE_ENTRY_BYTES * cost.entries() + Double.BYTES * doubles,
        THREADED);
  }

  /** Products of full matrices, which hold so many doubles. */
  public static Price ofProducts(double multiplyAdds, double doubles) {
    return new Price(seconds(multiplyAdds), Double.BYTES * doubles, THREADED);
  }

  /** Building a model's network, holding a trial state of this size, and concluding from it. */
  public static Price setUp(Cost cost, int chi) {
    double integers = (1.0 + cost.across() + cost.along()) * chi * chi;
    return new Price(
        ROUND_SECONDS + ROW_SECONDS * chi + ENTRY_SECONDS * cost.entries(),
        1e6 + ENTRY_BYTES * cost.entries() + INTEGER_BYTES * integers,
        0);
  }

  /** One sweep of the search for a trial state, with its share of the residuals. */
  public static Price sweep(Cost cost, int chi, boolean symmetric, boolean precise) {
    double channels = (symmetric ? 4 : 5) * (precise ? 6 : 1.4);
    return of(
        cost,
        channels * cost.channel(chi, 1),
        (precise ? 30 : 15) * cost.along() * vector(cost, chi, 1));
  }

  /** The moments of a channel, modulo one prime. */
  public static Price residues(Cost cost, int chi, int k) {
    return of(cost, 1.5 * cost.channel(chi, k), 5 * cost.along() * vector(cost, chi, k));
  }

  public static Price roundedMoments(Cost cost, int chi, int k) {
    return of(cost, 2.5 * cost.channel(chi, k, chi), 6 * vector(cost, chi, k));
  }

  private static double vector(Cost cost, int chi, int k) {
    return (double) chi * chi * StrictMath.pow(cost.across(), k);
  }

  /** One of the two sums of a small ring. */
  public static Price trace(Cost cost, int chi, int ring, int k) {
    return of(
        cost,
        cost.smallRing(chi, ring, k) / 2,
        6 * cost.halfWords(ring) * chi * chi + (2 + k / 2 * cost.across()) * cost.words(ring));
  }

  static Price writtenRing(Cost cost, int chi, int ring) {
    return trace(cost, chi, ring, 2).times(2);
  }

  public static Price torus(Cost cost, int ring, int length) {
    return of(cost, cost.torus(ring, length), 4 * cost.words(ring) * cost.words(ring));
  }

  public static Price squarings(double order, int count) {
    return new Price(
        seconds(Cost.squarings(order, count)), 4 * Double.BYTES * order * order, THREADED);
  }

  static Price orbitTorus(Cost cost, int ring, int length) {
    return of(cost, cost.orbitTorus(ring, length), 3 * cost.words(ring) * cost.words(ring));
  }

  public static Price cylinder(Cost cost, int ring, int steps) {
    return of(cost, 3.0 * steps * cost.row(ring), (cost.across() + 3) * cost.words(ring));
  }
}
