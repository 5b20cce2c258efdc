package cavity.marginal.tree.gas;

import cavity.lattice.Region;
import cavity.marginal.grid.Sites;

/**
 * A region of Z^2 as rows of bits, turned by 45°: a site is at a = x + y and b = x − y. The sites
 * within r steps of one are then two squares, of sides r + 1 and r, one for each parity. A
 * <b>board</b> holds such a square in a long, with 8 bits to a row.
 */
final class PlaneSites implements Sites {
  static final int MAX_DEPTH = 63;

  private static final int SIDE = 2 * (MAX_DEPTH + 1);
  private static final int[] STEPS = {-1 - SIDE, -1 + SIDE, 1 + SIDE, 1 - SIDE};

  /** By b. Only every other a is a site, so its bit is a / 2. */
  private final long[] rows = new long[SIDE];

  PlaneSites(Region region, int depth) {
    for (int y = -depth; y <= depth; y++) {
      for (int x = Math.abs(y) - depth; x <= depth - Math.abs(y); x++) {
        if (region.isFree(new int[] {x, y})) {
          restore(origin() + x * STEPS[2] + y * STEPS[3]);
        }
      }
    }
  }

  @Override
  public int origin() {
    return SIDE / 2 * (SIDE + 1);
  }

  @Override
  public int neighbour(int site, int direction) {
    return site + STEPS[direction];
  }

  @Override
  public int edges(int site) {
    int edges = 0;
    for (int direction = 0; direction < STEPS.length; direction++) {
      edges |= (int) (rowFrom(site + STEPS[direction]) & 1) << direction;
    }
    return edges;
  }

  @Override
  public void remove(int site) {
    rows[site / SIDE] &= ~(1L << (site % SIDE / 2));
  }

  @Override
  public void restore(int site) {
    rows[site / SIDE] |= 1L << (site % SIDE / 2);
  }

  /** The board of the sites within r steps whose distance has the parity of r, and some beyond. */
  long board(int site, int r) {
    long board = 0;
    for (int row = 0; row <= r; row++) {
      board |= (rowFrom(site - r + (2 * row - r) * SIDE) & 0xFF) << (8 * row);
    }
    return board;
  }

  private long rowFrom(int site) {
    return rows[site / SIDE] >>> (site % SIDE / 2);
  }
}
