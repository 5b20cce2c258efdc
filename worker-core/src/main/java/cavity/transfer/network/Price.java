package cavity.transfer.network;

import cavity.plan.Stage;
import cavity.plan.Task;

/**
 * What one task is expected to take.
 *
 * @param threaded the part of its time that threads share
 */
public record Price(double seconds, double bytes, double threaded) {
  public <V> Task<V> task(Task.Work<V> work) {
    return new Task<>(seconds, bytes, threaded, work);
  }

  /** So many such tasks, side by side. */
  public Stage parallel(String name, double tasks) {
    return Stage.parallel(name, tasks, tasks * seconds, bytes, threaded);
  }

  /** The same work so many times over, in one task. */
  public Price times(double count) {
    return new Price(count * seconds, bytes, threaded);
  }
}
