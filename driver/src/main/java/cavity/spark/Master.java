package cavity.spark;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where Spark will run, and what its settings say of that place before Spark starts. A core here is
 * room for one task.
 *
 * @param isNamed whether the user or spark-submit chose it
 */
public record Master(String url, boolean isNamed) {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9][0-9]{0,3})(?:, *[0-9]+)?\\])?");
  private static final Pattern LOCAL_CLUSTER =
      Pattern.compile("local-cluster\\[ *([0-9]{1,4}) *, *([0-9]{1,4}) *, *[0-9]+ *\\]");
  private static final String REMOTE = LOCAL_CLUSTER + "|spark://[^/\\s]+:[0-9]+|yarn|k8s://\\S+";
  private static final String LOOPBACK = "(?i:127(\\.[0-9]+){3}|localhost):[0-9]+";

  /** The option's value; else what spark-submit set; else all of this machine's cores. */
  public static Master of(@Nullable String option) {
    if (option != null && !LOCAL.matcher(option).matches() && !option.matches(REMOTE)) {
      throw new Refusal(
          Refusal.quote(option)
              + " is not local[N], local[*], spark://HOST:PORT, yarn or k8s://URL");
    }
    String url = option != null ? option : System.getProperty("spark.master");
    return new Master(url == null ? "local[*]" : url, url != null);
  }

  /** Whether spark-submit started this process, here or on a cluster. */
  public static boolean isSubmitted() {
    return Boolean.getBoolean("SPARK_SUBMIT") || isDriverRemote();
  }

  /** Whether the driver is to run on the cluster, away from the user. */
  public static boolean isDriverRemote() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** Whether tasks run in the driver's own process. */
  public boolean isLocal() {
    return LOCAL.matcher(url).matches();
  }

  /** Whether nothing outside this machine has to reach the driver. */
  public boolean isOnLoopback() {
    return url.startsWith("local") || url.matches("spark://" + LOOPBACK + "(," + LOOPBACK + ")*");
  }

  /** Whether its cluster manager is one that the bundled Spark lacks. */
  public boolean needsOwnSpark() {
    return url.equals("yarn") || url.startsWith("k8s://");
  }

  /** The refusal of such a master by a Spark that lacks it. */
  public Refusal unsupported() {
    return new Refusal(
        "the master "
            + Refusal.quote(url)
            + " needs a Spark that is built for it; set SPARK_HOME to your cluster's Spark");
  }

  /** Whether the cluster starts the driver again after any exit code but 0. */
  public boolean restartsDriver() {
    return isDriverRemote()
        && (url.equals("yarn")
            || (url.startsWith("spark://") && Boolean.getBoolean("spark.driver.supervise")));
  }

  /** Whether executors come only when there are tasks, and leave when there are none. */
  boolean isElastic() {
    return !isLocal() && Boolean.getBoolean("spark.dynamicAllocation.enabled");
  }

  /** The cores that the settings promise; 0 for a cluster whose settings do not say. */
  public int promisedCores() {
    Matcher local = LOCAL.matcher(url);
    if (local.matches()) {
      String count = local.group(1);
      return tasksOn(
          count == null
              ? 1
              : count.equals("*")
                  ? Runtime.getRuntime().availableProcessors()
                  : Integer.parseInt(count));
    }
    // A standalone master ignores this count.
    int executors = needsOwnSpark() ? Integer.getInteger("spark.executor.instances", 0) : 0;
    Matcher processes = LOCAL_CLUSTER.matcher(url);
    if (processes.matches()) {
      executors = Integer.parseInt(processes.group(1)) * workerCores() / executorCores();
    }
    int most = Integer.getInteger("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
    if (isElastic() && most < Integer.MAX_VALUE) {
      executors = most;
    }
    long cores = (long) executors * coresPerHeap();
    // Only a standalone master reads this cap. It hands out that many cores unless it is elastic.
    int cap = needsOwnSpark() ? 0 : tasksOn(Integer.getInteger("spark.cores.max", 0));
    return (int) Math.min(1 << 24, cap == 0 ? cores : cores == 0 ? cap : Math.min(cap, cores));
  }

  /** The cores that share one heap; 1 for a cluster whose settings do not say. */
  public int coresPerHeap() {
    return Math.max(1, isLocal() ? promisedCores() : tasksOn(executorCores()));
  }

  private int executorCores() {
    return Math.max(1, Integer.getInteger("spark.executor.cores", workerCores()));
  }

  private int workerCores() {
    Matcher processes = LOCAL_CLUSTER.matcher(url);
    return processes.matches() ? Integer.parseInt(processes.group(2)) : 1;
  }

  /** How many tasks run at full speed on so many processors. A task may ask for part of one. */
  static int tasksOn(int processors) {
    String cpus = System.getProperty("spark.task.cpus", "1");
    try {
      BigDecimal each = new BigDecimal(cpus.strip()).max(BigDecimal.ONE);
      return BigDecimal.valueOf(processors).divideToIntegralValue(each).intValue();
    } catch (NumberFormatException e) {
      throw new Refusal("spark.task.cpus: " + Refusal.quote(cpus) + " is not a number");
    }
  }

  /** The heap of a process that runs tasks, in bytes. */
  public double heap() {
    if (isLocal()) {
      return (double) Runtime.getRuntime().maxMemory();
    }
    String size = System.getProperty("spark.executor.memory", "1g");
    try {
      return Math.scalb((double) JavaUtils.byteStringAsMb(size), 20);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "spark.executor.memory: " + Refusal.quote(size) + " is not a size such as 8g");
    }
  }
}
