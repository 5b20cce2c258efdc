package cavity.solve;

import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.util.List;

/** Short rounds in this process, kept apart from the job's results, that show a method's trend. */
final class Trials {
  static final int MAX_DEPTH = 16;

  private final Runner runner = Runner.inProcess();
  private final Results results = new Results();
  private final Ladder ladder;

  Trials(Problem problem, Method method, List<Integer> points, int maxDepth) {
    ladder = new Ladder(problem, method, points, Math.min(maxDepth, MAX_DEPTH), runner.heap());
  }

  /** The greatest depth that takes this long beyond the cost of setting a round up; or 0. */
  int deepestWithin(double work) {
    return ladder.deepestWithin(work + 2 * ladder.work(1));
  }

  void run(int depth) {
    ladder.at(depth).run(runner, Double.POSITIVE_INFINITY, results);
  }

  /** Lets an answer of the job itself count towards the trend. */
  void add(Answer answer) {
    results.add(answer);
  }

  Trend trend(int point) {
    return results.trend(point, ladder.method());
  }
}
