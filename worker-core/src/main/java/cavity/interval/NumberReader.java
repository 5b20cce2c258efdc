package cavity.interval;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.HashSet;
import java.util.Set;

/** Reads the numbers of one list or file, and bounds what they cost together. */
public final class NumberReader {
  /** The limits on a number's text. */
  record Room(
      int characters, int numeral, int exponent, int depth, int functions, int functionsInAll) {}

  private final Room room;
  private final boolean needsSign;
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
            Limits.EXPRESSION_TEXT,
            Limits.NUMBER_TEXT,
            400,
            Limits.BRACKETS,
            Limits.FUNCTIONS,
            Limits.FUNCTIONS_IN_ALL),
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
            Operands.MAX_FRACTION_BITS,
            Operands.MAX_DECADES,
            Limits.EXPRESSION_TEXT / 2,
            2 * Limits.FUNCTIONS + 1,
            10 * Limits.FUNCTIONS_IN_ALL),
        false);
  }

  /** Reads a number or an expression, or refuses it. */
  public Exact read(String text) {
    try {
      if (text.length() > room.characters()) {
        throw new Refusal("is longer than " + room.characters() + " characters");
      }
      Parser parser = new Parser(text, room);
      Exact number = parser.whole();
      functions += texts.add(text) ? parser.functions() : 0;
      if (functions > room.functionsInAll()) {
        throw new Refusal(
            "brings the functions and powers to more than " + room.functionsInAll() + " in all");
      }
      if (needsSign) {
        var unused = Operands.signum(number);
      }
      return number;
    } catch (Refusal refusal) {
      throw new Refusal(Refusal.quote(text) + " " + refusal.getMessage());
    }
  }
}
