package cavity;

import cavity.lattice.Lattice;
import cavity.model.Description;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.PatternWeights;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Models with patterns, which are written as rows of digits and stars, with a slash between. */
public final class Rules {
  /** Each row counts 0, 1, 2, 0, … and lies one ahead of the row above. It has no mirror image. */
  public static final String STAIRS = "00 11 22 02 10 21 0/0 1/1 2/2 0/2 1/0 2/1";

  /** The triangular lattice is the square one with one of its diagonals. */
  public static final String HEXAGONS = "11 1/1 1*/*1";

  private Rules() {}

  /** The value of the key "forbidden". A text may have several patterns, with spaces between. */
  public static List<List<List<String>>> forbidden(String... patterns) {
    return Stream.of(String.join(" ", patterns).split(" "))
        .map(pattern -> Stream.of(pattern.split("/")).map(row -> List.of(row.split(""))).toList())
        .toList();
  }

  /** The spins are 0 and 1, and 2 if a pattern has it. */
  public static PatternWeights weights(Lattice lattice, String... patterns) {
    List<Integer> spins =
        String.join("", patterns).contains("2") ? List.of(0, 1, 2) : List.of(0, 1);
    return (PatternWeights)
        model(lattice, Map.of("spins", spins, "forbidden", forbidden(patterns))).typed();
  }

  public static Model model(Lattice lattice, String... patterns) {
    return Models.custom(lattice, weights(lattice, patterns));
  }

  public static Model model(Lattice lattice, Map<String, ?> keys) {
    return Models.custom(lattice, Description.typed(keys, lattice, warning -> {}));
  }

  /** At least two zeros between ones, by a matrix that is not symmetric. */
  public static Model runLength() {
    return model(
        Lattice.hypercubic(1),
        Map.of(
            "spins",
            List.of("one", "zero", "zeros"),
            "weights",
            List.of(List.of(0, 1, 0), List.of(0, 0, 1), List.of(1, 0, 1))));
  }
}
