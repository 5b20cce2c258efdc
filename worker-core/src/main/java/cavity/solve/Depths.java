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
final class Depths {
  private final Problem problem;
  private final Method method;
  private final List<Integer> points;
  private final double heap;
  private final int[] depths;
  private final Map<Integer, Round> rounds = new HashMap<>();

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

  /** The first depth that passes a test, which must not look at rounds. */
  OptionalInt first(IntPredicate test) {
    return IntStream.of(depths).filter(test).findFirst();
  }

  /** The last depth within the limits whose round passes a test that deeper ones fail; or 0. */
  int deepest(Predicate<Round> test) {
    int passes = 0;
    int fails = depths.length + 1;
    while (fails - passes > 1) {
      int count = Math.min(2 * passes + 8, (passes + fails) / 2);
      Round round = at(depths[count - 1]);
      if (round.obstacle(heap).isEmpty() && test.test(round)) {
        passes = count;
      } else {
        fails = count;
      }
    }
    return passes == 0 ? 0 : depths[passes - 1];
  }

  /** The last depth that takes at most this long on one core; or 0. */
  int deepestWithin(double work) {
    return deepest(round -> round.work() <= work);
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
    return deepest(round -> round.depth() <= most && round.work() <= work + 2 * work(depths[0]));
  }

  /** The last depth that lies so many levels above a depth; or 0. */
  int above(int depth, double levels) {
    return IntStream.of(depths)
        .filter(each -> method.level(each) <= method.level(depth) - levels)
        .max()
        .orElse(0);
  }
}
