package cavity;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Interval;

/**
 * A proven interval: {@code lower <= truth <= upper}, rounding included.
 *
 * @param method with the depth, the round that gave the upper end. If it gave both ends, the two
 *     give exactly these bounds again
 * @param lowerExact the lower end with all its digits, as text for {@link java.math.BigDecimal}; or
 *     "-Infinity". The double is this, rounded down. An exact count may be a fraction, such as
 *     "7/2"
 * @param upperExact the same for the upper end
 * @param lowerFrom the round that gave the lower end, such as "corner 16"; or "a priori"
 * @param upperFrom the same for the upper end
 */
public record Bounds(
    double lower,
    double upper,
    String method,
    int depth,
    String lowerExact,
    String upperExact,
    String lowerFrom,
    String upperFrom) {
  /** Bounds that one round gave, and that doubles hold exactly. */
  public Bounds(double lower, double upper, String method, int depth) {
    this(
        lower,
        upper,
        method,
        depth,
        Double.isFinite(lower) ? Digits.exactLower(Enclosure.of(Interval.of(lower))) : "" + lower,
        Double.isFinite(upper) ? Digits.exactUpper(Enclosure.of(Interval.of(upper))) : "" + upper,
        method + " " + depth,
        method + " " + depth);
  }

  /** Whether both ends are one number, as they are for an exact count. */
  private boolean isExact() {
    return lowerExact.equals(upperExact);
  }

  /** The width between the exact ends, rounded up. */
  public double width() {
    return isExact() ? 0 : Digits.read(lowerExact, upperExact).width();
  }

  /** The digits that matter, rounded outward. */
  @Override
  public String toString() {
    return isExact() && method.equals("exact")
        ? lowerExact
        : Digits.read(lowerExact, upperExact).toString();
  }
}
