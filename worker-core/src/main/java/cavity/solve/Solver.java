package cavity.solve;

import cavity.lattice.Bulk;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.series.MomentEnclosures;
import cavity.series.SeriesMethod;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a problem with an effort on a runner. */
public final class Solver {
  /** Bounds that a level narrows by less than this factor get a remark. */
  private static final double SLOW_RATE = 0.88;

  private static final double WIDE = 1e-3;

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
    if (effort.deepens()) {
      return Pilot.best(problem, problem.points(), effort, runner);
    }
    Round round = onlyRound();
    return new Forecast(
        round,
        new Pilot(problem, round.method(), problem.points(), round.depth()).widthAt(round.depth()));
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
    remarkOnSlowClosing(results, shortfalls.keySet());
    shortfalls.forEach((point, shortfall) -> results.note(point, shortfall.sentence()));
    return shortfalls;
  }

  /** Where no theorem says that wide bounds close, compares them with shallower ones. */
  private void remarkOnSlowClosing(Results results, Set<Integer> explained) {
    List<Answer> doubtful =
        results.best().stream()
            .filter(
                answer ->
                    answer.width() > WIDE
                        && answer.depth() > 2
                        && !explained.contains(answer.point()))
            .filter(answer -> problem.sweep().get(answer.point()).decay().isEmpty())
            .toList();
    if (doubtful.isEmpty()) {
      return;
    }
    Method method = Methods.named(doubtful.get(0).method(), problem.model()).get(0);
    int depth = doubtful.stream().mapToInt(Answer::depth).min().orElseThrow() - 2;
    Ladder ladder =
        new Ladder(
            problem, method, doubtful.stream().map(Answer::point).toList(), depth, runner.heap());
    Results shallow = new Results();
    ladder
        .at(Math.max(1, ladder.deepestWithin(0.05 + 2 * ladder.work(1))))
        .run(Runner.inProcess(), Double.POSITIVE_INFINITY, shallow);
    for (Answer answer : doubtful) {
      if (new Trend(List.of(shallow.best(answer.point()).orElseThrow(), answer)).rate()
          > SLOW_RATE) {
        results.note(
            answer.point(),
            "The bounds are valid, but they close slowly or not at all as the depth grows.");
      }
    }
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
