package cavity.solve;

import static java.util.Objects.requireNonNull;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.plan.Deadline;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One method's standing in a deepening job: what it has done, and what it could do next. */
final class Contender {
  /** A round short of the goal is worth its time only if the goal costs this many times more. */
  private static final double WORTHWHILE = 8;

  /** A width is out of reach if it needs this many times the time limit. */
  private static final double HOPELESS = 100;

  private static final double STALLED_RATE = 0.97;

  /** About what compiling a method takes. It is no sign of a slow machine. */
  private static final double WARM_UP_SECONDS = 3;

  /** A round is suspect once it has taken this many times its estimate, and this share. */
  private static final double OVERRUN = 4;

  private static final double UNPROVEN_SHARE = 0.3;

  private static final double FIRST_WORK = 0.002;
  private static final int FIRST_DEPTHS = 8;

  /**
   * A round that it offers.
   *
   * @param digits the mean log of the widths that it expects to leave for the work it was allowed
   * @param work the core-seconds that it needs for that
   */
  record Bid(Contender contender, int depth, double digits, double work) {}

  /** How a round has ended. */
  enum Ending {
    DONE,
    LATE,
    FAILED
  }

  private record Failure(int depth, String cause) {}

  private final Problem problem;
  private final Method method;
  private final Effort effort;
  private final Runner runner;
  private final Results results;
  private final double floor;
  private final Map<Integer, Trend> trends = new HashMap<>();
  private Depths depths;

  /** For one point, and with no cap on the depth. */
  private final Depths lone;

  /** How many times its estimate its last round took, beyond warming up. */
  private double slowness = 1;

  /** The shallowest round that has failed. */
  private @Nullable Failure failed;

  private boolean hasBeenLate;

  Contender(Method method, Effort effort, Runner runner, Results results) {
    this.method = method;
    this.effort = effort;
    this.runner = runner;
    this.results = results;
    problem = results.problem();
    floor = method.roundingFloor(problem);
    depths = depths(List.of());
    lone = new Depths(problem, method, List.of(0), OptionalInt.empty(), runner.heap());
  }

  private Depths depths(List<Integer> points) {
    Depths offered = new Depths(problem, method, points, effort.depth(), runner.heap());
    if (failed != null) {
      offered.endBefore(failed.depth());
    }
    return offered;
  }

  /** Looks at the results afresh, and keeps those of the points that it can still narrow. */
  void review(List<Integer> active) {
    List<Integer> points = new ArrayList<>();
    for (int point : active) {
      Deadline.check();
      trends.put(point, Trend.of(results, point, method, effort.methods()));
      if (!isAtFloor(point)) {
        points.add(point);
      }
    }
    depths = points.equals(depths.points()) ? depths : depths(points);
  }

  private Trend trend(int point) {
    return requireNonNull(trends.get(point));
  }

  private double width(int point) {
    return results.best(point).map(Intersection::width).orElse(Double.POSITIVE_INFINITY);
  }

  /** The floor at the size of the point's value. */
  private double floor(int point) {
    double size = results.best(point).map(best -> best.widest().toInterval().upper()).orElse(0.0);
    boolean isRelative = problem.quantity() == Quantity.COUNT;
    return floor * (Double.isFinite(size) && !isRelative ? Math.max(1, Math.abs(size)) : 1);
  }

  boolean holdsAnEnd(int point) {
    return results.best(point).filter(best -> best.restsOn(method)).isPresent();
  }

  private boolean holdsAnEnd() {
    return depths.points().stream().anyMatch(this::holdsAnEnd);
  }

  /** Whether rounding leaves it nothing to gain. */
  boolean isAtFloor(int point) {
    double width = width(point);
    if (!holdsAnEnd(point) && width < floor) {
      return true;
    }
    double least = floor(point);
    boolean hasStalled =
        trend(point).isAtFloor(least)
            || (failed == null && Trend.isNear(width, least) && next(point).isEmpty());
    // A method with one end stalls when the other end does, however far from the floor. Which ends
    // it gives can take a millisecond to tell, so that is asked last.
    return hasStalled && method.givesBothEnds(problem.sweep().get(point));
  }

