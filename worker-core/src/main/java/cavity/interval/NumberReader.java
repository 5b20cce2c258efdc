package cavity.interval;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Reads the numbers of one list or file, and bounds what they cost together.
 *
 * <p>{@link Algebra} assumes that operands are in their domains. The reader proves that as it
 * builds, from an enclosure of each part at a fixed precision. What that leaves open is refused, so
 * every number that is read can later be enclosed at a bounded cost.
 */
public final class NumberReader {
  private static final int DIGITS = 150;

  /** Covers the quotient of any two numerals. */
  private static final int MAX_DECADES = 1000;

  private static final int MAX_FRACTION_BITS = 5000;

  /** The limits on a number's text. */
  record Room(int characters, int numeral, int exponent, int depth, int functions) {}

  private final Room room;
  private final boolean needsSign;
  private final Map<Exact, Real> enclosures = new HashMap<>();
  private final Set<String> texts = new HashSet<>();
  private int functions;

  private NumberReader(Room room, boolean needsSign) {
    this.room = room;
    this.needsSign = needsSign;
  }

  /** For what users type. The sign of each number is proven. */
  public static NumberReader typed() {
    return new NumberReader(
        new Room(
            Limits.EXPRESSION_TEXT, Limits.NUMBER_TEXT, 400, Limits.BRACKETS, Limits.FUNCTIONS),
        true);
  }

  /**
   * For the {@code toString} of typed numbers and of their logs. That text can be longer than what
   * was typed, since fractions are multiplied out, and a log can be zero without showing it.
   */
  public static NumberReader printed() {
    return new NumberReader(
        new Room(
            200_000,
            MAX_FRACTION_BITS,
            MAX_DECADES,
            Limits.EXPRESSION_TEXT / 2,
            2 * Limits.FUNCTIONS + 1),
        false);
  }

  /** Reads a number or an expression, or refuses it. */
  public Exact read(String text) {
    try {
      if (text.length() > room.characters()) {
        throw new Refusal("is longer than " + room.characters() + " characters");
      }
      Parser parser = new Parser(text, room, this);
      Exact number = parser.whole();
      functions += texts.add(text) ? parser.functions() : 0;
      if (functions > Limits.FUNCTIONS_IN_ALL * (needsSign ? 1 : 3)) {
        throw new Refusal(
            "brings the functions and powers to more than " + Limits.FUNCTIONS_IN_ALL + " in all");
      }
      if (needsSign) {
        var unused = signum(number);
      }
      return number;
    } catch (Refusal refusal) {
      throw new Refusal(Refusal.quote(text) + " " + refusal.getMessage());
    }
  }

  /** Returns a part of an expression, unless it is too large or too small. */
  Exact sized(Exact part) {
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
  int signum(Exact part) {
    int sign = enclose(part).signum();
    if (sign == 0 && !part.isZero()) {
      throw new Refusal(
          "cannot be decided: "
              + Refusal.quote(part.toString())
              + " is too close to zero to tell its sign");
    }
    return sign;
  }

  private Real enclose(Exact part) {
    try {
      return Expression.evaluate(part, DIGITS, enclosures);
    } catch (ArithmeticException e) {
      throw beyondSizes();
    }
  }

  private static Refusal beyondSizes() {
    return new Refusal(
        "is too large or too small: each part must be from 1e-1000 to 1e1000 in size");
  }
}
