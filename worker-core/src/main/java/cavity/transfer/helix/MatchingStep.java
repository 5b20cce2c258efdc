package cavity.transfer.helix;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One step of a {@link MatchingChain}: the next site is covered already, stays a monomer, or takes
 * a free partner. {@code VectorMatchingStep} gives the same bits.
 *
 * <p>The furthest partner inherits the site's bit. So the entries with that bit set first collect
 * those of the other partners, and the rest is the step of a spin with no other neighbour.
 */
class MatchingStep implements TileOrder.Kernel {
  /** By step, the bits of the site's partners, but for the furthest. */
  private final int[][] partners;

  private final SpinStep rest;

  MatchingStep(Offsets offsets, SpinStep rest) {
    this.rest = rest;
    int steps = offsets.largest();
    partners = new int[steps][];
    Arrays.setAll(
        partners,
        step -> offsets.lesser(step).map(c -> 1 << Math.floorMod(step - c, steps)).toArray());
  }

  /** The bits of the site and its partners. */
  final int mixed(int step) {
    return 1 << step | IntStream.of(partners[step]).sum();
  }

  @Override
  public final void step(int step, float[] vector, int base, int tile) {
    for (int partner : partners[step]) {
      collect(1 << step, partner, vector, base, tile);
    }
    rest.step(step, vector, base, tile);
  }

  /** Adds each entry that has only the second of two bits to the one that has only the first. */
  void collect(int site, int partner, float[] vector, int base, int tile) {
    int free = tile & ~site & ~partner;
    int subset = 0;
    do {
      vector[base | subset | site] += vector[base | subset | partner];
      subset = TileOrder.next(subset, free);
    } while (subset != 0);
  }
}
