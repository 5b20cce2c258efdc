package cavity.cli;

import cavity.input.JobFiles;
import cavity.job.Failures;
import cavity.job.Shutdown;
import cavity.job.Version;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.quantity.Quantity;
import cavity.spark.Master;
import cavity.spark.YarnStatus;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "cavity",
    description =
        "Proven bounds on the free energy of lattice models, and on what follows from it.",
    synopsisSubcommandLabel = "COMMAND",
    customSynopsis = {
      "cavity COMMAND [OPTIONS]",
      "       cavity help [COMMAND]",
      "       cavity @JOB-FILE [OPTIONS]",
      "       cavity SPARK-SUBMIT-OPTIONS -- COMMAND [OPTIONS]"
    },
    commandListHeading = "%nCommands:%n")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    int code = run(Terminal.system(), List.of(arguments));
    if (!isSuccess(code)) { // YARN counts any call of System.exit as a failure, even with 0.
      System.exit(code);
    }
    YarnStatus.settle();
  }

  /** A run that fell short of its width is over, so a cluster must not start it again. */
  static boolean isSuccess(int code) {
    return code == ExitCode.DONE
        || (code == ExitCode.WIDTH_NOT_REACHED && Master.of(null).restartsDriver());
  }

  /** Runs a command and returns its exit code. */
  static int run(Terminal terminal, List<String> typed) {
    try {
      return dispatch(terminal, JobFiles.expand(typed));
    } catch (ParameterException e) {
      terminal.say(Hints.explain(e));
      return ExitCode.BAD_INPUT;
    } catch (Refusal e) {
      terminal.say(Failures.describe(e));
      return ExitCode.BAD_INPUT;
    } catch (Exception | OutOfMemoryError | LinkageError | InternalError e) {
      if (!Shutdown.hasBegun()) {
        terminal.say("failed: " + Failures.describe(e));
        if (typed.contains("--verbose")) {
          e.printStackTrace(terminal.err());
        }
      }
      return ExitCode.FAILED;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int dispatch(Terminal terminal, List<String> arguments) {
    CommandLine parser = parser(terminal);
    if (!arguments.isEmpty() && arguments.get(0).equalsIgnoreCase("help")) {
      return help(parser, arguments.size() > 1 ? arguments.get(1) : "help", terminal);
    }
    CommandLine.ParseResult parsed = parser.parseArgs(arguments.toArray(String[]::new));
    Hints.refuseMistakenSwitches(parsed);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE;
    }
    if (!parsed.hasSubcommand()) {
      throw new Refusal(
          "name a command: "
              + parser.getSubcommands().values().stream()
                  .map(CommandLine::getCommandName)
                  .distinct()
                  .collect(Collectors.joining(", "))
              + "; see --help");
    }
    int code = ((Verb) parsed.subcommand().commandSpec().userObject()).run(terminal, arguments);
    if (terminal.out().checkError()) {
      throw new IllegalStateException("standard output could not be written");
    }
    return code;
  }

  private static int help(CommandLine parser, String topic, Terminal terminal) {
    CommandLine command =
        topic.matches("(?i)-*(help|h|models?|methods?)")
            ? parser
            : parser.getSubcommands().get(topic);
    if (command == null) {
      throw new Refusal(Hints.unknown(topic, parser));
    }
    command.usage(terminal.out());
    return ExitCode.DONE;
  }

  static CommandLine parser(Terminal terminal) {
    CommandLine parser = new CommandLine(new Main());
    parser.getCommandSpec().version("cavity " + Version.number());
    parser
        .getCommandSpec()
        .usageMessage()
        .footer(HelpText.models(), HelpText.methods(), HelpText.EXAMPLE);
    Stream.of(Quantity.values()).map(BoundCommand::of).forEach(parser::addSubcommand);
    Stream.of(new ShowCommand(), new PlotCommand(), new VerifyCommand(), new ReproduceCommand())
        .forEach(parser::addSubcommand);
    for (CommandLine verb : parser.getSubcommands().values()) {
      verb.getCommandSpec()
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true)
          .longOptionsMaxWidth(18);
    }
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setOptionsCaseInsensitive(true)
        .setSubcommandsCaseInsensitive(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .setSeparator("=")
        .setOut(terminal.out())
        .setErr(terminal.err());
  }
}
