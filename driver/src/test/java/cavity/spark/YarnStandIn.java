package cavity.spark;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.local.LocalSchedulerBackend;
import org.apache.spark.util.SystemClock;

/**
 * Serves the master {@code yarn} with three threads. Like YARN's application master, it hears of a
 * program only through the hook that runs when its scheduler has started. Without the setting that
 * the application master makes, it is as absent as in the bundled Spark.
 */
public final class YarnStandIn implements ExternalClusterManager {
  /** The settings that a driver finds in YARN's cluster mode. */
  public static final String CLUSTER_MODE =
      "spark.master=yarn spark.submit.deployMode=cluster spark.yarn.app.id=application_1_1"
          + " spark.driver.host=127.0.0.1 spark.driver.bindAddress=127.0.0.1 spark.ui.enabled=false";

  /** YARN reports success only if the program returns after this was raised. */
  public static final AtomicInteger REGISTRATIONS = new AtomicInteger();

  @Override
  public boolean canCreate(String url) {
    return url.equals("yarn") && System.getProperty("spark.yarn.app.id") != null;
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String url) {
    return new TaskSchedulerImpl(context, 1, true, new SystemClock()) {
      @Override
      public void postStartHook() {
        REGISTRATIONS.incrementAndGet();
      }
    };
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String url, TaskScheduler scheduler) {
    return new LocalSchedulerBackend(context.getConf(), (TaskSchedulerImpl) scheduler, 3);
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }
}
