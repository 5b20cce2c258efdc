package cavity;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Interval;

/**
 * A proven interval: {@code lower <= truth <= upper}, rounding included.
 *
 * @param method the method that, with the depth, gives exactly these bounds again
 */
public record Bounds(double lower, double upper, String method, int depth) {
  /** upper − lower, rounded up. */
  public double width() {
    return new Interval(lower, upper).width();
  }

  /** The digits that matter, rounded outward. */
  @Override
  public String toString() {
    Enclosure interval = Enclosure.of(new Interval(lower, upper));
    return "[" + Digits.lower(interval) + ", " + Digits.upper(interval) + "]";
  }
}
