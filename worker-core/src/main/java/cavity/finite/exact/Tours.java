package cavity.finite.exact;

import cavity.apriori.Memo;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Block;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.sweep.GraphSweep;
import cavity.sweep.Multigraph;
import cavity.sweep.WeightNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Chooses a model's {@link Tour}. It depends on the graph and the zeros of the weights. */
final class Tours {
  /** The visits to nodes of diagrams after which any sweep is given up. */
  static final long MOST_VISITS = 3 * GraphSweep.VISITS;

  /** The expected states of all steps, up to which an order is likely to serve, and may serve. */
  private static final double LIKELY_STATES = 1e6;

  private static final double POSSIBLE_STATES = 1e10;

  /** Two vectors of so many states take half a gigabyte. */
  private static final double STATES_OF_A_TASK = 1 << 25;

  private static final int MOST_SECTORS = 1 << 12;
  private static final int MOST_ORDERS = 3;
  private static final int MOST_SPARE_PINS = 4;

  /** A sweep that is this quick is not worth the making of another. */
  private static final double QUICK_SECONDS = 0.1;

  private static final Memo<Subject, Optional<Tour>> LATEST =
      new Memo<>(3, subject -> new Tours(subject, STATES_OF_A_TASK).choose());

  private record Subject(Lattice lattice, Weights shape, List<Block> forbidden) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Attempt(int[] places, GraphSweep sweep) {}

  private final Weights shape;
  private final Terrain terrain;
  private final double statesOfATask;

  private Tours(Subject subject, double statesOfATask) {
    this.statesOfATask = statesOfATask;
    shape = subject.shape();
    boolean hasDiagonals = shape instanceof SiteWeights sites && sites.diagonal() != null;
    terrain = Terrain.of(subject.lattice(), hasDiagonals, subject.forbidden());
  }

  /** The tour; or nothing if no order that is found has few enough states. */
  static Optional<Tour> of(Model model) {
    return LATEST.of(subject(model));
  }

  /** The same for tasks of another size. */
  static Optional<Tour> of(Model model, double statesOfATask) {
    return new Tours(subject(model), statesOfATask).choose();
  }

  /** The weights that a sweep multiplies, by their {@link WeightNames}. */
  static List<Exact> values(Model model) {
    return WeightNames.values(pairs(model.weights()));
  }

  private static Weights pairs(Weights weights) {
    return weights instanceof PatternWeights patterns ? patterns.pairs() : weights;
  }

  /** Only the zeros are kept, and for spins on edges the ones. No two matrices become equal. */
  private static Subject subject(Model model) {
    Weights weights = pairs(model.weights());
    AtomicInteger fresh = new AtomicInteger(2);
    boolean keepsOnes = weights instanceof EdgeWeights;
    Weights shape =
        weights.map(
            values ->
                values.stream()
                    .map(
                        value ->
                            value.isZero() || (keepsOnes && value.equals(Rational.ONE))
                                ? value
                                : Rational.of(fresh.getAndIncrement()))
                    .toList());
    return new Subject(model.lattice(), shape, model.typed().forbidden());
  }

  private Optional<Tour> choose() {
    boolean excludes =
        shape instanceof SiteWeights sites
            && sites.bond(0).entries().stream().anyMatch(Exact::isZero);
    List<Orders.Trial> orders =
        Orders.of(terrain.contacts(), terrain.piece(), shape.spins().size(), excludes);
    Optional<Attempt> best = Optional.empty();
    for (Orders.Trial trial : orders.subList(0, Math.min(MOST_ORDERS, orders.size()))) {
      double most = best.map(each -> each.sweep().states()).orElse(statesOfATask * MOST_SECTORS);
      int[] places = places(trial.order());

      Optional<GraphSweep> sweep =
          GraphSweep.of(shape, terrain.numbered(places), most, visits(trial));
      if (sweep.isPresent() && best.stream().allMatch(old -> isQuicker(sweep.get(), old))) {
        best = Optional.of(new Attempt(places, sweep.get()));
      }
      if (best.stream().allMatch(each -> isGoodEnough(each.sweep()))) {
        break;
      }
    }
    return best.flatMap(this::cut);
  }

