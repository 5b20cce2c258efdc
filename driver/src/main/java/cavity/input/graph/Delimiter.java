package cavity.input.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What parts the cells of a row. It does not within quotes, as in CSV, or within brackets, as in
 * the names and the attributes that Python prints.
 */
enum Delimiter {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("|"),
  SPACE(" \t");

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** A bracket that is not closed so soon is a plain character. */
  private static final int BRACKETS_REACH = 1000;

  /** Whatever follows these two, such as a decimal comma, tells nothing. */
  private static final Pattern SPACED_NUMBERS = Pattern.compile(" *\\d+ +\\d+(\\s.*)?");

  private final String marks;

  Delimiter(String marks) {
    this.marks = marks;
  }

  /** The first that gives most of these lines two cells. */
  static Delimiter of(List<String> lines) {
    if (2 * lines.stream().filter(SPACED_NUMBERS.asMatchPredicate()).count() > lines.size()) {
      return SPACE;
    }
    return Stream.of(values())
        .filter(each -> 2 * lines.stream().filter(each::parts).count() > lines.size())
        .findFirst()
        .orElse(SPACE);
  }

  private boolean parts(String line) {
    return split(line).stream().filter(cell -> !cell.isEmpty()).count() >= 2;
  }

  /** The cells, less their quotes and what pads them. Only spaces leave no empty ones. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>(2);
    for (int at = 0; at <= line.length(); at++) {
      while (at < line.length() && isPadding(line.charAt(at))) {
        at++;
      }
      int start = at;
      int quoted = closingQuote(line, start);
      at = end(line, Math.max(start, quoted + 1));
      String cell = trim(line.substring(start, at));
      if (quoted == start + cell.length() - 1 && quoted > start) {
        String quote = cell.substring(0, 1);
        cell = cell.substring(1, cell.length() - 1).replace(quote + quote, quote).strip();
        cells.add(cell);
      } else if (this != SPACE || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private boolean isPadding(char next) {
    return next == ' ' || (next == '\t' && this != TAB);
  }

  /** Where the quotes that open here close, or −1. A doubled one stands for itself. */
  private static int closingQuote(String line, int start) {
    char quote = start < line.length() ? line.charAt(start) : ' ';
    if (quote != '"' && quote != '\'') {
      return -1;
    }
    int at = line.indexOf(quote, start + 1);
    while (at >= 0 && at + 1 < line.length() && line.charAt(at + 1) == quote) {
      at = line.indexOf(quote, at + 2);
    }
    return at;
  }

  private int end(String line, int from) {
    int at = from;
    while (at < line.length() && marks.indexOf(line.charAt(at)) < 0) {
      at = OPENING.indexOf(line.charAt(at)) < 0 ? at + 1 : closingBracket(line, at) + 1;
    }
    return at;
  }

  private static int closingBracket(String line, int start) {
    int depth = 0;
    for (int at = start; at < Math.min(line.length(), start + BRACKETS_REACH); at++) {
      depth += OPENING.indexOf(line.charAt(at)) >= 0 ? 1 : 0;
      depth -= CLOSING.indexOf(line.charAt(at)) >= 0 ? 1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return start;
  }

  /** A comma or a semicolon at the end of a cell is a second delimiter, and no part of a name. */
  private static String trim(String cell) {
    int end = cell.length();
    while (end > 0 && " \t,;".indexOf(cell.charAt(end - 1)) >= 0) {
      end--;
    }
    return cell.substring(0, end);
  }
}
