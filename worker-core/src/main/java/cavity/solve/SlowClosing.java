package cavity.solve;

import cavity.limit.Limits;
import cavity.method.Method;
import cavity.quantity.Coexistence;
import cavity.result.Answer;
import cavity.result.Intersection;
import cavity.result.Results;
import java.util.List;

/** Remarks on wide bounds that no theorem closes and that quick rounds show to be stalling. */
final class SlowClosing {
  /** A narrower interval needs no excuse. */
  static final double WIDE = 1e-3;

  private static final double WORK = 0.05;

  private SlowClosing() {}

  /** Adds the remark to the points that deserve it, and whose interval comes from this method. */
  static void remark(Method method, Results results) {
    List<Intersection> doubtful =
        results.best().stream()
            .filter(best -> best.width() > WIDE && best.narrowest().method().equals(method.name()))
            .filter(best -> results.coexistence(best.point()) == Coexistence.NONE)
            .filter(best -> method.mayStall(results.problem().sweep().get(best.point())))
            .toList();
    if (doubtful.isEmpty()) {
      return;
    }
    Results trials =
        new Results(results.problem().at(doubtful.stream().map(Intersection::point).toList()));
    Forecast.tryOut(method, Limits.DEPTH, WORK, trials);
    for (int i = 0; i < doubtful.size(); i++) {
      Answer own = doubtful.get(i).narrowest();
      trials.add(new Answer(i, own.method(), own.depth(), own.findings(), 0));
      Trend trend = Trend.of(trials, i, method, List.of());
      if (trend.isSlow() && trend.widthAt(trend.depth()) > WIDE) {
        results.remark(own.point(), Shortfall.SLOW.whyWide());
      }
    }
  }
}
