package cavity.solve;

import cavity.interval.Enclosure;
import cavity.method.Method;
import cavity.model.Model;
import cavity.result.Answer;
import cavity.result.Intersection;
import cavity.result.Results;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How one model's width has fallen with one method's depth. It is for planning only. */
final class Trend {
  /** What a level is taken to gain until two rounds tell better. */
  private static final double NOMINAL_RATE = 0.5;

  /** A width within this factor of the method's floor may be all rounding. */
  private static final double NEAR_FLOOR = 1e4;

  /** A level narrows stalling bounds by less than this factor. */
  private static final double SLOW_RATE = 0.88;

  private final Method method;

  /** By depth, the least width up to there. */
  private final NavigableMap<Integer, Double> widths;

  private Trend(Method method, NavigableMap<Integer, Double> widths) {
    this.method = method;
    this.widths = widths;
  }

  /**
   * From a model's rounds by all methods, and their intersection.
   *
   * @param rivals the methods that may hold its ends
   */
  static Trend of(Results results, int point, Method method, List<Method> rivals) {
    Model model = results.problem().sweep().get(point);
    Predicate<@Nullable Answer> isSpecialist =
        holder ->
            holder != null
                && rivals.stream()
                    .anyMatch(
                        each -> each.name().equals(holder.method()) && !each.givesBothEnds(model));
    Intersection best = results.best(point).orElse(null);
    NavigableMap<Integer, Double> widths = new TreeMap<>();
    for (Intersection round : results.rounds(point)) {
      if (best != null && round.narrowest().method().equals(method.name())) {
        boolean both = method.givesBothEnds(model);
        for (int i = 0; i < best.totals().size(); i++) {
          double width = credit(both, isSpecialist, round.totals().get(i), best.totals().get(i));
          widths.merge(round.narrowest().depth(), width, Math::max);
        }
      }
    }
    widths.replaceAll((depth, width) -> Collections.min(widths.headMap(depth, true).values()));
    return new Trend(method, widths);
  }

  /**
   * The width that a round is credited with. It is judged by one end alone, against the best that
   * is known of the other, if its method lacks that other end or leaves it to a specialist. The a
   * priori bounds are left out, since they would hide the progress of the first rounds.
   */
  private static double credit(
      boolean both,
      Predicate<@Nullable Answer> isSpecialist,
      Intersection.Row round,
      Intersection.Row best) {
    boolean leavesLower = both ? isSpecialist.test(best.lower()) : round.lower() == null;
    boolean leavesUpper = both ? isSpecialist.test(best.upper()) : round.upper() == null;
    Enclosure own = round.uncut();
    Enclosure known = best.bound().value();
    return best.bound()
        .widthOf(
            leavesLower == leavesUpper
                ? own
                : new Enclosure(
                    (leavesLower ? known : own).lower(), (leavesUpper ? known : own).upper()));
  }

  /** The greatest depth so far, or 0. */
  int depth() {
    return widths.isEmpty() ? 0 : widths.lastKey();
  }

  private double width() {
    return widths.lastEntry().getValue();
  }

  private double levelsTo(int depth) {
    return method.level(depth) - method.level(depth());
  }

  /** The rates since each round that lies far enough back, the latest first. */
  private DoubleStream rates() {
    return widths.descendingMap().entrySet().stream()
        .filter(earlier -> levelsTo(earlier.getKey()) <= -2)
        .mapToDouble(
            earlier ->
                width() < earlier.getValue()
                    ? StrictMath.pow(
                        Math.max(1e-30, width() / earlier.getValue()),
                        -1 / levelsTo(earlier.getKey()))
                    : 1);
  }

  /** Whether two rounds lie far enough apart: the ends of an interval move on alternate levels. */
  boolean isKnown() {
    return rates().findAny().isPresent();
  }

  /** The factor by which a level has lately narrowed the interval. One poor round is overlooked. */
  double rate() {
    return rates()
        .limit(2)
        .filter(rate -> rate < 1)
        .findFirst()
        .orElse(isKnown() ? 1 : NOMINAL_RATE);
  }

  boolean isSlow() {
    return isKnown() && rate() > SLOW_RATE;
  }

  double widthAt(int depth) {
    return widths.isEmpty()
        ? Double.POSITIVE_INFINITY
        : width() * StrictMath.pow(rate(), levelsTo(depth));
  }

  /** Whether the width is near the method's floor, and has all but stopped falling. */
  boolean isAtFloor(double floor) {
    double[] rates = rates().toArray();
    return !widths.isEmpty()
        && (width() == 0
            || (rates.length > 0
                && isNear(width(), floor)
                && rates[0] >= StrictMath.pow(rates[rates.length - 1], 0.25)));
  }

  static boolean isNear(double width, double floor) {
    return width < NEAR_FLOOR * floor;
  }
}
