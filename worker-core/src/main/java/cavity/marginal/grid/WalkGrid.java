package cavity.marginal.grid;

import cavity.lattice.Region;
import java.lang.invoke.MethodHandles;

/**
 * The grid for self-avoiding walks, which the monomer-dimer tree and series both follow.
 *
 * <p>A node with two levels left is described by an {@link #index}: that of the multiset of the
 * numbers of children that its children have. An absent site has some index that belongs to no
 * multiset, where tables must hold zero.
 *
 * <p>{@link #gather} takes a present site v and yields 2d indexes for each child u: first that of u
 * itself, then that of the site straight ahead, then those to the sides in opposite pairs.
 */
public interface WalkGrid extends Grid {
  static WalkGrid of(Region region, int dim, int depth) {
    Cube cube = Cube.around(dim, depth);
    WalkGrid grid = cube.specialise(MethodHandles.lookup(), CodedWalkGrid.class, WalkGrid.class);
    cube.forEachFree(region, depth, grid::restore);
    return grid;
  }

  static int index(int dim, int[] multiset) {
    return Multisets.code(dim, multiset);
  }

  /** The length of a table by index. Absent sites fall in its upper half. */
  static int indexes(int dim) {
    return 2 * Multisets.codes(dim);
  }

  static double bytes(int dim, int depth) {
    return 2.0 * Integer.BYTES * Math.pow(Cube.around(dim, depth).side(), dim)
        + 12.0 * indexes(dim);
  }

  /**
   * {@link #gather} fused with the tree's arithmetic, for one activity. For each child let y be 1 +
   * λ times the sum of its neighbours' entries. This leaves Σ 1/y as the fraction {@code sums[0] /
   * sums[1]}, and the sum of the children's own entries in {@code sums[2]}.
   */
  void sumFractions(int site, double[] table, double lambda, double[] sums);

  /**
   * {@link #gather} fused with the series' arithmetic: the sum of {@code ofChild} at the children's
   * indexes and of {@code ofGrandchild} at their neighbours'.
   */
  long sumEntries(int site, long[] ofChild, int[] ofGrandchild);
}
