package cavity.transfer.layers;

import cavity.interval.Enclosure;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Codec;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import cavity.transfer.layers.check.Slab;
import cavity.transfer.layers.check.SlabCheck;
import cavity.transfer.network.Network;
import cavity.transfer.network.Price;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Tensor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A round for the surface pressure of monomer-dimer. The search for the pressure comes first. Then
 * the corners of each {@link Slab} are a task, and so is each check.
 */
final class SlabSurvey implements Survey {
  private static final double TOLERANCE = 1e-13;

  private static final String WIDE =
      "The layers method could not show that its trial state is near the leading eigenvector, as"
          + " the surface pressure needs. That gets harder as the activity grows.";

  private final List<Model> sweep;
  private final LayersSurvey bulk;
  private final int layers;
  private final int chi;

  /** That of the corners of one network, and about what it adds to the check. */
  private final Price price;

  SlabSurvey(List<Model> sweep, int depth) {
    this.sweep = sweep;
    bulk = new LayersSurvey(sweep, depth);
    layers = Math.min(depth, Slab.MAX_LAYERS);
    chi = 8 * depth;
    price = new Price(depth == 1 ? 0.02 : 0.1 * depth, 1e8, 0);
  }

  @Override
  public List<Stage> outline() {
    List<Stage> stages = new ArrayList<>(bulk.outline());
    int tasks = Slab.values().length * sweep.size();
    stages.add(
        stages.size() - 1,
        Stage.parallel("walls", tasks, 2 * tasks * price.seconds(), price.bytes(), 0));
    return stages;
  }

  @Override
  public List<Findings> run(Stages stages) {
    Map<Integer, Witness> witnesses = withWalls(stages, bulk.search(stages));
    LayerSizes sizes = bulk.typical();
    Price check = new Price(sizes.checkSeconds(), sizes.checkBytes(), sizes.threaded());
    List<Task<Enclosure>> tasks = new ArrayList<>();
    witnesses.forEach(
        (point, witness) -> {
          Model model = sweep.get(point);
          tasks.add(check.then(price).task(place -> SlabCheck.surface(model, witness)));
        });
    Iterator<Enclosure> proven =
        bulk.run(
                stages, new Tasks<>("check of the walls", tasks, Codec.ENCLOSURE), names(witnesses))
            .iterator();

    List<Findings> findings =
        new ArrayList<>(
            Collections.nCopies(sweep.size(), Findings.ofSurface(Enclosure.EVERYTHING, WIDE)));
    witnesses.forEach(
        (point, witness) -> {
          Enclosure surface = proven.next();
          String note = surface.lower() == null ? WIDE : "";
          findings.set(point, Findings.ofSurface(surface, note).with(witness));
        });
    return findings;
  }

  /** A stored value is taken on trust, so it is found only by the very witnesses that gave it. */
  private static String names(Map<Integer, Witness> witnesses) {
    return witnesses.entrySet().stream()
        .map(each -> each.getKey() + " " + each.getValue().digest())
        .toList()
        .toString();
  }

  private Map<Integer, Witness> withWalls(Stages stages, Map<Integer, Witness> ofPressure) {
    List<Task<Witness>> tasks = new ArrayList<>();
    ofPressure.forEach(
        (point, witness) -> {
          for (Slab slab : Slab.values()) {
            tasks.add(corners(slab, sweep.get(point), witness, layers, chi, price));
          }
        });
    Iterator<Witness> parts =
        bulk.run(stages, new Tasks<>("walls", tasks, Witness.CODEC), names(ofPressure)).iterator();
    Map<Integer, Witness> whole = new TreeMap<>();
    ofPressure.forEach(
        (point, witness) -> {
          Map<String, List<BigInteger>> lists = new TreeMap<>(witness.lists());
          lists.put(Slab.LAYERS, Witness.listOf(List.of(layers)));
          for (int i = 0; i < Slab.values().length; i++) {
            lists.putAll(parts.next().lists());
          }
          whole.put(point, new Witness(lists));
        });
    return whole;
  }

  private static Task<Witness> corners(
      Slab slab, Model model, Witness witness, int layers, int chi, Price price) {
    return price.task(
        place ->
            new Witness(state(slab.network(model, witness, layers), chi).lists(slab.suffix())));
  }

  /** The first state of a leg has no dimer, and the boundary favours it. */
  private static State state(Network network, int chi) {
    double[] boundary =
        IntStream.range(0, network.pattern().vertical().states())
            .mapToDouble(state -> state == 0 ? 1 : 0.1)
            .toArray();
    Corners corners =
        Corners.start(boundary).settle(Tensor.of(network, false), chi, Draft.SWEEPS, TOLERANCE);
    return corners.isEmpty() ? State.any(network.pattern()) : corners.rounded(LayerSizes.BITS);
  }
}
