package cavity.lattice;

import java.util.Locale;

/**
 * The regions without a wall. Sites are ordered by their last coordinate first, and a site is
 * <em>later</em> if it follows the origin.
 */
public enum Bulk implements Region {
  /** Every site. */
  FULL,
  /** The later sites are pinned. */
  LEXICOGRAPHIC,
  /** The later sites whose coordinate sum is even are pinned. */
  CHESS,
  /** The later sites whose last coordinate is zero are deleted. */
  SLIT;

  @Override
  public Site at(int[] x) {
    if (!isLater(x)) {
      return Site.FREE;
    }
    return switch (this) {
      case FULL -> Site.FREE;
      case LEXICOGRAPHIC -> Site.PINNED;
      case CHESS -> isEven(x) ? Site.PINNED : Site.FREE;
      case SLIT -> x[x.length - 1] == 0 ? Site.DELETED : Site.FREE;
    };
  }

  @Override
  public int fixedAxes(int dim) {
    return switch (this) {
      case FULL -> 0;
      case SLIT -> dim - 1;
      case LEXICOGRAPHIC, CHESS -> dim;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static boolean isLater(int[] x) {
    for (int axis = x.length - 1; axis >= 0; axis--) {
      if (x[axis] != 0) {
        return x[axis] > 0;
      }
    }
    return false;
  }

  private static boolean isEven(int[] x) {
    int sum = 0;
    for (int coordinate : x) {
      sum += coordinate;
    }
    return sum % 2 == 0;
  }
}
