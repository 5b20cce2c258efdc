package cavity.marginal.tree.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Remembers what follows from a view of {@link GraphSpinRule} alone.
 *
 * <p>That depends only on how many neighbours are free, or pinned to each spin, behind each matrix.
 * Those counts are the digits of one number, the <b>tally</b>, which is the key of a direct-mapped
 * table. If they do not fit in a long, everything is worked out anew.
 */
final class Tallies {
  private static final int BITS = 13;
  private static final long NONE = -1;

  private final GraphSpinRule rule;
  private final byte[] views;
  private final int width;
  private final int length;

  /**
   * By matrix and view + 1: what a neighbour adds to a tally. The lowest digit is left for the kind
   * of entry: the matrix to the parent of a site on the last level, or one beyond for the start of
   * a box.
   */
  private final long[][] units;

  private final boolean fits;
  private final long[] keys = new long[1 << BITS];

  /** Laid out like boxes. */
  private final double[] values;

  private final double[] scratch;

  /** Takes the views of all sites, each {@code width} apart. */
  Tallies(GraphSpinRule rule, byte[] views, int width) {
    this.rule = rule;
    this.views = views;
    this.width = width;
    length = 2 * rule.states;
    values = new double[length << BITS];
    scratch = new double[length];
    Arrays.fill(keys, NONE);
    int[] most = mostByMatrix(rule.matrices);
    units = new long[most.length][rule.states + 2];
    long unit = most.length + 1L;
    double size = most.length + 1;
    for (int matrix = 0; matrix < most.length; matrix++) {
      for (int view = 0; view <= rule.free; view++) {
        units[matrix][view + 1] = unit;
        unit *= most[matrix] + 1;
        size *= most[matrix] + 1;
      }
    }
    fits = size < 0x1p62;
  }

  /** The most bonds that any site has with each matrix. */
  private static int[] mostByMatrix(int[][] matrices) {
    int[] most = new int[Arrays.stream(matrices).flatMapToInt(IntStream::of).max().orElse(0) + 1];
    for (int[] ofSite : matrices) {
      int[] counts = new int[most.length];
      for (int matrix : ofSite) {
        most[matrix] = Math.max(most[matrix], ++counts[matrix]);
      }
    }
    return most;
  }

  long unit(int matrix, int view) {
    return units[matrix][view + 1];
  }

  /** Starts the box of v, and tells whether any spin but the safe one still has weight. */
  boolean start(int v, int site, long tally, double[] box) {
    long key = tally + units.length;
    int slot = slot(key);
    if (keys[slot] != key || !fits) {
      keep(key, rule.start(site, views, v * width));
    }
    double sum = 0;
    box[0] = 1;
    box[1] = 1;
    for (int i = 2; i != length; i += 2) {
      box[i] = values[slot * length + i];
      box[i + 1] = values[slot * length + i + 1];
      sum += box[i + 1];
    }
    return sum > 0;
  }

  /** Multiplies in the factors of u on the last level, whose step back has yet to be cut. */
  void multiplyByLast(double[] box, int u, int site, long tally, int back, int matrix) {
    long key = tally + matrix;
    int slot = slot(key);
    if (keys[slot] != key || !fits) {
      views[u * width + back] = GraphSpinRule.CUT;
      double[] factors = rule.ones();
      rule.multiplyByChild(factors, matrix, rule.last(site, views, u * width), scratch);
      views[u * width + back] = rule.free;
      keep(key, factors);
    }
    rule.multiply(box, values, slot * length);
  }

  private void keep(long key, double[] value) {
    keys[slot(key)] = key;
    System.arraycopy(value, 0, values, slot(key) * length, length);
  }

  private static int slot(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
  }
}
