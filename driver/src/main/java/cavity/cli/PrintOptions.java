package cavity.cli;

import cavity.print.Format;
import cavity.print.Report;
import cavity.print.Units;
import cavity.table.TableName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how results are printed. */
final class PrintOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 40,
      description = "table (default), csv or json.")
  String format = "table";

  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 41,
      description = "bounds (default), rounds, surface_terms or moments.")
  @Nullable String table;

  @Option(
      names = "--units",
      paramLabel = "NAME",
      order = 42,
      description = "nats (default), bits or exp.")
  String units = "nats";

  Report report() {
    return new Report(
        Choices.pick("--format", format, List.of(Format.values())),
        Choices.pick("--units", units, List.of(Units.values())),
        table == null ? null : Choices.pick("--table", table, List.of(TableName.values())));
  }
}
