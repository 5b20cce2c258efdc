package cavity.interval;

import java.io.Serializable;

/**
 * A closed interval of doubles. Every operation returns an interval that contains the exact result
 * for all points of its operands.
 *
 * <p>It assumes IEEE 754 arithmetic, as Java 17 prescribes, and that {@link StrictMath}'s {@code
 * log}, {@code log1p} and {@code exp} err by at most one ulp.
 */
public record Interval(double lower, double upper) implements Serializable {
  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval UNIT = new Interval(0, 1);

  public Interval {
    if (!(lower <= upper)) {
      throw new ArithmeticException("not an interval: [" + lower + ", " + upper + "]");
    }
    lower += 0.0; // Turns -0.0 into 0.0.
    upper += 0.0;
  }

  /** The single point {@code exact}. */
  public static Interval of(double exact) {
    return new Interval(exact, exact);
  }

  /** The numbers no further than {@code radius} from zero. */
  public static Interval around(double radius) {
    return new Interval(-radius, radius);
  }

  public Interval plus(Interval other) {
    return new Interval(sumDown(lower, other.lower), -sumDown(-upper, -other.upper));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval negate() {
    return new Interval(-upper, -lower);
  }

  public Interval times(Interval other) {
    if (equals(ZERO) || other.equals(ONE)) {
      return this;
    }
    if (other.equals(ZERO) || equals(ONE)) {
      return other;
    }
    return outward(
        lower * other.lower, lower * other.upper, upper * other.lower, upper * other.upper);
  }

  public Interval over(Interval other) {
    if (other.contains(0)) {
      throw new ArithmeticException("division by " + other);
    }
    if (equals(ZERO) || other.equals(ONE)) {
      return this;
    }
    return outward(
        lower / other.lower, lower / other.upper, upper / other.lower, upper / other.upper);
  }

  public Interval half() {
    return times(of(0.5));
  }

  /** The power for an {@code exponent} of zero or more. */
  public Interval pow(int exponent) {
    Interval power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public Interval sqrt() {
    return new Interval(Math.nextDown(Math.sqrt(lower)), Math.nextUp(Math.sqrt(upper)));
  }

  public Interval log() {
    return new Interval(
        lower == 1 ? 0 : below(StrictMath.log(lower)),
        upper == 1 ? 0 : above(StrictMath.log(upper)));
  }

  /** log(1 + x), without the loss of digits near zero. */
  public Interval log1p() {
    return new Interval(
        lower == 0 ? 0 : below(StrictMath.log1p(lower)),
        upper == 0 ? 0 : above(StrictMath.log1p(upper)));
  }

  public Interval exp() {
    return new Interval(
        lower == 0 ? 1 : Math.max(0, below(StrictMath.exp(lower))),
        upper == 0 ? 1 : above(StrictMath.exp(upper)));
  }

  /** The least interval that contains both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  /**
   * The common part of two enclosures of one number.
   *
   * @throws IllegalStateException if there is none, which means that one of them is wrong
   */
  public Interval intersect(Interval other) {
    if (!meets(other)) {
      throw new IllegalStateException(
          "two enclosures of one number are disjoint, which is a bug: " + this + " and " + other);
    }
    return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  public boolean meets(Interval other) {
    return lower <= other.upper && other.lower <= upper;
  }

  public boolean contains(double point) {
    return lower <= point && point <= upper;
  }

  /** upper − lower, rounded up. */
  public double width() {
    return 0.0 - sumDown(lower, -upper);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }

  /** The greatest double at most a + b. Knuth's two-sum tells which way the sum was rounded. */
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double error = (a - (sum - partOfB)) + (b - partOfB);
    return error >= 0 ? sum : Math.nextDown(sum);
  }

  private static Interval outward(double a, double b, double c, double d) {
    return new Interval(
        Math.nextDown(Math.min(Math.min(a, b), Math.min(c, d))),
        Math.nextUp(Math.max(Math.max(a, b), Math.max(c, d))));
  }

  // Two steps, because one ulp of the exact value is two of its neighbour's below a power of two.
  private static double below(double value) {
    return Math.nextDown(Math.nextDown(value));
  }

  private static double above(double value) {
    return Math.nextUp(Math.nextUp(value));
  }
}
