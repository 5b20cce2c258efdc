package cavity.transfer.helix;

import cavity.plan.Crew;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The states of a chain whose particles exclude their neighbours: the patterns of blocked sites
 * among the next c that can occur, in ascending order. The next site is a pattern's top bit.
 *
 * <p>A pattern depends on the last c sites only. So c steps from the empty pattern reach them all.
 * They are kept in sorted blocks, by their leading bits, and a step only merges sorted lists.
 */
final class Patterns {
  /** The sites that a particle on the next site blocks. */
  final long shadow;

  private final long all;
  private final int shift;
  private long[][] blocks;

  /** The number of each block's first pattern, and last the count. */
  private final int[] starts;

  /** Those before an even site. */
  Patterns(Offsets offsets) {
    int sites = offsets.largest();
    all = -1L >>> (Long.SIZE - sites);
    shadow = shadow(offsets);
    int leading = Math.max(1, Math.min(12, sites - 20));
    shift = sites - leading;
    blocks = new long[1 << leading][];
    Arrays.fill(blocks, new long[0]);
    blocks[0] = new long[] {0};
    Queue<Merger> idle = new ConcurrentLinkedQueue<>();
    for (int step = 0; step < sites; step++) {
      long cast = (sites - step) % 2 == 0 ? shadow : shadow(offsets.shifted());
      long[][] grown = new long[blocks.length][];
      Crew.share(
          grown.length,
          block -> {
            Merger merger = Objects.requireNonNullElseGet(idle.poll(), Merger::new);
            grown[block] = merger.successors(block, cast);
            idle.add(merger);
          });
      blocks = grown;
    }
    starts = new int[blocks.length + 1];
    for (int block = 0; block < blocks.length; block++) {
      starts[block + 1] = Math.addExact(starts[block], blocks[block].length);
    }
  }

  private static long shadow(Offsets offsets) {
    return offsets.values().stream().mapToLong(c -> 1L << (offsets.largest() - c)).sum();
  }

  int blocks() {
    return blocks.length;
  }

  long[] block(int block) {
    return blocks[block];
  }

  /** The number of the block's first pattern. */
  int start(int block) {
    return starts[block];
  }

  int count() {
    return starts[blocks.length];
  }

  /** How many patterns leave the next site free. They come first. */
  int free() {
    return starts[blocks.length / 2];
  }

  /** The pattern after a site that stays empty. */
  long skip(long pattern) {
    return pattern << 1 & all;
  }

  /** A pattern's number. The search spreads out from a guess, so a near guess makes it quick. */
  int number(long pattern, int guess) {
    int block = (int) (pattern >>> shift);
    long[] sorted = blocks[block];
    int from = Math.max(0, Math.min(sorted.length - 1, guess - starts[block]));
    int to = from;
    for (int stride = 1; to < sorted.length - 1 && sorted[to] < pattern; stride *= 2) {
      from = to + 1;
      to = Math.min(sorted.length - 1, to + stride);
    }
    for (int stride = 1; from > 0 && sorted[from] > pattern; stride *= 2) {
      to = from - 1;
      from = Math.max(0, from - stride);
    }
    int at = Arrays.binarySearch(sorted, from, to + 1, pattern);
    if (at < 0) {
      throw new IllegalStateException("a state of the helix leads to one that is not listed");
    }
    return starts[block] + at;
  }

  /** One thread's lists. */
  private final class Merger {
    private final PatternList first = new PatternList();
    private final PatternList second = new PatternList();
    private PatternList placed = new PatternList();
    private PatternList spare = new PatternList();

    /** The patterns of a block that are one step on from the present ones, for a site's shadow. */
    long[] successors(int block, long cast) {
      place(block, cast);
      skipInto(first, block, false, 0);
      skipInto(second, block, true, 0);
      spare.unite(first, second);
      first.unite(spare, placed);
      return first.toArray();
    }

    /** Lists those that a particle leads to. They may come from blocks that lack its shadow. */
    private void place(int block, long cast) {
      int leadingShadow = (int) (cast >>> shift);
      placed.reset(0);
      if ((block & leadingShadow) != leadingShadow) {
        return;
      }
      int lacking = 0;
      do {
        skipInto(first, block ^ lacking, false, (long) lacking << shift | 1);
        PatternList before = placed;
        placed = spare;
        spare = before;
        placed.unite(before, first);
        lacking = TileOrder.next(lacking, leadingShadow);
      } while (lacking != 0);
      for (int bit = 1; bit < shift; bit++) {
        if ((cast >>> bit & 1) == 1) {
          placed.setBit(1L << bit, first, second);
        }
      }
    }

    /** Lists those that a blocked or a free site, left empty, leads to, with some bits added. */
    private void skipInto(PatternList list, int block, boolean blocked, long bits) {
      int parent = (block + (blocked ? blocks.length : 0)) / 2;
      long[] source = blocks[parent];
      int found = Arrays.binarySearch(source, (2L * parent + 1) << (shift - 1));
      int middle = found < 0 ? -found - 1 : found;
      int end = block % 2 == 0 ? middle : source.length;
      list.reset(source.length);
      for (int i = block % 2 == 0 ? 0 : middle; i < end; i++) {
        list.add(skip(source[i]) | bits);
      }
    }
  }
}
