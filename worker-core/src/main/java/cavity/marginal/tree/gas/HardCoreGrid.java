package cavity.marginal.tree.gas;

import cavity.lattice.Directions;
import cavity.marginal.grid.Cube;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.Multisets;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * The grid behind {@link HardCoreGrids}; a template for {@link Cube#specialise}.
 *
 * <p><b>Announced isolation.</b> Take a path u, w, x. The site x is isolated when it is reached if
 * its only neighbours are w and, at most, an earlier sibling of w. So it is a <em>pendant</em> of
 * w, or it has two neighbours at a right angle and is the <em>corner</em> opposite u. Such sites
 * are few. Each announces itself when it becomes one, at w or at u, and {@link #gather} never has
 * to look for them.
 *
 * <p>Loops over directions are written out, so that each offset is a constant.
 */
final class HardCoreGrid implements Grid {
  private static final Cube CUBE = Cube.of(MethodHandles.lookup());
  private static final int DIM = CUBE.dim();
  private static final int DEGREE = 2 * DIM;
  private static final int SIDE = CUBE.side();

  // A cell holds, from the low end: 4 bits of degree, 4 of pendants, 1 of absence, the edges.
  private static final int COUNT = 0xF;
  private static final int PENDANT = 1 << 4;
  private static final int ABSENT = 1 << 8;
  private static final int EDGES = 9;

  /** By a child's degree, pendants and absence: its weight for Φ, and in the high half for Ψ. */
  private static final long[] WEIGHTS = new long[2 * ABSENT];

  private static final int[] STEPS = new int[8];

  static {
    for (int i = 0; i < DEGREE; i++) {
      STEPS[i] = step(i);
      for (int isolated = 0; isolated < DEGREE; isolated++) {
        WEIGHTS[i + isolated * PENDANT] =
            Multisets.weight(DIM, i) | (long) Multisets.weight(DIM, isolated) << Integer.SIZE;
      }
    }
  }

  private final int[] cells = new int[CUBE.size()];

  /** For each site u, 4 bits a direction: the corners that are isolated below that child. */
  private final int[] corners = new int[CUBE.size()];

  HardCoreGrid() {
    Arrays.fill(cells, ABSENT);
  }

  private static int step(int direction) {
    return Cube.step(DIM, SIDE, direction);
  }

  @Override
  public int origin() {
    return CUBE.origin();
  }

  @Override
  public int neighbour(int site, int direction) {
    return site + STEPS[direction & 7];
  }

  @Override
  public int edges(int site) {
    return cells[site] >>> EDGES;
  }

  @Override
  public void remove(int site) {
    toggle(site, -1);
  }

  @Override
  public void restore(int site) {
    toggle(site, 1);
  }

  private void toggle(int v, int sign) {
    int cell = cells[v];
    cells[v] = cell ^ ABSENT;
    if ((cell & COUNT) <= 2) {
      announce(v, cell & ~ABSENT, sign);
    }
    link(v, 0, sign);
    link(v, 1, sign);
    link(v, 2, sign);
    link(v, 3, sign);
    if (DIM > 2) {
      link(v, 4, sign);
      link(v, 5, sign);
    }
    if (DIM > 3) {
      link(v, 6, sign);
      link(v, 7, sign);
    }
  }

  /** Adds or takes away the edge that leads to v in this direction. */
  private void link(int v, int direction, int sign) {
    int x = v - step(direction);
    int before = cells[x];
    int after = before + sign * (1 + (1 << (EDGES + direction)));
    cells[x] = after;
    if ((before & (ABSENT | COUNT)) + (sign >> 1) <= 2) {
      announce(x, before, -1);
      announce(x, after, 1);
    }
  }

  /** Makes or withdraws the announcement of a present site with this cell, if it has one. */
  private void announce(int x, int cell, int sign) {
    int edges = cell >>> EDGES;
    int first = Integer.numberOfTrailingZeros(edges);
    if ((cell & COUNT) == 1) {
      cells[x + STEPS[first]] += sign * PENDANT;
    } else if ((cell & COUNT) == 2) {
      int second = Integer.numberOfTrailingZeros(edges & (edges - 1));
      if (second != first + DIM) {
        int later = Math.max(Directions.opposite(DIM, first), Directions.opposite(DIM, second));
        corners[x + STEPS[first] + STEPS[second]] += sign << (4 * later);
      }
    }
  }

  @Override
  public int gather(int v, int[] rows, int[] out) {
    int edges = cells[v] >>> EDGES;
    int mask = rows.length - 1;
    int withdrawn = 0;
    int n = 0;
    for (int rest = edges; rest != 0; rest &= rest - 1) {
      int u = v + STEPS[Integer.numberOfTrailingZeros(rest) & 7];
      if ((cells[u] & COUNT) == 1) {
        announce(u, cells[u], -1); // It is out, for its own subtree and for its later siblings'.
        withdrawn |= Integer.lowestOneBit(rest);
      }
      long codes = codes(u, edges ^ rest);
      out[n++] = rows[(int) codes & mask];
      out[n++] = rows[(int) (codes >>> Integer.SIZE) & mask];
    }
    for (; withdrawn != 0; withdrawn &= withdrawn - 1) {
      int u = v + STEPS[Integer.numberOfTrailingZeros(withdrawn)];
      announce(u, cells[u], 1);
    }
    return n;
  }

  private long codes(int u, int earlier) {
    int corner = corners[u];
    long codes = weights(u, earlier, corner, 0) + weights(u, earlier, corner, 1);
    codes += weights(u, earlier, corner, 2) + weights(u, earlier, corner, 3);
    if (DIM > 2) {
      codes += weights(u, earlier, corner, 4) + weights(u, earlier, corner, 5);
    }
    if (DIM > 3) {
      codes += weights(u, earlier, corner, 6) + weights(u, earlier, corner, 7);
    }
    return codes;
  }

  /**
   * The child of u in direction j. It has lost u, and u's earlier sibling j if there is one. The
   * way back leads to an absent site, which weighs nothing.
   */
  private long weights(int u, int earlier, int corner, int j) {
    int lost = 1 + ((earlier >> j) & 1);
    return WEIGHTS[(cells[u + step(j)] - lost + ((corner >>> (4 * j)) & COUNT) * PENDANT) & 0x1FF];
  }
}