  boolean isAtGivenDepth(int point) {
    return trend(point).depth() >= effort.depth().orElse(Integer.MAX_VALUE);
  }

  /** Whether it could reach the width with far more time. */
  boolean isWithinReach(int point) {
    double seconds = HOPELESS * Math.max(60, effort.seconds());
    int conceivable = lone.deepest(round -> round.wallSeconds(runner) <= seconds);
    return conceivable > trend(point).depth()
        && (!trend(point).isKnown() || trend(point).widthAt(conceivable) <= goal());
  }

  /** Whether more time is expected to bring the width; if none was asked for, any good gain. */
  boolean wantsTime(int point) {
    return effort.width().isPresent()
        ? isWithinReach(point)
        : canDeepen(point) && !trend(point).isSlow();
  }

  /** Whether its rounds are too short to tell how it closes, and it has longer ones. */
  boolean isInDoubt(int point) {
    return canDeepen(point) && lone.work(trend(point).depth()) < method.patience();
  }

  /** Whether only the memory keeps it from a round that should gain. */
  boolean lacksMemory(int point) {
    return !isAtFloor(point)
        && !trend(point).isSlow()
        && (holdsAnEnd(point) || !trend(point).isKnown())
        && !canDeepen(point)
        && (failed != null || next(point).isPresent());
  }

  private boolean canDeepen(int point) {
    return !isAtFloor(point)
        && next(point).stream().anyMatch(depth -> lone.at(depth).obstacle(runner.heap()).isEmpty());
  }

  private OptionalInt next(int point) {
    int last = trend(point).depth();
    return lone.first(depth -> depth > last);
  }

  /**
   * Whether the job should go on for its sake. A time limit that the user stated is theirs to
   * spend.
   */
  boolean isHopeful(int point) {
    return !isAtFloor(point)
        && (isWithinReach(point)
            || (holdsAnEnd(point)
                && (depths.work(trend(point).depth()) < method.patience()
                    || (effort.timeLimit().isPresent() && trend(point).rate() <= STALLED_RATE))));
  }

  private double goal() {
    return Math.max(effort.width().orElse(0), floor);
  }

  /** The depth that all its points have reached. */
  private int depth() {
    return depths.points().stream().mapToInt(point -> trend(point).depth()).min().orElse(0);
  }

  /** The core-seconds of its last round. */
  double work() {
    return depths.work(depth());
  }

  /** The depth that a point should need. Until its trend is known, the one that will show it. */
  private int wanted(int point) {
    Trend trend = trend(point);
    int last = trend.depth();
    if (last == 0) {
      return depths.quick(FIRST_WORK, FIRST_DEPTHS);
    }
    IntPredicate serves =
        trend.isKnown()
            ? depth -> trend.widthAt(depth) <= goal()
            : depth -> method.level(depth) >= method.level(last) + 2;
    return depths.first(depth -> depth > last && serves.test(depth)).orElse(Limits.DEPTH);
  }

  /**
   * Its next round, on the way to the depth that half its points need. It bids only if it has the
   * time, and either holds an end or expects a gain.
   *
   * @param horizon the core-seconds for which all contenders are compared
   */
  Optional<Bid> bid(List<Integer> active, double horizon, double secondsLeft) {
    if (depths.points().isEmpty()) {
      return Optional.empty();
    }
    int last = depth();
    int[] wants = depths.points().stream().mapToInt(this::wanted).sorted().toArray();
    int goal = affordable(wants[wants.length / 2], secondsLeft);
    if (goal <= last) {
      return Optional.empty();
    }
    int next = depths.first(depth -> depth > last).orElse(goal);
    int reach = Math.min(goal, Math.max(next, depths.deepestWithin(goal, horizon)));
    if (depths.points().stream()
        .noneMatch(point -> holdsAnEnd(point) || expected(point, reach) < 0.9 * width(point))) {
      return Optional.empty();
    }
    double aim = Math.max(effort.width().orElse(0), Double.MIN_NORMAL);
    double digits =
        active.stream()
            .mapToDouble(point -> StrictMath.log(Math.max(aim, expected(point, reach))))
            .average()
            .orElseThrow();
    int step = depths.deepestWithin(reach, depths.work(goal) / WORTHWHILE);
    return Optional.of(
        new Bid(this, reach < goal && step > last ? step : goal, digits, depths.work(reach)));
  }

