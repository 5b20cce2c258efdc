package cavity.interval;

import cavity.limit.Refusal;
import java.math.BigDecimal;

/**
 * Proves the sign and the size of each part of an expression as it is read, since {@link Algebra}
 * assumes that operands are in their domains. What a fixed precision leaves open is refused, so
 * every number that is read can later be enclosed at a bounded cost.
 */
final class Operands {
  private static final int DIGITS = 150;

  /** Covers the quotient of any two numerals. */
  static final int MAX_DECADES = 1000;

  static final int MAX_FRACTION_BITS = 5000;

  private Operands() {}

  /** Returns a part of an expression, unless it is too large or too small. */
  static Exact sized(Exact part) {
    if (part instanceof Rational fraction
        && fraction.numerator().bitLength() + fraction.denominator().bitLength()
            > MAX_FRACTION_BITS) {
      throw new Refusal("is too large: it makes a fraction of more than 1500 digits");
    }
    Real value = enclose(part);
    BigDecimal size = value.lower().abs().max(value.upper().abs());
    if (size.signum() != 0 && Math.abs(Decimals.exponent(size)) > MAX_DECADES) {
      throw beyondSizes();
    }
    return part;
  }

  /** The sign of a part, proven. It is 0 only if the part is zero on its face. */
  static int signum(Exact part) {
    int sign = enclose(part).signum();
    if (sign == 0 && !part.isZero()) {
      throw new Refusal(
          "cannot be decided: "
              + Refusal.quote(part.toString())
              + " is too close to zero to tell its sign");
    }
    return sign;
  }

  private static Real enclose(Exact part) {
    try {
      return Expression.evaluate(part, DIGITS);
    } catch (ArithmeticException e) {
      throw beyondSizes();
    }
  }

  private static Refusal beyondSizes() {
    return new Refusal(
        "is too large or too small: each part must be from 1e-1000 to 1e1000 in size");
  }
}
