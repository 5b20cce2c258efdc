package cavity.marginal.grid;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * The implementation of {@link WalkGrid}; a template for {@link Cube#specialise}.
 *
 * <p><b>Codes with corrections.</b> Each site keeps the mask of its present neighbours, and the
 * additive code of those neighbours' degrees, which determines its last two levels. The two levels
 * above them take sites out only on paper: the codes are corrected as they are read.
 *
 * <p><b>Straight-line code.</b> The loops over directions are written out, and the fused sums count
 * an absent child as zero instead of branching. Every offset is then a constant, and the JIT loads
 * each site once. The helpers are tiny on purpose: the JIT does not reliably inline larger ones.
 */
final class CodedWalkGrid implements WalkGrid {
  private static final Cube CUBE = Cube.of(MethodHandles.lookup());
  private static final int DIM = CUBE.dim();
  private static final int SIDE = CUBE.side();

  /** In a cell, above the mask of present neighbours. */
  private static final int PRESENT = 1 << 8;

  /** Added to the code of an absent site. */
  private static final int ABSENT = Multisets.codes(DIM);

  private static final int INDEX_MASK = 2 * ABSENT - 1;

  /** By cell: what the site adds to its neighbours' codes. One of its neighbours is its parent. */
  private static final int[] WEIGHT = new int[2 * PRESENT];

  /** By cell: how that changes when the site loses a neighbour. */
  private static final int[] LOSS = new int[2 * PRESENT];

  private static final int[] STEPS = new int[8];
  private static final double[] BIT = {0, 1};

  static {
    for (int mask = 1; mask < 1 << (2 * DIM); mask++) {
      WEIGHT[PRESENT | mask] = Multisets.weight(DIM, Integer.bitCount(mask) - 1);
      LOSS[PRESENT | mask] = WEIGHT[PRESENT | (mask & (mask - 1))] - WEIGHT[PRESENT | mask];
    }
    for (int direction = 0; direction < 2 * DIM; direction++) {
      STEPS[direction] = Cube.step(DIM, SIDE, direction);
    }
  }

  private static final int S0 = STEPS[0];
  private static final int S1 = STEPS[1];
  private static final int S2 = STEPS[2];
  private static final int S3 = STEPS[3];
  private static final int S4 = STEPS[4];
  private static final int S5 = STEPS[5];
  private static final int S6 = STEPS[6];
  private static final int S7 = STEPS[7];

  // The axes' strides, or 0 for an axis that does not exist.
  private static final int X = -S0;
  private static final int Y = -S1;
  private static final int Z = DIM > 2 ? -S2 : 0;
  private static final int W = DIM > 3 ? -S3 : 0;

  private final int[] cells = new int[CUBE.size()];
  private final int[] codes = new int[CUBE.size()];

  CodedWalkGrid() {
    Arrays.fill(codes, ABSENT);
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
    return cells[site] & (PRESENT - 1);
  }

  @Override
  public void remove(int site) {
    toggle(site, ABSENT);
  }

  @Override
  public void restore(int site) {
    toggle(site, -ABSENT);
  }

  private void toggle(int v, int ownChange) {
    codes[v] += ownChange;
    flip(v, PRESENT);
    for (int direction = 0; direction != 2 * DIM; direction++) {
      flip(v - STEPS[direction], 1 << direction);
    }
  }

  /** Flips a bit of a site's cell, and tells its neighbours' codes. */
  private void flip(int site, int bit) {
    int[] codes = this.codes;
    int change = -weight(site);
    cells[site] ^= bit;
    change += weight(site);
    codes[site + S0] += change;
    codes[site + S1] += change;
    codes[site + S2] += change;
    codes[site + S3] += change;
    if (DIM > 2) {
      codes[site + S4] += change;
      codes[site + S5] += change;
    }
    if (DIM > 3) {
      codes[site + S6] += change;
      codes[site + S7] += change;
    }
  }

  private int weight(int site) {
    return WEIGHT[cells[site] & (2 * PRESENT - 1)];
  }

  /** The index of v's child by this step. */
  private int child(int v, int step) {
    return (codes[v + step] - weight(v)) & INDEX_MASK;
  }

  /**
   * The index of the site after two steps from v. Its parent is no child of it, and after a turn
   * the fourth corner of the square has lost its neighbour v.
   */
  private int grandchild(int v, int first, int second) {
    int corner = first == second ? 0 : LOSS[cells[v + second] & (2 * PRESENT - 1)];
    return (codes[v + first + second] - weight(v + first) + corner) & INDEX_MASK;
  }

  @Override
  public int gather(int v, int[] rows, int[] out) {
    int n = gatherChild(v, S0, rows, out, 0);
    n = gatherChild(v, S1, rows, out, n);
    n = gatherChild(v, S2, rows, out, n);
    n = gatherChild(v, S3, rows, out, n);
    if (DIM > 2) {
      n = gatherChild(v, S4, rows, out, n);
      n = gatherChild(v, S5, rows, out, n);
    }
    if (DIM > 3) {
      n = gatherChild(v, S6, rows, out, n);
      n = gatherChild(v, S7, rows, out, n);
    }
    return n;
  }

  private int gatherChild(int v, int step, int[] rows, int[] out, int at) {
    if (cells[v + step] < PRESENT) {
      return at;
    }
    int n = at;
    out[n++] = rows[child(v, step)];
    out[n++] = rows[grandchild(v, step, step)];
    n = gatherTurns(v, step, X, rows, out, n);
    n = gatherTurns(v, step, Y, rows, out, n);
    n = gatherTurns(v, step, Z, rows, out, n);
    return gatherTurns(v, step, W, rows, out, n);
  }

  private int gatherTurns(int v, int step, int axis, int[] rows, int[] out, int n) {
    if (!isTurn(step, axis)) {
      return n;
    }
    out[n] = rows[grandchild(v, step, axis)];
    out[n + 1] = rows[grandchild(v, step, -axis)];
    return n + 2;
  }

  @Override
  public void sumFractions(int v, double[] t, double lambda, double[] sums) {
    sums[0] = 0;
    sums[1] = 1;
    sums[2] = 0;
    addFraction(
        v,
        S0,
        t,
        lambda,
        sums,
        turns(v, S0, X, t) + turns(v, S0, Y, t) + turns(v, S0, Z, t) + turns(v, S0, W, t));
    addFraction(
        v,
        S1,
        t,
        lambda,
        sums,
        turns(v, S1, X, t) + turns(v, S1, Y, t) + turns(v, S1, Z, t) + turns(v, S1, W, t));
    addFraction(
        v,
        S2,
        t,
        lambda,
        sums,
        turns(v, S2, X, t) + turns(v, S2, Y, t) + turns(v, S2, Z, t) + turns(v, S2, W, t));
    addFraction(
        v,
        S3,
        t,
        lambda,
        sums,
        turns(v, S3, X, t) + turns(v, S3, Y, t) + turns(v, S3, Z, t) + turns(v, S3, W, t));
    if (DIM > 2) {
      addFraction(
          v,
          S4,
          t,
          lambda,
          sums,
          turns(v, S4, X, t) + turns(v, S4, Y, t) + turns(v, S4, Z, t) + turns(v, S4, W, t));
      addFraction(
          v,
          S5,
          t,
          lambda,
          sums,
          turns(v, S5, X, t) + turns(v, S5, Y, t) + turns(v, S5, Z, t) + turns(v, S5, W, t));
    }
    if (DIM > 3) {
      addFraction(
          v,
          S6,
          t,
          lambda,
          sums,
          turns(v, S6, X, t) + turns(v, S6, Y, t) + turns(v, S6, Z, t) + turns(v, S6, W, t));
      addFraction(
          v,
          S7,
          t,
          lambda,
          sums,
          turns(v, S7, X, t) + turns(v, S7, Y, t) + turns(v, S7, Z, t) + turns(v, S7, W, t));
    }
  }

  private void addFraction(
      int v, int step, double[] table, double lambda, double[] sums, double turns) {
    double present = BIT[(cells[v + step] >> 8) & 1];
    double y = lambda * present * (turns + table[grandchild(v, step, step)]) + 1;
    double own = table[child(v, step)];
    sums[0] = sums[0] * y + sums[1] * present;
    sums[1] *= y;
    sums[2] += own;
  }

  /** The entries of a child's neighbours along an axis across its step. The JIT drops a −0. */
  private double turns(int v, int step, int axis, double[] table) {
    return isTurn(step, axis)
        ? table[grandchild(v, step, axis)] + table[grandchild(v, step, -axis)]
        : -0.0;
  }

  @Override
  public long sumEntries(int v, long[] ofChild, int[] t) {
    long sum = 0;
    sum +=
        entry(
            v,
            S0,
            ofChild,
            t,
            turns(v, S0, X, t) + turns(v, S0, Y, t) + turns(v, S0, Z, t) + turns(v, S0, W, t));
    sum +=
        entry(
            v,
            S1,
            ofChild,
            t,
            turns(v, S1, X, t) + turns(v, S1, Y, t) + turns(v, S1, Z, t) + turns(v, S1, W, t));
    sum +=
        entry(
            v,
            S2,
            ofChild,
            t,
            turns(v, S2, X, t) + turns(v, S2, Y, t) + turns(v, S2, Z, t) + turns(v, S2, W, t));
    sum +=
        entry(
            v,
            S3,
            ofChild,
            t,
            turns(v, S3, X, t) + turns(v, S3, Y, t) + turns(v, S3, Z, t) + turns(v, S3, W, t));
    if (DIM > 2) {
      sum +=
          entry(
              v,
              S4,
              ofChild,
              t,
              turns(v, S4, X, t) + turns(v, S4, Y, t) + turns(v, S4, Z, t) + turns(v, S4, W, t));
      sum +=
          entry(
              v,
              S5,
              ofChild,
              t,
              turns(v, S5, X, t) + turns(v, S5, Y, t) + turns(v, S5, Z, t) + turns(v, S5, W, t));
    }
    if (DIM > 3) {
      sum +=
          entry(
              v,
              S6,
              ofChild,
              t,
              turns(v, S6, X, t) + turns(v, S6, Y, t) + turns(v, S6, Z, t) + turns(v, S6, W, t));
      sum +=
          entry(
              v,
              S7,
              ofChild,
              t,
              turns(v, S7, X, t) + turns(v, S7, Y, t) + turns(v, S7, Z, t) + turns(v, S7, W, t));
    }
    return sum;
  }

  private long entry(int v, int step, long[] ofChild, int[] table, int turns) {
    int below = turns + table[grandchild(v, step, step)];
    return ofChild[child(v, step)] + (below & -(cells[v + step] >> 8));
  }

  private int turns(int v, int step, int axis, int[] table) {
    return isTurn(step, axis)
        ? table[grandchild(v, step, axis)] + table[grandchild(v, step, -axis)]
        : 0;
  }

  private static boolean isTurn(int step, int axis) {
    return axis != 0 && step != axis && step != -axis;
  }
}
