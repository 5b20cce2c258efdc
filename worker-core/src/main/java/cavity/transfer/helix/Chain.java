package cavity.transfer.helix;

import cavity.interval.Real;

/**
 * The matrix T that adds one site to a chain, applied in floats. No weight of T is above 1.
 *
 * <p>Every entry of a vector is at least {@link #FLOOR}, and every weight is 0 or at least {@link
 * #LEAST_WEIGHT}. So no product underflows, and each rounding keeps at least 1 − 2⁻²⁴ of its
 * result. Both floors only raise what they touch.
 */
interface Chain {
  /** Each step adds this to every entry. */
  float FLOOR = 0x1p-80f;

  float LEAST_WEIGHT = 0x1p-40f;

  /** The digits to which weights are enclosed before they become floats. */
  int DIGITS = 25;

  int states();

  /**
   * The steps of one turn of the helix, which is the largest offset, or twice that if the offsets
   * alternate.
   */
  int steps();

  /** The most roundings in one step between an entry and a sum that it enters, weights included. */
  int roundings();

  /** The model's pressure on the chain, less the log of the spectral radius of T. */
  Real logScale();

  /**
   * Applies T for one turn. Both arrays come from {@link #vector}, and the first stays as it is.
   */
  void turn(float[] from, float[] to);

  /** Room for a vector. */
  default float[] vector() {
    return new float[states()];
  }

  /** A float that is less than the weight by at most one rounding. */
  static float weight(Real exact) {
    return exact.upper().signum() == 0
        ? 0
        : Math.max(LEAST_WEIGHT, (float) exact.toInterval().upper());
  }
}
