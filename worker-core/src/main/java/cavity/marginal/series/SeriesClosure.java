package cavity.marginal.series;

import cavity.marginal.grid.Multisets;
import cavity.marginal.grid.WalkGrid;
import java.util.Arrays;

/**
 * The last levels of the series, from tables.
 *
 * <p><b>Packed sums.</b> A node with three levels left has the moments 1, m₁, m₂, m₃. All but a
 * part of m₃ follow from its own index, and that part is the plain sum of its children's m₂. The
 * four numbers take 16 bits each, so one long adds them up over all of a node's children.
 */
final class SeriesClosure {
  private final WalkGrid grid;

  /** By index: 1, m₁, m₂ and the known part of m₃, from the high end to the low. */
  private final long[] ofChild;

  /** By index: m₂. */
  private final int[] ofGrandchild;

  private final long[] child = new long[5];

  SeriesClosure(WalkGrid grid, int dim) {
    this.grid = grid;
    ofChild = new long[WalkGrid.indexes(dim)];
    ofGrandchild = new int[WalkGrid.indexes(dim)];
    long[] m = new long[4];
    for (int[] multiset : Multisets.all(dim)) {
      Moments.fromSum(new long[] {multiset.length, Arrays.stream(multiset).sum(), 0}, m, 3);
      ofChild[WalkGrid.index(dim, multiset)] = 1L << 48 | m[1] << 32 | m[2] << 16 | m[3];
      ofGrandchild[WalkGrid.index(dim, multiset)] = (int) m[2];
    }
  }

  /** The moments of a present site with four levels left: {@link Moments#fromSum}, written out. */
  void four(int v, long[] m) {
    long packed = grid.sumEntries(v, ofChild, ofGrandchild);
    firstFour(packed >>> 48, packed >>> 32 & 0xFFFF, packed >>> 16 & 0xFFFF, packed & 0xFFFF, m);
  }

  /** The same with five levels left. */
  void five(int v, long[] m) {
    long s0 = 0;
    long s1 = 0;
    long s2 = 0;
    long s3 = 0;
    long s4 = 0;
    grid.remove(v);
    for (int rest = grid.edges(v); rest != 0; rest &= rest - 1) {
      four(grid.neighbour(v, Integer.numberOfTrailingZeros(rest)), child);
      s0++;
      s1 += child[1];
      s2 += child[2];
      s3 += child[3];
      s4 += child[4];
    }
    grid.restore(v);
    firstFour(s0, s1, s2, s3, m);
    m[5] = s0 * m[4] + s1 * m[3] + s2 * m[2] + s3 * s0 + s4;
  }

  private static void firstFour(long s0, long s1, long s2, long s3, long[] m) {
    long m2 = s0 * s0 + s1;
    long m3 = s0 * m2 + s1 * s0 + s2;
    m[0] = 1;
    m[1] = s0;
    m[2] = m2;
    m[3] = m3;
    m[4] = s0 * m3 + s1 * m2 + s2 * s0 + s3;
  }
}
