package cavity.lattice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sites within a number of steps of the origin, numbered, with a table of their neighbours. In
 * high dimensions that is a tiny part of the bounding cube. Immutable, so threads share one.
 */
public final class Ball {
  private static @Nullable Ball latest;

  private final int dim;
  private final int radius;
  private final long[] keys;
  private final int[] neighbours;

  private Ball(int dim, int radius) {
    this.dim = dim;
    this.radius = radius;
    keys = new long[(int) sites(dim, radius)];
    list(dim - 1, radius, 0, 0);
    neighbours = new int[Math.multiplyExact(keys.length, 2 * dim)];
    for (int site = 0; site < keys.length; site++) {
      for (int direction = 0; direction < 2 * dim; direction++) {
        int found = Arrays.binarySearch(keys, keys[site] + Directions.keyStep(dim, direction));
        neighbours[site * 2 * dim + direction] = found < 0 ? keys.length : found;
      }
    }
  }

  public static synchronized Ball of(int dim, int radius) {
    if (latest == null || latest.dim != dim || latest.radius != radius) {
      latest = new Ball(dim, radius);
    }
    return latest;
  }

  /** How many sites a ball has: Σ 2^k · C(d,k) · C(radius,k). */
  public static double sites(int dim, int radius) {
    double total = 1;
    double term = 1;
    for (int k = 1; k <= dim; k++) {
      term = term * 2 * (dim - k + 1) * Math.max(0, radius - k + 1) / (k * k);
      total += term;
    }
    return Math.rint(total);
  }

  /** The heap that a ball takes. */
  public static double bytes(int dim, int radius) {
    return sites(dim, radius) * (Long.BYTES + 2 * dim * Integer.BYTES);
  }

  /** Lists keys in ascending order, and returns the next free place. */
  private int list(int axis, int left, long key, int place) {
    if (axis < 0) {
      keys[place] = key;
      return place + 1;
    }
    int next = place;
    for (int x = -left; x <= left; x++) {
      next =
          list(axis - 1, left - Math.abs(x), key + x * Directions.keyStep(dim, dim + axis), next);
    }
    return next;
  }

  public int size() {
    return keys.length;
  }

  public int origin() {
    return keys.length / 2;
  }

  /** The neighbour's number, or {@link #size} for any site outside the ball. */
  public int neighbour(int site, int direction) {
    return neighbours[site * 2 * dim + direction];
  }

  public int[] coordinates(int site) {
    int bits = Directions.keyBits(dim);
    int[] x = new int[dim];
    long rest = keys[site];
    for (int axis = 0; axis < dim; axis++) {
      x[axis] = (int) (rest << -bits >> -bits);
      rest = (rest - x[axis]) >> bits;
    }
    return x;
  }

  /** Each site's {@link Region#freeEdges}, with a spare entry for the sites outside. */
  public int[] freeEdges(Region region) {
    int[] edges = new int[size() + 1];
    Arrays.setAll(edges, site -> site < size() ? region.freeEdges(coordinates(site)) : 0);
    return edges;
  }
}
