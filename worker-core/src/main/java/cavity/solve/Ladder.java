package cavity.solve;

import cavity.limit.Limits;
import cavity.method.Method;
import cavity.quantity.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rounds that one method offers for some points, with their estimated costs. */
final class Ladder {
  private final Problem problem;
  private final Method method;
  private final List<Integer> points;
  private final double heap;
  private final int[] rungs;
  private final Map<Integer, Round> rounds = new HashMap<>();

  /** The last rung is {@code cap}, if there is one and the method goes that deep. */
  Ladder(Problem problem, Method method, List<Integer> points, OptionalInt cap, double heap) {
    this.problem = problem;
    this.method = method;
    this.points = points;
    this.heap = heap;
    int[] depths = method.depths(problem).toArray();
    int most = cap.orElse(Limits.DEPTH);
    rungs =
        IntStream.concat(
                IntStream.of(depths).filter(depth -> depth <= most),
                cap.stream().filter(depth -> depth > depths[0] && depth <= method.maxDepth()))
            .distinct()
            .toArray();
  }

  List<Integer> points() {
    return points;
  }

  Round at(int depth) {
    return rounds.computeIfAbsent(depth, key -> new Round(problem, method, key, points));
  }

  /** The estimated seconds on one core. */
  double work(int depth) {
    return depth == 0 ? 0 : at(depth).work();
  }

  /** The first rung that passes a test, which must not look at rounds. */
  OptionalInt first(IntPredicate test) {
    return IntStream.of(rungs).filter(test).findFirst();
  }

  /** The last rung within the limits whose round passes a test that deeper ones fail; or 0. */
  int deepest(Predicate<Round> test) {
    int passes = 0;
    int fails = rungs.length + 1;
    while (fails - passes > 1) {
      int count = Math.min(2 * passes + 8, (passes + fails) / 2);
      Round round = at(rungs[count - 1]);
      if (round.obstacle(heap).isEmpty() && test.test(round)) {
        passes = count;
      } else {
        fails = count;
      }
    }
    return passes == 0 ? 0 : rungs[passes - 1];
  }

  /** The last rung that takes at most this long on one core; or 0. */
  int deepestWithin(double work) {
    return deepest(round -> round.work() <= work);
  }

  /**
   * A rung for a short round: the last of the first {@code count} that costs at most {@code work}
   * more than setting a round up, or else the first. It is 0 if no round is within the limits.
   */
  int quick(double work, int count) {
    if (rungs.length == 0) {
      return 0;
    }
    int most = rungs[Math.min(count, rungs.length) - 1];
    return deepest(round -> round.depth() <= most && round.work() <= work + 2 * work(rungs[0]));
  }

  /** The last rung that lies so many levels above a depth; or 0. */
  int above(int depth, double levels) {
    return IntStream.of(rungs)
        .filter(rung -> method.level(rung) <= method.level(depth) - levels)
        .max()
        .orElse(0);
  }
}
