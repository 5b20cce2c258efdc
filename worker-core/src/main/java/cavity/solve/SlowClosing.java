package cavity.solve;

import cavity.method.Method;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import java.util.List;
import java.util.Set;

/** Remarks on wide bounds that no theorem closes and that quick rounds show to be stalling. */
final class SlowClosing {
  /** A level narrows stalling bounds by less than this factor. */
  private static final double SLOW_RATE = 0.88;

  private static final double WIDE = 1e-3;
  private static final double WORK = 0.05;
  private static final int MAX_DEPTH = 16;

  private SlowClosing() {}

  /** Adds the remark to the points that deserve it and are not {@code explained} already. */
  static void remark(Problem problem, Results results, Set<Integer> explained) {
    List<Answer> doubtful =
        results.best().stream()
            .filter(answer -> answer.width() > WIDE && !explained.contains(answer.point()))
            .filter(answer -> problem.sweep().get(answer.point()).decay().isEmpty())
            .toList();
    if (doubtful.isEmpty()) {
      return;
    }
    Method method = Methods.named(doubtful.get(0).method(), problem.model()).get(0);
    Runner runner = Runner.inProcess();
    Ladder ladder =
        new Ladder(
            problem,
            method,
            doubtful.stream().map(Answer::point).toList(),
            MAX_DEPTH,
            runner.heap());
    int quick = Math.max(3, ladder.trialDepth(WORK));
    int shallowest = doubtful.stream().mapToInt(Answer::depth).min().orElseThrow();
    Results probes = new Results();
    // The first levels narrow any bounds, so the latest two that can be had are the ones to judge.
    for (int depth : shallowest >= quick + 2 ? List.of(quick) : List.of(quick - 2, quick)) {
      ladder.at(depth).run(runner, Double.POSITIVE_INFINITY, probes);
    }
    doubtful.forEach(probes::add);
    for (Answer answer : doubtful) {
      Trend trend = probes.trend(answer.point(), method);
      if (trend.isKnown() && trend.widthAt(trend.depth()) > WIDE && trend.rate() > SLOW_RATE) {
        results.note(
            answer.point(),
            "The bounds are valid, but they close slowly or not at all as the depth grows.");
      }
    }
  }
}
