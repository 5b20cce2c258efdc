package cavity.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Decimal text for the ends of an interval, rounded outward, so that print keeps the proof. */
public final class Digits {
  /** Enough digits that the text reads back as the very double that it bounds. */
  private static final int FULL = 18;

  private Digits() {}

  /** The lower end in full precision. */
  public static String below(double value) {
    return full(value, RoundingMode.FLOOR);
  }

  /** The upper end in full precision. */
  public static String above(double value) {
    return full(value, RoundingMode.CEILING);
  }

  /** The lower end, to the third digit of the width. */
  public static String lower(Interval interval) {
    return significant(interval.lower(), interval, RoundingMode.FLOOR);
  }

  /** The upper end, to the third digit of the width. */
  public static String upper(Interval interval) {
    return significant(interval.upper(), interval, RoundingMode.CEILING);
  }

  /** A width to two digits, rounded up. */
  public static String width(double width) {
    if (width == 0 || Double.isInfinite(width)) {
      return above(width);
    }
    BigDecimal rounded = new BigDecimal(width).round(new MathContext(2, RoundingMode.CEILING));
    int exponent = exponent(rounded);
    return rounded.movePointLeft(exponent).setScale(1, RoundingMode.CEILING) + "e" + exponent;
  }

  private static String full(double value, RoundingMode mode) {
    return Double.isInfinite(value)
        ? Double.toString(value)
        : text(new BigDecimal(value).round(new MathContext(FULL, mode)).stripTrailingZeros());
  }

  private static String significant(double end, Interval interval, RoundingMode mode) {
    if (interval.width() == 0 || Double.isInfinite(interval.width())) {
      return full(end, mode);
    }
    int decimals = 2 - exponent(new BigDecimal(interval.width()));
    BigDecimal rounded = new BigDecimal(end).setScale(decimals, mode);
    return rounded.signum() == 0 ? "0" : text(rounded);
  }

  private static String text(BigDecimal value) {
    int exponent = exponent(value);
    return exponent >= -6 && exponent < 15
        ? value.toPlainString()
        : new BigDecimal(value.unscaledValue(), value.precision() - 1) + "e" + exponent;
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
