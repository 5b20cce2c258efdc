package cavity.spark;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.jspecify.annotations.Nullable;

/**
 * Counts the executors and their cores as they come and go. Spark makes it from its name, since a
 * listener that is added later would miss the first executors.
 */
public final class Census extends SparkListener {
  private static final String SETTING = "spark.extraListeners";

  private static volatile @Nullable Census latest;

  private final Map<String, Integer> coresByExecutor = new HashMap<>();
  private int cores;
  private int mostCores;
  private int largestExecutor;

  @SuppressWarnings("StaticAssignmentInConstructor") // Spark gives no way to get it back.
  public Census() {
    latest = this;
  }

  /** Asks for a census beside the user's own listeners. */
  static void enlist(SparkConf conf) {
    String others = conf.get(SETTING, "");
    conf.set(SETTING, (others.isBlank() ? "" : others + ",") + Census.class.getName());
  }

  /** That of the application that was just started. A JVM has one application at a time. */
  static Census ofNewApplication() {
    return requireNonNull(latest);
  }

  @Override
  public synchronized void onExecutorAdded(SparkListenerExecutorAdded event) {
    int its = Master.tasksOn(event.executorInfo().totalCores());
    Integer before = coresByExecutor.put(event.executorId(), its);
    cores += its - (before == null ? 0 : before);
    mostCores = Math.max(mostCores, cores);
    largestExecutor = Math.max(largestExecutor, its);
  }

  @Override
  public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    Integer its = coresByExecutor.remove(event.executorId());
    cores -= its == null ? 0 : its;
  }

  synchronized int cores() {
    return cores;
  }

  /** The most cores that there have been at one time. */
  synchronized int mostCores() {
    return mostCores;
  }

  /** The most cores that any executor has had; 0 before the first one. */
  synchronized int largestExecutor() {
    return largestExecutor;
  }
}
