package cavity.marginal.tree.gas;

import cavity.lattice.Bulk;
import cavity.marginal.Probe;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.Sites;

/**
 * Closes seven levels of a gas's tree on Z^2, by remembering the subtrees that it has met.
 *
 * <p><b>Reachable sites.</b> A subtree with r levels left depends only on the sites that a walk
 * from its root can reach within r steps. They fill two boards of {@link PlaneSites}: the
 * <em>outer</em> one has the parity of r, and the <em>inner</em> one the other. The boards are the
 * subtree's exact key, and a child's follow from its parent's by a shift.
 *
 * <p>A new subtree of four levels is laid out on a small grid, and closed as on Z^3 and Z^4.
 */
final class PlaneClosure implements ShortCut {
  /** About the most heap that it takes. */
  static final int BYTES = 1 << 24;

  private static final int LEVELS = 7;
  private static final int LOWEST = Grid.CLOSED_LEVELS;

  /** A shallower tree repeats itself too little. */
  private static final int MIN_DEPTH = 16;

  /** More entries would be found too seldom to pay for leaving the processor's cache. */
  private static final int MAX_BITS = 17;

  /**
   * By direction: the bit of the outer board at which a step from the inner board's first lands.
   */
  private static final int[] SHIFTS = {0, 8, 9, 1};

  private final Lanes lanes;
  private final PlaneSites sites;
  private final int rowLength;
  private final int shift;

  /** Each entry's two boards. The inner one has the levels in its spare top row. */
  private final long[] keys;

  private final double[] values;

  /** By levels left: the parent's row, while a new subtree is evaluated in its place. */
  private final double[] aside;

  private final GridClosure lowest;

  // The sites that are on its grid: at first the full squares, of sides 5 and 4.
  private long outerOnGrid = 0x1F1F1F1F1FL;
  private long innerOnGrid = 0x0F0F0F0FL;

  PlaneClosure(Lanes lanes, Probe probe) {
    this.lanes = lanes;
    sites = new PlaneSites(probe.region(), probe.depth());
    rowLength = 2 * lanes.width;
    double room = BYTES / (8.0 * (2 + rowLength));
    int bits = Math.min(Math.getExponent(room), Math.min(MAX_BITS, probe.depth() - 2));
    shift = Long.SIZE - bits;
    keys = new long[2 << bits];
    values = new double[rowLength << bits];
    aside = new double[rowLength * (LEVELS + 1)];
    lowest = GridClosure.tuned(lanes, new Probe(Bulk.FULL, LOWEST));
    if (lanes.hardCore) {
      lowest.sites().remove(lowest.sites().origin());
    }
  }

  static boolean suits(GasRule rule, int depth) {
    return rule.dim() == 2 && depth >= MIN_DEPTH && depth <= PlaneSites.MAX_DEPTH;
  }

  @Override
  public Sites sites() {
    return sites;
  }

  @Override
  public int levels() {
    return LEVELS;
  }

  @Override
  public void close(int site, int levels) {
    fold(sites.board(site, levels), sites.board(site, levels - 1), levels);
  }

  /** The root's bit: in the outer board if the levels are even, and else in the inner one. */
  private static long centre(int levels) {
    return 1L << (9 * (levels >> 1));
  }

  /** Folds the subtree whose root has these sites around it into its parent's row. */
  private void fold(long presentOuter, long presentInner, int levels) {
    boolean odd = (levels & 1) != 0;
    long inner = odd ? centre(levels) : 0;
    long outer = odd ? outward(inner) & presentOuter : centre(levels);
    for (int steps = levels >> 1; steps != 0; steps--) {
      inner |= inward(outer) & presentInner;
      outer |= outward(inner) & presentOuter;
    }
    long tagged = inner | (long) levels << 56;
    long hash = outer * 0x9E3779B97F4A7C15L + tagged;
    int slot = (int) (((hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L) >>> shift);
    if (keys[2 * slot] == outer && keys[2 * slot + 1] == tagged) {
      lanes.foldRow(values, slot * rowLength, levels);
      return;
    }
    // Sums and products start from 0 and 1 and commute, so none of this changes a bit.
    lanes.save(levels + 1, aside, levels * rowLength);
    lanes.open(levels + 1);
    if (levels == LOWEST) {
      closeOnGrid(outer, inner);
    } else {
      foldChildren(outer, inner, levels);
    }
    keys[2 * slot] = outer;
    keys[2 * slot + 1] = tagged;
    lanes.save(levels + 1, values, slot * rowLength);
    lanes.foldRow(aside, levels * rowLength, levels);
  }

  /** The neighbours of the inner board's sites. */
  private static long outward(long inner) {
    long row = inner | inner << 1;
    return row | row << 8;
  }

  /** The neighbours of the outer board's sites, which must not be on its edge. */
  private static long inward(long outer) {
    long row = outer | outer >>> 1;
    return row | row >>> 8;
  }

  private void foldChildren(long withRootOuter, long withRootInner, int levels) {
    boolean odd = (levels & 1) != 0;
    long outer = odd ? withRootOuter : withRootOuter ^ centre(levels);
    long inner = odd ? withRootInner ^ centre(levels) : withRootInner;
    lanes.open(levels);
    for (int direction = 0; direction != SHIFTS.length; direction++) {
      int step = SHIFTS[direction];
      long child = centre(levels - 1) << step;
      if (((odd ? outer : inner) & child) != 0) {
        fold(outer >>> step, inner >>> step, levels - 1);
        outer ^= lanes.hardCore && odd ? child : 0;
        inner ^= lanes.hardCore && !odd ? child : 0;
      }
    }
    lanes.finish(levels);
  }

  private void closeOnGrid(long outer, long inner) {
    layOut(outerOnGrid, outer, LOWEST);
    layOut(innerOnGrid, inner, LOWEST - 1);
    outerOnGrid = outer;
    innerOnGrid = inner;
    lowest.close(lowest.sites().origin(), LOWEST);
  }

  /** Changes the grid's sites on the board of radius r. */
  private void layOut(long before, long after, int r) {
    Grid grid = lowest.sites();
    int origin = grid.origin();
    for (long changed = before ^ after; changed != 0; changed &= changed - 1) {
      int bit = Long.numberOfTrailingZeros(changed);
      int x = bit % 8 + bit / 8 - r;
      int y = bit % 8 - bit / 8;
      int site = origin + x * grid.neighbour(0, 2) + y * grid.neighbour(0, 3);
      if ((after >>> bit & 1) == 0) {
        grid.remove(site);
      } else {
        grid.restore(site);
      }
    }
  }
}
