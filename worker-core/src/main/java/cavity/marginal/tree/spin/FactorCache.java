package cavity.marginal.tree.spin;

import java.util.Arrays;

/**
 * The factors of {@link SpinKernel}'s recent subtrees of one height, by their lists of tallies. A
 * hash picks the one place where a list may be, and the whole list is compared.
 */
final class FactorCache {
  /** About the most heap that one takes. */
  private static final int BYTES = 1 << 21;

  /** Where the caller spells the list that it looks for. */
  final long[] key;

  /** Each entry is laid out like a box. */
  final double[] factors;

  private final long[] keys;
  private final int entrySize;
  private final int shift;
  private int slot;

  /** For subtrees of so many levels, which lie below the root of a tree of this depth. */
  FactorCache(int dim, int states, int levels, int depth) {
    int children = 2 * dim - 1;
    int length = 1;
    for (int level = 1; level < levels; level++) {
      length = 1 + children * length;
    }
    key = new long[length];
    entrySize = 2 * states;
    double nodes = Math.pow(children * (states - 1), Math.max(0, depth - levels));
    double room = BYTES / (8.0 * (length + entrySize));
    int bits = Math.max(4, Math.getExponent(Math.min(nodes, room)));
    shift = Long.SIZE - bits;
    keys = new long[length << bits];
    Arrays.fill(keys, -1);
    factors = new double[entrySize << bits];
  }

  /**
   * Whether the first {@code length} tallies of {@link #key} are known. If not they take the place
   * of another list, and the caller must write their factors. A tally tells how many children
   * follow, so no list is the start of another.
   */
  boolean find(int length) {
    long hash = 0;
    for (int i = 0; i != length; i++) {
      hash = Long.rotateLeft(hash, 11) + key[i];
    }
    slot = (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> shift);
    int at = slot * key.length;
    long difference = 0;
    for (int i = 0; i != length; i++) {
      difference |= keys[at + i] ^ key[i];
    }
    if (difference != 0) {
      System.arraycopy(key, 0, keys, at, length);
    }
    return difference == 0;
  }

  /** Where the entry of the latest {@link #find} starts in {@link #factors}. */
  int found() {
    return slot * entrySize;
  }
}
