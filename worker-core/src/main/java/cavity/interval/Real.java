package cavity.interval;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * A closed interval of decimals, at any precision. Every operation returns an interval that
 * contains the exact result for all points of its operands.
 *
 * <p>It assumes only that {@link BigDecimal} adds, multiplies and divides with the rounding that it
 * is asked for. An operation outside its domain, or beyond 10^(±2·10⁹), throws {@link
 * ArithmeticException}.
 *
 * @param digits the significant digits to which results are rounded. Of two operands, the greater
 *     precision counts
 */
public record Real(BigDecimal lower, BigDecimal upper, int digits) implements Serializable {
  public Real {
    if (lower.compareTo(upper) > 0 || digits < 1) {
      throw new ArithmeticException("not an interval: [" + lower + ", " + upper + "]");
    }
  }

  /** The narrowest interval around {@code exact} with so many digits. */
  public static Real of(BigDecimal exact, int digits) {
    return outward(exact, exact, digits);
  }

  public static Real of(BigInteger exact, int digits) {
    return of(new BigDecimal(exact), digits);
  }

  public static Real of(long exact, int digits) {
    return of(BigDecimal.valueOf(exact), digits);
  }

  /** Around a finite double, which is taken as it is. */
  public static Real of(double exact, int digits) {
    return of(new BigDecimal(exact), digits);
  }

  public static Real of(Rational exact, int digits) {
    return point(new BigDecimal(exact.numerator()), digits)
        .over(point(new BigDecimal(exact.denominator()), digits));
  }

  /** Around an interval of finite doubles. */
  public static Real of(Interval interval, int digits) {
    return outward(new BigDecimal(interval.lower()), new BigDecimal(interval.upper()), digits);
  }

  public static Real pi(int digits) {
    return Elementary.pi(digits);
  }

  static Real point(BigDecimal exact, int digits) {
    return new Real(exact, exact, digits);
  }

  /** The lower end alone. */
  public Real bottom() {
    return point(lower, digits);
  }

  /** The upper end alone. */
  public Real top() {
    return point(upper, digits);
  }

  /** The same at another precision. */
  public Real withDigits(int other) {
    return outward(lower, upper, other);
  }

  public Real plus(Real other) {
    int common = Math.max(digits, other.digits);
    return new Real(
        lower.add(other.lower, context(common, FLOOR)),
        upper.add(other.upper, context(common, CEILING)),
        common);
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real negate() {
    return new Real(upper.negate(), lower.negate(), digits);
  }

  public Real times(Real other) {
    int common = Math.max(digits, other.digits);
    if (lower.signum() >= 0 && other.lower.signum() >= 0) {
      return outward(lower.multiply(other.lower), upper.multiply(other.upper), common);
    }
    return outward(
        extreme(other, BigDecimal::multiply, BigDecimal::min),
        extreme(other, BigDecimal::multiply, BigDecimal::max),
        common);
  }

  public Real times(long factor) {
    return times(point(BigDecimal.valueOf(factor), digits));
  }

  public Real over(Real other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by " + other);
    }
    int common = Math.max(digits, other.digits);
    MathContext down = context(common, FLOOR);
    MathContext up = context(common, CEILING);
    if (lower.signum() >= 0 && other.signum() > 0) {
      return new Real(lower.divide(other.upper, down), upper.divide(other.lower, up), common);
    }
    return new Real(
        extreme(other, (a, b) -> a.divide(b, down), BigDecimal::min),
        extreme(other, (a, b) -> a.divide(b, up), BigDecimal::max),
        common);
  }

  public Real over(long divisor) {
    return over(point(BigDecimal.valueOf(divisor), digits));
  }

  /** The power for any whole {@code exponent}, by squaring. */
  public Real pow(int exponent) {
    Real power = of(1, digits);
    Real square = this;
    for (long rest = Math.abs((long) exponent); rest > 0; rest >>= 1) {
      power = (rest & 1) == 1 ? power.times(square) : power;
      square = rest > 1 ? square.times(square) : square;
    }
    return exponent < 0 ? of(1, digits).over(power) : power;
  }

  public Real sqrt() {
    return new Real(
        Elementary.sqrt(lower, digits).lower, Elementary.sqrt(upper, digits).upper, digits);
  }

  /** The n-th root of numbers that are not negative. */
  public Real root(int n) {
    Real below = Elementary.root(lower, n, digits);
    return isPoint() ? below : below.hull(Elementary.root(upper, n, digits));
  }

  public Real exp() {
    Real below = Elementary.exp(lower, digits);
    return isPoint() ? below : below.hull(Elementary.exp(upper, digits));
  }

  public Real log() {
    Real below = Elementary.log(lower, digits);
    return isPoint() ? below : below.hull(Elementary.log(upper, digits));
  }

  /** The lesser of two numbers. */
  public Real min(Real other) {
    return new Real(lower.min(other.lower), upper.min(other.upper), Math.max(digits, other.digits));
  }

  /** The greater of two numbers. */
  public Real max(Real other) {
    return negate().min(other.negate()).negate();
  }

  /** The least interval that contains both. */
  public Real hull(Real other) {
    return new Real(lower.min(other.lower), upper.max(other.upper), Math.max(digits, other.digits));
  }

  /** 1 if all its points are positive, −1 if all are negative, and otherwise 0. */
  public int signum() {
    return lower.signum() > 0 ? 1 : upper.signum() < 0 ? -1 : 0;
  }

  /** Whether all its points are less than all of the other's. */
  public boolean isBelow(Real other) {
    return upper.compareTo(other.lower) < 0;
  }

  public boolean contains(BigDecimal point) {
    return lower.compareTo(point) <= 0 && point.compareTo(upper) <= 0;
  }

  /** The narrowest interval of doubles around it. */
  public Interval toInterval() {
    return new Interval(Decimals.below(lower), Decimals.above(upper));
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }

  private boolean isPoint() {
    return lower.compareTo(upper) == 0;
  }

  private BigDecimal extreme(
      Real other, BinaryOperator<BigDecimal> operation, BinaryOperator<BigDecimal> choice) {
    return List.of(lower, upper).stream()
        .map(a -> choice.apply(operation.apply(a, other.lower), operation.apply(a, other.upper)))
        .reduce(choice)
        .orElseThrow();
  }

  private static Real outward(BigDecimal lower, BigDecimal upper, int digits) {
    return new Real(
        lower.round(context(digits, FLOOR)), upper.round(context(digits, CEILING)), digits);
  }

  private static MathContext context(int digits, RoundingMode mode) {
    return new MathContext(digits, mode);
  }
}
