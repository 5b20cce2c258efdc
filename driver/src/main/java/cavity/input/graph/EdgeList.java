package cavity.input.graph;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One edge on each line, as the names of its two sites. Nothing marks the format, or its header.
 */
final class EdgeList {
  private record Row(int line, String text) {}

  /** So many rows tell the delimiter and the columns. */
  private static final int SAMPLE = 200;

  private static final Set<String> DASHES = Set.of("-", "--", "->", "<->", "–", "—", "→");

  private static final Pattern REMARK =
      Pattern.compile("(?<=\\s)#(\\s[^\"]*+)?$|(?<=\\d\\s)#\\p{L}[^\"]*+$");

  private static final Pattern ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]++!)");

  private final GraphText text;
  private final GraphDraft draft;
  private final List<Row> sample = new ArrayList<>();
  private final Delimiter delimiter;
  private final List<List<String>> cells;
  private final EdgeColumns columns;
  private final List<String> header;

  /** Whether a row so far had more than its two sites. */
  private boolean hasMore;

  private EdgeList(GraphText text, GraphDraft draft) {
    this.text = text;
    this.draft = draft;
    for (Row row = next(); row != null; row = sample.size() < SAMPLE ? next() : null) {
      sample.add(row);
    }
    delimiter = Delimiter.of(sample.stream().map(Row::text).toList());
    cells = sample.stream().map(this::cells).toList();
    columns = EdgeColumns.of(cells);
    header = columns.skipped() == 0 ? List.of() : cells.get(columns.skipped() - 1);
  }

  static void read(GraphText text, GraphDraft draft) {
    new EdgeList(text, draft).read();
  }

  private void read() {
    if (!columns.isNamed()) {
      Lookalikes.check(cells);
    }
    if (sample.isEmpty()) {
      draft.chose("found no edge in it");
      return;
    }
    boolean mayCount = header.isEmpty() && mayCount(cells.get(0));
    sample.stream().skip(mayCount ? 1 : columns.skipped()).forEach(this::add);
    for (Row row = next(); row != null; row = next()) {
      add(row);
    }
    if (mayCount && !takeCounts(cells.get(0))) {
      add(sample.get(0));
    }
    explainFirstRow();
    SiteNames.settle(draft);
  }

  /** The next line that has more than a comment or delimiters. */
  private @Nullable Row next() {
    for (String line = text.line(); line != null; line = text.line()) {
      String bare = line.strip();
      if (bare.startsWith("#") && ERROR.matcher(bare).lookingAt()) {
        throw text.refusal("starts with a spreadsheet's error, and not with a site");
      }
      if (bare.startsWith("#") || bare.startsWith("%") || bare.startsWith("//")) {
        if (!sample.isEmpty()) {
          draft.ignore("the comments among the edges");
        }
      } else if (!isFiller(bare)) {
        return new Row(text.number(), withoutRemark(line));
      }
    }
    return null;
  }

  /** An empty row of a spreadsheet, its hint at the delimiter, or a rule under a header. */
  private static boolean isFiller(String line) {
    return line.chars().allMatch(c -> " \t,;|\"-=`".indexOf(c) >= 0) || line.startsWith("sep=");
  }

  private String withoutRemark(String line) {
    if (line.indexOf('#') < 0) {
      return line;
    }
    Matcher remark = REMARK.matcher(line);
    if (!remark.find()) {
      return line;
    }
    draft.ignore("the comments among the edges");
    return line.substring(0, remark.start());
  }

  private List<String> cells(Row row) {
    List<String> all = delimiter.split(row.text);
    if (all.size() > 2 && DASHES.contains(all.get(1))) {
      all.remove(1);
    }
    return all;
  }

  private void add(Row row) {
    List<String> all = cells(row);
    if (all.equals(header)) {
      draft.ignore("the repeats of the header");
      return;
    }
    if (all.size() <= Math.max(columns.from(), columns.to())
        || all.get(columns.from()).isEmpty()
        || all.get(columns.to()).isEmpty()) {
      throw new Refusal(
          "line "
              + row.line
              + ", "
              + Refusal.quote(row.text.strip())
              + ", must name the two sites of an edge");
    }
    checkWidth(row, all);
    draft.edge(draft.site(all.get(columns.from())), draft.site(all.get(columns.to())));
    if (!hasMore && all.size() > 2 && all.stream().filter(cell -> !isBlank(cell)).count() > 2) {
      hasMore = true;
      draft.ignore(
          "all but the columns "
              + (columns.from() + 1)
              + " and "
              + (columns.to() + 1)
              + ", such as weights");
    }
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("{}");
  }

  /** Rows of unequal widths may be lists of neighbours, or have names with spaces in them. */
  private void checkWidth(Row row, List<String> all) {
    int width = all.size();
    int usual = cells.get(cells.size() - 1).size();
    if (width != usual && (!isPlain(all) || !isPlain(cells.get(cells.size() - 1)))) {
      throw new Refusal(
          "line "
              + row.line
              + " has "
              + width
              + " columns and line "
              + sample.get(sample.size() - 1).line
              + " has "
              + usual
              + "; list one edge on each line, and quote a name of several words");
    }
  }

  /** Whether a row has no more than its header names, or than a weight or Python's attributes. */
  private boolean isPlain(List<String> all) {
    List<String> more =
        all.stream().skip(Math.max(2, header.size())).filter(cell -> !cell.isEmpty()).toList();
    return more.isEmpty()
        || (more.size() == 1 && (more.get(0).startsWith("{") || Numerals.isNumber(more.get(0))));
  }

  /** Many files start with the numbers of sites and of edges, some with the first twice. */
  private static boolean mayCount(List<String> first) {
    return first.stream().allMatch(Numerals::isWhole)
        && (first.size() == 2 || (first.size() == 3 && first.get(0).equals(first.get(1))));
  }

  /**
   * Takes the first row for those numbers if all the other rows fit them. But a path that is listed
   * backwards fits too, so a row that is like the others and touches their sites stays an edge.
   */
  private boolean takeCounts(List<String> first) {
    long sites = Long.parseLong(first.get(0));
    String edges = first.get(first.size() - 1);
    int least = draft.knows("0") ? 0 : 1;
    if (draft.edges() == 0
        || Long.parseLong(edges) != draft.edges()
        || !draft.names().stream()
            .allMatch(name -> Numerals.isWhole(name) && Long.parseLong(name) < least + sites)) {
      return false;
    }
    String counts = "the numbers of sites and edges";
    if (first.size() == cells.get(1).size() && draft.knows(edges)) {
      draft.chose(
          "took " + firstRow() + " for an edge; if it is " + counts + ", put # in front of it");
      return false;
    }
    FiniteGraph.checkSize((double) sites, 0);
    IntStream.range(least, least + (int) sites).forEach(site -> draft.site(Integer.toString(site)));
    draft.chose(
        "took " + firstRow() + " for " + counts + "; if it is an edge, " + Lookalikes.HEADER);
    return true;
  }

  private void explainFirstRow() {
    if (!header.isEmpty()) {
      Row row = sample.get(columns.skipped() - 1);
      draft.chose(
          "took "
              + describe(row)
              + " for a header"
              + (columns.skipped() > 1 ? ", and skipped the lines above" : ""));
    } else if (mayBeHeader()) {
      draft.chose("took " + firstRow() + " for an edge; if it is a header, put # in front of it");
    }
  }

  private boolean mayBeHeader() {
    return cells.size() > 1
        && cells.get(0).stream().limit(2).noneMatch(Numerals::isNumber)
        && EdgeColumns.isAlone(cells, 0);
  }

  private String firstRow() {
    return describe(sample.get(0));
  }

  private static String describe(Row row) {
    return "line " + row.line + ", " + Refusal.quote(row.text.strip().replace('\t', ' ')) + ",";
  }
}
