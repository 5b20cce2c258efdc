package cavity.transfer.helix;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link SpinStep} with vector instructions, and the same bits. The lowest bits of an index choose
 * the lane. A weight's place is the sum of a part from those bits and a part from the rest, so the
 * weights of all lanes are tabled by the second part.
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
      setting = Tiling.next(setting, near);
    } while (setting != 0);
  }

  private void withinVectors(int step, float[] vector, int base, int free) {
    VectorShuffle<Float> swap = swap(flip(step));
    FloatVector like = weight(step, base, 0);
    FloatVector unlike = weight(step, base, 1);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      sum(like, x, unlike, x.rearrange(swap)).intoArray(vector, i);
      subset = Tiling.next(subset, free);
    } while (subset != 0);
  }

  private void betweenVectors(int step, float[] vector, int base, int free) {
    int flip = flip(step);
    FloatVector xLike = weight(step, base, 0);
    FloatVector xUnlike = weight(step, base, 1);
    FloatVector yLike = weight(step, base ^ flip, 0);
    FloatVector yUnlike = weight(step, base ^ flip, 1);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      FloatVector y = fromArray(S, vector, i + flip);
      sum(xLike, x, xUnlike, y).intoArray(vector, i);
      sum(yLike, y, yUnlike, x).intoArray(vector, i + flip);
      subset = Tiling.next(subset, free);
    } while (subset != 0);
  }

  /** The step that pairs each index with its complement. */
  private void mirrored(int step, float[] vector, int base, int free) {
    VectorShuffle<Float> reverse = swap(LANES - 1);
    int last = states - LANES;
    FloatVector xLike = weight(step, base, 0);
    FloatVector xUnlike = weight(step, base, 1);
    FloatVector yLike = weight(step, last - base, 0);
    FloatVector yUnlike = weight(step, last - base, 1);
    int subset = 0;
    do {
      int i = base + subset;
      FloatVector x = fromArray(S, vector, i);
      FloatVector y = fromArray(S, vector, last - i);
      sum(xLike, x, xUnlike, y.rearrange(reverse)).intoArray(vector, i);
      sum(yLike, y, yUnlike, x.rearrange(reverse)).intoArray(vector, last - i);
      subset = Tiling.next(subset, free);
    } while (subset != 0);
  }

  /** The weights of the vector at an index, for a like spin (0) or an unlike one (1). */
  private FloatVector weight(int step, int index, int unlike) {
    return fromArray(S, tables[step], (placeOf(step, index) + unlike) * LANES);
  }

  private static FloatVector sum(FloatVector a, FloatVector x, FloatVector b, FloatVector y) {
    return a.mul(x).add(b.mul(y)).add(Chain.FLOOR);
  }

  /** Exchanges the lanes whose numbers differ in just these bits. */
  static VectorShuffle<Float> swap(int bits) {
    return VectorShuffle.fromOp(S, lane -> lane ^ bits);
  }
}
