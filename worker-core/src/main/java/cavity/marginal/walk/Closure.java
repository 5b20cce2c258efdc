package cavity.marginal.walk;

import cavity.lattice.Branching;
import java.util.Arrays;

/**
 * The last levels of a tree, from the mask of a {@link Frame} alone.
 *
 * <p><b>Remembered masks.</b> Near its head, one walk mostly looks like many before it. So the
 * values are kept in a direct-mapped table, whose key is the whole mask. A value that is recalled
 * has the bits of one that is worked out, and no result depends on the table or on how many levels
 * it closes.
 */
final class Closure {
  /** The most longs in the table. */
  static final int TABLE = 1 << 20;

  /** The most leaves of a closed subtree, where the frames would allow more. */
  static final int LEAVES = 1_000;

  private static final int MAX_LEVELS = 12;

  final int levels;
  final Frame[] frames;

  private final boolean excludes;
  private final Folds folds;

  /** For each site of the cell, 2^bits entries of a mask and a value. */
  private final long[] table;

  private final int bits;
  private final int entry;

  Closure(Branching branching, int depth, Folds folds) {
    excludes = branching.excludes();
    this.folds = folds;
    levels = levels(branching, depth);
    frames = new Frame[branching.graph().sites()];
    Arrays.setAll(frames, site -> new Frame(branching, site, levels));
    entry = 1 + folds.length(levels);
    double lookups = branching.walks(depth - levels);
    bits = Math.max(1, Math.getExponent(Math.min(lookups, (double) TABLE / entry / frames.length)));
    table = new long[(frames.length * entry) << bits];
  }

  /** As many levels as the frames of all sites can hold. */
  private static int levels(Branching branching, int depth) {
    int most = Math.min(Math.min(depth, MAX_LEVELS), branching.graph().spread().maskRadius());
    return branching.levelsWithin(LEAVES, most);
  }

  /** Folds a node with {@link #levels} left into its parent. Its own bit must be set. */
  void recall(int site, long present) {
    int at = place(site, present);
    if (table[at] != present) {
      fill(site, present, at);
    }
    folds.recall(levels, table, at + 1);
  }

  /** Masks that differ only in sites that no walk reaches have the same value. */
  private void fill(int site, long present, int at) {
    long reachable = frames[site].reachable(present);
    int shared = place(site, reachable);
    if (table[shared] != reachable) {
      children(frames[site], 0, reachable & ~1L, levels);
      folds.keep(levels, table, shared + 1);
      table[shared] = reachable;
    }
    System.arraycopy(table, shared, table, at, entry);
    table[at] = present;
  }

  private int place(int site, long mask) {
    long hash = (mask ^ (mask >>> 29)) * 0x9E3779B97F4A7C15L;
    return ((site << bits) + (int) (hash >>> (Long.SIZE - bits))) * entry;
  }

  /** The same with any number of levels up to those, and without the table. */
  void workOut(int site, long present, int left) {
    children(frames[site], 0, present & ~1L, left);
    folds.finish(left);
  }

  /** Opens the node of v, which is out, and folds its children in. */
  private void children(Frame frame, int v, long present, int left) {
    folds.open(left);
    long[] masks = frame.groupMasks[v];
    long rest = present;
    boolean begun = false;
    for (int group = 0; group != masks.length; group++) {
      long children = masks[group] & present;
      if (children == 0) {
        continue;
      }
      if (begun) {
        folds.endGroup(left);
      }
      begun = true;
      if (left == 1) {
        folds.leaves(Long.bitCount(children));
        continue;
      }
      rest ^= excludes ? children : 0;
      for (int u : frame.groups[v][group]) {
        if ((children >>> u & 1) != 0) {
          children(frame, u, rest & ~(1L << u), left - 1);
          folds.finish(left - 1);
        }
      }
    }
  }
}
