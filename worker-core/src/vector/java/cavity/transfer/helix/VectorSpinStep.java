package cavity.transfer.helix;

import static cavity.transfer.helix.Chain.FLOOR;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link SpinStep} with vector instructions, and the same bits. The lowest bits of an index choose
 * the lane. A weight's place is the sum of a part from those bits and a part from the rest, so the
 * weights of all lanes are tabled by the second part.
 *
 * <p>No vector passes through a method of ours: one that is not inlined puts it on the heap.
 */
final class VectorSpinStep extends SpinStep {
  static final VectorSpecies<Float> S = FloatVector.SPECIES_PREFERRED;
  static final int LANES = S.length();

  /** By step, a vector for each place. */
  private final float[][] tables;

  VectorSpinStep(int states, float[] weights, int[] neighbours) {
    super(states, weights, neighbours);
    tables = new float[neighbours.length][weights.length * LANES];
    for (int step = 0; step < tables.length; step++) {
      for (int lane = 0; lane < LANES; lane++) {
        int own = placeOf(step, lane);
        for (int place = 0; place + own < weights.length; place++) {
          tables[step][place * LANES + lane] = weights[place + own];
        }
      }
    }
  }

  /** Takes the neighbours' spins one setting at a time, so that the weights stay in registers. */
  @Override
  public void step(int step, float[] vector, int base, int tile) {
    int flip = flip(step);
    if (states <= LANES) {
      super.step(step, vector, base, tile);
      return;
    }
    int vectors = tile & -LANES & ~Integer.highestOneBit(flip);
    int near = vectors & neighbours[step];
    int free = vectors & ~near;
    int setting = 0;
    do {
      if (flip < LANES) {
        withinVectors(step, vector, base | setting, free);
      } else if (flip % LANES == 0) {
        betweenVectors(step, vector, base | setting, free);
      } else {
        mirrored(step, vector, base | setting, free);
      }
      setting = TileOrder.next(setting, near);
    } while (setting != 0);
  }

  private void withinVectors(int step, float[] vector, int base, int free) {
    VectorShuffle<Float> swap = swap(flip(step));
    FloatVector like = fromArray(S, tables[step], row(step, base));
    FloatVector unlike = fromArray(S, tables[step], row(step, base) + LANES);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      x.mul(like).add(x.rearrange(swap).mul(unlike)).add(FLOOR).intoArray(vector, i);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }

  private void betweenVectors(int step, float[] vector, int base, int free) {
    int flip = flip(step);
    FloatVector xLike = fromArray(S, tables[step], row(step, base));
    FloatVector xUnlike = fromArray(S, tables[step], row(step, base) + LANES);
    FloatVector yLike = fromArray(S, tables[step], row(step, base ^ flip));
    FloatVector yUnlike = fromArray(S, tables[step], row(step, base ^ flip) + LANES);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      FloatVector y = fromArray(S, vector, i + flip);
      x.mul(xLike).add(y.mul(xUnlike)).add(FLOOR).intoArray(vector, i);
      y.mul(yLike).add(x.mul(yUnlike)).add(FLOOR).intoArray(vector, i + flip);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }

  /** The step that pairs each index with its complement. */
  private void mirrored(int step, float[] vector, int base, int free) {
    VectorShuffle<Float> reverse = swap(LANES - 1);
    int last = states - LANES;
    FloatVector xLike = fromArray(S, tables[step], row(step, base));
    FloatVector xUnlike = fromArray(S, tables[step], row(step, base) + LANES);
    FloatVector yLike = fromArray(S, tables[step], row(step, last - base));
    FloatVector yUnlike = fromArray(S, tables[step], row(step, last - base) + LANES);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      FloatVector y = fromArray(S, vector, last - i);
      x.mul(xLike).add(y.rearrange(reverse).mul(xUnlike)).add(FLOOR).intoArray(vector, i);
      y.mul(yLike).add(x.rearrange(reverse).mul(yUnlike)).add(FLOOR).intoArray(vector, last - i);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }

  /** Where a table has the weights of the vector at an index, for a like spin. Unlike is next. */
  private int row(int step, int index) {
    return placeOf(step, index) * LANES;
  }

  /** Exchanges the lanes whose numbers differ in just these bits. */
  static VectorShuffle<Float> swap(int bits) {
    return VectorShuffle.fromOp(S, lane -> lane ^ bits);
  }
}
