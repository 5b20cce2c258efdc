package cavity.transfer.network;

import cavity.plan.Stage;
import cavity.plan.Task;

/**
 * What one task is expected to take.
 *
 * @param threaded the part of its time that threads share
 */
public record Price(double seconds, double bytes, double threaded) {
  public static final Price NOTHING = new Price(0, 0, 0);

  public <V> Task<V> task(Task.Work<V> work) {
    return new Task<>(seconds, bytes, threaded, work);
  }

  /** This work, cut into so many tasks that follow each other. */
  public Stage chain(String name, double tasks) {
    return Stage.chain(name, tasks, seconds, bytes, threaded);
  }

  /** This work and then another, in one task. */
  public Price then(Price next) {
    double sum = seconds + next.seconds;
    return new Price(
        sum,
        Math.max(bytes, next.bytes),
        sum > 0 && Double.isFinite(sum)
            ? (seconds * threaded + next.seconds * next.threaded) / sum
            : 0);
  }

  /** The same work so many times over, in one task. */
  public Price times(double count) {
    return new Price(count * seconds, bytes, threaded);
  }
}
