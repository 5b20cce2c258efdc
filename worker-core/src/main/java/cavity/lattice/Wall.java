package cavity.lattice;

/**
 * The lexicographic region, less the sites beyond a wall: {@code side · x[axis] <= k} remains.
 *
 * @param axis counted from 1
 * @param side +1 for the region plus(axis, k), −1 for minus(axis, k)
 */
public record Wall(int axis, int side, int k) implements Region {
  public static Wall plus(int axis, int k) {
    return new Wall(axis, 1, k);
  }

  public static Wall minus(int axis, int k) {
    return new Wall(axis, -1, k);
  }

  @Override
  public Site at(int[] x) {
    return side * x[axis - 1] > k ? Site.DELETED : Bulk.LEXICOGRAPHIC.at(x);
  }

  /** Whether the wall makes no difference at all, since only later sites lie beyond it. */
  public boolean isIdle(int dim, boolean pins) {
    return side > 0 && axis == dim && (k > 0 || !pins);
  }

  /** Whether the wall makes no difference within {@code reach} steps of the origin. */
  public boolean isOutOfReach(int reach, boolean pins) {
    // Beyond a plus wall the nearest site is a later one, and the nearest free one a step further.
    return k + (side > 0 && !pins ? 2 : 1) > reach;
  }

  @Override
  public String toString() {
    return (side > 0 ? "plus(" : "minus(") + axis + "," + k + ")";
  }
}
