package cavity.input.graph;

import static cavity.input.graph.EdgeColumns.isNumber;

import cavity.limit.Refusal;
import java.util.List;
import java.util.stream.IntStream;

/** Tables that would pass for lists of edges, and mean something else. */
final class Lookalikes {
  /** The way out for a list that is taken for something else. */
  static final String HEADER = "put the header 'source target' above it";

  private Lookalikes() {}

  /** Takes the first rows of a table, and refuses it if it is such a one. */
  static void check(List<List<String>> rows) {
    if (isMatrix(rows)) {
      throw refusal("a matrix");
    }
    if (!rows.isEmpty() && rows.stream().allMatch(row -> row.get(0).endsWith(":"))) {
      throw refusal("the neighbours of each site");
    }
    List<List<String>> bare = rows.stream().filter(row -> !row.get(0).equals("c")).toList();
    if (!bare.isEmpty() && bare.stream().allMatch(Lookalikes::isDimacs)) {
      throw refusal("DIMACS without its line 'p edge SITES EDGES'");
    }
  }

  /**
   * As wide as it is high, and with numbers that are 0 along the diagonal, or else 0 and 1 only.
   */
  private static boolean isMatrix(List<List<String>> rows) {
    if (rows.size() < 3 || rows.stream().skip(1).anyMatch(row -> row.size() < rows.size())) {
      return false;
    }
    return IntStream.range(1, rows.size()).allMatch(row -> Numerals.isZero(rows.get(row).get(row)))
        || rows.stream().flatMap(List::stream).allMatch(cell -> cell.matches("[01]"));
  }

  private static boolean isDimacs(List<String> row) {
    return row.get(0).equals("e") && isNumber(row, 1) && isNumber(row, 2);
  }

  private static Refusal refusal(String kind) {
    return new Refusal("it looks like " + kind + "; if it is a list of edges, " + HEADER);
  }
}
