package cavity.transfer.network;

/**
 * The time and the heap of the tasks on networks, from the counts of {@link Cost} and one speed.
 * They are the same on every machine, and no bit depends on them.
 */
public final class Prices {
  /** The multiply-adds of one core in a second. */
  private static final double SPEED = 8e9;

  private static final double THREADED = 0.9;

  private Prices() {}

  public static double seconds(double multiplyAdds) {
    return multiplyAdds / SPEED;
  }

  private static Price of(Cost cost, double multiplyAdds, double doubles) {
    return new Price(
        seconds(multiplyAdds), 100.0 * cost.entries() + Double.BYTES * doubles, THREADED);
  }

  /** One sweep of the search for a trial state, with its share of the residuals. */
  public static Price sweep(Cost cost, int chi, boolean symmetric, boolean precise) {
    double channels = (symmetric ? 4 : 5) * (precise ? 6 : 1);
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
        4 * cost.words(ring / 2) * chi * chi + (2 + k / 2 * cost.across()) * cost.words(ring));
  }

  static Price writtenRing(Cost cost, int chi, int ring) {
    return trace(cost, chi, ring, 2).times(2);
  }

  public static Price torus(Cost cost, int ring, int length) {
    return of(cost, cost.torus(ring, length), 4 * cost.words(2 * ring));
  }

  static Price orbitTorus(Cost cost, int ring, int length) {
    return of(cost, cost.orbitTorus(ring, length), 3 * cost.words(2 * ring));
  }

  public static Price cylinder(Cost cost, int ring, int steps) {
    return of(cost, 2.0 * steps * cost.row(ring), (cost.across() + 3) * cost.words(ring));
  }
}