  /** A method whose trend is not known yet gets the benefit of the doubt. */
  private double expected(int point, int depth) {
    if (isAtFloor(point)) {
      return width(point);
    }
    return trend(point).isKnown()
        ? Math.min(width(point), Math.max(floor, trend(point).widthAt(depth)))
        : 0;
  }

  /** A round within this work that would tell more of its trend, if that is still in doubt. */
  OptionalInt trial(double work) {
    if (depths.points().isEmpty() || work() >= method.patience()) {
      return OptionalInt.empty();
    }
    int depth = depths.deepestWithin(Limits.DEPTH, work);
    return depths.work(depth) > WORTHWHILE * work() ? OptionalInt.of(depth) : OptionalInt.empty();
  }

  /** A round that fits the time and would end a doubt, for when no method expects a gain. */
  OptionalInt longShot(double secondsLeft) {
    if (depths.points().stream().noneMatch(this::isInDoubt)) {
      return OptionalInt.empty();
    }
    int last = depth();
    int next = depths.first(depth -> depth > last).orElse(last);
    int depth =
        affordable(
            Math.max(next, depths.deepestWithin(Limits.DEPTH, WORTHWHILE * work())), secondsLeft);
    return depth > last ? OptionalInt.of(depth) : OptionalInt.empty();
  }

  private int affordable(int most, double secondsLeft) {
    return depths.deepest(most, round -> expectedSeconds(round) <= 0.9 * secondsLeft);
  }

  /** The round after its last, whatever the time, if it holds an end. */
  Optional<Round> following() {
    int last = depth();
    return !holdsAnEnd()
        ? Optional.empty()
        : depths.first(depth -> depth > last).stream().mapToObj(depths::at).findFirst();
  }

  double expectedSeconds(Round round) {
    return slowness * round.wallSeconds(runner);
  }

  /**
   * The time that a round may take while other methods wait. Until the method holds an end, an
   * estimate that is far too low must not cost them all of theirs.
   */
  double allowance(int depth, double secondsLeft) {
    double generous = WARM_UP_SECONDS + OVERRUN * expectedSeconds(depths.at(depth));
    return hasBeenLate || holdsAnEnd()
        ? secondsLeft
        : Math.min(secondsLeft, Math.max(generous, UNPROVEN_SHARE * secondsLeft));
  }

  /**
   * Runs a round for the points that have not had it. One that turns out not to fit is not offered
   * again, and nor is a deeper one.
   *
   * @param seconds its {@link #allowance}, which a first round may outlast once a slice has given
   *     it an end
   */
  Ending run(int depth, double seconds, double secondsLeft) {
    List<Integer> points =
        depths.points().stream().filter(point -> trend(point).depth() < depth).toList();
    Round round = Round.sliced(problem, method, depth, points);
    double start = runner.clock();
    try {
      boolean isDone =
          depth() == 0
              ? round.runFirst(runner, () -> holdsAnEnd() ? secondsLeft : seconds, results)
              : round.run(runner, seconds, results);
      if (!isDone) {
        hasBeenLate = true;
        return Ending.LATE;
      }
    } catch (Refusal e) {
      return withdraw(depth, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!isOutOfMemory(e)) {
        throw e;
      }
      return withdraw(depth, round.title() + " ran out of memory");
    }
    double estimate = round.wallSeconds(runner);
    double took = runner.clock() - start;
    double warm = Math.max(Math.min(took, estimate), took - WARM_UP_SECONDS);
    slowness = (warm + 1) / (estimate + 1);
    return Ending.DONE;
  }

  private static boolean isOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
  }

  private Ending withdraw(int depth, String cause) {
    failed = new Failure(depth, cause);
    depths.endBefore(depth);
    lone.endBefore(depth);
    return Ending.FAILED;
  }

  /** Why a round has failed, if one has. */
  Optional<String> failure() {
    return Optional.ofNullable(failed).map(Failure::cause);
  }
}