  private static long visits(Orders.Trial trial) {
    if (trial.states() < LIKELY_STATES) {
      return MOST_VISITS;
    }
    return trial.states() < POSSIBLE_STATES ? GraphSweep.VISITS : GraphSweep.VISITS / 20;
  }

  private static boolean isQuicker(GraphSweep sweep, Attempt other) {
    return sweep.seconds() < other.sweep().seconds();
  }

  private static boolean isGoodEnough(GraphSweep sweep) {
    return sweep.seconds() < QUICK_SECONDS || sweep.states() < 100;
  }

  /** For spins on edges the waiting sites are in the frontier, so the order is turned round. */
  private int[] places(int[] order) {
    int[] places = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      places[order[i]] = shape instanceof EdgeWeights ? order.length - 1 - i : i;
    }
    return places;
  }

  /** Fixes spins until a sector fits in a task. Each gets the spin that costs most. */
  private Optional<Tour> cut(Attempt attempt) {
    GraphSweep sweep = attempt.sweep();
    List<Integer> fixed = new ArrayList<>();
    if (sweep.states() > statesOfATask) {
      Multigraph graph = terrain.numbered(attempt.places());
      Map<Integer, Integer> pins = new HashMap<>();
      int useless = 0;
      for (int place : longestStays(graph)) {
        double sectors = StrictMath.pow(shape.spins().size(), fixed.size() + 1);
        if (sweep.states() <= statesOfATask
            || sectors > MOST_SECTORS
            || useless > MOST_SPARE_PINS) {
          break;
        }
        Optional<Map.Entry<Integer, GraphSweep>> costliest = costliest(graph, pins, place);
        if (costliest.isPresent() && costliest.get().getValue().states() < sweep.states()) {
          sweep = costliest.get().getValue();
          pins.put(place, costliest.get().getKey());
          fixed.add(place);
        } else {
          useless++;
        }
      }
    }
    return sweep.states() > GraphSweep.MOST_STATES
        ? Optional.empty()
        : Optional.of(new Tour(terrain, shape, attempt.places(), fixed, sweep));
  }

  /** The spin for a further pin whose sweep takes longest, and that sweep. */
  private Optional<Map.Entry<Integer, GraphSweep>> costliest(
      Multigraph graph, Map<Integer, Integer> pins, int place) {
    List<Map.Entry<Integer, GraphSweep>> sweeps = new ArrayList<>();
    for (int spin = 0; spin < shape.spins().size(); spin++) {
      Map<Integer, Integer> more = new HashMap<>(pins);
      more.put(place, spin);
      Optional<GraphSweep> sweep =
          GraphSweep.of(shape, graph.pinned(more), Double.POSITIVE_INFINITY, GraphSweep.VISITS);
      if (sweep.isEmpty()) {
        return Optional.empty();
      }
      sweeps.add(Map.entry(spin, sweep.get()));
    }
    return sweeps.stream().max(Comparator.comparingDouble(each -> each.getValue().seconds()));
  }

  /** The sites or edges that span the widest cut, those that reach furthest from it first. */
  private List<Integer> longestStays(Multigraph graph) {
    List<Multigraph.Link> links = graph.links();
    int[] growth = new int[graph.sites() + 1];
    for (Multigraph.Link link : links) {
      growth[Math.min(link.from(), link.to())]++;
      growth[Math.max(link.from(), link.to())]--;
    }
    Arrays.parallelPrefix(growth, Integer::sum);
    int cut =
        IntStream.range(0, graph.sites())
            .boxed()
            .max(Comparator.comparingInt(place -> growth[place]))
            .orElseThrow();
    return IntStream.range(0, links.size())
        .boxed()
        .filter(edge -> start(links.get(edge)) <= cut && cut < end(links.get(edge)))
        .sorted(Comparator.comparingInt(edge -> start(links.get(edge)) - end(links.get(edge))))
        .map(edge -> shape instanceof EdgeWeights ? edge : start(links.get(edge)))
        .distinct()
        .toList();
  }

  private static int start(Multigraph.Link link) {
    return Math.min(link.from(), link.to());
  }

  private static int end(Multigraph.Link link) {
    return Math.max(link.from(), link.to());
  }
}
