package cavity.cli;

import picocli.CommandLine.Option;

/** The option for more detail, which every command takes. */
final class VerboseOption {
  @Option(
      names = "--verbose",
      order = 52,
      description = "Show Spark's log, and the stack of a failure.")
  boolean on;
}
