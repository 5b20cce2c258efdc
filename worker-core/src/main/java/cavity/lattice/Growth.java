package cavity.lattice;

/** How fast the trees of walks grow. These are estimates for planning; no bound rests on them. */
public final class Growth {
  /** Close to the connective constants of Z^1 to Z^8. */
  private static final double[] SELF_AVOIDING = {1, 2.66, 4.71, 6.79, 8.85, 10.89, 12.91, 14.92};

  /** The same for walks that also avoid their earlier siblings, from counts of nodes. */
  private static final double[] WEITZ = {1, 2.48, 4.33, 6.3, 8.3, 10.3, 12.2, 14.2};

  private Growth() {}

  public static double selfAvoiding(int dim) {
    return SELF_AVOIDING[dim - 1];
  }

  public static double weitz(int dim) {
    return WEITZ[dim - 1];
  }

  /** The nodes of a tree of this depth in the region, at {@code growth} children a node. */
  public static double nodes(Region region, double growth, int depth) {
    double share =
        region == Bulk.FULL ? 1.9 : region == Bulk.SLIT ? 1.2 : region == Bulk.CHESS ? 0.52 : 0.4;
    return depth + share * StrictMath.pow(growth, depth);
  }
}
