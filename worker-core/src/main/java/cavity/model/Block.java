package cavity.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rectangle of spins: a pattern that a model forbids, wherever it lies. A row runs along the
 * first axis, in the direction of its bonds.
 *
 * @param spins row by row, each a spin's number or {@link #ANY}
 */
public record Block(int width, List<Integer> spins) implements Serializable {
  /** A place that every spin matches. */
  public static final int ANY = -1;

  /** How a model file writes that. */
  static final String WILDCARD = "*";

  public Block {
    spins = List.copyOf(spins);
  }

  public int height() {
    return spins.size() / width;
  }

  public boolean matches(int row, int column, int spin) {
    int own = spins.get(row * width + column);
    return own == ANY || own == spin;
  }

  /** Its rows, by the names of the spins. */
  List<List<String>> describe(List<String> names) {
    List<String> all = spins.stream().map(a -> a == ANY ? WILDCARD : names.get(a)).toList();
    return IntStream.range(0, height())
        .mapToObj(row -> all.subList(row * width, (row + 1) * width))
        .toList();
  }
}
