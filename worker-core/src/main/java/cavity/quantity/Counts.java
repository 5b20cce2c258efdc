package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.Model;
import java.math.BigDecimal;
import java.math.MathContext;

/** Intervals for Z of a finite graph, which may be far beyond a double. */
public final class Counts {
  /** The greatest size of the log of an end. Beyond it, even to subtract the ends is slow. */
  private static final BigDecimal MAX_LOG = BigDecimal.valueOf(5_000_000);

  private Counts() {}

  /** Z = exp(sites · P). */
  public static Enclosure ofPressure(Model model, Enclosure pressure) {
    Enclosure log = pressure.times(Rational.of(model.lattice().graph().sites()));
    BigDecimal lower = log.lower();
    BigDecimal upper = log.upper();
    return new Enclosure(
        lower == null || lower.compareTo(MAX_LOG.negate()) < 0
            ? BigDecimal.ZERO
            : exp(lower.min(MAX_LOG)).lower(),
        upper == null || upper.compareTo(MAX_LOG) > 0
            ? null
            : exp(upper.max(MAX_LOG.negate())).upper());
  }

  private static Real exp(BigDecimal log) {
    return Real.of(log, Enclosure.DIGITS).exp();
  }

  /** log(upper / lower), which for a narrow interval is its width as a share of Z. */
  public static double relativeWidth(Enclosure count) {
    BigDecimal lower = count.lower();
    BigDecimal upper = count.upper();
    if (lower == null || upper == null || lower.signum() <= 0) {
      return upper != null && upper.signum() == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    BigDecimal ratio = upper.divide(lower, new MathContext(2 * Enclosure.DIGITS));
    int decades = ratio.precision() - ratio.scale() - 1;
    double excess = ratio.scaleByPowerOfTen(-decades).subtract(BigDecimal.ONE).doubleValue();
    return decades * StrictMath.log(10) + StrictMath.log1p(excess);
  }
}
