package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.limit.Limits;
import cavity.method.Stages;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Network;
import cavity.transfer.network.OrbitTorus;
import cavity.transfer.network.State;
import cavity.transfer.network.WrittenRing;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.VectorMoments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The proof: what the integers of a witness show of a model's pressure. It trusts none of them.
 *
 * <p>The trial tensor b makes a state ψ of a layer, and ψᵀTᵏψ is the torus of a network on Z²,
 * whose pressure is f_k. For each tensor, P ≥ (f_k − f₀)/k for k = 1 and 2. {@link Climb} bounds P
 * from above.
 */
public final class LayersCheck {
  private final Witness witness;
  private final Lists lists;
  private final Stack stack;
  private final TrialLayer layer;
  private final Network bare;
  private final State bareState;
  private final Measurements table = new Measurements(Stages.IN_PLACE);
  private final List<Channels> channels = new ArrayList<>();

  /** Builds the networks. It refuses a trial state that is malformed, or lacks a symmetry. */
  public LayersCheck(Model model, Witness witness) {
    this.witness = witness;
    lists = new Lists(witness);
    stack = lists.stack(model);
    layer = lists.layer(stack);
    int hidden = layer.hidden();
    for (int k = 0; k <= lists.lastNetwork(); k++) {
      Limits.check("the states of a leg", hidden * hidden * stack.legs(k), 1, Lists.MAX_LEGS);
    }
    bare = network(0);
    bareState = lists.state(0);
    for (int k = 0; k <= lists.lastNetwork(); k++) {
      channels.add(new Channels(k == 0 ? bare : network(k), lists.state(k), false, DIGITS, table));
    }
  }

  /**
   * Its tensor has the square's symmetry, because b and the column have it. Ladders rest on that.
   */
  static Network network(TrialLayer below, Pillar column, TrialLayer above) {
    int legs = below.hidden() * column.legs() * above.hidden();
    Network network = Network.of(legs, List.of(column.between(below, above)), 0);
    if (!network.isSymmetric()) {
      throw new IllegalStateException("a network changes when turned, which is a bug");
    }
    return network;
  }

  private Network network(int k) {
    return network(layer, stack.column(k), layer);
  }

  public Verdict verdict() {
    Optional<Climb> climb = witness.has(Lists.SEED) ? Optional.of(climb()) : Optional.empty();
    Optional<Real> cylinder = cylinder();
    Map<Integer, Rung> zero = rungs(seeds());
    Real ceiling =
        Stream.concat(zero.values().stream().map(Rung::upper), cylinder.stream())
            .reduce(Real::min)
            .orElseThrow();

    Enclosure bounds = Enclosure.EVERYTHING;
    if (climb.isPresent()) {
      Optional<Real> first = channels.get(1).lower(Climb.SMALL);
      bounds =
          Enclosure.atMost(climb.get().upper(zero, first, channels.get(2)).lastEntry().getValue());
    }
    for (int k = 1; k < channels.size(); k++) {
      Optional<Real> f = channels.get(k).lower(Climb.SMALL);
      if (f.isPresent()) {
        bounds = bounds.intersect(Enclosure.atLeast(f.get().minus(ceiling).over(k)));
      }
    }
    return new Verdict(bounds.map(stack::pressure).trimmed(), zero.containsKey(Climb.LAST_RING));
  }

  /** What it shows of T and ψ on each square torus. The witness must have a seed. */
  Tori tori() {
    Climb climb = climb();
    List<Rung> seeds = seeds();
    Map<Integer, Rung> zero = rungs(seeds);
    Optional<Real> first = channels.get(1).lower(Climb.SMALL);
    return new Tori(
        stack.mixing().orElseThrow().rate(),
        climb.upper(zero, first, channels.get(2)),
        seeds,
        zero,
        channels.get(0).lower(small()),
        first);
  }

  private Climb climb() {
    Mixing mixing =
        stack
            .mixing()
            .orElseThrow(() -> Witness.refusal(Lists.SEED, "needs a model with a proven rate"));
    List<Integer> sides = witness.sizes(Lists.SEED, 2, Cost.RING);
    int rows =
        Limits.check("the first torus's shorter side", Collections.min(sides), 2, Climb.SMALL);
    int columns = Collections.max(sides);
    Limits.check("the area of the first torus", rows * columns, 4, mixing.maxArea());
    return new Climb(mixing, rows, columns);
  }

  /** An upper bound on f₀ that needs no gap, if the witness asks for one. */
  private Optional<Real> cylinder() {
    if (!witness.has(Lists.CYLINDER)) {
      return Optional.empty();
    }
    List<Integer> sizes = witness.sizes(Lists.CYLINDER, 2, Lists.MAX_STEPS);
    if (bare.hasSigns()) {
      throw Witness.refusal(Lists.CYLINDER, "needs a network without signs");
    }
    int ring = sizes.get(0);
    return Optional.of(
        table.get(Cylinder.of(bare, ring, sizes.get(1) / 2, DIGITS)).norm().log().over(ring));
  }

  private int small() {
    return witness.sizes(Lists.SMALL, 1, Cost.RING).get(0);
  }

  /** The rungs of network 0: the seeds, and as many more as its state shows. */
  private Map<Integer, Rung> rungs(List<Rung> seeds) {
    return Ladder.everyRing(seeds, channels.get(0).onRings(small()), Climb.LAST_RING);
  }

  /** Those of some small tori, and of the rings on which its state is written out. */
  private List<Rung> seeds() {
    int small = small();
    List<Integer> sizes = lists.tori();
    var unused = new WrittenRing(bare, bareState, small, DIGITS); // Refuses it before any work.
    List<Rung> seeds = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i += 2) {
      OrbitTorus torus = new OrbitTorus(bare, sizes.get(i), sizes.get(i + 1), DIGITS);
      seeds.add(Rung.ofTorus(torus.ring(), torus.length(), table.get(torus)));
    }
    for (int ring = Climb.SMALL; ring <= small; ring += 2) {
      VectorMoments psi = table.get(new WrittenRing(bare, bareState, ring, DIGITS));
      Rung.ofMoments(ring, psi, seeds).ifPresent(seeds::add);
    }
    return seeds;
  }
}
