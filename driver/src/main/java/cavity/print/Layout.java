package cavity.print;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Lays text out for a terminal. */
public final class Layout {
  private static final int WIDTH = 80;

  private Layout() {}

  /** Prints rows in aligned columns. */
  public static void columns(List<List<String>> rows, PrintWriter out) {
    int[] widths = widths(rows);
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = plain(row.get(i));
        line.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Whether the rows fit in 80 characters, as aligned columns. */
  static boolean fit(List<List<String>> rows) {
    return IntStream.of(widths(rows)).filter(width -> width > 0).map(width -> width + 2).sum() - 2
        <= WIDTH;
  }

  private static int[] widths(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .map(i -> rows.stream().mapToInt(row -> plain(row.get(i)).length()).max().orElse(0))
        .toArray();
  }

  /** Prints the ends of an interval above each other, so that their digits line up. */
  public static void ends(Enclosure interval, PrintWriter out) {
    ends(interval, 0, out);
  }

  /** The same with more digits than the width calls for. */
  static void ends(Enclosure interval, int more, PrintWriter out) {
    out.println("  lower  " + Digits.lower(interval, more));
    out.println("  upper  " + Digits.upper(interval, more));
  }

  /** Prints phrases with commas between them, and breaks lines only there if it can. */
  static void phrases(List<String> phrases, PrintWriter out) {
    String line = phrases.get(0);
    for (String phrase : phrases.subList(1, phrases.size())) {
      if (line.length() + phrase.length() + ", ,".length() > WIDTH) {
        paragraph(line + ",", out);
        line = phrase;
      } else {
        line += ", " + phrase;
      }
    }
    paragraph(line, out);
  }

  /** Prints a text in lines of at most 80 characters, where it has spaces to break at. */
  public static void paragraph(String text, PrintWriter out) {
    out.println(
        plain(text).replaceAll("(.{1," + WIDTH + "}|\\S+)(?: +|$)", "$1\n").stripTrailing());
  }

  /** The text with its control characters spelled out, so that it cannot steer a terminal. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean steers =
          Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      plain.append(steers ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return plain.toString();
  }

  /** A time to two or three digits, in the unit that suits it. */
  public static String duration(double seconds) {
    double[] limits = {120, 7200, 172_800, 6.3e7, Double.POSITIVE_INFINITY};
    double[] sizes = {1, 60, 3600, 86_400, 3.15576e7};
    int unit = 0;
    while (seconds >= limits[unit]) {
      unit++;
    }
    double value = seconds / sizes[unit];
    return String.format(
        Locale.ROOT,
        value < 1 ? "%.2f %s" : value < 10 ? "%.1f %s" : "%.0f %s",
        value,
        List.of("s", "min", "h", "days", "years").get(unit));
  }
}
