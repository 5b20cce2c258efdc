package cavity.transfer.network;

import static java.util.Objects.requireNonNull;

import cavity.method.Stages;
import cavity.plan.Codec;
import cavity.plan.Task;
import cavity.plan.Tasks;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The table of results that a check reads. Each measurement is taken once, by the stages that it is
 * given, and where it ran changes no bit.
 */
public final class Measurements {
  private final Stages stages;
  private final Map<Measurement<?>, Object> results = new HashMap<>();

  public Measurements(Stages stages) {
    this.stages = stages;
  }

  /** Takes those that are missing, as one plan. */
  public void take(List<? extends Measurement<?>> wanted) {
    Map<Measurement<?>, List<Task<double[]>>> missing = new LinkedHashMap<>();
    wanted.stream()
        .filter(each -> !results.containsKey(each))
        .forEach(each -> missing.put(each, each.tasks()));
    if (missing.isEmpty()) {
      return;
    }
    String part =
        missing.keySet().stream()
            .map(Measurement::kind)
            .distinct()
            .collect(Collectors.joining(" and "));
    List<Task<double[]>> tasks = missing.values().stream().flatMap(List::stream).toList();
    // A stored value is taken on trust, so it is found only by the very integers that it came from.
    String identity = stages.equals(Stages.IN_PLACE) ? "" : missing.keySet().toString();
    Iterator<double[]> values =
        stages.run(new Tasks<>(part, tasks, Codec.DOUBLES), identity).iterator();
    missing.forEach(
        (each, own) -> results.putAll(each.read(own.stream().map(task -> values.next()).toList())));
  }

  /** A result. If it is missing, it is a plan by itself. */
  @SuppressWarnings("unchecked") // Measurement.read pairs each key with its own type.
  public <R> R get(Measurement<R> measurement) {
    take(List.of(measurement));
    return (R) requireNonNull(results.get(measurement));
  }
}
