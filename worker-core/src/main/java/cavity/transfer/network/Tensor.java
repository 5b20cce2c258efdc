package cavity.transfer.network;

import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Sparse;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A tensor in floating point, as searches use it. Nothing about it is verified. */
public final class Tensor {
  private final Pattern pattern;
  private final Dense values;
  private final Sparse down;
  private @Nullable Tensor turned;

  Tensor(Pattern pattern, Dense values) {
    this.pattern = pattern;
    this.values = values;
    down = pattern.down(values);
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

  /** The entries, in the order of the pattern. */
  public Dense values() {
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
