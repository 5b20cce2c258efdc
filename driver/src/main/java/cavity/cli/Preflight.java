package cavity.cli;

import cavity.input.CarriedFiles;
import cavity.input.JobFiles;
import cavity.job.Failures;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.spark.Master;
import cavity.spark.SubmitOptions;
import cavity.store.WorkingDirectory;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * What the launcher asks before it calls spark-submit. The arguments are spark-submit's options,
 * {@code --} and the command. The answer's first line is {@code loopback} if nothing has to be
 * reached from another machine, and else {@code network}. Each further line is a setting to add.
 */
public final class Preflight {
  private final Terminal terminal;
  private final Map<String, String> environment;
  private final List<String> command;
  private final Master submitted;
  private final boolean isDriverRemote;
  private Master master;
  private int code = ExitCode.DONE;

  private Preflight(Terminal terminal, Map<String, String> environment, List<String> command) {
    this.terminal = terminal;
    this.environment = environment;
    this.command = command;
    submitted = Master.of(null);
    master = submitted;
    isDriverRemote = Master.isDriverRemote();
  }

  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), System.getenv(), List.of(arguments)));
  }

  /** Returns the exit code. It leaves the settings as system properties, as spark-submit would. */
  static int run(Terminal terminal, Map<String, String> environment, List<String> arguments) {
    int end = arguments.indexOf("--");
    Path defaults = Path.of(environment.getOrDefault("SPARK_CONF_DIR", ""), "spark-defaults.conf");
    List<String> options = arguments.subList(0, end);
    try {
      SubmitOptions.resolve(options, environment, defaults).forEach(System::setProperty);
      Preflight preflight =
          new Preflight(terminal, environment, arguments.subList(end + 1, arguments.size()));
      int code = preflight.answer();
      if (code == ExitCode.DONE
          && preflight.isSet("SPARK_HOME")
          && SubmitOptions.skipsDefaults(options, defaults)) {
        terminal.warn(
            "--properties-file switches off "
                + defaults
                + "; from Spark 4 on, --load-spark-defaults keeps both");
      }
      return code;
    } catch (Refusal e) {
      terminal.say(Failures.describe(e));
      return ExitCode.BAD_INPUT;
    } finally {
      terminal.out().flush();
    }
  }

  private int answer() {
    boolean isOwnSpark = isSet("SPARK_HOME");
    if (submitted.needsOwnSpark() && !isOwnSpark) {
      throw submitted.unsupported();
    }
    Map<String, String> settings = new TreeMap<>(CarriedFiles.collect(this::check));
    if (isDriverRemote) {
      settings.put(WorkingDirectory.SETTING, Path.of("").toUri().toASCIIString());
    }
    if (code != ExitCode.DONE) {
      return code;
    }
    // The user's own Spark may name a master in its spark-env.sh.
    boolean isKnown = master.isNamed() || !isOwnSpark;
    boolean loopback = isKnown && (isDriverRemote ? submitted : master).isOnLoopback();
    terminal.out().println(loopback ? "loopback" : "network");
    settings.forEach((name, value) -> terminal.out().println(name + "=" + value));
    return ExitCode.DONE;
  }

  /** Reads the command. Nobody would see a remote driver refuse it, so that is tried here. */
  private void check() {
    ParseResult verb;
    try {
      String[] words = JobFiles.expand(command).toArray(String[]::new);
      verb = Main.parser(terminal).parseArgs(words).subcommand();
    } catch (ParameterException e) {
      verb = null;
    }
    if (verb == null) {
      code = runQuietly();
      return;
    }
    String url = verb.<@Nullable String>matchedOptionValue("--master", null);
    master = Refusal.about("--master", () -> Master.of(url));
    if (isDriverRemote && verb.commandSpec().findOption("--dry-run") != null) {
      if (!verb.hasMatchedOption("--from")) {
        code = verb.hasMatchedOption("--dry-run") ? runQuietly() : runQuietly("--dry-run");
      }
      if (code == ExitCode.DONE) {
        explainRemoteDriver(verb);
      }
    }
  }

  private void explainRemoteDriver(ParseResult verb) {
    terminal.say(
        "the driver will run on the cluster, where Ctrl-C does not stop it; "
            + (verb.hasMatchedOption("--out")
                ? "'cavity show' tells how the run stands"
                : "without --out only its log gets the result"));
    if (submitted.isOnLoopback()) {
      return;
    }
    if (verb.hasMatchedOption("--certificate")) {
      terminal.say("--certificate needs a disk that this machine shares with the driver's");
    }
    if (!submitted.needsOwnSpark() && !isSet("CAVITY_JAR")) {
      terminal.say(
          "the workers need cavity.jar at the same path as here, or its URL in CAVITY_JAR");
    }
  }

  private boolean isSet(String variable) {
    return !environment.getOrDefault(variable, "").isEmpty();
  }

  private int runQuietly(String... more) {
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of(more));
    return Main.run(new Terminal(new PrintWriter(Writer.nullWriter()), terminal.err(), 0), words);
  }
}
