package cavity.transfer.helix;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.Exclusion;
import cavity.plan.Crew;

/**
 * The chain of an {@link Exclusion}. Pasts that block the same later sites are one state, a pattern
 * of {@link Patterns}.
 *
 * <p>With μ = 1/√max(1, λ), every site gets a factor μ, and a blocked site hands its own back to
 * the particle that first blocked it. So a blocked site weighs 1, an empty one μ, and a particle
 * that blocks k more sites λ·μ^(1+k). None is above 1, and a close packing weighs 1.
 *
 * <p>A step looks its entries up in a table. It has no vector twin, since gathering loads are
 * slower than plain ones.
 */
final class ExclusionChain implements Chain {
  private final int steps;
  private final Real logScale;

  /** The weight of a free site that stays empty. */
  private final float vacancy;

  /** Where each state leads if the next site stays empty. Those that leave it free come first. */
  private final int[] skip;

  /** For the free states: where a particle leads, and its weight. */
  private final int[] place;

  private final float[] weight;

  /** The other end of each step, so that it is never done in place. */
  private float[] spare = {};

  ExclusionChain(Exclusion gas, Offsets offsets) {
    steps = offsets.largest();
    Exact dim = Rational.of(offsets.dim());
    Real bonds = gas.contact().over(gas.vacuum()).enclose(DIGITS).pow(2 * offsets.dim());
    Real lambda = gas.full().over(gas.empty()).enclose(DIGITS).times(bonds);
    Real one = Real.of(1, DIGITS);
    Real mu = one.over(lambda.max(one).sqrt()).bottom();
    logScale =
        gas.empty().log().plus(dim.times(gas.vacuum().log())).enclose(DIGITS).minus(mu.log());
    float[] byShadow = new float[offsets.dim() + 1];
    for (int k = 1; k < byShadow.length; k++) {
      byShadow[k] = Chain.weight(lambda.times(mu.pow(1 + k)));
    }
    vacancy = Chain.weight(mu);
    Patterns patterns = new Patterns(offsets);
    skip = new int[patterns.count()];
    place = new int[patterns.free()];
    weight = new float[patterns.free()];
    Crew.share(patterns.blocks(), block -> link(patterns, block, byShadow));
  }

  private void link(Patterns patterns, int block, float[] byShadow) {
    int state = patterns.start(block);
    int skipped = 0;
    int placed = 0;
    for (long pattern : patterns.block(block)) {
      long next = patterns.skip(pattern);
      skipped = patterns.number(next, skipped + 1);
      skip[state] = skipped;
      if (state < place.length) {
        placed = patterns.number(next | patterns.shadow, placed + 1);
        place[state] = placed;
        weight[state] = byShadow[Long.bitCount(patterns.shadow & ~next)];
      }
      state++;
    }
  }

  @Override
  public int states() {
    return skip.length;
  }

  @Override
  public int steps() {
    return steps;
  }

  /** The weight, its product with an entry, and the sum of two products. */
  @Override
  public int roundings() {
    return 3;
  }

  @Override
  public Real logScale() {
    return logScale;
  }

  /** The steps are odd in number, so the last one ends in {@code to}. */
  @Override
  public void turn(float[] from, float[] to) {
    spare = spare.length == 0 ? vector() : spare;
    for (int step = 0; step < steps; step++) {
      float[] source = step == 0 ? from : step % 2 == 0 ? spare : to;
      float[] target = step % 2 == 0 ? to : spare;
      Stripes.share(states(), (i, start, end) -> step(source, target, start, end));
    }
  }

  private void step(float[] from, float[] to, int start, int end) {
    int border = Math.max(start, Math.min(end, place.length));
    for (int i = start; i < border; i++) {
      to[i] = vacancy * from[skip[i]] + weight[i] * from[place[i]] + FLOOR;
    }
    for (int i = border; i < end; i++) {
      to[i] = from[skip[i]];
    }
  }
}
