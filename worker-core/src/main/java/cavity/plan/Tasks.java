package cavity.plan;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * A plan of independent tasks.
 *
 * @param part its name within the round
 */
public record Tasks<V extends Serializable>(String part, List<Task<V>> tasks, Codec<V> codec)
    implements Unsplit<V> {
  @Override
  public int roots() {
    return tasks.size();
  }

  @Override
  public Worker<V> worker() {
    return worker(Workplace.NOWHERE);
  }

  @Override
  public Worker<V> worker(Workplace place) {
    return subtree -> tasks.get(subtree.root()).work().run(place);
  }

  @Override
  public double seconds(Subtree subtree) {
    return tasks.get(subtree.root()).seconds();
  }

  @Override
  public double bytes() {
    return tasks.stream().mapToDouble(Task::bytes).max().orElse(0);
  }

  /** The longest task sets the pace, so it speaks for all. */
  @Override
  public double threaded() {
    return tasks.stream()
        .max(Comparator.comparingDouble(Task::seconds))
        .map(Task::threaded)
        .orElse(0.0);
  }
}
