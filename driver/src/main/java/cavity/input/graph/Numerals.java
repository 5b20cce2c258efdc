package cavity.input.graph;

import java.util.regex.Pattern;

/** Tells the numbers in a graph file from other words. */
final class Numerals {
  private static final int LONG_DIGITS = 18;

  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][-+]?\\d++)?|(?i:[-+]?inf|nan)");

  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++([eEdD][-+]?\\d++)?");

  private Numerals() {}

  /** Whether it is digits alone, and fits in a long. */
  static boolean isWhole(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= LONG_DIGITS;
  }

  /** The same, with no zero in front. */
  static boolean isPlain(String word) {
    return isWhole(word) && (word.charAt(0) != '0' || word.length() == 1);
  }

  static boolean isNumber(String word) {
    return isWhole(word) || NUMBER.matcher(word).matches();
  }

  static boolean isZero(String number) {
    return ZERO.matcher(number).matches();
  }
}
