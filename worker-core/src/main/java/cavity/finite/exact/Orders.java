package cavity.finite.exact;

import cavity.lattice.FiniteGraph;
import cavity.lattice.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for orders of the sites in which the frontier stays small. No proof depends on them. The
 * search is seeded, and its effort is set by the size of the graph, so a graph always gets the
 * same.
 */
final class Orders {
  /** No sweep has a wider frontier. */
  static final int WIDEST = 500;

  /** The sites and edges that all trials may visit together, and the most trials. */
  private static final double VISITS = 3e5;

  private static final int MOST_TRIALS = 60;

  /** A frontier this narrow is not worth a further look. */
  private static final double FEW_STATES = 16;

  /** Where spins exclude each other, a path of n sites has as many states as n/1.44 lone ones. */
  private static final double BINDING = 0.44;

  /** An order, and about the sum of the states of its steps. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Trial(int[] order, double states) {}

  private final FiniteGraph graph;
  private final double logSpins;
  private final boolean excludes;
  private final List<Trial> trials = new ArrayList<>();

  private Orders(FiniteGraph graph, int spins, boolean excludes) {
    this.graph = graph;
    this.excludes = excludes;
    logSpins = StrictMath.log(spins);
  }

  /**
   * Some orders of a simple graph, the most promising first; none if all are too wide.
   *
   * @param piece what the graph is, if it is one
   * @param excludes whether neighbours in the frontier have fewer states than other sites
   */
  static List<Trial> of(FiniteGraph graph, @Nullable Piece piece, int spins, boolean excludes) {
    Orders search = new Orders(graph, spins, excludes);
    search.consider(piece == null ? IntStream.range(0, graph.sites()).toArray() : piece.inSlices());
    if (graph.sites() > 0 && !search.isContent()) {
      search.explore();
    }
    return search.trials.stream().sorted(Comparator.comparingDouble(Trial::states)).toList();
  }

  private boolean isContent() {
    return trials.stream().anyMatch(trial -> trial.states() <= FEW_STATES * graph.sites());
  }

  private void explore() {
    int[] starts = byDegree();
    Ripple fromCorner = new Ripple(graph, new int[] {starts[0]}, starts);
    consider(fromCorner.order());
    if (graph.edges() < 1.25 * graph.sites()) {
      consider(fromCorner.byBranches());
    }
    int rounds = (int) Math.max(1, Math.min(MOST_TRIALS, VISITS / (graph.sites() + graph.edges())));
    // The sites of least degree are the corners of a grid, and a path between two is a side.
    for (int i = 1; i < Math.min(graph.sites(), Math.min(2 + rounds, 8)) && !isContent(); i++) {
      consider(new Ripple(graph, fromCorner.pathFrom(starts[i]), starts).order());
    }
    Random random = new Random(0);
    Greedy.Tie[] ties = Greedy.Tie.values();
    for (int round = 0; round < rounds && !isContent(); round++) {
      Greedy.order(graph, starts, ties[round % ties.length], random).ifPresent(this::consider);
      if (round % ties.length == ties.length - 1) {
        int other = random.nextInt(starts.length);
        int first = starts[0];
        starts[0] = starts[other];
        starts[other] = first;
      }
    }
  }

  private int[] byDegree() {
    return IntStream.range(0, graph.sites())
        .mapToLong(site -> (long) graph.degree(site) << 32 | site)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Follows the frontier's sites and the edges among them. */
  private void consider(int[] order) {
    int[] open = new int[graph.sites()];
    Arrays.setAll(open, graph::degree);
    boolean[] isInFrontier = new boolean[graph.sites()];
    int width = 0;
    int inner = 0;
    double states = 0;
    for (int site : order) {
      for (int step = 0; step < graph.degree(site); step++) {
        int other = graph.neighbour(site, step);
        if (--open[other] == 0 && isInFrontier[other]) {
          isInFrontier[other] = false;
          width--;
          inner -= neighboursIn(isInFrontier, other);
        }
      }
      if (open[site] > 0) {
        isInFrontier[site] = true;
        width++;
        inner += neighboursIn(isInFrontier, site);
      }
      if (width > WIDEST) {
        return;
      }
      double binding = excludes && width > 0 ? BINDING * inner / width : 0;
      states += StrictMath.exp(logSpins * width / (1 + binding));
    }
    double all = states;
    if (trials.stream().noneMatch(trial -> trial.states() == all)) {
      trials.add(new Trial(order, all));
    }
  }

  private int neighboursIn(boolean[] isInFrontier, int site) {
    int count = 0;
    for (int step = 0; step < graph.degree(site); step++) {
      count += isInFrontier[graph.neighbour(site, step)] ? 1 : 0;
    }
    return count;
  }
}
