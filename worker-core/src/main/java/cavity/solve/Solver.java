package cavity.solve;

import cavity.lattice.Bulk;
import cavity.limit.Refusal;
import cavity.marginal.series.MomentEnclosures;
import cavity.marginal.series.SeriesMethod;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    List<Round> rounds =
        effort.methods().stream()
            .map(method -> new Round(problem, method, depth, problem.points()))
            .toList();
    return rounds.stream()
        .filter(round -> round.obstacle(runner.heap()).isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    depth
                        + " is too deep: "
                        + rounds.get(rounds.size() - 1).obstacle(runner.heap()).orElseThrow()));
  }

  /** What the job is expected to come to, from a moment's work. */
  public Forecast forecast() {
    return effort.deepens() ? Pilot.best(problem, effort, runner) : Pilot.of(problem, onlyRound());
  }

  /**
   * Adds to the results, which may hold earlier rounds of the same problem.
   *
   * @return why the width was not reached, by point; empty if it was or none was asked for
   */
  public Map<Integer, Shortfall> solve(Results results) {
    Map<Integer, Shortfall> shortfalls = Map.of();
    if (effort.deepens()) {
      shortfalls = new Deepening(problem, effort, runner, results).run();
    } else {
      Round round = onlyRound();
      if (results.trend(0, round.method()).depth() < round.depth()) {
        round.run(runner, Double.POSITIVE_INFINITY, results);
      }
    }
    SlowClosing.remark(problem, results, shortfalls.keySet());
    shortfalls.forEach((point, shortfall) -> results.note(point, shortfall.sentence()));
    return shortfalls;
  }

  /**
   * Answers a monomer-dimer problem from stored moments, by the region's name, with no traversal.
   */
  public static Results fromMoments(Problem problem, Map<String, List<BigInteger>> moments) {
    MomentEnclosures enclosures = new MomentEnclosures(problem.sweep(), moments);
    int order = enclosures.order(Bulk.FULL);
    // Without a k0, take as many surface terms as the moments allow.
    Stream<Problem> fewerTerms =
        IntStream.rangeClosed(0, problem.k0().isEmpty() ? order : -1)
            .mapToObj(less -> problem.withK0(order - less));
    Round round =
        Stream.concat(Stream.of(problem), fewerTerms)
            .map(
                candidate ->
                    new Round(candidate, new SeriesMethod(), Math.max(1, order), problem.points()))
            .filter(
                candidate ->
                    candidate.probes().stream()
                        .allMatch(probe -> enclosures.order(probe.region()) >= probe.depth()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "it lacks the moments for this; first run "
                            + problem.quantity()
                            + " with --method series and --out"));
    Results results = new Results();
    round.derive(enclosures, 0, results);
    return results;
  }
}
