package cavity.solve;

import cavity.limit.Limits;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.result.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The last round that a job is expected to run. Short rounds in this process, on a few points, show
 * how fast each method closes. They are sized by estimates and not by the clock, so the same job
 * always gets the same forecast.
 *
 * @param width the expected width of its widest interval
 */
public record Forecast(Round round, double width) {
  private static final double MIN_WORK = 0.015;
  private static final double MAX_WORK = 0.4;

  /** The first levels say little of the later rate, so a round affords its trials this share. */
  private static final double SHARE = 0.02;

  /** A method whose shortest round takes longer than this is not tried. */
  private static final double TOO_LONG = 5;

  private static final int MAX_DEPTHS = 16;

  /** The forecast of one given round. */
  static Forecast of(Problem problem, Round round) {
    Results trials = new Results(sample(problem));
    tryOut(round.method(), round.depth(), workBefore(round), trials);
    return new Forecast(round, widthAt(round.method(), round.depth(), trials, List.of()));
  }

  /** The forecast of the method that reaches the width soonest, or else comes closest to it. */
  static Forecast best(Problem problem, Effort effort, Runner runner) {
    Forecast rough = best(problem, effort, runner, MIN_WORK);
    double work = workBefore(rough.round());
    return work > 2 * MIN_WORK ? best(problem, effort, runner, work) : rough;
  }

  private static Forecast best(Problem problem, Effort effort, Runner runner, double work) {
    Results trials = new Results(sample(problem));
    effort
        .methods()
        .forEach(method -> tryOut(method, effort.depth().orElse(Limits.DEPTH), work, trials));
    double aim = effort.width().orElse(0);
    List<Forecast> forecasts = new ArrayList<>();
    for (Method method : effort.methods()) {
      Depths depths = new Depths(problem, method, problem.points(), effort.depth(), runner.heap());
      int affordable =
          Math.max(
              depths.quick(0, 1),
              depths.deepest(round -> round.wallSeconds(runner) <= 0.7 * effort.seconds()));
      double goal = Math.max(aim, method.roundingFloor(problem));
      depths
          .first(
              depth ->
                  depth <= affordable
                      && (depth == affordable
                          || widthAt(method, depth, trials, effort.methods()) <= goal))
          .ifPresent(
              depth ->
                  forecasts.add(
                      new Forecast(
                          depths.at(depth), widthAt(method, depth, trials, effort.methods()))));
    }
    return forecasts.stream()
        .min(
            Comparator.comparingDouble((Forecast each) -> Math.max(aim, each.width()))
                .thenComparingDouble(each -> each.round().work()))
        .orElseThrow(() -> Depths.noneFits(problem, effort, runner.heap()));
  }

  private static Problem sample(Problem problem) {
    int points = problem.sweep().size();
    return problem.at(Stream.of(0, points / 2, points - 1).distinct().toList());
  }

  private static double workBefore(Round round) {
    return Math.max(MIN_WORK, Math.min(MAX_WORK, SHARE * round.work()));
  }

  /** Adds two rounds of about this work, no deeper than {@code cap}, to the trials. */
  static void tryOut(Method method, int cap, double work, Results trials) {
    Runner runner = Runner.inProcess();
    Problem problem = trials.problem();
    Depths depths =
        new Depths(problem, method, problem.points(), OptionalInt.of(cap), runner.heap());
    int depth = Math.max(depths.quick(work, MAX_DEPTHS), depths.quick(MAX_WORK, 4));
    if (depth > 0 && depths.work(depth) < TOO_LONG) {
      IntStream.of(depths.above(depth, depth >= 8 ? 4 : 2), depth)
          .filter(each -> each > 0)
          .forEach(each -> depths.at(each).run(runner, Double.POSITIVE_INFINITY, trials));
    }
  }

  private static double widthAt(Method method, int depth, Results trials, List<Method> rivals) {
    return trials.problem().points().stream()
        .mapToDouble(point -> Trend.of(trials, point, method, rivals).widthAt(depth))
        .reduce(method.roundingFloor(trials.problem()), Math::max);
  }
}
