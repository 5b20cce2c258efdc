package cavity.cli;

import cavity.input.Numbers;
import cavity.limit.Refusal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Matches a typed word against the allowed ones. */
final class Choices {
  private static final int MAX_TYPOS = 2;

  private Choices() {}

  /** The value with this name, in any letter case and with - for _. */
  static <T> T pick(String option, String typed, List<T> allowed) {
    return allowed.stream()
        .filter(value -> value.toString().equalsIgnoreCase(typed.strip().replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    option
                        + ": "
                        + Refusal.quote(typed)
                        + " is not one of "
                        + allowed.stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(", "))));
  }

  /** The word that was most likely meant, if any is close. */
  static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT).replaceFirst("=.*", "");
    Function<String, Integer> typos =
        other -> new LevenshteinDistance(MAX_TYPOS).apply(word, other);
    return known.stream()
        .filter(other -> other.length() > 2 && typos.apply(other) >= 0)
        .min(Comparator.comparing(typos))
        .or(
            () ->
                known.stream()
                    .filter(other -> word.length() > 3 && other.startsWith(word))
                    .findFirst());
  }

  /** An optional whole number within limits. */
  static OptionalInt whole(String option, @Nullable String typed, int least, int most) {
    return typed == null
        ? OptionalInt.empty()
        : OptionalInt.of(Refusal.about(option, () -> Numbers.whole(typed, least, most)));
  }
}
