package cavity.model;

import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the forbidden patterns of a model file. */
final class Blocks {
  static final String KEY = "forbidden";

  private Blocks() {}

  /** Each pattern once, in the order of the file. */
  static List<Block> read(Entry patterns, List<String> spins, Lattice lattice) {
    List<Entry> parts = patterns.parts();
    if (parts.isEmpty()) {
      return List.of();
    }
    if (lattice.dim() > 2 || !lattice.isHypercubic()) {
      throw new Refusal(KEY + " is for Z^1 and Z^2, not for " + lattice);
    }
    if (spins.contains(Block.WILDCARD)) {
      throw new Refusal("in " + KEY + ", * stands for any spin, so no spin may have that name");
    }
    List<Block> blocks = parts.stream().map(part -> block(part, spins, lattice)).toList();
    Limits.check(
        "the number of places in all of " + KEY,
        blocks.stream().mapToInt(block -> block.spins().size()).sum(),
        1,
        Limits.PATTERN_PLACES);
    return blocks.stream().distinct().toList();
  }

  /** On Z¹ a bare row can only be a pattern. On Z² it may be half of one. */
  private static Block block(Entry pattern, List<String> spins, Lattice lattice) {
    boolean isRow = lattice.dim() == 1 && pattern.rank() == 1;
    if (!isRow && pattern.rank() != 2) {
      throw new Refusal(
          pattern.name()
              + " must be a list of rows of spins, as in \"forbidden\": "
              + (lattice.dim() == 1 ? "[[[1, 0, 1]]]" : "[[[1, 1], [1, \"*\"]]]"));
    }
    List<Entry> rows = isRow ? List.of(pattern) : pattern.parts();
    int width = rows.get(0).parts().size();
    List<Integer> places = new ArrayList<>();
    for (Entry row : rows) {
      if (row.parts().size() != width) {
        throw new Refusal(
            "the rows of " + pattern.name() + " differ in length; fill them with \"*\"");
      }
      row.parts().forEach(place -> places.add(spin(place, spins)));
    }
    if (rows.size() > lattice.dim() || (lattice.dim() == 2 && width > 2)) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%s is %d high and %d wide, but a pattern on %s is %s",
              pattern.name(),
              rows.size(),
              width,
              lattice,
              lattice.dim() == 1 ? "one row" : "at most 2 by 2"));
    }
    return new Block(width, places);
  }

  private static int spin(Entry place, List<String> spins) {
    String name = place.text();
    if (!name.equals(Block.WILDCARD) && !spins.contains(name)) {
      throw new Refusal(place.name() + ", " + Refusal.quote(name) + ", is not in spins, nor *");
    }
    return name.equals(Block.WILDCARD) ? Block.ANY : spins.indexOf(name);
  }
}
