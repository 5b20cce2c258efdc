package cavity.solve;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.plan.Deadline;
import cavity.quantity.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rounds that one method offers for some points, with their estimated costs. */
final class Depths {
  private final Problem problem;
  private final Method method;
  private final List<Integer> points;
  private final double heap;
  private final Map<Integer, Round> rounds = new HashMap<>();
  private int[] depths;

  /** The last depth is {@code cap}, if there is one and the method goes that deep. */
  Depths(Problem problem, Method method, List<Integer> points, OptionalInt cap, double heap) {
    this.problem = problem;
    this.method = method;
    this.points = points;
    this.heap = heap;
    int[] offered = method.depths(problem).toArray();
    int most = cap.orElse(Limits.DEPTH);
    depths =
        IntStream.concat(
                IntStream.of(offered).filter(depth -> depth <= most),
                cap.stream().filter(depth -> depth > offered[0] && depth <= method.maxDepth()))
            .distinct()
            .toArray();
  }

  /** The refusal of a job of which no round can run, with what each method's first would need. */
  static Refusal noneFits(Problem problem, Effort effort, double heap) {
    StringJoiner needs = new StringJoiner("; ", ": ", "").setEmptyValue("");
    for (Method method : effort.methods()) {
      Depths offered = new Depths(problem, method, problem.points(), effort.depth(), heap);
      for (int first : offered.first(depth -> true).stream().toArray()) {
        Round round = offered.at(first);
        round.obstacle(heap).ifPresent(need -> needs.add("for " + round.title() + ", " + need));
      }
    }
    return new Refusal(
        "no round of " + effort.choice() + " fits within the depth and the memory" + needs);
  }

  List<Integer> points() {
    return points;
  }

  Round at(int depth) {
    return rounds.computeIfAbsent(
        depth,
        key -> {
          Deadline.check();
          return Round.sliced(problem, method, key, points);
        });
  }

  /** Offers this depth and the deeper ones no more. */
  void endBefore(int end) {
    depths = IntStream.of(depths).filter(depth -> depth < end).toArray();
  }

  /** The estimated seconds on one core. */
  double work(int depth) {
    return depth == 0 ? 0 : at(depth).work();
  }

  /** The first depth that passes a test, which must not look at rounds. */
  OptionalInt first(IntPredicate test) {
    return IntStream.of(depths).filter(test).findFirst();
  }

  /** The last depth within the limits whose round passes a test that deeper ones fail; or 0. */
  int deepest(Predicate<Round> test) {
    return deepest(Limits.DEPTH, test);
  }

  /** The same up to a depth. Estimating a deep round can take longer than running a shallow one. */
  int deepest(int most, Predicate<Round> test) {
    int passes = 0;
    int fails = (int) IntStream.of(depths).filter(depth -> depth <= most).count() + 1;
    while (fails - passes > 1) {
      int count = Math.min(2 * passes + 4, (passes + fails) / 2);
      Round round = at(depths[count - 1]);
      if (round.obstacle(heap).isEmpty() && test.test(round)) {
        passes = count;
      } else {
        fails = count;
      }
    }
    return passes == 0 ? 0 : depths[passes - 1];
  }

  /** The last depth up to {@code most} that takes at most this long on one core; or 0. */
  int deepestWithin(int most, double work) {
    return deepest(most, round -> round.work() <= work);
  }

  /**
   * A depth for a short round: the last of the first {@code count} that costs at most {@code work}
   * more than setting a round up, or else the first. It is 0 if no round is within the limits.
   */
  int quick(double work, int count) {
    if (depths.length == 0) {
      return 0;
    }
    int most = depths[Math.min(count, depths.length) - 1];
    return deepest(most, round -> round.work() <= work + 2 * work(depths[0]));
  }

  /** The last depth that lies so many levels above a depth; or 0. */
  int above(int depth, double levels) {
    return IntStream.of(depths)
        .filter(each -> method.level(each) <= method.level(depth) - levels)
        .max()
        .orElse(0);
  }
}
