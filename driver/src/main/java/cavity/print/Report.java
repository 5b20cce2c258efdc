package cavity.print;

import cavity.quantity.Quantity;
import cavity.table.Column;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints a run's results.
 *
 * @param only the table that was asked for, if any
 * @param columns those of CSV and JSON, in order; if empty, all
 */
public record Report(Format format, Units units, @Nullable TableName only, List<Column> columns) {
  private static final String NORMALISATION =
      """
      Normalisation: log Z(box) = sites * P + sP * (A_1 + ... + A_d) + lower order,
      where A_j is the number of sites on one face across axis j.""";

  /** The same with every column. */
  public Report whole() {
    return new Report(format, units, only, List.of());
  }

  public void print(Tables tables, PrintWriter out) {
    TableName name = only == null ? TableName.BOUNDS : only;
    Table table = printable(tables, name);
    switch (format) {
      case CSV -> Export.csv(chosen(table), out);
      case JSON -> Export.json(chosen(table), out);
      case TABLE -> forPeople(tables, name, table, out);
    }
    out.flush();
  }

  private Table printable(Tables tables, TableName name) {
    return SpinPotentials.spread(units.convert(tables.get(name)));
  }

  private Table chosen(Table table) {
    if (!table.lines().isEmpty()) {
      SpinPotentials.checkChosen(columns, SpinPotentials.spins(table.lines().stream().limit(1)));
    }
    return columns.isEmpty() ? table : new Table(columns, table.lines());
  }

  private void forPeople(Tables tables, TableName name, Table table, PrintWriter out) {
    if (table.lines().isEmpty()) {
      out.println("The run has no " + name + ".");
      return;
    }
    Line first = table.lines().get(0);
    String model = Subject.of(first) + ": ";
    if (name == TableName.COEFFICIENTS) {
      section(
          model
              + "configurations with k "
              + (first.has("coupling") ? "bonds whose spins differ" : "particles"),
          table,
          false,
          out);
      return;
    }
    if (!first.has("quantity")) {
      section(
          model
              + (name == TableName.MOMENTS ? "exact moments" : units.ofLogarithm("surface terms")),
          table,
          false,
          out);
      return;
    }
    boolean surface = first.text("quantity").equals(Quantity.SURFACE.toString());
    boolean hasTerms = surface && table.lines().stream().anyMatch(line -> line.has("k0"));
    if (hasTerms && only == null) {
      forPeople(tables, TableName.SURFACE_TERMS, printable(tables, TableName.SURFACE_TERMS), out);
      out.println();
    }
    if (hasTerms) {
      section(
          model + units.ofLogarithm("partial sum") + ", k = 0..k0, not the total",
          table.where(line -> line.has("k0")),
          name == TableName.ROUNDS,
          out);
      out.println();
    }
    String pattern = first.text("pattern").equals("lexicographic") ? ", lexicographic pattern" : "";
    section(
        model + units.label(first) + (surface ? ", the total" : "") + pattern,
        table.where(line -> !line.has("k0")),
        name == TableName.ROUNDS,
        out);
    if (surface) {
      out.println();
      out.println(NORMALISATION);
    }
  }

  private static void section(String title, Table table, boolean timed, PrintWriter out) {
    new Section(title, table, timed).print(out);
  }
}
