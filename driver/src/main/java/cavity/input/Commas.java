package cavity.input;

import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A comma always parts values. This finds those that a user may have meant as part of a number. */
public final class Commas {
  /** Digits on both sides of a comma, of which the first are no exponent. */
  private static final Pattern DECIMAL =
      Pattern.compile("(?i)(?<![0-9]|[0-9][edfq^*][-+−]?)([0-9]++),([0-9]++)");

  /** A leading zero, as in 1,000; or thousands beside decimals, as in 1,500.5 and 1.500,5. */
  private static final Pattern GROUPED =
      Pattern.compile(".*[0-9],0[0-9].*|[-+−]?[1-9][0-9]{0,2}(,[0-9]{3}\\.|\\.[0-9]{3},)[0-9]+");

  private static final Pattern TWO_FRACTIONS_OR_RANGES =
      Pattern.compile("[^/]*+/[^,]*+,[^/]*+/.*|(?:[^:]*+:){3}.*");

  private Commas() {}

  /** Says how a list is read, if a comma in it could be a decimal or a thousands comma. */
  public static Optional<String> doubt(String list) {
    String bare = Sweep.withoutBrackets(list.strip());
    List<String> words = List.of(bare.split(",?[;\\h\\v]++|,\\z", 0));
    // Brackets show that it is a list, unless something else in it parts values too.
    if (words.size() == 1 && !bare.equals(list.strip())) {
      return Optional.empty();
    }
    return words.stream()
        .filter(Commas::isDoubtful)
        .findFirst()
        .map(
            word ->
                Refusal.quote(word)
                    + " is read as a list, not with a decimal comma or a thousands comma; write one"
                    + " number as in 0.5 or 1000, and a list as in '0, 5'");
  }

  /** Runs a step on a list, and adds the doubt to its refusal, of which it may be the cause. */
  public static <T> T explaining(Optional<String> doubt, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw doubt.map(text -> new Refusal(refusal.getMessage() + "; " + text)).orElse(refusal);
    }
  }

  private static boolean isDoubtful(String word) {
    if (GROUPED.matcher(word).matches()) {
      return true;
    }
    String pointed = DECIMAL.matcher(word).replaceAll("$1.$2");
    if (word.contains(".") || pointed.equals(word)) {
      return false;
    }
    return pointed.contains(",")
        ? isDisordered(word.replace('−', '-').split(",", -1))
        : !TWO_FRACTIONS_OR_RANGES.matcher(word).matches();
  }

  /** Whole numbers that rise or fall are a sweep, but 0,5,1,5 may have commas of both kinds. */
  private static boolean isDisordered(String[] items) {
    if (!Arrays.stream(items).allMatch(item -> item.matches("[-+]?[0-9]{1,18}"))) {
      return false;
    }
    long[] values = Arrays.stream(items).mapToLong(Long::parseLong).toArray();
    return !IntStream.range(1, values.length).allMatch(i -> values[i - 1] < values[i])
        && !IntStream.range(1, values.length).allMatch(i -> values[i - 1] > values[i]);
  }
}
