package cavity;

import java.util.Properties;

/** Spark's settings as spark-submit hands them over, as system properties, for one test. */
public final class Settings implements AutoCloseable {
  private final Properties before = (Properties) System.getProperties().clone();

  /** Sets each {@code name=value} of a list that is split at spaces. */
  public Settings(String settings) {
    for (String setting : settings.split(" ", -1)) {
      if (!setting.isEmpty()) {
        String[] parts = setting.split("=", 2);
        System.setProperty(parts[0], parts[1]);
      }
    }
  }

  /** Also takes back the settings that were made since. */
  @Override
  public void close() {
    System.getProperties().keySet().removeIf(key -> key.toString().startsWith("spark."));
    System.getProperties().putAll(before);
  }
}
