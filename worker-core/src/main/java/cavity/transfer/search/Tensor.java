package cavity.transfer.search;

import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Sparse;
import cavity.transfer.network.Network;
import cavity.transfer.network.Pattern;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A tensor in floating point, as searches use it. Nothing about it is verified. */
public final class Tensor implements Serializable {
  private final Pattern pattern;
  private final Dense values;
  private final Sparse down;
  private transient @Nullable Tensor turned;

  Tensor(Pattern pattern, Dense values) {
    this.pattern = pattern;
    this.values = values;
    down = pattern.down(values);
  }

  /** A network's tensor over its {@link Network#unit}, in doubles or in double-doubles. */
  public static Tensor of(Network network, boolean precise) {
    return new Tensor(network.pattern(), network.values().scaled(precise));
  }

  /** With plain legs of q states, and a[l,u,r,d] at ((l·q + u)·q + r)·q + d. */
  public static Tensor of(int q, double[] entries) {
    int[] places = IntStream.range(0, entries.length).filter(i -> entries[i] != 0).toArray();
    return new Tensor(
        Pattern.plain(q, places),
        Dense.of(1, IntStream.of(places).mapToDouble(i -> entries[i]).toArray()));
  }

  public Pattern pattern() {
    return pattern;
  }

  /** The legs (l, u, r, d) of the greatest entries that differ in (l, u), in descending order. */
  public List<List<Integer>> heaviest(int count) {
    int along = pattern.vertical().states();
    double[] entries = values.entries();
    int[] best = new int[pattern.horizontal().states() * along];
    Arrays.fill(best, -1);
    for (int e = 0; e < pattern.size(); e++) {
      int pair = pattern.corner(e);
      best[pair] = best[pair] < 0 || entries[e] > entries[best[pair]] ? e : best[pair];
    }
    return IntStream.of(best)
        .filter(e -> e >= 0)
        .boxed()
        .sorted(Comparator.comparingDouble(e -> -entries[e]))
        .limit(count)
        .map(pattern::legs)
        .toList();
  }

  /** The entries, in the order of the pattern. */
  Dense values() {
    return values;
  }

  Sparse down() {
    return down;
  }

  Tensor turned() {
    if (turned == null) {
      turned = new Tensor(pattern.turned(), values);
    }
    return turned;
  }
}
