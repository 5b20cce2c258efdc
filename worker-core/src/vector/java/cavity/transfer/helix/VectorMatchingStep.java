package cavity.transfer.helix;

import static cavity.transfer.helix.VectorSpinStep.LANES;
import static cavity.transfer.helix.VectorSpinStep.S;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * {@link MatchingStep} with vector instructions, and the same bits. The lowest bits of an index
 * choose the lane. A term that only some lanes have is multiplied by 0 or 1, which is exact.
 */
final class VectorMatchingStep extends MatchingStep {
  VectorMatchingStep(Offsets offsets, SpinStep rest) {
    super(offsets, rest);
  }

  @Override
  void collect(int site, int partner, float[] vector, int base, int tile) {
    int free = tile & -LANES & ~site & ~partner;
    if (tile < LANES) {
      super.collect(site, partner, vector, base, tile);
    } else if (site >= LANES && partner >= LANES) {
      wholeVectors(vector, base | site, base | partner, free);
    } else {
      int swapped = (site | partner) % LANES;
      float[] takes = new float[LANES];
      for (int lane = 0; lane < LANES; lane++) {
        takes[lane] = (lane & swapped) == site % LANES ? 1 : 0;
      }
      someLanes(vector, base | (site & -LANES), base | (partner & -LANES), free, swapped, takes);
    }
  }

  private static void wholeVectors(float[] vector, int to, int from, int free) {
    int subset = 0;
    do {
      FloatVector term = fromArray(S, vector, from + subset);
      fromArray(S, vector, to + subset).add(term).intoArray(vector, to + subset);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }

  private static void someLanes(
      float[] vector, int to, int from, int free, int swapped, float[] takes) {
    VectorShuffle<Float> swap = VectorSpinStep.swap(swapped);
    FloatVector factor = fromArray(S, takes, 0);
    int subset = 0;
    do {
      FloatVector term = fromArray(S, vector, from + subset).rearrange(swap).mul(factor);
      fromArray(S, vector, to + subset).add(term).intoArray(vector, to + subset);
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }
}
