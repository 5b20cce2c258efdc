package cavity.input.graph;

import cavity.limit.Refusal;
import java.util.List;

/** In a list of edges every new word is a new site, so a slip in a name changes the graph. */
final class SiteNames {
  private SiteNames() {}

  /** Points out the names that may be slips. If all are plain numbers, it sorts the sites. */
  static void settle(GraphDraft draft) {
    List<String> odd = draft.names().stream().filter(name -> !isPlain(name)).toList();
    if (odd.isEmpty()) {
      draft.sortByNumber();
      return;
    }
    List<String> words = odd.stream().filter(name -> !Numerals.isNumber(name)).toList();
    if (!words.isEmpty() && 2 * words.size() < draft.names().size()) {
      draft.chose("took " + Refusal.quote(words.get(0)) + " for a site, though most are numbers");
    }
    odd.stream()
        .filter(name -> Numerals.isNumber(name) && !Numerals.bare(name).equals(name))
        .filter(name -> draft.knows(Numerals.bare(name)))
        .findFirst()
        .ifPresent(name -> twoSpellings(draft, name));
  }

  private static boolean isPlain(String name) {
    return Numerals.isWhole(name) && (name.charAt(0) != '0' || name.length() == 1);
  }

  /** Zeros in front may tell words of bits apart. A point comes from a column of floats. */
  private static void twoSpellings(GraphDraft draft, String name) {
    String both = Refusal.quote(Numerals.bare(name)) + " and " + Refusal.quote(name);
    if (!Numerals.isWhole(name)) {
      throw new Refusal("it has the sites " + both + "; spell a site in one way");
    }
    draft.chose("took " + both + " for two sites");
  }
}
