package cavity.finite.exact;

import cavity.limit.Refusal;
import cavity.model.EdgeWeights;
import cavity.model.Weights;
import cavity.sweep.GraphSweep;
import cavity.sweep.Multigraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A graph in the order of its sweep, for all weights that have the same zeros. It is what a task
 * needs, and each process makes the sweep from it once.
 *
 * <p>Where the states outgrow one task, the spins of some sites or edges are fixed. Each assignment
 * of those is a <em>sector</em>, and the sums of the sectors add up.
 */
final class Tour implements Serializable {
  private final Terrain terrain;
  private final Weights shape;

  /** By site, its place in the order. */
  private final int[] places;

  /** As a {@link Multigraph} names them. */
  private final List<Integer> fixed;

  private final SweepCost cost;
  private transient @Nullable GraphSweep whole;

  /**
   * That of one sector.
   *
   * @param making the seconds that making its sweep takes
   */
  record SweepCost(double states, double seconds, double bytes, double making)
      implements Serializable {}

  /** Takes the sweep of the costliest sector. */
  Tour(Terrain terrain, Weights shape, int[] places, List<Integer> fixed, GraphSweep sweep) {
    this.terrain = terrain;
    this.shape = shape;
    this.places = places;
    this.fixed = List.copyOf(fixed);
    double making = 1e-3 + 2e-5 * sweep.stepCount() + Math.min(0.3, sweep.seconds());
    cost =
        new SweepCost(
            sweep.states(), sweep.seconds(), sweep.bytes() + 500.0 * sweep.stepCount(), making);
    whole = fixed.isEmpty() ? sweep : null;
  }

  SweepCost cost() {
    return cost;
  }

  int sectors() {
    return fixed.stream().reduce(1, (product, site) -> product * shape.spins().size());
  }

  /** The sweep of a sector. */
  GraphSweep sweep(int sector) {
    return fixed.isEmpty() ? whole() : sweep(sector, Map.of()).orElseThrow();
  }

  private synchronized GraphSweep whole() {
    if (whole == null) {
      whole = sweep(0, Map.of()).orElseThrow();
    }
    return whole;
  }

  /** That of a sector with further pins; or nothing if they contradict it. */
  Optional<GraphSweep> sweep(int sector, Map<Integer, Integer> further) {
    Map<Integer, Integer> pins = new HashMap<>(further);
    int rest = sector;
    for (int place : fixed) {
      int spin = rest % shape.spins().size();
      rest /= shape.spins().size();
      if (pins.computeIfAbsent(place, key -> spin) != spin) {
        return Optional.empty();
      }
    }
    Multigraph graph = terrain.numbered(places).pinned(pins);
    return Optional.of(
        GraphSweep.of(shape, graph, GraphSweep.MOST_STATES, Tours.MOST_VISITS)
            .orElseThrow(() -> new Refusal("a part of the exact sweep has too many states")));
  }

  /** The pins that give a site this spin; for spins on edges, all its edges. */
  Map<Integer, Integer> pins(int site, int spin) {
    if (!(shape instanceof EdgeWeights)) {
      return Map.of(places[site], spin);
    }
    Map<Integer, Integer> pins = new HashMap<>();
    for (int step = 0; step < terrain.graph().degree(site); step++) {
      pins.put(terrain.graph().end(site, step) / 2, spin);
    }
    return pins;
  }

  /** Text that tells its sectors from those of another order. */
  String identity() {
    return Arrays.hashCode(places) + " " + fixed;
  }
}
