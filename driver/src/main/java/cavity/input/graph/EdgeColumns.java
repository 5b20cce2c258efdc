package cavity.input.graph;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a list has its edges, as its first rows show.
 *
 * @param skipped how many rows are titles, and then the header
 * @param from the column of one site, from 0
 * @param to that of the other
 * @param isNamed whether the header says so, with words such as source and target
 */
record EdgeColumns(int skipped, int from, int to, boolean isNamed) {
  private static final int MOST_SKIPPED = 8;

  private static final String SITE = "(node|vertex|site|atom|gene|protein|id|name)";

  private static final Pattern FROM =
      Pattern.compile("(source|src|from)" + SITE + "*|" + SITE + "+(1|a|from)");

  private static final Pattern TO =
      Pattern.compile("(target|tgt|dst|dest|destination|to)" + SITE + "*|" + SITE + "+(2|b|to)");

  static EdgeColumns of(List<List<String>> rows) {
    for (int row = 0; row < Math.min(MOST_SKIPPED, rows.size()); row++) {
      Optional<EdgeColumns> named = named(rows, row);
      if (named.isPresent()) {
        return named.get();
      }
    }
    if (rows.size() > 1 && rows.get(0).size() > 2 && rows.get(0).get(0).isEmpty()) {
      return new EdgeColumns(1, 1, 2, false); // pandas leaves its index without a heading.
    }
    int skipped = 0;
    while (skipped < Math.min(MOST_SKIPPED, rows.size() - 1) && standsOut(rows, skipped)) {
      skipped++;
    }
    int first = skipped > 0 && isNumbered(rows, skipped) ? 1 : 0;
    return new EdgeColumns(skipped, first, first + 1, false);
  }

  /** The columns that this row names, if it is a header with the usual words. */
  private static Optional<EdgeColumns> named(List<List<String>> rows, int row) {
    List<String> header = rows.get(row);
    int from = column(header, FROM);
    int to = column(header, TO);
    if (from < 0 || to < 0) {
      return Optional.empty();
    }
    boolean mayBeSites = row > 0 || plain(header.get(from)).matches(SITE + ".*");
    if (mayBeSites && (!isAlone(rows, row) || hasKin(rows, header.get(from)))) {
      return Optional.empty();
    }
    int shift = isNumbered(rows, row + 1) ? 1 : 0;
    return Optional.of(new EdgeColumns(row + 1, from + shift, to + shift, true));
  }

  private static int column(List<String> header, Pattern word) {
    return IntStream.range(0, header.size())
        .filter(column -> word.matcher(plain(header.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String plain(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\W_]", "");
  }

  /** Whether there are more than two names like node1, which then are those of sites. */
  private static boolean hasKin(List<List<String>> rows, String name) {
    String stem = name.substring(0, name.length() - 1);
    return rows.stream()
            .flatMap(List::stream)
            .distinct()
            .filter(cell -> cell.startsWith(stem))
            .count()
        > 2;
  }

  /** Whether a row has words where most rows below have a number, and names no site of theirs. */
  private static boolean standsOut(List<List<String>> rows, int row) {
    List<String> own = rows.get(row);
    List<List<String>> below = rows.subList(row + 1, rows.size());
    return own.stream().limit(2).noneMatch(Numerals::isNumber)
        && isAlone(rows, row)
        && IntStream.range(0, Math.min(3, own.size()))
            .filter(column -> !isNumber(own, column))
            .mapToLong(column -> below.stream().filter(each -> isNumber(each, column)).count())
            .anyMatch(numbers -> 2 * numbers >= below.size());
  }

  /** Whether no other row below has one of the first two cells of this one among its own. */
  static boolean isAlone(List<List<String>> rows, int row) {
    List<String> own = rows.get(row).stream().limit(2).filter(cell -> !cell.isEmpty()).toList();
    return rows.stream()
        .skip(row + 1)
        .filter(each -> !each.equals(rows.get(row)))
        .flatMap(each -> each.stream().limit(2))
        .noneMatch(own::contains);
  }

  static boolean isNumber(List<String> row, int column) {
    return column < row.size() && Numerals.isNumber(row.get(column));
  }

  /** R writes the number of each row, and no heading for it. */
  private static boolean isNumbered(List<List<String>> rows, int first) {
    int width = rows.get(first - 1).size() + 1;
    return first < rows.size()
        && width > 2
        && IntStream.range(first, rows.size())
            .allMatch(
                row ->
                    rows.get(row).size() == width
                        && rows.get(row).get(0).equals(Integer.toString(row - first + 1)));
  }
}
