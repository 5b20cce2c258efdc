package cavity.print;

import cavity.interval.Digits;
import cavity.quantity.APriori;
import cavity.table.Line;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Prints a run's results.
 *
 * @param only the table that was asked for, if any
 */
public record Report(Format format, Units units, @Nullable TableName only) {
  private static final String NORMALISATION =
      """
      Normalisation: log Z(box) = sites * P + sP * (A_1 + ... + A_d) + lower order,
      where A_j is the number of sites on one face across axis j.""";

  /** The columns that people see, where any row has them, and their headings. */
  private static final List<String> SHOWN =
      List.of(
          "states",
          "lambda_exact",
          "monomer_activity_exact",
          "coupling_exact",
          "field_exact",
          "spin",
          "region",
          "n",
          "moment",
          "axis",
          "k",
          "k0");

  public void print(Tables tables, PrintWriter out) {
    TableName name = only == null ? TableName.BOUNDS : only;
    Table table = units.convert(tables.get(name));
    switch (format) {
      case CSV -> Export.csv(table, out);
      case JSON -> Export.json(table, out);
      case TABLE -> forPeople(tables, name, table, out);
    }
    out.flush();
  }

  private void forPeople(Tables tables, TableName name, Table table, PrintWriter out) {
    if (table.lines().isEmpty()) {
      out.println("The run has no " + name + ".");
      return;
    }
    Line first = table.lines().get(0);
    String model = first.text("model") + " on " + first.lattice() + ": ";
    if (!first.has("quantity")) {
      section(
          model + (name == TableName.MOMENTS ? "exact moments" : units.label("surface terms")),
          table,
          false,
          out);
      return;
    }
    boolean surface = first.text("quantity").equals("surface");
    if (surface && only == null) {
      forPeople(
          tables, TableName.SURFACE_TERMS, units.convert(tables.get(TableName.SURFACE_TERMS)), out);
      out.println();
    }
    if (surface) {
      section(
          model + units.label("partial sum") + ", k = 0..k0, not the total",
          table.where(line -> line.has("k0")),
          name == TableName.ROUNDS,
          out);
      out.println();
    }
    String pattern = first.text("pattern").equals("lexicographic") ? ", lexicographic pattern" : "";
    section(
        model + units.label(first.text("quantity")) + (surface ? ", the total" : "") + pattern,
        table.where(line -> !line.has("k0")),
        name == TableName.ROUNDS,
        out);
    if (surface) {
      out.println();
      out.println(NORMALISATION);
    }
  }

  private static void section(String title, Table table, boolean timed, PrintWriter out) {
    Map<String, Function<Line, String>> cells = new LinkedHashMap<>();
    SHOWN.stream()
        .filter(table::uses)
        .forEach(column -> cells.put(column.replace("_exact", ""), line -> line.text(column)));
    if (table.uses("lower")) {
      cells.put("lower", line -> Digits.lower(line.bounds()));
      cells.put("upper", line -> Digits.upper(line.bounds()));
      cells.put("width", line -> Digits.width(line.number("width")));
      if (table.lines().stream()
              .allMatch(line -> line.text("lower_from").equals(line.text("upper_from")))
          && table.lines().stream()
              .noneMatch(line -> line.text("lower_from").equals(APriori.NAME))) {
        cells.put("method", line -> line.text("method"));
        cells.put("depth", line -> line.text("depth"));
      } else {
        if (timed) {
          cells.put("round", line -> line.text("method") + " " + line.text("depth"));
        }
        cells.put("lower from", line -> line.text("lower_from"));
        cells.put("upper from", line -> line.text("upper_from"));
      }
    }
    if (timed) {
      cells.put("time", line -> Layout.duration(line.number("seconds")));
    }
    List<String> notes =
        table.lines().stream()
            .filter(line -> line.has("note"))
            .map(line -> line.text("note"))
            .distinct()
            .toList();
    cells.put(
        "", line -> line.has("note") ? "[" + (notes.indexOf(line.text("note")) + 1) + "]" : "");

    List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(cells.keySet())));
    table
        .lines()
        .forEach(line -> rows.add(cells.values().stream().map(cell -> cell.apply(line)).toList()));
    out.println(Layout.plain(title));
    Layout.columns(rows, out);
    for (int i = 0; i < notes.size(); i++) {
      Layout.paragraph("[" + (i + 1) + "] " + notes.get(i), out);
    }
  }
}
