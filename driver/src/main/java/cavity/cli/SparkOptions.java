package cavity.cli;

import cavity.job.DriverRunner;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.spark.Master;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the work runs. None of them changes a result. */
final class SparkOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 50,
      description =
          "A Spark master. Default: spark-submit's, else threads, and local[*] for long jobs.")
  @Nullable String master;

  @Option(
      names = "--split-depth",
      paramLabel = "N",
      order = 51,
      description = "Where trees are cut into tasks. Default: from the cores.")
  @Nullable String splitDepth;

  @Mixin VerboseOption verbose = new VerboseOption();

  DriverRunner runner(Terminal terminal) {
    return new DriverRunner(
        Refusal.about("--master", () -> Master.of(master)),
        Choices.whole("--split-depth", splitDepth, 0, Limits.DEPTH),
        verbose.on,
        terminal);
  }
}
