package cavity.input.graph;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** A square matrix in the Matrix Market format. Each entry that is not zero is an edge. */
final class MatrixMarket {
  private static final String COMMENTS = "%#";

  private final GraphText text;
  private final GraphDraft draft;
  private final String banner;

  private MatrixMarket(GraphText text, GraphDraft draft) {
    this.text = text;
    this.draft = draft;
    banner = Objects.requireNonNull(text.line()).toLowerCase(Locale.ROOT);
  }

  static void read(GraphText text, GraphDraft draft) {
    new MatrixMarket(text, draft).read();
  }

  private void read() {
    boolean isDense = banner.contains("array");
    String[] sizes = text.words(COMMENTS);
    if (sizes == null || sizes.length != (isDense ? 2 : 3)) {
      throw text.refusal(
          "must give the numbers of rows" + (isDense ? " and columns" : ", columns and entries"));
    }
    int sites = text.whole(sizes[0], 0, Integer.MAX_VALUE);
    if (text.whole(sizes[1], 0, Integer.MAX_VALUE) != sites) {
      throw new Refusal(
          "the matrix of a graph is square, and this is " + sizes[0] + " by " + sizes[1]);
    }
    draft.number(sites, 1);
    if (isDense) {
      dense(sites);
    } else {
      sparse(sites, text.whole(sizes[2], 0, Integer.MAX_VALUE));
    }
    if (text.words(COMMENTS) != null) {
      throw text.refusal("is past the entries that the file announces");
    }
  }

  private void sparse(int sites, int entries) {
    FiniteGraph.checkSize(sites, entries);
    for (int entry = 0; entry < entries; entry++) {
      String[] words = next();
      if (words.length < 2) {
        throw text.refusal("must give a row and a column");
      }
      int row = text.whole(words[0], 1, sites) - 1;
      int column = text.whole(words[1], 1, sites) - 1;
      if (!add(row, column, Arrays.copyOfRange(words, 2, words.length))) {
        draft.ignore("the entries that are 0");
      }
    }
  }

  /** It goes down each column, and gives only the lower triangle of a matrix with a symmetry. */
  private void dense(int sites) {
    boolean isWhole = !banner.contains("symmetric") && !banner.contains("hermitian");
    int gap = banner.contains("skew") ? 1 : 0;
    for (int column = 0; column < sites; column++) {
      for (int row = isWhole ? 0 : column + gap; row < sites; row++) {
        String[] value = next();
        if (value.length != (banner.contains("complex") ? 2 : 1)) {
          throw text.refusal("must give one entry");
        }
        var unused = add(row, column, value);
      }
    }
  }

  private String[] next() {
    String[] words = text.words(COMMENTS);
    if (words == null) {
      throw new Refusal("it has fewer entries than it announces, so it is damaged or cut short");
    }
    return words;
  }

  /** Whether the entry is an edge. A pattern's has no value, and a complex one has two parts. */
  private boolean add(int row, int column, String[] value) {
    boolean isEdge = value.length == 0;
    for (String part : value) {
      if (!Numerals.isNumber(part)) {
        throw text.refusal("has " + Refusal.quote(part) + " for a number");
      }
      isEdge |= !Numerals.isZero(part);
    }
    if (isEdge) {
      draft.edge(row, column);
      if (value.length > 0 && !value[0].equals("1")) {
        draft.ignore("the weights");
      }
      if (banner.contains("general")) {
        draft.ignore("the directions");
      }
    }
    return isEdge;
  }
}
