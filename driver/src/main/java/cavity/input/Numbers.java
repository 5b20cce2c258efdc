package cavity.input;

import static java.util.Objects.requireNonNull;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options that take one value. */
public final class Numbers {
  private static final Pattern DURATION = Pattern.compile("(.*?)\\s*(ms|s|m|min|h|d|)");
  private static final Map<String, Double> SECONDS =
      Map.of("ms", 1e-3, "s", 1.0, "", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

  private Numbers() {}

  /** A box's sides, as {@code 1x2} or {@code 1,2}. What may be a slip goes to {@code warn}. */
  public static List<Rational> shape(String text, int dim, Consumer<String> warn) {
    Optional<String> doubt = Commas.doubt(text.replaceAll("[xX×]", " "));
    doubt.ifPresent(warn);
    return Commas.explaining(doubt, () -> sides(text, dim));
  }

  private static List<Rational> sides(String text, int dim) {
    String[] sides = text.split("[,xX×]", -1);
    if (sides.length != dim) {
      throw new Refusal(
          Refusal.quote(text) + " must have " + dim + " sides, one for each dimension");
    }
    return Arrays.stream(sides).map(side -> positive(side, Rational::parse)).toList();
  }

  public static int whole(String text, int least, int most) {
    if (!text.strip().matches("[+-]?[0-9]{1,9}")
        || Integer.parseInt(text.strip()) < least
        || Integer.parseInt(text.strip()) > most) {
      throw new Refusal(
          Refusal.quote(text) + " is not a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text.strip());
  }

  /** A width, rounded down so that meeting it meets the typed one. */
  public static double width(String text) {
    return Math.max(Double.MIN_VALUE, inRange(positive(text, Exact::parse)).enclose().lower());
  }

  public static double seconds(String text) {
    Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches() || !match.group(1).matches("[0-9.e/+-]+")) {
      throw new Refusal(Refusal.quote(text) + " is not a time such as 90s, 10m or 6h");
    }
    return Math.max(1e-9, inRange(positive(match.group(1), Exact::parse)).nearest())
        * requireNonNull(SECONDS.get(match.group(2)));
  }

  private static <T extends Exact> T positive(String text, Function<String, T> read) {
    T value = read.apply(text);
    if (value.signum() <= 0) {
      throw new Refusal(Refusal.quote(text) + " must be positive");
    }
    return value;
  }

  private static Exact inRange(Exact value) {
    if (value.compareRoughly(Rational.of(1_000_000_000_000L)) > 0) {
      throw new Refusal(value + " is beyond 1e12");
    }
    return value;
  }
}
