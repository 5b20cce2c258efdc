package cavity.solve;

import cavity.limit.Limits;
import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.util.List;
import java.util.function.Predicate;

/** The rounds that one method offers for some points, with their estimated costs. */
record Ladder(Problem problem, Method method, List<Integer> points, int maxDepth, double heap) {
  static Ladder of(
      Problem problem, Method method, List<Integer> points, Effort effort, Runner runner) {
    return new Ladder(problem, method, points, effort.depth().orElse(Limits.DEPTH), runner.heap());
  }

  Round at(int depth) {
    return new Round(problem, method, depth, points);
  }

  /** The estimated seconds on one core. */
  double work(int depth) {
    return at(depth).survey().totalSeconds();
  }

  /** The greatest depth within the limits whose round passes a test that deeper ones fail; or 0. */
  int deepest(Predicate<Round> test) {
    int passes = 0;
    int fails = maxDepth + 1;
    while (fails - passes > 1) {
      int depth = Math.min(2 * passes + 8, (passes + fails) / 2);
      Round round = at(depth);
      if (round.obstacle(heap).isEmpty() && test.test(round)) {
        passes = depth;
      } else {
        fails = depth;
      }
    }
    return passes;
  }

  /** The greatest depth that takes at most this long on one core; or 0. */
  int deepestWithin(double work) {
    return deepest(round -> round.survey().totalSeconds() <= work);
  }
}
