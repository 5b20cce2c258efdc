package cavity.marginal.tree.gas;

import cavity.marginal.grid.Grid;
import cavity.marginal.grid.WalkGrid;
import java.util.Arrays;

/**
 * The arithmetic of {@link GasRule} on a stack of open nodes, with a lane for each activity. The
 * node with r levels left folds its children into row r.
 *
 * <p>{@code VectorLanes} overrides these loops with the same operations in the same order.
 */
class Lanes {
  final GasRule rule;
  final boolean hardCore;
  final int degree;

  /** The lanes of one side, padding included. */
  final int width;

  final double[] lambdas;
  final double[] stack;
  final int[] gathered = new int[Grid.MAX_GATHERED];
  final double[] table;
  final double up;
  final double down;
  final double upOfFraction;
  private final boolean tuned;
  private final int depth;
  private final int[] rows;

  /** For one monomer-dimer activity, the table by index. Else empty. */
  private final double[] onlyLane;

  private final double[] sums = new double[3];

  Lanes(GasRule rule, int depth, boolean tuned, int lanesPerVector) {
    this.rule = rule;
    this.tuned = tuned;
    this.depth = depth;
    hardCore = rule.hardCore();
    degree = 2 * rule.dim();
    width = (rule.points() + lanesPerVector - 1) / lanesPerVector * lanesPerVector;
    lambdas = new double[width];
    Arrays.setAll(lambdas, lane -> lane < rule.points() ? rule.lambda(lane) : 0);
    stack = new double[(depth + 2) * 2 * width];
    up = rule.numerator(GasRule.PHI, 0);
    down = rule.numerator(GasRule.PSI, 0);
    ClosureTable closure =
        !tuned
            ? ClosureTable.lastLevel(rule, width)
            : hardCore
                ? ClosureTable.hardCore(rule, width)
                : ClosureTable.monomerDimer(rule, width);
    rows = closure.rows;
    table = closure.values;
    upOfFraction = rule.fractionNumerator();
    onlyLane = tuned && !hardCore && width == 1 ? closure.firstLane() : new double[0];
  }

  /** Starts a node with this many levels left. */
  void open(int levels) {
    int at = 2 * width * levels;
    double empty = rule.empty();
    if (width == 1) {
      stack[at] = empty;
      stack[at + 1] = empty;
    } else {
      Arrays.fill(stack, at, at + 2 * width, empty);
    }
  }

  /** Ends the node with this many levels left, and folds its value into its parent's row. */
  void finish(int levels) {
    finishLane(levels, 0);
    for (int lane = 1; lane < width; lane++) {
      finishLane(levels, lane);
    }
  }

  private void finishLane(int levels, int lane) {
    int at = 2 * width * levels + lane;
    finishLane(levels, lane, stack[at], stack[at + width]);
  }

  /** Folds one lane of a node into its parent's row, given both sides of its folded children. */
  final void finishLane(int levels, int lane, double phi, double psi) {
    boolean even = (levels & 1) == 0;
    fold(
        2 * width * (levels + 1) + lane,
        (even ? up : down) / (1 + lambdas[lane] * phi),
        (even ? down : up) / (1 + lambdas[lane] * psi));
  }

  private void fold(int at, double phi, double psi) {
    stack[at] = hardCore ? stack[at] * phi : stack[at] + phi;
    stack[at + width] = hardCore ? stack[at + width] * psi : stack[at + width] + psi;
  }

  /** Folds the node at the top of the closed levels into its parent's row. */
  final void close(Grid grid, int site) {
    if (onlyLane.length > 0) {
      ((WalkGrid) grid).sumFractions(site, onlyLane, lambdas[0], sums);
      foldFraction(0, sums[0], sums[1], sums[2]);
      return;
    }
    int count = grid.gather(site, rows, gathered);
    if (!tuned) {
      closePlain(count);
    } else if (hardCore) {
      closeHardCore(count);
    } else {
      closeMonomerDimer(count);
    }
  }

  private void closePlain(int count) {
    if (depth > 1) {
      closeAbove(table, gathered, count, 2);
    } else {
      foldRow(table, gathered[0], 1);
    }
  }

  /** Folds a node into its parent's row. Its children's values start at these places. */
  void closeAbove(double[] values, int[] children, int count, int levels) {
    closeLaneAbove(values, children, count, levels, 0);
    for (int lane = 1; lane < width; lane++) {
      closeLaneAbove(values, children, count, levels, lane);
    }
  }

  private void closeLaneAbove(double[] values, int[] children, int count, int levels, int lane) {
    double phi = rule.empty();
    double psi = phi;
    for (int n = 0; n != count; n++) {
      phi = rule.fold(phi, values[children[n] + lane]);
      psi = rule.fold(psi, values[children[n] + width + lane]);
    }
    finishLane(levels, lane, phi, psi);
  }

  /** Folds the known value of a node with this many levels left into its parent's row. */
  void foldRow(double[] values, int from, int levels) {
    int to = 2 * width * (levels + 1);
    fold(to, values[from], values[from + width]);
    for (int lane = 1; lane < width; lane++) {
      fold(to + lane, values[from + lane], values[from + width + lane]);
    }
  }

  /** Copies the row of the open node with this many levels left out, padding included. */
  final void save(int levels, double[] values, int to) {
    if (width == 1) {
      values[to] = stack[2 * levels];
      values[to + 1] = stack[2 * levels + 1];
    } else {
      System.arraycopy(stack, 2 * width * levels, values, to, 2 * width);
    }
  }

  void closeHardCore(int count) {
    closeHardCoreLane(count, 0);
    for (int lane = 1; lane < width; lane++) {
      closeHardCoreLane(count, lane);
    }
  }

  private void closeHardCoreLane(int count, int lane) {
    double phi = 1;
    double psi = 1;
    for (int n = 0; n != count; n += 2) {
      phi *= at(n, lane);
      psi *= at(n + 1, width + lane);
    }
    double lambda = lambdas[lane];
    fold(closedRow() + lane, up / (1 + lambda * phi), down / (1 + lambda * psi));
  }

  /** The plain form of {@link WalkGrid#sumFractions}. */
  void closeMonomerDimer(int count) {
    for (int lane = 0; lane < width; lane++) {
      double top = 0;
      double bottom = 1;
      double psi = 0;
      for (int n = 0; n != count; n += degree) {
        psi += at(n, lane);
        double sum = 0;
        for (int j = 2; j < degree; j += 2) {
          sum += at(n + j, lane) + at(n + j + 1, lane);
        }
        double y = lambdas[lane] * (sum + at(n + 1, lane)) + 1;
        top = top * y + bottom;
        bottom *= y;
      }
      foldFraction(lane, top, bottom, psi);
    }
  }

  private void foldFraction(int lane, double top, double bottom, double psi) {
    double lambda = lambdas[lane];
    stack[closedRow() + lane] += upOfFraction * bottom / (lambda * top + bottom);
    stack[closedRow() + width + lane] += down / (1 + lambda * psi);
  }

  private double at(int n, int lane) {
    return table[gathered[n] + lane];
  }

  /** Where the parent of a gathered node folds its children. */
  final int closedRow() {
    return 2 * width * (Grid.CLOSED_LEVELS + 1);
  }

  /** A row without its padding. With one child folded in, it is that child's value exactly. */
  final double[] read(int levels) {
    double[] value = new double[2 * rule.points()];
    System.arraycopy(stack, 2 * width * levels, value, 0, rule.points());
    System.arraycopy(stack, 2 * width * levels + width, value, rule.points(), rule.points());
    return value;
  }
}
