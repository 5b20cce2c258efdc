package cavity.interval;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of one number: two exact decimals that it lies between. An end is null where
 * nothing is known on that side.
 */
public record Enclosure(@Nullable BigDecimal lower, @Nullable BigDecimal upper)
    implements Serializable {
  public static final Enclosure EVERYTHING = new Enclosure(null, null);

  /**
   * The most significant digits that an end has, unless it is a double. It is ample for a width of
   * 1e-60.
   */
  public static final int DIGITS = 80;

  /** The digits of the width that a result keeps. */
  private static final int SPARE_DIGITS = 6;

  /** The digits of its value that a result keeps in any case: more than a double has. */
  private static final int LEAST_DIGITS = 20;

  public Enclosure {
    if (lower != null && upper != null && lower.compareTo(upper) > 0) {
      throw new IllegalStateException(
          "a lower bound is above an upper bound, which is a bug: " + lower + " and " + upper);
    }
    lower = round(lower, RoundingMode.FLOOR);
    upper = round(upper, RoundingMode.CEILING);
  }

  private static @Nullable BigDecimal round(@Nullable BigDecimal end, RoundingMode mode) {
    if (end == null) {
      return null;
    }
    boolean keep = end.precision() <= DIGITS || Decimals.below(end) == Decimals.above(end);
    return (keep ? end : end.round(new MathContext(DIGITS, mode))).stripTrailingZeros();
  }

  public static Enclosure of(Interval doubles) {
    return new Enclosure(
        Double.isInfinite(doubles.lower()) ? null : new BigDecimal(doubles.lower()),
        Double.isInfinite(doubles.upper()) ? null : new BigDecimal(doubles.upper()));
  }

  public static Enclosure of(Real real) {
    return new Enclosure(real.lower(), real.upper());
  }

  /** The log of a positive number. It has no lower end if the number's interval reaches 0. */
  public static Enclosure ofLog(Real real) {
    return real.signum() > 0 ? of(real.log()) : atMost(real.top().log());
  }

  public static Enclosure atLeast(Real real) {
    return new Enclosure(real.lower(), null);
  }

  public static Enclosure atMost(Real real) {
    return new Enclosure(null, real.upper());
  }

  /** Rounded outward, to shed the digits that lie far below the width. */
  public Enclosure trimmed() {
    double width = width();
    if (lower == null || upper == null || width == 0 || Double.isInfinite(width)) {
      return this;
    }
    int decimals =
        Math.max(
            SPARE_DIGITS - Decimals.exponent(new BigDecimal(width)),
            LEAST_DIGITS - Decimals.exponent(lower.abs().max(upper.abs())));
    return new Enclosure(
        lower.setScale(decimals, RoundingMode.FLOOR),
        upper.setScale(decimals, RoundingMode.CEILING));
  }

  /** The product with a number whose sign can be told. */
  public Enclosure times(Exact factor) {
    if (factor.isZero()) {
      return of(Interval.ZERO);
    }
    Real size = factor.enclose(DIGITS);
    return factor.signum() < 0 ? negate().times(factor.negate()) : map(end -> end.times(size));
  }

  /** The image under an increasing function. */
  public Enclosure map(UnaryOperator<Real> increasing) {
    return new Enclosure(
        lower == null ? null : increasing.apply(Real.point(lower, DIGITS)).lower(),
        upper == null ? null : increasing.apply(Real.point(upper, DIGITS)).upper());
  }

  public Enclosure negate() {
    return new Enclosure(
        upper == null ? null : upper.negate(), lower == null ? null : lower.negate());
  }

  public Enclosure plus(Enclosure other) {
    return new Enclosure(
        lower == null || other.lower == null ? null : lower.add(other.lower),
        upper == null || other.upper == null ? null : upper.add(other.upper));
  }

  public Enclosure minus(Enclosure other) {
    return plus(other.negate());
  }

  /**
   * The common part of two enclosures of one number.
   *
   * @throws IllegalStateException if there is none, which means that one of them is wrong
   */
  public Enclosure intersect(Enclosure other) {
    return new Enclosure(
        other.isTighterBelow(this) ? other.lower : lower,
        other.isTighterAbove(this) ? other.upper : upper);
  }

  /** Whether its lower end is strictly above the other's. */
  public boolean isTighterBelow(Enclosure other) {
    return lower != null && (other.lower == null || lower.compareTo(other.lower) > 0);
  }

  /** Whether its upper end is strictly below the other's. */
  public boolean isTighterAbove(Enclosure other) {
    return upper != null && (other.upper == null || upper.compareTo(other.upper) < 0);
  }

  public boolean contains(Enclosure other) {
    return !isTighterBelow(other) && !isTighterAbove(other);
  }

  public boolean contains(BigDecimal point) {
    return (lower == null || lower.compareTo(point) <= 0)
        && (upper == null || point.compareTo(upper) <= 0);
  }

  public boolean meets(Enclosure other) {
    return (lower == null || other.upper == null || lower.compareTo(other.upper) <= 0)
        && (upper == null || other.lower == null || other.lower.compareTo(upper) <= 0);
  }

  /** upper − lower, rounded up. */
  public double width() {
    return lower == null || upper == null
        ? Double.POSITIVE_INFINITY
        : Decimals.above(upper.subtract(lower));
  }

  /** The narrowest interval of doubles around it. */
  public Interval toInterval() {
    return new Interval(
        lower == null ? Double.NEGATIVE_INFINITY : Decimals.below(lower),
        upper == null ? Double.POSITIVE_INFINITY : Decimals.above(upper));
  }

  /** The digits that matter, rounded outward. */
  @Override
  public String toString() {
    return "[" + Digits.lower(this) + ", " + Digits.upper(this) + "]";
  }
}
