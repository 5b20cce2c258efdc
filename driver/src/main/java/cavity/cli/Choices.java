package cavity.cli;

import cavity.input.Numbers;
import cavity.limit.Refusal;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches a typed word against the allowed ones. */
final class Choices {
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

  /** An optional whole number within limits. */
  static OptionalInt whole(String option, @Nullable String typed, int least, int most) {
    return typed == null
        ? OptionalInt.empty()
        : OptionalInt.of(Refusal.about(option, () -> Numbers.whole(typed, least, most)));
  }
}
