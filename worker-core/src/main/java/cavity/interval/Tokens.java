package cavity.interval;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of an expression. Those of Mathematica, Julia, Fortran and Python become ours. */
final class Tokens {
  /** Digits, Mathematica's precision mark, an exponent, and Fortran's kind. */
  static final Pattern NUMERAL =
      Pattern.compile(
          "(?<digits>[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)(?:`[`0-9.]*+)?"
              + "(?:(?:[edfq]|\\*\\^)(?<exponent>[+-]?[0-9]++))?(?:_(?:[4-9]|16|[a-z]p))?");

  private static final Pattern TOKEN =
      Pattern.compile(NUMERAL.pattern() + "|[a-z][a-z0-9]*+|//|\\S");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+");

  private final Deque<String> rest = new ArrayDeque<>();

  Tokens(String text) {
    String plain =
        SUPERSCRIPT
            .matcher(text.toLowerCase(Locale.ROOT))
            .replaceAll(
                raised -> "^(" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKC) + ")")
            .replaceAll("[\\h\\p{javaWhitespace}]", " ")
            .replaceAll("[−–]", "-")
            .replace("**", "^")
            .replaceAll("[×·⋅]|(?<=[0-9 ])x(?= ?10\\^)", "*")
            .replaceAll("\\b(?:np|numpy|math)\\.", "")
            .replace("π", " pi ");
    for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
      rest.add(token.group());
    }
  }

  boolean isEmpty() {
    return rest.isEmpty();
  }

  /** The next word, which stays; empty at the end. */
  String peek() {
    return rest.isEmpty() ? "" : rest.getFirst();
  }

  /** Takes the next word; empty at the end. */
  String next() {
    return rest.isEmpty() ? "" : rest.removeFirst();
  }

  /** Takes the next word if it is this one. */
  boolean skip(String word) {
    return peek().equals(word) && !next().isEmpty();
  }
}
