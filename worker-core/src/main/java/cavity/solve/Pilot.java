package cavity.solve;

import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two tiny rounds in this process, on a few points, to see how fast a method closes. They are sized
 * by estimates and not by the clock, so the same job always gets the same forecast.
 */
final class Pilot {
  private static final double WORK = 0.015;
  private static final int MAX_DEPTH = 16;

  private final Results results = new Results();
  private final Method method;
  private final List<Integer> sample;

  /** Tries the method on a sample of the points, at depths up to {@code maxDepth}. */
  Pilot(Problem problem, Method method, List<Integer> points, int maxDepth) {
    this.method = method;
    sample =
        Stream.of(0, points.size() / 2, points.size() - 1).distinct().map(points::get).toList();
    Runner runner = Runner.inProcess();
    Ladder ladder =
        new Ladder(problem, method, sample, Math.min(maxDepth, MAX_DEPTH), runner.heap());
    int depth = Math.min(maxDepth, Math.max(4, ladder.deepestWithin(WORK + 2 * ladder.work(1))));
    IntStream.of(depth - (depth >= 8 ? 4 : 2), depth)
        .filter(each -> each > 0)
        .forEach(each -> ladder.at(each).run(runner, Double.POSITIVE_INFINITY, results));
  }

  /** The predicted width of the widest interval. */
  double widthAt(int depth) {
    double widest =
        sample.stream()
            .mapToDouble(point -> results.trend(point, method).widthAt(depth))
            .max()
            .orElseThrow();
    return Math.max(widest, method.roundingFloor());
  }

  /** The round at which deepening should end, and its predicted width. */
  static Forecast forecast(
      Problem problem, Method method, List<Integer> points, Effort effort, Runner runner) {
    Ladder ladder = Ladder.of(problem, method, points, effort, runner);
    int affordable =
        Math.max(1, ladder.deepest(round -> round.wallSeconds(runner) <= 0.7 * effort.seconds()));
    Pilot pilot = new Pilot(problem, method, points, affordable);
    double aim = Math.max(effort.width().orElse(0), method.roundingFloor());
    int depth =
        IntStream.range(1, affordable)
            .filter(each -> pilot.widthAt(each) <= aim)
            .findFirst()
            .orElse(affordable);
    return new Forecast(ladder.at(depth), pilot.widthAt(depth));
  }

  /** The forecast of the method that reaches the width soonest, or else comes closest to it. */
  static Forecast best(Problem problem, List<Integer> points, Effort effort, Runner runner) {
    return effort.methods().stream()
        .map(method -> forecast(problem, method, points, effort, runner))
        .min(
            Comparator.comparingDouble(
                    (Forecast forecast) -> Math.max(forecast.width(), effort.width().orElse(0)))
                .thenComparingDouble(forecast -> forecast.round().survey().totalSeconds()))
        .orElseThrow();
  }
}
