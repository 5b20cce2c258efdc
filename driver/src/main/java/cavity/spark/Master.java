package cavity.spark;

import cavity.limit.Refusal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where Spark will run, and what is known of that place before Spark starts.
 *
 * @param isNamed whether the user or spark-submit chose it
 */
public record Master(String url, boolean isNamed) {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9][0-9]{0,3})(?:, *[0-9]+)?\\])?");
  private static final String REMOTE =
      "local-cluster\\[[0-9, ]+\\]|spark://[^/\\s]+:[0-9]+|yarn|k8s://\\S+";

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

  /** Whether tasks run in the driver's own process. */
  public boolean isLocal() {
    return LOCAL.matcher(url).matches();
  }

  /** Whether nothing outside this machine has to reach the driver. */
  boolean isOnLoopback() {
    return url.startsWith("local") || url.matches("spark://(127\\.0\\.0\\.1|localhost):[0-9]+");
  }

  /** The cores that the settings promise; 0 for a cluster whose settings do not say. */
  public int promisedCores() {
    Matcher local = LOCAL.matcher(url);
    if (local.matches()) {
      String count = local.group(1);
      return count == null
          ? 1
          : count.equals("*")
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(count);
    }
    int executors = Integer.getInteger("spark.executor.instances", 0);
    return Integer.getInteger(
        "spark.cores.max", executors * Integer.getInteger("spark.executor.cores", 1));
  }

  /** The heap of a process that runs tasks, in bytes. */
  public double heap() {
    if (isLocal()) {
      return (double) Runtime.getRuntime().maxMemory();
    }
    String size =
        System.getProperty("spark.executor.memory", "1g").strip().toLowerCase(Locale.ROOT);
    Matcher match = Pattern.compile("([0-9]+)([kmgt]?)b?").matcher(size);
    if (!match.matches()) {
      throw new Refusal(
          "spark.executor.memory: " + Refusal.quote(size) + " is not a size such as 8g");
    }
    int power = match.group(2).isEmpty() ? 2 : "kmgt".indexOf(match.group(2)) + 1;
    return Math.scalb(Double.parseDouble(match.group(1)), 10 * power);
  }
}
