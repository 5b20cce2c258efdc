package cavity.input;

import static java.util.Objects.requireNonNull;

import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options. */
public final class Numbers {
  private static final Pattern DURATION = Pattern.compile("(.*?)\\s*(ms|s|m|min|h|d|)");
  private static final Map<String, Double> SECONDS =
      Map.of("ms", 1e-3, "s", 1.0, "", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

  private Numbers() {}

  /**
   * The distinct values of a list of numbers and ranges {@code from:to:step}, in the order given.
   */
  public static List<Rational> sweep(String text) {
    Set<Rational> values = new LinkedHashSet<>();
    int listed = 0;
    for (String item : text.split(",", -1)) {
      List<Rational> more = item.contains(":") ? range(item) : List.of(Rational.parse(item));
      listed += more.size();
      if (listed > Limits.SWEEP) {
        throw tooMany(text);
      }
      values.addAll(more);
    }
    return List.copyOf(values);
  }

  /** Both ends are included, even if the last step is a short one. */
  private static List<Rational> range(String text) {
    List<Rational> parts = Arrays.stream(text.split(":", -1)).map(Rational::parse).toList();
    if (parts.size() != 3) {
      throw new Refusal(Refusal.quote(text) + " is not a range from:to:step, such as 0.1:1.5:0.1");
    }
    Rational span = parts.get(1).minus(parts.get(0));
    if (parts.get(2).signum() == 0 || span.signum() == -parts.get(2).signum()) {
      throw new Refusal(
          Refusal.quote(text) + " has a step that does not lead from its start to its end");
    }
    Rational steps = span.over(parts.get(2));
    if (steps.compareTo(Rational.of(Limits.SWEEP)) >= 0) {
      throw tooMany(text);
    }
    List<Rational> values = new ArrayList<>();
    for (int i = 0; Rational.of(i).compareTo(steps) < 0; i++) {
      values.add(parts.get(0).plus(parts.get(2).times(Rational.of(i))));
    }
    values.add(parts.get(1));
    return values;
  }

  private static Refusal tooMany(String text) {
    return new Refusal(Refusal.quote(text) + " has more than " + Limits.SWEEP + " values");
  }

  /** A box's sides, as {@code 1,2} or {@code 1x2}. */
  public static List<Rational> shape(String text, int dim) {
    String[] sides = text.split("[,xX×]", -1);
    if (sides.length != dim) {
      throw new Refusal(
          Refusal.quote(text) + " must have " + dim + " sides, one for each dimension");
    }
    return Arrays.stream(sides).map(Numbers::positive).toList();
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
    return Math.max(Double.MIN_VALUE, inRange(positive(text)).enclose().lower());
  }

  public static double seconds(String text) {
    Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches() || !match.group(1).matches("[0-9.e/+-]+")) {
      throw new Refusal(Refusal.quote(text) + " is not a time such as 90s, 10m or 6h");
    }
    return Math.max(1e-9, inRange(positive(match.group(1))).nearest())
        * requireNonNull(SECONDS.get(match.group(2)));
  }

  private static Rational positive(String text) {
    Rational value = Rational.parse(text);
    if (value.signum() <= 0) {
      throw new Refusal(Refusal.quote(text) + " must be positive");
    }
    return value;
  }

  private static Rational inRange(Rational value) {
    if (value.compareTo(Rational.of(1_000_000_000_000L)) > 0) {
      throw new Refusal(value + " is beyond 1e12");
    }
    return value;
  }
}
