package cavity.transfer.layers;

import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.quantity.Witness;
import cavity.transfer.layers.check.Lists;
import cavity.transfer.layers.check.Lumps;
import cavity.transfer.layers.check.Stack;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Tensor;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where one search begins. Its methods are the tasks of that search, and of the witness it gives.
 *
 * @param classes that of each spin, as {@link Lumps} takes them
 * @param index which of the stack's starts it is
 */
record Start(Model model, List<Integer> classes, int index) implements Serializable {
  /** The classes of a model that has too many spins to keep them all apart. */
  private static final int LUMPS = 4;

  private static final double TOLERANCE = 1e-15;

  static List<Start> all(Model model) {
    return partitions(model).stream()
        .flatMap(
            classes ->
                IntStream.range(0, Stack.of(model, classes, LayerSizes.BITS).starts().size())
                    .mapToObj(index -> new Start(model, classes, index)))
        .toList();
  }

  /** The one whose sizes stand for all. */
  static Start first(Model model) {
    return new Start(model, partitions(model).get(0), 0);
  }

  /**
   * Few spins stay apart. Many are dealt into the classes in turn; or the heaviest stay apart, and
   * the others are one class or are left out.
   */
  private static List<List<Integer>> partitions(Model model) {
    int q = model.typed().spins().size();
    List<Integer> spins = IntStream.range(0, q).boxed().toList();
    if (q <= Lumps.MOST || !(model.normalised().weights() instanceof SiteWeights weights)) {
      return List.of(spins);
    }
    List<Integer> order =
        spins.stream().sorted(Comparator.comparingDouble(spin -> -crystal(weights, spin))).toList();
    return Stream.<UnaryOperator<Integer>>of(
            rank -> rank % LUMPS,
            rank -> Math.min(rank, LUMPS - 1),
            rank -> rank < LUMPS ? rank : Lumps.NONE)
        .map(rule -> spins.stream().map(order::indexOf).map(rule).toList())
        .toList();
  }

  /** A spin's weight among the neighbours that suit it best. */
  private static double crystal(SiteWeights weights, int spin) {
    double bond =
        IntStream.range(0, weights.spins().size())
            .mapToDouble(other -> weights.bond(0).at(spin, other).nearest())
            .max()
            .orElseThrow();
    return weights.single().get(spin).nearest() * bond * bond * bond;
  }

  Stack stack() {
    return Stack.of(model, classes, LayerSizes.BITS);
  }

  Ascent begin() {
    Stack stack = stack();
    return Ascent.from(stack, 1, stack.starts().get(index));
  }

  /** The lists of the witness that belong to network k. Those of network 0 hold b as well. */
  Witness network(Ascent ascent, int k) {
    Stack stack = stack();
    LayerSizes sizes = LayerSizes.of(stack, ascent.hidden());
    Dense b = Dense.of(1, ascent.tensor(stack)).normalised();
    Draft sketch = new Draft(stack.column(k), ascent.hidden(), stack.states());
    Tensor tensor = sketch.network(b.entries());
    Corners corners = sketch.settle(tensor, sizes.chi(k), TOLERANCE);
    // A lower bound on f_k needs the gap of E₀, which smaller matrices widen.
    while (k > 0 && corners.chi() > 1 && !(Correlation.of(corners) < Correlation.STRONG)) {
      corners = sketch.settle(tensor, corners.chi() / 2, TOLERANCE);
    }
    Map<String, List<BigInteger>> lists = corners.rounded(LayerSizes.BITS).lists("" + k);
    if (k == 0) {
      double correlation = Correlation.of(corners);
      lists.put(Lists.HIDDEN, Witness.listOf(List.of(ascent.hidden())));
      lists.put(Lists.BITS, Witness.listOf(List.of(LayerSizes.BITS)));
      lists.put(Lists.CLASSES, Witness.listOf(classes));
      lists.put(Lists.LAYER, Integers.rounding(b, LayerSizes.BITS).values());
      lists.put(Lists.SMALL, Witness.listOf(List.of(sizes.smallRing(correlation))));
      lists.put(Lists.TORI, Witness.listOf(sizes.tori(correlation)));
      if (ascent.hidden() == 1) {
        lists.put(Lists.CYLINDER, Witness.listOf(sizes.cylinder()));
      }
      if (sizes.isTwoSided()) {
        lists.put(Lists.SEED, Witness.listOf(sizes.seed()));
      }
    }
    return new Witness(lists);
  }
}
