package cavity.job;

import cavity.interval.Rational;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Effort;
import cavity.store.JobFile;
import cavity.table.SpinPotentials;
import cavity.table.TableName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem and an effort.
 *
 * @param command the arguments as they were typed, with job files expanded
 */
public record Job(List<String> command, Problem problem, Effort effort) {
  /** The job's description in a run folder. */
  JobFile describe() {
    Map<String, Object> limits = new LinkedHashMap<>();
    effort.width().ifPresent(width -> limits.put("width", width));
    if (effort.deepens()) {
      limits.put("time_limit_seconds", effort.seconds());
    }
    return JobFile.of(command, identity(), limits);
  }

  /**
   * All that decides what the results mean. Stored folders are compared with it, so keep it stable.
   */
  private Map<String, Object> identity() {
    Map<String, Object> job = new LinkedHashMap<>();
    job.put("quantity", problem.quantity().toString());
    job.put("model", problem.model().name());
    job.put("dim", problem.model().dim());
    if (!problem.model().lattice().isHypercubic()) {
      job.put("lattice", problem.model().lattice().name());
      job.put("bonds", problem.model().lattice().definition());
    }
    job.put("method", effort.choice());
    effort.depth().ifPresent(depth -> job.put("depth", depth));
    job.put("pattern", problem.pattern().toString());
    if (problem.quantity() == Quantity.SURFACE) {
      problem.k0().ifPresent(k0 -> job.put("k0", k0));
      job.put("shape", problem.shape().stream().map(Rational::toString).toList());
    }
    if (problem.quantity() == Quantity.HEAT_CAPACITY) {
      job.put("resolution", problem.resolution().toString());
    }
    if (problem.isDetailed()) {
      job.put("table", TableName.ofDetails(problem.quantity()).orElseThrow().toString());
    }
    if (problem.model().isCustom()) {
      job.put("hamiltonian", problem.model().typed().describe());
    }
    if (!parameters(problem.model()).isEmpty()) {
      job.put("parameters", problem.sweep().stream().map(Job::parameters).toList());
    }
    return job;
  }

  private static Map<String, String> parameters(Model model) {
    Map<String, String> texts = new LinkedHashMap<>();
    model
        .parameters()
        .forEach((parameter, value) -> texts.put(parameter.toString(), value.toString()));
    if (!model.potentials().isEmpty()) {
      texts.put(SpinPotentials.KEY, SpinPotentials.cell(model));
    }
    return texts;
  }
}
