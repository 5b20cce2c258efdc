package cavity.interval;

import static cavity.interval.Decimals.exponent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
  public static String lower(Enclosure interval) {
    return lower(interval, 0);
  }

  /** The same with so many more digits. */
  public static String lower(Enclosure interval, int more) {
    return significant(interval.lower(), interval.width(), more, RoundingMode.FLOOR);
  }

  /** The upper end, to the third digit of the width. */
  public static String upper(Enclosure interval) {
    return upper(interval, 0);
  }

  /** The same with so many more digits. */
  public static String upper(Enclosure interval, int more) {
    return significant(interval.upper(), interval.width(), more, RoundingMode.CEILING);
  }

  /** The lower end with all its digits. */
  public static String exactLower(Enclosure interval) {
    return interval.lower() == null ? below(Double.NEGATIVE_INFINITY) : text(interval.lower());
  }

  /** The upper end with all its digits. */
  public static String exactUpper(Enclosure interval) {
    return interval.upper() == null ? above(Double.POSITIVE_INFINITY) : text(interval.upper());
  }

  /** A whole number with all its digits, or two with a slash between. */
  public static String fraction(Rational exact) {
    return exact.numerator()
        + (exact.denominator().equals(BigInteger.ONE) ? "" : "/" + exact.denominator());
  }

  /** Reads a {@link #fraction}, or a decimal. */
  public static Rational readFraction(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? Rational.of(new BigDecimal(text))
        : new Rational(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  /**
   * Reads what {@link #exactLower} and {@link #exactUpper} wrote, or one {@link #fraction} twice.
   */
  public static Enclosure read(String lower, String upper) {
    if (lower.contains("/")) {
      return Enclosure.of(readFraction(lower).enclose(Enclosure.DIGITS));
    }
    return new Enclosure(
        lower.equals("-Infinity") ? null : new BigDecimal(lower),
        upper.equals("Infinity") ? null : new BigDecimal(upper));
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
    return Double.isInfinite(value) ? Double.toString(value) : full(new BigDecimal(value), mode);
  }

  private static String full(BigDecimal value, RoundingMode mode) {
    return text(value.round(new MathContext(FULL, mode)).stripTrailingZeros());
  }

  private static String significant(
      @Nullable BigDecimal end, double width, int more, RoundingMode mode) {
    if (end == null) {
      return mode == RoundingMode.FLOOR ? "-Infinity" : "Infinity";
    }
    if (width == 0 || Double.isInfinite(width)) {
      return full(end, mode);
    }
    BigDecimal rounded = end.setScale(2 + more - exponent(new BigDecimal(width)), mode);
    return rounded.signum() == 0 ? "0" : text(rounded);
  }

  private static String text(BigDecimal value) {
    int exponent = exponent(value);
    return exponent >= -6 && exponent < 15
        ? value.toPlainString()
        : new BigDecimal(value.unscaledValue(), value.precision() - 1) + "e" + exponent;
  }

  /** An estimate for a message: with one decimal, or with an exponent if it is large. */
  public static String about(double value) {
    return value > 1e300 || Double.isNaN(value)
        ? "over 1e300"
        : value >= 1e4 ? width(value) : String.format(Locale.ROOT, "%.1f", value);
  }
}
