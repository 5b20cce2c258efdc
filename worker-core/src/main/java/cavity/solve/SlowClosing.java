package cavity.solve;

import cavity.method.Method;
import cavity.quantity.Problem;
import java.util.List;
import java.util.Set;

/** Remarks on wide bounds that no theorem closes and that quick rounds show to be stalling. */
final class SlowClosing {
  /** A level narrows stalling bounds by less than this factor. */
  private static final double SLOW_RATE = 0.88;

  private static final double WIDE = 1e-3;
  private static final double WORK = 0.05;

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
    List<Integer> points = doubtful.stream().map(Answer::point).toList();
    Trials trials = new Trials(problem, method, points, Trials.MAX_DEPTH);
    int quick = Math.max(3, trials.deepestWithin(WORK));
    int shallowest = doubtful.stream().mapToInt(Answer::depth).min().orElseThrow();
    // The first levels narrow any bounds, so the latest two that can be had are the ones to judge.
    if (shallowest < quick + 2) {
      trials.run(quick - 2);
    }
    trials.run(quick);
    doubtful.forEach(trials::add);
    for (Answer answer : doubtful) {
      Trend trend = trials.trend(answer.point());
      if (trend.isKnown() && trend.widthAt(trend.depth()) > WIDE && trend.rate() > SLOW_RATE) {
        results.note(
            answer.point(),
            "The bounds are valid, but they close slowly or not at all as the depth grows.");
      }
    }
  }
}
