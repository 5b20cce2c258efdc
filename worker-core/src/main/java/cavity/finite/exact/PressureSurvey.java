package cavity.finite.exact;

import cavity.interval.Enclosure;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** log Z per site. */
final class PressureSurvey implements Survey {
  private final List<Model> sweep;
  private final List<LogSums.Sum> sums;

  PressureSurvey(List<Model> sweep, boolean isFine) {
    this.sweep = sweep;
    sums = sweep.stream().map(model -> ExactMethod.sum(model, isFine)).toList();
  }

  @Override
  public List<Stage> outline() {
    return List.of(LogSums.stage(sums, ""));
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Optional<Enclosure>> logs = LogSums.run(sums, "", Stages.identity(sweep), stages);
    return IntStream.range(0, sweep.size())
        .mapToObj(point -> pressure(sweep.get(point), logs.get(point)))
        .toList();
  }

  private static Findings pressure(Model model, Optional<Enclosure> log) {
    Enclosure known = log.orElseThrow(() -> ExactMethod.noConfiguration(model));
    return Findings.ofPressure(known.times(model.lattice().perSite(1)).trimmed(), "");
  }
}
