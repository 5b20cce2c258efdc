package cavity.print;

import cavity.interval.Digits;
import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a table for programs, in full precision. */
public final class Export {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");
  private static final Pattern NUMBER = Pattern.compile("[-0-9./e]+|-Infinity");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]");

  private Export() {}

  public static void csv(Table table, PrintWriter out) {
    out.println(
        table.columns().stream()
            .map(column -> quoted(column.name()))
            .collect(Collectors.joining(",")));
    for (Line line : table.lines()) {
      out.println(
          table.columns().stream()
              .map(column -> csvCell(column, line))
              .collect(Collectors.joining(",")));
    }
  }

  private static String csvCell(Column column, Line line) {
    if (column.type() != Column.Type.TEXT) {
      return line.has(column.name()) ? number(column, line) : "";
    }
    String text = line.text(column.name());
    return quoted(needsMark(column.name(), text) ? "'" + text : text);
  }

  private static String quoted(String text) {
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /**
   * Whether a spreadsheet would take a user's text for a formula, or a name for a number or a date.
   */
  private static boolean needsMark(String column, String text) {
    if (column.equals("spin") || column.equals("site")) {
      return !text.matches("(?s)|\\p{L}.*|0|[1-9][0-9]{0,8}");
    }
    boolean isNumber = column.endsWith("_exact") && NUMBER.matcher(text).matches();
    return !isNumber && FORMULA.matcher(text).lookingAt();
  }

  /** An array of objects, one to a line. */
  public static void json(Table table, PrintWriter out) {
    JsonFactory factory = new JsonFactory();
    String separator = "\n  ";
    out.print("[");
    for (Line line : table.lines()) {
      out.print(separator + object(factory, table.columns(), line));
      separator = ",\n  ";
    }
    out.println("\n]");
  }

  private static String object(JsonFactory factory, List<Column> columns, Line line) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      for (Column column : columns) {
        json.writeFieldName(column.name());
        if (!line.has(column.name())) {
          json.writeNull();
        } else if (column.type() == Column.Type.TEXT
            || Double.isInfinite(line.number(column.name()))) {
          json.writeString(line.text(column.name()));
        } else {
          json.writeNumber(number(column, line));
        }
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String number(Column column, Line line) {
    String name = column.name();
    if (name.startsWith("mu_")) { // A spin may have any name.
      return line.text(name);
    }
    if (name.endsWith("lower")) {
      return Digits.below(line.number(name));
    }
    return name.endsWith("upper") || name.equals("width")
        ? Digits.above(line.number(name))
        : line.text(name);
  }
}
