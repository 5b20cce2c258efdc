package cavity.print;

import cavity.interval.Digits;
import cavity.table.Line;
import cavity.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One table for people, under its title and above its notes. Where its rows would not fit in a
 * terminal, each becomes a block, with the two ends above each other so that their digits line up.
 *
 * @param timed whether the rows are rounds
 */
record Section(String title, Table table, boolean timed) {
  /**
   * The columns that tell rows apart, in the order in which they are shown where any row has them.
   */
  private static final List<String> KEYS =
      List.of(
          "states",
          "lambda_exact",
          "mu_exact",
          "monomer_activity_exact",
          "coupling_exact",
          "field_exact",
          "beta_exact",
          "temperature_exact",
          "spin",
          "region",
          "n",
          "moment",
          "axis",
          "k",
          "k0");

  void print(PrintWriter out) {
    List<String> notes =
        table.lines().stream()
            .filter(line -> line.has("note"))
            .map(line -> line.text("note"))
            .distinct()
            .toList();
    Function<Line, String> mark =
        line -> line.has("note") ? "[" + (notes.indexOf(line.text("note")) + 1) + "]" : "";
    Map<String, Function<Line, String>> cells = keys();
    if (table.uses("lower")) {
      cells.put("lower", line -> Digits.lower(line.bounds()));
      cells.put("upper", line -> Digits.upper(line.bounds()));
      cells.put("width", Section::width);
      cells.putAll(sources());
    }
    if (timed) {
      cells.put("time", Section::time);
    }
    cells.put("", mark);
    List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(cells.keySet())));
    table
        .lines()
        .forEach(line -> rows.add(cells.values().stream().map(cell -> cell.apply(line)).toList()));

    Layout.paragraph(title, out);
    if (Layout.fit(rows) || !table.uses("lower")) {
      Layout.columns(rows, out);
    } else {
      table.lines().forEach(line -> block(line, mark.apply(line), out));
    }
    for (int i = 0; i < notes.size(); i++) {
      Layout.paragraph("[" + (i + 1) + "] " + notes.get(i), out);
    }
  }

  private Map<String, Function<Line, String>> keys() {
    Map<String, Function<Line, String>> keys = new LinkedHashMap<>();
    KEYS.stream()
        .filter(table::uses)
        .forEach(column -> keys.put(column.replace("_exact", ""), line -> line.text(column)));
    return keys;
  }

  /** The method and the depth, unless some row has its ends from two sources. */
  private Map<String, Function<Line, String>> sources() {
    Map<String, Function<Line, String>> sources = new LinkedHashMap<>();
    if (table.lines().stream().allMatch(Section::hasOneSource)) {
      sources.put("method", line -> line.text("method"));
      sources.put("depth", line -> line.text("depth"));
    } else {
      if (timed) {
        sources.put("round", Section::round);
      }
      sources.put("lower from", line -> line.text("lower_from"));
      sources.put("upper from", line -> line.text("upper_from"));
    }
    return sources;
  }

  private void block(Line line, String mark, PrintWriter out) {
    List<String> facts = new ArrayList<>();
    keys()
        .forEach(
            (name, cell) ->
                facts.add(cell.apply(line).isEmpty() ? "" : name + " " + cell.apply(line)));
    facts.removeIf(String::isEmpty);
    String about = facts.isEmpty() ? "" : String.join(", ", facts) + ": ";
    String source =
        hasOneSource(line)
            ? "by " + round(line)
            : "lower " + line.text("lower_from") + ", upper " + line.text("upper_from");
    String took =
        timed ? ", " + (hasOneSource(line) ? "" : round(line) + " ") + "in " + time(line) : "";
    Layout.paragraph(about + "width " + width(line) + ", " + source + took + " " + mark, out);
    Layout.ends(line.bounds(), out);
  }

  private static boolean hasOneSource(Line line) {
    return !line.has("lower_from")
        || (line.text("lower_from").equals(round(line))
            && line.text("upper_from").equals(round(line)));
  }

  private static String round(Line line) {
    return line.text("method") + " " + line.text("depth");
  }

  private static String width(Line line) {
    return Digits.width(line.number("width"));
  }

  private static String time(Line line) {
    return Layout.duration(line.number("seconds"));
  }
}
