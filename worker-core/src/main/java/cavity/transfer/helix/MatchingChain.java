package cavity.transfer.helix;

import cavity.interval.Real;
import cavity.model.Matchings;
import cavity.plan.Simd;

/**
 * The chain of matchings. A state says which of the next c sites are covered from behind, where c
 * is the largest offset, and all 2ᶜ can occur. Each site keeps one bit of the index, and hands it
 * to its neighbour c sites on, so a step works in place.
 *
 * <p>A dimer's weight is shared between its two ends, and the greater of an end and a monomer is
 * scaled to 1.
 */
final class MatchingChain implements Chain {
  private final Offsets offsets;
  private final Real logScale;
  private final MatchingStep kernel;
  private final TileOrder tiling;

  MatchingChain(Matchings matchings, Offsets offsets, boolean vectors) {
    this.offsets = offsets;
    Real monomer = matchings.monomer().enclose(DIGITS);
    Real end = matchings.dimer().enclose(DIGITS).sqrt();
    Real scale = monomer.max(end).top();
    logScale = scale.log().plus(matchings.offset().enclose(DIGITS));
    float alone = Chain.weight(monomer.over(scale));
    float paired = Chain.weight(end.over(scale));
    float[] weights = {alone, paired, 0, paired};
    SpinStep rest = SpinStep.of(states(), weights, new int[steps()], vectors);
    kernel =
        vectors
            ? Simd.vectorTwin(MatchingStep.class, offsets, rest)
            : new MatchingStep(offsets, rest);
    tiling = new TileOrder(states(), steps(), kernel::mixed);
  }

  @Override
  public int states() {
    return Math.toIntExact(1L << steps());
  }

  @Override
  public int steps() {
    return offsets.largest();
  }

  /** The d − 1 additions over the partners, the weight, the product, and the last addition. */
  @Override
  public int roundings() {
    return offsets.dim() + 2;
  }

  @Override
  public Real logScale() {
    return logScale;
  }

  @Override
  public void turn(float[] from, float[] to) {
    tiling.turn(kernel, from, to);
  }
}
