package cavity.transfer.helix;

import java.util.Arrays;

/** Ascending patterns with none twice, in an array that is used again and again. */
final class PatternList {
  private long[] items = {};
  private int size;

  /** Forgets its patterns, and makes room for so many. */
  void reset(int room) {
    items = room > items.length ? new long[2 * room] : items;
    size = 0;
  }

  void add(long pattern) {
    items[size++] = pattern;
  }

  long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Sets a bit in all patterns. Those that had it stay in order, and so do the others. */
  void setBit(long bit, PatternList had, PatternList lacked) {
    had.reset(size);
    lacked.reset(size);
    int count = 0;
    for (int i = 0; i < size; i++) {
      had.items[count] = items[i];
      lacked.items[i - count] = items[i] | bit;
      count += Long.bitCount(items[i] & bit);
    }
    had.size = count;
    lacked.size = size - count;
    unite(had, lacked);
  }

  /** Becomes the union of two other lists. */
  void unite(PatternList a, PatternList b) {
    reset(a.size + b.size);
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.size && j < b.size) {
      // Signs in place of branches, which would be mispredicted half of the time.
      long difference = a.items[i] - b.items[j];
      items[count++] = b.items[j] + (difference & (difference >> 63));
      i += (int) ((difference - 1) >>> 63);
      j += (int) (~difference >>> 63);
    }
    // One of the two is used up.
    System.arraycopy(a.items, i, items, count, a.size - i);
    System.arraycopy(b.items, j, items, count, b.size - j);
    size = count + (a.size - i) + (b.size - j);
  }
}
