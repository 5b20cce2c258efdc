package cavity.input;

import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the values of a parameter: a list of numbers and ranges {@code from:to:step}. */
public final class Sweep {
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)\\[(.*)]|\\{(.*)}|\\(/(.*)/\\)|c?\\((.*)\\)");

  /** A numeral, a fraction or a range of them, which a space can set apart from the next. */
  private static final Pattern PLAIN =
      Pattern.compile("(?i)[-+−]?\\.?[0-9](?:[-+−0-9.:/^*`def]*[0-9.`])?");

  private static final Pattern SPACE_IN_A_NUMBER = Pattern.compile("[0-9]\\h0[0-9]{2}(?![0-9])");

  private static final String ORDER = "; the order is from:to:step, as in 0.1:2:0.1";

  private final NumberReader numbers = NumberReader.typed();
  private final Consumer<String> warn;

  private Sweep(Consumer<String> warn) {
    this.warn = warn;
  }

  /** The distinct values, in the order given. What may be a slip goes to {@code warn}. */
  public static List<Exact> read(String text, Consumer<String> warn) {
    return new Sweep(warn).values(text);
  }

  private List<Exact> values(String text) {
    Commas.doubt(text).ifPresent(warn);
    String bare = withoutBrackets(text.strip());
    if (bare.equals(text.strip()) && SPACE_IN_A_NUMBER.matcher(bare).find()) {
      warn.accept(Refusal.quote(bare) + " is read as a list; write one number without spaces");
    }
    Set<Exact> values = new LinkedHashSet<>();
    int listed = 0;
    for (String item : items(bare)) {
      List<Exact> more = item.contains(":") ? range(item) : List.of(numbers.read(item));
      listed += more.size();
      if (listed > Limits.SWEEP) {
        throw tooMany(text);
      }
      values.addAll(more);
    }
    return List.copyOf(values);
  }

  /** Takes off a pair that encloses the whole text, unlike the two of (1+2)*(3+4). */
  static String withoutBrackets(String text) {
    Matcher match = BRACKETED.matcher(text);
    if (!match.matches()) {
      return text;
    }
    String inner =
        IntStream.rangeClosed(1, match.groupCount())
            .mapToObj(match::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    int open = 0;
    for (int i = 0; i < inner.length() && open >= 0; i++) {
      open += "([".indexOf(inner.charAt(i)) >= 0 ? 1 : ")]".indexOf(inner.charAt(i)) >= 0 ? -1 : 0;
    }
    return open < 0 ? text : inner.strip();
  }

  /** Spaces part only plain numbers, and only without commas, so 2 sqrt(2) is never two values. */
  private static List<String> items(String text) {
    List<String> items =
        Arrays.stream(text.replaceFirst("[,;]\\z", "").split("[,;]", -1))
            .map(String::strip)
            .toList();
    List<String> words = List.of(items.get(0).split("[\\h\\v]++", -1));
    return items.size() == 1 && words.stream().allMatch(PLAIN.asMatchPredicate()) ? words : items;
  }

  /** Both ends are included, even if the last step is a short one. */
  private List<Exact> range(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw new Refusal(Refusal.quote(text) + " is not a range from:to:step, such as 0.1:1.5:0.1");
    }
    Exact from = numbers.read(parts[0]);
    Exact to = numbers.read(parts[1]);
    Exact step = numbers.read(parts[2]);
    if (from.equals(to) && from.equals(step) && !step.isZero()) {
      return List.of(from); // It means this in either order.
    }
    int steps = count(text, from, to, step);
    Exact otherOrder = to.isZero() ? to : step.minus(from).over(to);
    if ((steps == 1 || !isWhole(to.minus(from).over(step)))
        && otherOrder.compareRoughly(Rational.of(steps)) > 0
        && isWhole(otherOrder)) {
      warn.accept(
          Refusal.quote(text)
              + " is read as from:to:step, and gives "
              + (steps + 1)
              + " values; Julia and MATLAB put the step in the middle");
    }
    // A range of expressions may pass through a zero that no enclosure could prove.
    Exact zeroAt = from.negate().over(step);
    double zero = isWhole(zeroAt) ? Math.rint(zeroAt.nearest()) : -1;
    List<Exact> values = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      values.add(i == zero ? Rational.ZERO : from.plus(Rational.of(i).times(step)));
    }
    values.add(to);
    return values;
  }

  /** The number of steps, a short last one included. */
  private static int count(String text, Exact from, Exact to, Exact step) {
    if (step.isZero() || to.compareRoughly(from) == -step.signum()) {
      throw new Refusal(
          Refusal.quote(text) + " has a step that does not lead from its start to its end" + ORDER);
    }
    Exact steps = to.minus(from).over(step);
    if (steps.compareRoughly(Rational.ONE) < 0) {
      throw new Refusal(Refusal.quote(text) + " has a step that is longer than the range" + ORDER);
    }
    if (steps.compareRoughly(Rational.of(Limits.SWEEP)) >= 0) {
      throw tooMany(text);
    }
    int nearest = (int) Math.rint(steps.nearest());
    return steps.compareRoughly(Rational.of(nearest)) > 0 ? nearest + 1 : nearest;
  }

  private static boolean isWhole(Exact number) {
    return number.compareRoughly(Rational.of(Math.round(number.nearest()))) == 0;
  }

  private static Refusal tooMany(String text) {
    return new Refusal(Refusal.quote(text) + " has more than " + Limits.SWEEP + " values");
  }
}
