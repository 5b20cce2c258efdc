package cavity.transfer.layers.check;

import cavity.plan.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The independent sets of one layer: a torus of at most 16 plaquettes, with two sites to each. */
final class IndependentSets {
  /** One bit for each site, ascending. */
  private final long[] sets;

  /** For each site, in pairs: a set that has it, and that set without it. */
  private final int[][] removals;

  IndependentSets(int rows, int columns) {
    int sites = 2 * rows * columns;
    long[] neighbours = new long[sites];
    for (int cell = 0; cell < rows * columns; cell++) {
      int right = cell - cell % columns + (cell + 1) % columns;
      int[] around = {2 * cell, 2 * cell + 1, 2 * right, (2 * (cell + columns) + 1) % sites};
      for (int i = 0; i < 4; i++) {
        neighbours[around[i]] |= 1L << around[(i + 1) % 4] | 1L << around[(i + 3) % 4];
      }
    }
    long[] found = {0};
    for (int site = 0; site < sites; site++) {
      int size = found.length;
      long[] more = Arrays.copyOf(found, 2 * size);
      for (long set : found) {
        if ((set & neighbours[site]) == 0) {
          more[size++] = set | 1L << site;
        }
      }
      found = Arrays.copyOf(more, size);
    }
    sets = found;
    removals = IntStream.range(0, sites).mapToObj(this::removals).toArray(int[][]::new);
  }

  /** Removing one site keeps the sets in order, so one pass finds them all. */
  private int[] removals(int site) {
    IntStream.Builder pairs = IntStream.builder();
    int without = 0;
    for (int with = 0; with < sets.length; with++) {
      if ((sets[with] >> site & 1) == 1) {
        while (sets[without] != (sets[with] ^ 1L << site)) {
          without++;
        }
        pairs.add(with).add(without);
      }
    }
    return pairs.build().toArray();
  }

  int size() {
    return sets.length;
  }

  int particles(int set) {
    return Long.bitCount(sets[set]);
  }

  /**
   * For each set s, the sum of x over the sets that are disjoint from it. By inclusion and
   * exclusion that is Σ over c ⊂ s of (−1)^|c| Σ over t ⊃ c of x(t), which meets only independent
   * sets. It is exact modulo 2⁶⁴, so exact if the sums fit.
   */
  long[] sumOverDisjoint(long[] x) {
    long[] sums = x.clone();
    for (int[] pairs : removals) {
      Cancellation.poll();
      for (int i = 0; i < pairs.length; i += 2) {
        sums[pairs[i + 1]] += sums[pairs[i]];
      }
    }
    for (int[] pairs : removals) {
      for (int i = 0; i < pairs.length; i += 2) {
        sums[pairs[i]] = sums[pairs[i + 1]] - sums[pairs[i]];
      }
    }
    return sums;
  }
}
