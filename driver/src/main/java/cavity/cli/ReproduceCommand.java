package cavity.cli;

import cavity.job.DriverRunner;
import cavity.paper.Reproduction;
import cavity.print.Terminal;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    description = "Recompute the figures of Gamarnik and Katz, and compare.")
final class ReproduceCommand implements Verb {
  @Option(
      names = "--quick",
      order = 1,
      description = "Table 1 alone, without the headline intervals.")
  boolean quick;

  @Mixin SparkOptions spark = new SparkOptions();

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    try (DriverRunner driver = spark.runner(terminal)) {
      driver.connect();
      return new Reproduction(driver, terminal.out()).run(!quick) ? ExitCode.DONE : ExitCode.FAILED;
    }
  }
}
