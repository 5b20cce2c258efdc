package cavity.input.graph;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** In a list of edges every new word is a new site, so a slip in a name changes the graph. */
final class SiteNames {
  /** What programs write for a value that is missing. */
  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "None", "null", "NULL");

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?\\d{1,40}(\\.\\d{0,40})?([eE][-+]?\\d{1,2})?");

  private SiteNames() {}

  /** Points out the names that may be slips. If all are plain numbers, it sorts the sites. */
  static void settle(GraphDraft draft) {
    List<String> names = draft.names();
    if (names.stream().allMatch(Numerals::isPlain)) {
      draft.sortByNumber();
      return;
    }
    List<String> words = names.stream().filter(DECIMAL.asMatchPredicate().negate()).toList();
    Optional<String> odd =
        words.stream()
            .filter(word -> 2 * words.size() < names.size() || MISSING.contains(word))
            .findFirst();
    odd.ifPresent(
        word ->
            draft.chose(
                "took " + Refusal.quote(word) + " for a site, though it is unlike the others"));
    Map<String, String> spellings = new HashMap<>();
    for (String name : names) {
      String other = spellings.putIfAbsent(likeness(name), name);
      if (other != null) {
        twoSpellings(draft, other, name);
        return;
      }
    }
  }

  /** What is left of a name without the ways to write a number, letter case and a full stop. */
  private static String likeness(String name) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    if (DECIMAL.matcher(folded).matches()) {
      return new BigDecimal(folded).stripTrailingZeros().toPlainString();
    }
    return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
  }

  /** Names such as a and A, 01 and 001, or 1.1 and 1.10 may be meant. 2 and 2.0 cannot. */
  private static void twoSpellings(GraphDraft draft, String one, String other) {
    String both = Refusal.quote(one) + " and " + Refusal.quote(other);
    if (Numerals.isWhole(one) != Numerals.isWhole(other)) {
      throw new Refusal("it has the sites " + both + "; spell a site in one way");
    }
    draft.chose("took " + both + " for two sites");
  }
}
