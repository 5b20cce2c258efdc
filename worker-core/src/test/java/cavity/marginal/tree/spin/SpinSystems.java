package cavity.marginal.tree.spin;

import cavity.interval.Exact;
import cavity.model.Energies;
import cavity.model.Matrix;
import cavity.model.SiteWeights;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spin systems for the tests of the tree. */
final class SpinSystems {
  private SpinSystems() {}

  static SiteWeights energies(
      int q, BiFunction<Integer, Integer, String> bond, IntFunction<String> site) {
    return weights(
        q, (a, b) -> Energies.weight(bond.apply(a, b)), a -> Energies.weight(site.apply(a)));
  }

  static SiteWeights weights(
      int q, BiFunction<Integer, Integer, Exact> bond, IntFunction<Exact> site) {
    List<Integer> spins = IntStream.range(0, q).boxed().toList();
    List<List<Exact>> rows =
        spins.stream().map(a -> spins.stream().map(b -> bond.apply(a, b)).toList()).toList();
    return new SiteWeights(
        spins.stream().map(a -> "s" + a).toList(),
        spins.stream().map(site::apply).toList(),
        Matrix.of(q, (a, b) -> rows.get(a).get(b)));
  }

  /** Energies up to so many hundredths, with hard constraints that spare one spin. */
  static SiteWeights randomEnergies(Random random, int q, int size) {
    int safe = random.nextInt(q);
    Map<Set<Integer>, String> bonds = new HashMap<>();
    return energies(
        q,
        (a, b) ->
            bonds.computeIfAbsent(
                new HashSet<>(List.of(a, b)),
                pair ->
                    !pair.contains(safe) && random.nextInt(4) == 0
                        ? "inf"
                        : random.nextInt(-size, size) + "/100"),
        a -> (a == safe ? -50 : random.nextInt(0, 150)) + "/100");
  }
}
