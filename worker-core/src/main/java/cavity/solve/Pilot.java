package cavity.solve;

import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two short rounds in this process, on a few points, to see how fast a method closes. They are
 * sized by estimates and not by the clock, so the same job always gets the same forecast.
 */
final class Pilot {
  private static final double MIN_WORK = 0.015;
  private static final double MAX_WORK = 0.4;

  /** The first levels say little of the later rate, so a round affords its pilot this share. */
  private static final double SHARE = 0.02;

  private final Trials trials;
  private final Method method;
  private final List<Integer> sample;

  /** Tries the method on a sample of the points, within a depth and about so many core-seconds. */
  private Pilot(Problem problem, Method method, int maxDepth, double work) {
    this.method = method;
    List<Integer> points = problem.points();
    sample =
        Stream.of(0, points.size() / 2, points.size() - 1).distinct().map(points::get).toList();
    trials = new Trials(problem, method, sample, maxDepth);
    int depth = Math.min(maxDepth, Math.max(4, trials.deepestWithin(work)));
    IntStream.of(depth - (depth >= 8 ? 4 : 2), depth).filter(each -> each > 0).forEach(trials::run);
  }

  private DoubleStream widthsAt(int depth) {
    return sample.stream()
        .mapToDouble(point -> Math.max(trials.trend(point).widthAt(depth), method.roundingFloor()));
  }

  private double widthAt(int depth) {
    return widthsAt(depth).max().orElseThrow();
  }

  /** What a round of this method should give, against the width that was asked for, if any. */
  private Forecast predict(Round round, OptionalDouble asked) {
    double aim = Math.max(asked.orElse(0), Double.MIN_NORMAL);
    double missingDigits =
        widthsAt(round.depth())
            .map(width -> Math.max(0, StrictMath.log10(width) - StrictMath.log10(aim)))
            .average()
            .orElseThrow();
    return new Forecast(round, widthAt(round.depth()), missingDigits);
  }

  private static double workBefore(Round round) {
    return Math.max(MIN_WORK, Math.min(MAX_WORK, SHARE * round.survey().totalSeconds()));
  }

  /** The forecast of one given round. */
  static Forecast of(Problem problem, Round round) {
    return new Pilot(problem, round.method(), round.depth(), workBefore(round))
        .predict(round, OptionalDouble.empty());
  }

  /** The round at which deepening should end, and its predicted width. */
  private static Forecast forecast(
      Problem problem, Method method, Effort effort, Runner runner, double work) {
    Ladder ladder = Ladder.of(problem, method, problem.points(), effort, runner);
    int affordable =
        Math.max(1, ladder.deepest(round -> round.wallSeconds(runner) <= 0.7 * effort.seconds()));
    Pilot pilot = new Pilot(problem, method, affordable, work);
    double aim = Math.max(effort.width().orElse(0), method.roundingFloor());
    int depth =
        IntStream.range(1, affordable)
            .filter(each -> pilot.widthAt(each) <= aim)
            .findFirst()
            .orElse(affordable);
    return pilot.predict(ladder.at(depth), effort.width());
  }

  /** The forecast of the method that reaches the width soonest, or else comes closest to it. */
  static Forecast best(Problem problem, Effort effort, Runner runner) {
    Forecast rough = best(problem, effort, runner, MIN_WORK);
    double work = workBefore(rough.round());
    return work > 2 * MIN_WORK ? best(problem, effort, runner, work) : rough;
  }

  private static Forecast best(Problem problem, Effort effort, Runner runner, double work) {
    return effort.methods().stream()
        .map(method -> forecast(problem, method, effort, runner, work))
        .min(
            Comparator.comparingDouble(Forecast::missingDigits)
                .thenComparingDouble(forecast -> forecast.round().survey().totalSeconds()))
        .orElseThrow();
  }
}
