package cavity.input.graph;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.util.Locale;

/**
 * The format of the DIMACS challenges: a line {@code p edge n m}, and {@code e u v} for each edge,
 * with sites from 1. Arcs, and the PACE challenges' edges with no letter, are read too.
 */
final class Dimacs {
  private static final String COMMENTS = "cC#%";

  private Dimacs() {}

  static void read(GraphText text, GraphDraft draft) {
    String[] problem = text.words(COMMENTS);
    if (problem == null || problem.length < 4 || !problem[0].equalsIgnoreCase("p")) {
      throw text.refusal("must be DIMACS's line 'p edge SITES EDGES', or a comment");
    }
    if (problem[1].matches("(?i)w?cnf|sat")) {
      throw new Refusal("it holds a formula, and not a graph");
    }
    int sites = text.whole(problem[2], 0, Integer.MAX_VALUE);
    int announced = text.whole(problem[3], 0, Integer.MAX_VALUE);
    FiniteGraph.checkSize(sites, announced);
    draft.number(sites, 1);
    for (String[] words = text.words(COMMENTS); words != null; words = text.words(COMMENTS)) {
      String letter = Numerals.isWhole(words[0]) ? "" : words[0].toLowerCase(Locale.ROOT);
      switch (letter) {
        case "", "e", "a" -> edge(text, draft, words, letter);
        case "n", "d", "v", "x" -> draft.ignore("the sites' data");
        default -> throw text.refusal("must be an edge such as 'e 1 2', or a comment");
      }
    }
    checkCount(draft, announced);
  }

  private static void edge(GraphText text, GraphDraft draft, String[] words, String letter) {
    int first = letter.length();
    if (words.length < first + 2) {
      throw text.refusal("must name the two sites of an edge");
    }
    int sites = draft.names().size();
    draft.edge(text.whole(words[first], 1, sites) - 1, text.whole(words[first + 1], 1, sites) - 1);
    if (letter.equals("a")) {
      draft.ignore("the directions");
    }
    if (words.length > first + 2) {
      draft.ignore("the weights");
    }
  }

  /** Published files differ in whether they count an edge once or in both directions. */
  private static void checkCount(GraphDraft draft, int announced) {
    int listed = draft.edges();
    if (listed == announced) {
      return;
    }
    String counts = "it announces " + GraphDraft.count(announced, "edge") + " and lists " + listed;
    if (listed != 2 * announced && 2 * listed != announced) {
      throw new Refusal(counts + ", so it is damaged or cut short");
    }
    draft.chose(counts + ", so one count was taken to be of both directions");
  }
}
