package cavity.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A small block of a step's matrix, written out as runs along diagonals and as single entries. */
final class Swatch {
  /** A shorter run is quicker as single entries. */
  private static final int SHORTEST_RUN = 16;

  private record Run(int product, int to, int from, int length) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Singles(int product, int[] targets, int[] sources) {}

  private final Run[] runs;
  private final Singles[] singles;

  private Swatch(Run[] runs, Singles[] singles) {
    this.runs = runs;
    this.singles = singles;
  }

  /** Adds the image of the block that starts at {@code from} to the one at {@code to}. */
  void add(Adder adder, int to, int from) {
    for (Run run : runs) {
      adder.addRun(run.product, to + run.to, from + run.from, run.length);
    }
    for (Singles each : singles) {
      adder.addEach(each.product, to, each.targets, from, each.sources);
    }
  }

  /** Collects the entries. */
  static final class Loom {
    private final List<Run> runs = new ArrayList<>();
    private final Map<Integer, Pairs> singles = new TreeMap<>();

    void add(int product, int to, int from, int length) {
      if (length >= SHORTEST_RUN) {
        runs.add(new Run(product, to, from, length));
        return;
      }
      Pairs pairs = singles.computeIfAbsent(product, unused -> new Pairs());
      for (int i = 0; i < length; i++) {
        pairs.add(to + i, from + i);
      }
    }

    Swatch finish() {
      List<Singles> lists = new ArrayList<>();
      singles.forEach((product, pairs) -> lists.add(pairs.times(product)));
      return new Swatch(runs.toArray(new Run[0]), lists.toArray(new Singles[0]));
    }
  }

  private static final class Pairs {
    private int[] targets = new int[SHORTEST_RUN];
    private int[] sources = new int[SHORTEST_RUN];
    private int size;

    void add(int target, int source) {
      if (size == targets.length) {
        targets = Arrays.copyOf(targets, 2 * size);
        sources = Arrays.copyOf(sources, 2 * size);
      }
      targets[size] = target;
      sources[size++] = source;
    }

    Singles times(int product) {
      return new Singles(product, Arrays.copyOf(targets, size), Arrays.copyOf(sources, size));
    }
  }
}
