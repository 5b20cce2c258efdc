package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.lattice.Directions;
import cavity.lattice.Growth;
import cavity.marginal.Probe;
import cavity.marginal.grid.Cube;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Remembers subtrees of the full lattice, so that equal ones are evaluated once while they stay in
 * the cache.
 *
 * <p>A subtree with r levels left depends only on the removed sites within r steps of its root. Its
 * key spells the walk backwards as far as the last such site, with the axes renamed and reflected
 * in the order of their first use. The key is exact: equal keys mean congruent subtrees.
 */
final class SubtreeCache {
  /** The key of a subtree that is not cached. */
  private static final long NONE = 0;

  private static final int LEVELS = 4;
  private static final int MAX_BITS = 20;

  private final int dim;
  private final int order;
  private final int bitsPerStep;

  /** By levels left: direct-mapped entries of the key and m₁ … m_r; empty if there are none. */
  private final long[][] tables;

  private final int[] shifts;
  private final int[] offset;
  private final int[] names;

  SubtreeCache(int dim, Probe probe) {
    this.dim = dim;
    order = probe.depth();
    bitsPerStep = Integer.SIZE - Integer.numberOfLeadingZeros(2 * dim - 1);
    tables = new long[order + 1][];
    shifts = new int[order + 1];
    for (int levels = 0; levels <= order; levels++) {
      int bits = bits(dim, probe, levels);
      tables[levels] = new long[bits == 0 ? 0 : (levels + 1) << bits];
      shifts[levels] = Long.SIZE - bits;
    }
    offset = new int[dim];
    names = new int[2 * dim];
  }

  /** The log of a level's number of entries, which follows its number of nodes; 0 for no table. */
  private static int bits(int dim, Probe probe, int levels) {
    // Below this level a subtree is quicker to evaluate than to look up.
    int lowest = dim == 2 ? 8 : Cube.supports(dim) ? 6 : 3;
    int length = probe.depth() - levels;
    if (probe.region() != Bulk.FULL || levels < lowest || levels >= lowest + LEVELS || length < 4) {
      return 0;
    }
    double nodes = Math.pow(Growth.selfAvoiding(dim), length) * Symmetry.share(dim, 0, length);
    return Math.max(4, Math.min(MAX_BITS, Math.getExponent(nodes) - 1));
  }

  static double bytes(int dim, Probe probe) {
    return IntStream.rangeClosed(0, probe.depth())
        .mapToDouble(levels -> Math.scalb(Long.BYTES * (levels + 1.0), bits(dim, probe, levels)))
        .sum();
  }

  /** The key of the node that the first {@code order − levels} steps lead to. */
  long key(int[] steps, int levels) {
    if (tables[levels].length == 0) {
      return NONE;
    }
    Arrays.fill(offset, 0);
    Arrays.fill(names, -1);
    long spelled = 1;
    long key = spelled;
    int distance = 0;
    int named = 0;
    int bits = 1;
    for (int i = order - levels - 1; i >= 0 && distance - i - 1 <= levels; i--) {
      int step = steps[i];
      int axis = Directions.axis(dim, step);
      distance -= Math.abs(offset[axis]);
      offset[axis] += Directions.sign(dim, step);
      distance += Math.abs(offset[axis]);
      if (names[step] < 0) {
        names[step] = named++;
        names[Directions.opposite(dim, step)] = named++;
      }
      spelled = spelled << bitsPerStep | names[step];
      bits += bitsPerStep;
      key = distance > levels ? key : bits <= Long.SIZE ? spelled : NONE;
    }
    return key;
  }

  /** Copies the subtree's moments out if they are here. */
  boolean recall(long key, int levels, long[] moments) {
    if (key == NONE || tables[levels][slot(key, levels)] != key) {
      return false;
    }
    System.arraycopy(tables[levels], slot(key, levels), moments, 0, levels + 1);
    moments[0] = 1;
    return true;
  }

  void keep(long key, int levels, long[] moments) {
    if (key != NONE) {
      System.arraycopy(moments, 0, tables[levels], slot(key, levels), levels + 1);
      tables[levels][slot(key, levels)] = key;
    }
  }

  private int slot(long key, int levels) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> shifts[levels]) * (levels + 1);
  }
}
