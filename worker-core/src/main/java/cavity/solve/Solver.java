package cavity.solve;

import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.result.Results;
import java.util.List;
import java.util.Map;

/** Solves a problem with an effort on a runner. */
public final class Solver {
  /**
   * Surface terms that were asked for come first, for this part of the time at most. A method that
   * gives the total alone would otherwise end the job without them.
   */
  private static final double SHARE_OF_TERMS = 0.75;

  private final Problem problem;
  private final Effort effort;
  private final Runner runner;

  /** Refuses at once a depth that is beyond the limits. */
  public Solver(Problem problem, Effort effort, Runner runner) {
    this.problem = problem;
    this.effort = effort;
    this.runner = runner;
    if (!effort.deepens()) {
      var unused = onlyRound();
    }
  }

  private Round onlyRound() {
    int depth = effort.depth().orElseThrow();
    String obstacle = "";
    for (Method method : effort.methods()) {
      if (depth > method.maxDepth()) {
        obstacle = "the " + method.name() + " method takes a depth of at most " + method.maxDepth();
        continue;
      }
      Round round = new Round(problem, method, depth, problem.points());
      obstacle = round.rehearsedObstacle(runner.heap()).orElse("");
      if (obstacle.isEmpty()) {
        return round;
      }
    }
    throw new Refusal(depth + " is too deep: " + obstacle);
  }

  /** What the job is expected to come to, from a moment's work. */
  public Forecast forecast() {
    return effort.deepens()
        ? Forecast.best(problem, effort, runner)
        : Forecast.of(problem, onlyRound());
  }

  /**
   * Adds to the results, which may hold earlier rounds of the same problem.
   *
   * @return why the width was not reached, by point; empty if it was or none was asked for
   */
  public Map<Integer, Shortfall> solve(Results results) {
    effort.methods().stream()
        .flatMap(method -> method.handicap().stream())
        .distinct()
        .forEach(runner::remark);
    if (effort.deepens()) {
      return deepen(results);
    }
    Round round = onlyRound();
    if (problem.points().stream()
        .anyMatch(
            point -> Trend.of(results, point, round.method(), List.of()).depth() < round.depth())) {
      round.run(runner, Double.POSITIVE_INFINITY, results);
    }
    SlowClosing.remark(round.method(), results);
    return Map.of();
  }

  private Map<Integer, Shortfall> deepen(Results results) {
    results.prepare();
    if (problem.k0().isPresent() && !effort.forTerms().equals(effort)) {
      var unused = new Deepening(effort.forTerms(), SHARE_OF_TERMS, runner, results).run();
    }
    Map<Integer, Shortfall> shortfalls = new Deepening(effort, 1, runner, results).run();
    results.complete();
    double goal = effort.width().orElse(SlowClosing.WIDE);
    shortfalls.keySet().removeIf(point -> results.best(point).orElseThrow().width() <= goal);
    shortfalls.forEach(
        (point, reason) ->
            results.remark(
                point, effort.width().isPresent() ? reason.sentence() : reason.whyWide()));
    return effort.width().isPresent() ? shortfalls : Map.of();
  }
}
