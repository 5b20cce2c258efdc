package cavity.lattice;

/**
 * The 2d steps from a site, numbered in the order that the recursions take them: −e₁ … −e_d, then
 * +e₁ … +e_d.
 */
public final class Directions {
  private Directions() {}

  public static int axis(int dim, int direction) {
    return direction < dim ? direction : direction - dim;
  }

  public static int sign(int dim, int direction) {
    return direction < dim ? -1 : 1;
  }

  public static int opposite(int dim, int direction) {
    return direction < dim ? direction + dim : direction - dim;
  }

  /**
   * What a step adds to a site's key. A key packs the coordinates into a long, the last one
   * highest, and is unique while each stays within ±127 on Z^8, or more in fewer dimensions.
   */
  public static long keyStep(int dim, int direction) {
    return (long) sign(dim, direction) << (keyBits(dim) * axis(dim, direction));
  }

  /** The direction whose {@link #keyStep} this is, or −1 if there is none. */
  public static int ofKeyStep(int dim, long step) {
    int bit = Long.numberOfTrailingZeros(step);
    if (Math.abs(step) != 1L << bit || bit % keyBits(dim) != 0) {
      return -1;
    }
    return bit / keyBits(dim) + (step > 0 ? dim : 0);
  }

  static int keyBits(int dim) {
    return Math.min(16, Long.SIZE / dim);
  }
}
