package cavity.marginal.tree.gas;

import cavity.lattice.Directions;
import cavity.marginal.Probe;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Closes four levels of the hard-core tree in any dimension. They are a path t, v, u, w, and only t
 * is really taken out: the others and their earlier siblings are allowed for as the edges are read.
 *
 * <p>The value of w depends only on whether it is isolated. So that of u follows from its
 * <b>pattern</b>, which has a bit for each child, set if it is isolated, and a 1 in front. Only a
 * <em>sparse</em> site, one with at most two neighbours, can become isolated. Those are few, and
 * each site keeps the directions in which it has one.
 */
final class HardCoreBall extends BallGrid implements ShortCut {
  private static final int SPARSE = 2;

  private final Lanes lanes;
  private final int dim;
  private final int[] sparse;
  private final int[] children;

  /** By pattern: where its row starts in {@link #values}, or −1 until it is first met. */
  private final int[] rows;

  private double[] values = new double[0];
  private int used;

  HardCoreBall(Lanes lanes, Probe probe) {
    super(probe.region(), lanes.rule.dim(), probe.depth());
    this.lanes = lanes;
    dim = lanes.rule.dim();
    children = new int[2 * dim];
    rows = new int[1 << (2 * dim)];
    Arrays.fill(rows, -1);
    sparse = new int[ball.size() + 1];
    for (int site = 0; site < ball.size(); site++) {
      if (Integer.bitCount(edges(site)) <= SPARSE) {
        flipAround(sparse, site);
      }
    }
  }

  @Override
  public Sites sites() {
    return this;
  }

  @Override
  public int levels() {
    return Grid.CLOSED_LEVELS;
  }

  @Override
  public void remove(int site) {
    super.remove(site);
    announceNeighbours(site, SPARSE);
  }

  @Override
  public void restore(int site) {
    super.restore(site);
    announceNeighbours(site, SPARSE + 1);
  }

  /** The neighbours that now have this degree have just become sparse, or just ceased to be. */
  private void announceNeighbours(int site, int degree) {
    for (int direction = 0; direction != 2 * dim; direction++) {
      int x = neighbour(site, direction);
      if (Integer.bitCount(edges(x)) == degree) {
        flipAround(sparse, x);
      }
    }
  }

  @Override
  public void close(int t, int levels) {
    lanes.open(Grid.CLOSED_LEVELS);
    int all = edges(t);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int count = gatherChildren(neighbour(t, direction), direction, all ^ rest);
      lanes.closeAbove(values, children, count, Grid.CLOSED_LEVELS - 1);
    }
    lanes.finish(Grid.CLOSED_LEVELS);
  }

  /** Lists the rows of v's children, given the step to v and those to its earlier siblings. */
  private int gatherChildren(int v, int step, int siblings) {
    int count = 0;
    int all = edges(v);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int u = neighbour(v, direction);
      int below = remaining(u, direction, step, siblings);
      int pattern = 1 << Integer.bitCount(below);
      for (int suspects = sparse[u] & below; suspects != 0; suspects &= suspects - 1) {
        int last = Integer.numberOfTrailingZeros(suspects);
        int isolated = (remaining(neighbour(u, last), last, direction, all ^ rest) - 1) >>> 31;
        pattern |= isolated << Integer.bitCount(below & ((1 << last) - 1));
      }
      children[count++] = rows[pattern] >= 0 ? rows[pattern] : addRow(pattern);
    }
    return count;
  }

  /**
   * The edges of a site that is reached by {@code parentStep} and then {@code step}. It has lost
   * its parent, and the fourth corner of the square if that is an earlier sibling of its parent.
   */
  private int remaining(int site, int step, int parentStep, int parentsSiblings) {
    int parent = 1 << Directions.opposite(dim, step);
    int corner = ((parentsSiblings >> step) & 1) << Directions.opposite(dim, parentStep);
    return edges(site) & ~(parent | corner);
  }

  private int addRow(int pattern) {
    GasRule rule = lanes.rule;
    List<double[]> lastLevel = new ArrayList<>();
    for (int rest = pattern; rest > 1; rest >>= 1) {
      lastLevel.add(rule.aboveLeaves(1 - (rest & 1)));
    }
    double[] value = rule.node(2, lastLevel);
    if (used == values.length) {
      values = Arrays.copyOf(values, 2 * (used + lanes.width));
    }
    System.arraycopy(value, 0, values, used, rule.points());
    System.arraycopy(value, rule.points(), values, used + lanes.width, rule.points());
    rows[pattern] = used;
    used += 2 * lanes.width;
    return rows[pattern];
  }
}
