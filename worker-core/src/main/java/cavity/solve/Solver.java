package cavity.solve;

import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.result.Results;
import java.util.Map;

/** Solves a problem with an effort on a runner. */
public final class Solver {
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
      obstacle = round.obstacle(runner.heap()).orElse("");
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
    Map<Integer, Shortfall> shortfalls = Map.of();
    if (effort.deepens()) {
      shortfalls = new Deepening(effort, runner, results).run();
    } else {
      Round round = onlyRound();
      if (problem.points().stream()
          .anyMatch(point -> Trend.of(results, point, round.method()).depth() < round.depth())) {
        round.run(runner, Double.POSITIVE_INFINITY, results);
      }
    }
    if (shortfalls.size() < problem.sweep().size()) {
      effort.methods().forEach(method -> SlowClosing.remark(method, results));
    }
    shortfalls.forEach((point, shortfall) -> results.remark(point, shortfall.sentence()));
    return shortfalls;
  }
}
