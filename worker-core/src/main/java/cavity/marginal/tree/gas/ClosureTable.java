package cavity.marginal.tree.gas;

import cavity.marginal.grid.Multisets;
import cavity.marginal.grid.WalkGrid;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The values of the subtrees that a grid describes by an index, for every activity. */
final class ClosureTable {
  /**
   * The default collector starts a large array 16 bytes into a cache line and never moves it. Six
   * numbers further on, vector loads stop straddling lines. Only speed depends on this.
   */
  private static final int FIRST_ROW = 6;

  private static final int LARGE = 1 << 19;

  /** By index: where its row starts in {@link #values}. */
  final int[] rows;

  /** Each row has {@code width} lanes; where it has both sides, Φ's lanes come before Ψ's. */
  final double[] values;

  private ClosureTable(int indexes, int size, int width) {
    rows = new int[indexes];
    Arrays.fill(rows, FIRST_ROW);
    values = new double[Math.max(FIRST_ROW + size, width > 1 && size > 1 << 12 ? LARGE : 0)];
  }

  /** Both sides of a node with one level left, by its number of children. */
  static ClosureTable lastLevel(GasRule rule, int width) {
    int indexes = 2 * rule.dim() + 1;
    ClosureTable table = new ClosureTable(indexes, indexes * 2 * width, width);
    for (int leaves = 0; leaves < indexes; leaves++) {
      double[] value = rule.aboveLeaves(leaves);
      table.rows[leaves] = FIRST_ROW + leaves * 2 * width;
      System.arraycopy(value, 0, table.values, table.rows[leaves], rule.points());
      System.arraycopy(
          value, rule.points(), table.values, table.rows[leaves] + width, rule.points());
    }
    return table;
  }

  /**
   * Φ of a node with two levels left, by the indexes of {@link WalkGrid}. That is also Ψ of the
   * node with three levels left, since Ψ is 1 on the last level. An absent site's row is zero.
   */
  static ClosureTable monomerDimer(GasRule rule, int width) {
    int dim = rule.dim();
    List<int[]> multisets = Multisets.all(dim);
    ClosureTable table =
        new ClosureTable(WalkGrid.indexes(dim), (multisets.size() + 1) * width, width);
    double[][] children = new double[2 * dim][];
    Arrays.setAll(children, rule::aboveLeaves);
    int row = FIRST_ROW + width;
    for (int[] multiset : multisets) {
      table.rows[WalkGrid.index(dim, multiset)] = row;
      table.fill(rule, row, GasRule.PHI, 2, multiset, children);
      row += width;
    }
    return table;
  }

  /**
   * Both sides of a node with three levels left, by the indexes of {@link HardCoreGrids}. On the
   * last level Φ is 1/(1 + λ), and so is Ψ at an isolated site; elsewhere Ψ is 1.
   */
  static ClosureTable hardCore(GasRule rule, int width) {
    int dim = rule.dim();
    List<int[]> multisets = Multisets.all(dim);
    ClosureTable table =
        new ClosureTable(Multisets.codes(dim), multisets.size() * 2 * width, width);
    double[][] children = new double[2 * dim][];
    Arrays.setAll(children, n -> rule.node(2, Collections.nCopies(n, rule.aboveLeaves(0))));
    int row = FIRST_ROW;
    for (int[] multiset : multisets) {
      table.rows[Multisets.code(dim, multiset)] = row;
      table.fill(rule, row, GasRule.PHI, 3, multiset, children);
      table.fill(rule, row + width, GasRule.PSI, 3, multiset, children);
      row += 2 * width;
    }
    return table;
  }

  /** The first lane by index, which saves a lookup when there is no other. */
  double[] firstLane() {
    double[] lane = new double[rows.length];
    Arrays.setAll(lane, index -> values[rows[index]]);
    return lane;
  }

  private void fill(
      GasRule rule, int at, int side, int levels, int[] multiset, double[][] children) {
    for (int point = 0; point < rule.points(); point++) {
      double folded = rule.empty();
      for (int child : multiset) {
        folded = rule.fold(folded, children[child][side * rule.points() + point]);
      }
      values[at + point] = rule.node(side, levels, point, folded);
    }
  }
}
