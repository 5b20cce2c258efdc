package cavity.solve;

import cavity.limit.Limits;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.quantity.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs ever deeper rounds of one method until each point is narrow enough or cannot become so.
 *
 * <p>The next depth comes from the widths so far and from estimated work, which are the same on
 * every machine, so a resumed job asks for the very round that it was in. The clock only caps it.
 */
final class Deepening {
  private static final double FIRST_WORK = 0.01;
  private static final int MIN_FIRST_DEPTH = 3;
  private static final int MAX_FIRST_DEPTH = 8;

  /** A round may cost this many times the last, so that its forecast is still good. */
  private static final double STRIDE = 40;

  /** A round short of the goal is worth its time only if the goal costs this many times more. */
  private static final double WORTHWHILE = 8;

  /** The width is out of reach if it needs this many times the time limit. */
  private static final double HOPELESS = 100;

  /** The work of a round whose trend can be believed. */
  private static final double CONVINCING_WORK = 0.5;

  private static final double STALLED_RATE = 0.97;

  private final Problem problem;
  private final Effort effort;
  private final Runner runner;
  private final Results results;
  private final Stopwatch watch = new Stopwatch();
  private final double earlierStartUp;
  private final Map<Integer, Shortfall> shortfalls = new TreeMap<>();
  private final List<Integer> active;

  Deepening(Problem problem, Effort effort, Runner runner, Results results) {
    this.problem = problem;
    this.effort = effort;
    this.runner = runner;
    this.results = results;
    earlierStartUp = runner.startUpSeconds();
    active = new ArrayList<>(problem.points());
  }

  /** Returns, by point, why it is not as narrow as was asked. */
  Map<Integer, Shortfall> run() {
    if (problem.points().stream().allMatch(this::isReached)) {
      return Map.of();
    }
    Method method =
        effort.methods().size() == 1
            ? effort.methods().get(0)
            : Pilot.best(problem, effort, runner).round().method();
    while (retire(method)) {
      Ladder ladder = ladder(method);
      int last =
          active.stream()
              .mapToInt(point -> results.trend(point, method).depth())
              .min()
              .orElseThrow();
      int depth = last == 0 ? firstDepth(ladder) : nextDepth(ladder, last);
      List<Integer> points =
          active.stream().filter(point -> results.trend(point, method).depth() < depth).toList();
      // Every point gets one answer, however short the time.
      double seconds =
          points.stream().allMatch(point -> results.best(point).isPresent())
              ? secondsLeft()
              : Double.POSITIVE_INFINITY;
      if (depth <= last
          || !new Round(problem, method, depth, points).run(runner, seconds, results)) {
        giveUp(ladder);
        break;
      }
    }
    return effort.width().isPresent() ? shortfalls : Map.of();
  }

  private Ladder ladder(Method method) {
    return Ladder.of(problem, method, List.copyOf(active), effort, runner);
  }

  private double secondsLeft() {
    return effort.seconds() - watch.seconds() + runner.startUpSeconds() - earlierStartUp;
  }

  private boolean isReached(int point) {
    return results
        .best(point)
        .filter(answer -> answer.width() <= effort.width().orElse(0))
        .isPresent();
  }

  /** Drops the points that need no further round, and tells whether any are left. */
  private boolean retire(Method method) {
    active.removeIf(this::isReached);
    if (active.isEmpty()) {
      return false;
    }
    Ladder ladder = ladder(method);
    int convincing = ladder.deepestWithin(CONVINCING_WORK) + 1;
    int conceivable = conceivableDepth(ladder);
    for (int point : active) {
      Trend trend = results.trend(point, method);
      if (trend.isAtRoundingFloor()) {
        shortfalls.put(point, Shortfall.ROUNDING);
      } else if (effort.width().isPresent()
          && trend.isKnown()
          && trend.depth() >= convincing
          && needed(point, method) > conceivable
          // A time limit that the user stated is theirs to spend while the bounds still improve.
          && (effort.timeLimit().isEmpty() || trend.rate() > STALLED_RATE)) {
        shortfalls.put(point, Shortfall.SLOW);
      }
    }
    active.removeIf(shortfalls::containsKey);
    return !active.isEmpty();
  }

  /** The deepest round that a single point could have with far more time. */
  private int conceivableDepth(Ladder ladder) {
    return new Ladder(
            problem, ladder.method(), ladder.points().subList(0, 1), Limits.DEPTH, runner.heap())
        .deepest(round -> round.wallSeconds(runner) <= HOPELESS * Math.max(60, effort.seconds()));
  }

  private void giveUp(Ladder ladder) {
    int conceivable = conceivableDepth(ladder);
    for (int point : active) {
      Trend trend = results.trend(point, ladder.method());
      boolean atGivenDepth = effort.depth().isPresent() && trend.depth() >= ladder.maxDepth();
      shortfalls.put(
          point,
          atGivenDepth
              ? Shortfall.DEPTH
              : needed(point, ladder.method()) > conceivable ? Shortfall.SLOW : Shortfall.TIME);
    }
  }

  private int needed(int point, Method method) {
    return results
        .trend(point, method)
        .depthFor(Math.max(effort.width().orElse(0), method.roundingFloor()));
  }

  private static int firstDepth(Ladder ladder) {
    int quick = Math.min(MAX_FIRST_DEPTH, ladder.deepestWithin(FIRST_WORK + ladder.work(1)) - 2);
    return Math.min(ladder.maxDepth(), Math.max(MIN_FIRST_DEPTH, quick));
  }

  /** Heads for the depth that half the points need. It returns {@code last} if there is no time. */
  private int nextDepth(Ladder ladder, int last) {
    int[] needs =
        active.stream().mapToInt(point -> needed(point, ladder.method())).sorted().toArray();
    double allowance = 0.9 * secondsLeft() / slowness(ladder.method());
    int goal =
        Math.min(
            needs[needs.length / 2],
            ladder.deepest(round -> round.wallSeconds(runner) <= allowance));
    int stride =
        Math.max(last + 1, ladder.deepestWithin(STRIDE * Math.max(FIRST_WORK, ladder.work(last))));
    if (goal <= stride) {
      return Math.max(last, goal);
    }
    int step = Math.min(stride, ladder.deepestWithin(ladder.work(goal) / WORTHWHILE));
    return step > last ? step : goal;
  }

  /** How many times its estimate the last round took. Short rounds are mostly overhead. */
  private double slowness(Method method) {
    List<Answer> own =
        results.rounds().stream().filter(answer -> answer.method().equals(method.name())).toList();
    Answer last = own.get(own.size() - 1);
    List<Integer> points =
        own.stream().filter(answer -> answer.depth() == last.depth()).map(Answer::point).toList();
    double estimate = new Round(problem, method, last.depth(), points).wallSeconds(runner);
    return (last.seconds() + 0.2) / (estimate + 0.2);
  }
}
