package cavity.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Refusal;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/**
 * Works out the settings that spark-submit will arrive at, without loading Spark. In rising order
 * of rank they come from the environment, the defaults file, properties files, {@code --conf} and
 * the options that have a name of their own.
 */
public final class SubmitOptions {
  private static final Set<String> SWITCHES =
      Set.of(
          "--help", "-h", "--supervise", "--verbose", "-v", "--version", "--load-spark-defaults");

  private static final Map<String, String> BY_OPTION =
      Map.of(
          "--master", "spark.master",
          "--deploy-mode", "spark.submit.deployMode",
          "--executor-memory", "spark.executor.memory",
          "--executor-cores", "spark.executor.cores",
          "--num-executors", "spark.executor.instances",
          "--total-executor-cores", "spark.cores.max");

  private static final Map<String, String> BY_VARIABLE =
      Map.of(
          "MASTER", "spark.master",
          "DEPLOY_MODE", "spark.submit.deployMode",
          "SPARK_EXECUTOR_MEMORY", "spark.executor.memory",
          "SPARK_EXECUTOR_CORES", "spark.executor.cores");

  private SubmitOptions() {}

  /**
   * The settings, by name.
   *
   * @param defaults the {@code spark-defaults.conf} of the Spark that will run; it may be absent
   */
  public static Map<String, String> resolve(
      List<String> options, Map<String, String> environment, Path defaults) {
    Map<String, List<String>> given = parse(options);
    Map<String, String> settings = new HashMap<>();
    BY_VARIABLE.forEach(
        (variable, name) -> settings.compute(name, (key, old) -> environment.get(variable)));
    List<String> files = given.getOrDefault("--properties-file", List.of());
    if (readsDefaults(given) && Files.isRegularFile(defaults)) {
      load(defaults.toString(), settings);
    }
    if (!files.isEmpty()) {
      load(files.get(files.size() - 1), settings);
    }
    given.getOrDefault("--extra-properties-file", List.of()).forEach(file -> load(file, settings));
    for (String setting : given.getOrDefault("--conf", List.of())) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new Refusal("--conf: " + Refusal.quote(setting) + " is not NAME=VALUE");
      }
      settings.put(parts[0], parts[1]);
    }
    BY_OPTION.forEach(
        (option, name) ->
            given.getOrDefault(option, List.of()).forEach(value -> settings.put(name, value)));
    settings.keySet().removeIf(name -> !name.startsWith("spark."));
    return settings;
  }

  /** Whether there is a defaults file that these options keep spark-submit from reading. */
  public static boolean skipsDefaults(List<String> options, Path defaults) {
    return !readsDefaults(parse(options)) && Files.isRegularFile(defaults);
  }

  private static boolean readsDefaults(Map<String, List<String>> given) {
    return !given.containsKey("--properties-file") || given.containsKey("--load-spark-defaults");
  }

  /** Each option's values, in their order. */
  private static Map<String, List<String>> parse(List<String> options) {
    Map<String, List<String>> given = new HashMap<>();
    for (Iterator<String> words = options.iterator(); words.hasNext(); ) {
      String word = words.next();
      String[] parts = word.split("=", 2);
      List<String> values =
          given.computeIfAbsent(word.equals("-c") ? "--conf" : parts[0], key -> new ArrayList<>());
      if (!word.startsWith("-")) {
        throw new Refusal(Refusal.quote(word) + " is not an option of spark-submit");
      } else if (parts.length == 2) {
        values.add(parts[1]);
      } else if (!SWITCHES.contains(word)) {
        if (!words.hasNext()) {
          throw new Refusal(Refusal.quote(word) + " needs a value before the --");
        }
        values.add(words.next());
      }
    }
    return given;
  }

  private static void load(String file, Map<String, String> settings) {
    Properties properties = new Properties();
    try (Reader in = new InputStreamReader(Files.newInputStream(Path.of(file)), UTF_8)) {
      properties.load(in);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(file + ": there is no such properties file, or it cannot be read");
    }
    properties
        .stringPropertyNames()
        .forEach(name -> settings.put(name, properties.getProperty(name).strip()));
  }
}
