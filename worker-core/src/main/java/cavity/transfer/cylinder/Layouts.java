package cavity.transfer.cylinder;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.model.Weights;
import cavity.quantity.Witness;
import cavity.sweep.ChainSweep;
import cavity.sweep.WeightNames;
import cavity.transfer.cylinder.check.ClaimedLogs;
import cavity.transfer.cylinder.check.Mirror;
import cavity.transfer.cylinder.check.Rolling;
import cavity.transfer.cylinder.check.Tube;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Chooses how a model is rolled up at a depth. Planning asks often, for many models that differ
 * only in their numbers, so the mirrors of a lattice and the sizes of its tubes are remembered.
 */
final class Layouts {
  /** What a further depth adds to a chain. */
  static final int DECIMALS_PER_DEPTH = 14;

  /** That of a lattice other than a chain. */
  static final int LEAST_DEPTH = 2;

  /** The size of a larger tube is guessed, since counting its states may take a second. */
  private static final double COUNTED_STATES = 1 << 27;

  private static final int REMEMBERED = 512;

  private final Map<Lattice, List<Mirror>> mirrors = new ConcurrentHashMap<>();
  private final Map<List<Object>, List<Gauged>> rows = new ConcurrentHashMap<>();

  /** Why it finds no mirror for a planar model, if it finds none. */
  Optional<String> objection(Model model) {
    if (mirror(model).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        proposed(model.lattice()).stream()
            .flatMap(mirror -> mirror.fault(model).stream())
            .findFirst()
            .map(fault -> "needs a mirror of the model; the lattice has one, but " + fault)
            .orElse("needs a mirror, and finds none in this lattice"));
  }

  private Optional<Mirror> mirror(Model model) {
    return proposed(model.lattice()).stream()
        .filter(mirror -> mirror.fault(model).isEmpty())
        .findFirst();
  }

  private List<Mirror> proposed(Lattice lattice) {
    return remembered(mirrors, lattice, () -> new MirrorSearch(lattice).mirrors());
  }

  /** A witness that lacks only its claims on the tubes' growth. */
  Witness of(Model model, int depth) {
    Map<String, List<BigInteger>> lists = new HashMap<>();
    BiConsumer<String, List<Integer>> put = (name, list) -> lists.put(name, Witness.listOf(list));
    int decimals = ClaimedLogs.DOUBLE_DECIMALS;
    if (model.dim() == 1) {
      decimals = Math.min(ClaimedLogs.MOST_DECIMALS, decimals + DECIMALS_PER_DEPTH * (depth - 1));
      put.accept("position", new Drawing(model.lattice()).positions(List.of(List.of(1))));
    } else if (model.dim() == 2) {
      Mirror mirror =
          mirror(model)
              .orElseThrow(() -> new Refusal("cylinder " + objection(model).orElseThrow()));
      put.accept("along", mirror.along());
      put.accept("across", mirror.across());
      put.accept("image", mirror.images());
      put.accept("level", mirror.levels());
      put.accept("periods", List.of(depth));
      put.accept("position", new Drawing(model.lattice()).positions(mirror.forms()));
    } else {
      put.accept("sides", List.of(2 * (depth - depth / 2), 2 * (depth / 2)));
    }
    put.accept("decimals", List.of(decimals));
    return new Witness(lists);
  }

  /** The sizes of the tubes at a depth. They are found for one depth after another. */
  List<TubeSize> sizes(Model model, int depth) {
    List<Gauged> row = remembered(rows, shape(model), ArrayList::new);
    int count = model.dim() == 1 ? 1 : depth - LEAST_DEPTH + 1;
    synchronized (row) {
      while (row.size() < count) {
        List<Tube> tubes = Rolling.of(model, of(model, LEAST_DEPTH + row.size())).tubes();
        Tube widest = tubes.get(0);
        if (row.isEmpty()) {
          Stream<TubeSize> all = tubes.stream().map(tube -> TubeSize.of(tube, model.weights()));
          row.add(new Gauged(widest.sites(), all.toList()));
        } else {
          row.add(row.get(row.size() - 1).next(widest, model.weights()));
        }
      }
      return row.get(count - 1).sizes();
    }
  }

  /** The tubes of one depth, and the sites of the widest. */
  private record Gauged(int sites, List<TubeSize> sizes) {
    /** Those of the next depth, whose narrower tube on the plane is our widest. */
    Gauged next(Tube wider, Weights weights) {
      int more = wider.sites();
      TubeSize guess = sizes.get(0).toPower((double) more / sites);
      TubeSize size = guess.mostStates() > COUNTED_STATES ? guess : TubeSize.of(wider, weights);
      return new Gauged(more, sizes.size() == 1 ? List.of(size) : List.of(size, sizes.get(0)));
    }
  }

  /** All that the sizes depend on: of the weights, only which ones a sweep leaves out. */
  private List<Object> shape(Model model) {
    Weights weights = model.weights();
    Weights pairs = weights instanceof PatternWeights rule ? rule.pairs() : weights;
    return List.of(
        model.lattice(),
        model.dim() == 2 ? mirror(model) : Optional.empty(),
        weights.spins().size(),
        ChainSweep.isSteep(weights),
        weights instanceof PatternWeights rule ? rule.forbidden() : List.of(),
        WeightNames.values(pairs).stream().map(Exact::isZero).toList(),
        weights instanceof EdgeWeights edges
            ? edges.pair().entries().stream().map(Rational.ONE::equals).toList()
            : List.of());
  }

  private static <K, V> V remembered(Map<K, V> known, K key, Supplier<V> work) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(key, unused -> work.get());
  }
}
