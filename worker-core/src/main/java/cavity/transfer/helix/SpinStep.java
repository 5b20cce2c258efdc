package cavity.transfer.helix;

import cavity.plan.Simd;

/**
 * One step of a {@link SpinChain}: the sum over the spin that takes the oldest one's bit. {@code
 * VectorSpinStep} gives the same bits.
 */
class SpinStep implements TileOrder.Kernel {
  final int states;

  /** At each {@link #place}: for a new spin that is like the oldest, and then unlike it. */
  final float[] weights;

  /** By step, the bits of the new spin's neighbours other than the oldest. */
  final int[] neighbours;

  SpinStep(int states, float[] weights, int[] neighbours) {
    this.states = states;
    this.weights = weights;
    this.neighbours = neighbours;
  }

  static SpinStep of(int states, float[] weights, int[] neighbours, boolean vectors) {
    return vectors
        ? Simd.vectorTwin(SpinStep.class, states, weights, neighbours)
        : new SpinStep(states, weights, neighbours);
  }

  /** Where the weights lie for an oldest spin, and so many other neighbours with spin 1. */
  static int place(int ones, int oldest) {
    return 4 * ones + 2 * oldest;
  }

  /** The same for the state with this index. */
  final int placeOf(int step, int index) {
    return place(Integer.bitCount(index & neighbours[step]), index >> step & 1);
  }

  /** The bits that change with the oldest spin: its own, or all others if it is not stored. */
  final int flip(int step) {
    return 1 << step < states ? 1 << step : states - 1;
  }

  @Override
  public void step(int step, float[] vector, int base, int tile) {
    int flip = flip(step);
    int free = tile & ~Integer.highestOneBit(flip);
    int subset = 0;
    do {
      int i = base | subset;
      int j = i ^ flip;
      float x = vector[i];
      float y = vector[j];
      vector[i] = sum(placeOf(step, i), x, y);
      vector[j] = sum(placeOf(step, j), y, x);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }

  private float sum(int place, float like, float unlike) {
    return weights[place] * like + weights[place + 1] * unlike + Chain.FLOOR;
  }
}
