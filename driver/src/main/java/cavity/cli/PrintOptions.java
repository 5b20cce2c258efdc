package cavity.cli;

import static java.util.Objects.requireNonNullElse;

import cavity.limit.Refusal;
import cavity.print.Format;
import cavity.print.Report;
import cavity.print.Units;
import cavity.table.Column;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import cavity.table.TableName;
import java.util.ArrayList;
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
      description = "bounds (default), rounds, surface_terms, moments, coefficients or sites.")
  @Nullable String table;

  @Option(
      names = "--units",
      paramLabel = "NAME",
      order = 42,
      description = "nats (default), bits or exp.")
  String units = "nats";

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      order = 43,
      description = "For csv and json: only these, in this order, such as lambda,lower,upper.")
  @Nullable String columns;

  Report report() {
    Format chosenFormat = Choices.pick("--format", format, List.of(Format.values()));
    Units chosenUnits = Choices.pick("--units", units, List.of(Units.values()));
    TableName only =
        table == null ? null : Choices.pick("--table", table, List.of(TableName.values()));
    if (columns == null) {
      return new Report(chosenFormat, chosenUnits, only, List.of());
    }
    if (chosenFormat == Format.TABLE) {
      throw new Refusal("--columns needs --format csv or --format json");
    }
    Table blank = chosenUnits.convert(requireNonNullElse(only, TableName.BOUNDS).of(List.of()));
    return new Report(chosenFormat, chosenUnits, only, pick(columns, blank.columns()));
  }

  private static List<Column> pick(String typed, List<Column> all) {
    List<String> names = all.stream().map(Column::name).toList();
    List<Column> chosen = new ArrayList<>();
    for (String word : typed.strip().replaceFirst("[,;]\\z", "").split("[,;\\s]+", -1)) {
      Column column =
          SpinPotentials.columnNamed(word)
              .filter(own -> names.stream().noneMatch(word::equalsIgnoreCase))
              .findFirst()
              .orElseGet(() -> all.get(names.indexOf(Choices.pick("--columns", word, names))));
      if (chosen.contains(column)) {
        throw new Refusal("--columns: " + column.name() + " is named twice");
      }
      chosen.add(column);
    }
    return chosen;
  }
}
