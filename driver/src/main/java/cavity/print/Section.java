package cavity.print;

import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MU;
import static cavity.model.Parameter.STATES;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.model.Parameter;
import cavity.quantity.Coexistence;
import cavity.quantity.Counts;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One table for people, under its title and above its notes. Where its rows would not fit in a
 * terminal, what they all share moves into the title. Failing that, each becomes a block, with the
 * two ends above each other so that their digits line up.
 *
 * @param timed whether the rows are rounds
 */
record Section(String title, Table table, boolean timed) {
  /**
   * The columns that tell rows apart and are no parameters, in the order in which they are shown.
   */
  private static final List<String> KEYS =
      List.of("site", "spin", "region", "n", "moment", "axis", "k", "k0", "coefficient");

  void print(PrintWriter out) {
    List<String> notes =
        table.lines().stream()
            .filter(line -> line.has("note"))
            .map(line -> line.text("note"))
            .distinct()
            .toList();
    Function<Line, String> mark =
        line -> line.has("note") ? "[" + (notes.indexOf(line.text("note")) + 1) + "]" : "";
    List<String> keys = new ArrayList<>(keys());
    List<String> heading = new ArrayList<>(List.of(title));
    if (table.uses("lower") && table.lines().size() > 1 && !Layout.fit(rows(keys, mark))) {
      Line first = table.lines().get(0);
      List<String> constant =
          keys.stream()
              .filter(
                  key ->
                      table.lines().stream()
                          .allMatch(line -> line.text(key).equals(first.text(key))))
              .toList();
      heading.addAll(facts(constant, first));
      keys.removeAll(constant);
    }
    Layout.phrases(heading, out);
    List<List<String>> rows = rows(keys, mark);
    if (Layout.fit(rows) || !table.uses("lower")) {
      Layout.columns(rows, out);
    } else {
      table.lines().forEach(line -> block(keys, line, mark.apply(line), out));
    }
    for (int i = 0; i < notes.size(); i++) {
      Layout.paragraph("[" + (i + 1) + "] " + notes.get(i), out);
    }
  }

  /** Those that any row has. A temperature in kelvin is shown as that alone. */
  private List<String> keys() {
    boolean isKelvin = table.uses(Parameter.KELVIN.toString());
    return Stream.of(
            Parameter.startingWith(STATES, LAMBDA, MU).stream()
                .filter(parameter -> !isKelvin || parameter != Parameter.TEMPERATURE)
                .map(Parameter::exactColumn),
            SpinPotentials.spins(table.lines().stream().limit(1)).stream()
                .map(spin -> SpinPotentials.column(spin) + "_exact"),
            KEYS.stream())
        .flatMap(names -> names)
        .filter(table::uses)
        .toList();
  }

  private List<List<String>> rows(List<String> keys, Function<Line, String> mark) {
    Map<String, Function<Line, String>> cells = new LinkedHashMap<>();
    keys.forEach(key -> cells.put(name(key), line -> line.text(key)));
    if (table.lines().stream().allMatch(Line::isExactCount)) {
      cells.put("count", line -> line.text("lower_exact"));
    } else if (table.uses("lower")) {
      cells.put("lower", line -> end(line, Digits::lower));
      cells.put("upper", line -> end(line, Digits::upper));
      cells.put(widthName(table.lines().get(0)), Section::width);
    }
    if (table.uses("lower") && table.uses("method")) {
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
    return rows;
  }

  private static String end(Line line, BiFunction<Enclosure, Integer, String> digits) {
    return line.isExactCount()
        ? line.text("lower_exact")
        : digits.apply(line.bounds(), moreDigits(line));
  }

  private static String name(String key) {
    return key.replace("_exact", "");
  }

  private static List<String> facts(List<String> keys, Line line) {
    return keys.stream().filter(line::has).map(key -> name(key) + " " + line.text(key)).toList();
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

  private void block(List<String> keys, Line line, String mark, PrintWriter out) {
    List<String> phrases = new ArrayList<>(facts(keys, line));
    if (!line.isExactCount()) {
      phrases.add(widthName(line) + " " + width(line));
    }
    if (line.has("method")) {
      phrases.addAll(
          hasOneSource(line)
              ? List.of("by " + round(line))
              : List.of(
                  "lower from " + line.text("lower_from"),
                  "upper from " + line.text("upper_from")));
    }
    if (timed) {
      phrases.add((hasOneSource(line) ? "" : round(line) + " ") + "in " + time(line));
    }
    phrases.add((phrases.remove(phrases.size() - 1) + " " + mark).strip());
    Layout.phrases(phrases, out);
    if (line.isExactCount()) {
      out.println("  count  " + line.text("lower_exact"));
    } else {
      Layout.ends(line.bounds(), moreDigits(line), out);
    }
  }

  /** Where phases coexist, each end is the value of one, however far apart they are. */
  private static int moreDigits(Line line) {
    return Coexistence.in(line.text("note")) == Coexistence.NONE ? 0 : 4;
  }

  private static boolean hasOneSource(Line line) {
    return !line.has("lower_from")
        || line.isExactCount()
        || (line.text("lower_from").equals(round(line))
            && line.text("upper_from").equals(round(line)));
  }

  private static String round(Line line) {
    return line.text("method") + " " + line.text("depth");
  }

  private static String widthName(Line line) {
    return line.isCount() ? "log(upper/lower)" : "width";
  }

  private static String width(Line line) {
    boolean isRelative = line.isCount() && !line.isExactCount();
    return Digits.width(isRelative ? Counts.relativeWidth(line.bounds()) : line.number("width"));
  }

  private static String time(Line line) {
    return Layout.duration(line.number("seconds"));
  }
}
