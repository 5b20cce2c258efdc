package cavity.transfer.helix;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.Exclusion;

/**
 * The chain of an {@link Exclusion}. Pasts that block the same later sites are one state, a pattern
 * of {@link Patterns}.
 *
 * <p>With μ = 1/√max(1, λ), every site gets a factor μ, and a blocked site hands its own back to
 * the particle that first blocked it. So a blocked site weighs 1, an empty one μ, and a particle
 * that blocks k more sites λ·μ^(1+k). None is above 1, and a close packing weighs 1.
 */
final class ExclusionChain implements Chain {
  private final int steps;
  private final Real logScale;

  /** Over an even site and an odd one. They are the same step unless the offsets alternate. */
  private final ExclusionStep even;

  private final ExclusionStep odd;

  /** The other end of each step, so that it is never done in place. */
  private float[] spare = {};

  ExclusionChain(Exclusion gas, Offsets offsets) {
    steps = (offsets.alternates() ? 2 : 1) * offsets.largest();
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
    float vacancy = Chain.weight(mu);
    Patterns beforeEven = new Patterns(offsets);
    Patterns beforeOdd = offsets.alternates() ? new Patterns(offsets.shifted()) : beforeEven;
    even = new ExclusionStep(beforeEven, beforeOdd, vacancy, byShadow);
    odd = offsets.alternates() ? new ExclusionStep(beforeOdd, beforeEven, vacancy, byShadow) : even;
  }

  @Override
  public int states() {
    return even.states();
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

  /** It counts the sites down to site 0, which is even, and whose step ends in {@code to}. */
  @Override
  public void turn(float[] from, float[] to) {
    spare = spare.length == 0 ? new float[odd.states()] : spare;
    float[] source = from;
    for (int site = steps - 1; site >= 0; site--) {
      float[] target = site % 2 == 0 ? to : spare;
      (site % 2 == 0 ? even : odd).apply(source, target);
      source = target;
    }
  }
}
