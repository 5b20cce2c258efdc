package cavity.marginal;

import static cavity.Fixtures.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.Graphs;
import cavity.apriori.APriori;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every quantity on random periodic graphs of dimension 1, against their transfer matrices. */
class ChainTest {
  private static final Rational STEP = Rational.of(1, 10_000);

  static IntStream seeds() {
    return IntStream.range(0, 28);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyQuantityEnclosesThatOfTheTransferMatrix(int seed) {
    Random random = new Random(seed * 7919L);
    Model model;
    do {
      Lattice lattice =
          Graphs.random(
              random, 1, random.nextInt(1, 5), random.nextInt(2, 7), random.nextInt(1, 3));
      model =
          seed % 4 < 2
              ? Graphs.randomGas(random, lattice, -2, 0)
              : Graphs.randomSpins(random, lattice, random.nextInt(2, 4), seed % 4 == 3, 1.2);
    } while (Math.pow(model.typed().spins().size(), spins(model) * (reach(model) + 1)) > 4_100);
    Weights weights = model.weights();
    double pressure = pressure(model, weights);
    double energy =
        (pressure(model, weights.atBeta(Rational.ONE.minus(STEP)))
                - pressure(model, weights.atBeta(Rational.ONE.plus(STEP))))
            / (2 * STEP.nearest());
    Model.Species species = model.species().get(0);
    double density =
        (tilted(model, species.spin(), STEP) - tilted(model, species.spin(), STEP.negate()))
            / (2 * STEP.nearest())
            * species.scale().nearest();
    for (String method :
        model.is(Family.MONOMER_DIMER) ? List.of("tree", "series") : List.of("tree")) {
      check(model, method, Quantity.PRESSURE, Bulk.CHESS, pressure, 1e-12, 2e-3);
      check(model, method, Quantity.PRESSURE, Bulk.LEXICOGRAPHIC, pressure, 1e-12, 2e-3);
      check(model, method, Quantity.DENSITY, Bulk.CHESS, density, 1e-8, 4e-3);
      check(model, method, Quantity.ENERGY, Bulk.CHESS, energy, 1e-7, 0.1);
      check(model, method, Quantity.ENTROPY, Bulk.CHESS, pressure + energy, 1e-7, 0.1);
    }
  }

  private static void check(
      Model model,
      String method,
      Quantity quantity,
      Bulk pattern,
      double value,
      double tolerance,
      double width) {
    Problem problem = Problem.of(quantity, List.of(model)).withPattern(pattern);
    int depth = Gas.isGas(model) ? 14 : 9;
    Findings found = Fixtures.solve(problem, method, depth).best().get(0).narrowest().findings();
    assertEncloses(found.value(), value, tolerance, width);
    assertEncloses(
        APriori.bounds(quantity, model).get(0).value(), value, tolerance, Double.POSITIVE_INFINITY);
  }

  private static double tilted(Model model, int spin, Exact step) {
    List<Exact> single = new ArrayList<>(model.weights().single());
    single.set(spin, single.get(spin).times(step.exp()));
    return pressure(model, model.weights().withSingle(single));
  }

  private static int spins(Model model) {
    Lattice lattice = model.lattice();
    return model.typed() instanceof EdgeWeights ? lattice.bonds().size() : lattice.sites().size();
  }

  private static int reach(Model model) {
    return model.lattice().bonds().stream()
        .mapToInt(bond -> Math.abs(bond.offset().get(0)))
        .reduce(1, Math::max);
  }

  /** By the power method. A state is the spins of as many cells as a bond can span. */
  private static double pressure(Model model, Weights weights) {
    int q = weights.spins().size();
    int cell = (int) Math.pow(q, spins(model));
    int states = (int) Math.pow(cell, reach(model));
    double[] single = weights.single().stream().mapToDouble(Exact::nearest).toArray();
    double[][] pairs =
        IntStream.range(0, model.lattice().bonds().size())
            .mapToObj(
                kind ->
                    weights instanceof SiteWeights sites
                        ? sites.bond(kind)
                        : ((EdgeWeights) weights).pair())
            .map(matrix -> matrix.entries().stream().mapToDouble(Exact::nearest).toArray())
            .toArray(double[][]::new);
    List<int[]> meetings = meetings(model);
    double[] transfer = new double[states * cell];
    int[] spin = new int[spins(model) * (reach(model) + 1)];
    for (int window = 0; window < transfer.length; window++) {
      transfer[window] = 1;
      for (int i = 0, rest = window; i < spin.length; i++, rest /= q) {
        spin[i] = rest % q;
        transfer[window] *= i < spins(model) ? single[spin[i]] : 1;
      }
      for (int[] pair : meetings) {
        transfer[window] *= pairs[pair[2]][spin[pair[0]] * q + spin[pair[1]]];
      }
    }
    double[] vector = new double[states];
    Arrays.fill(vector, 1);
    double growth = 0;
    double before = 0;
    for (int round = 0; round < 120; round++) {
      double[] next = new double[states];
      for (int window = 0; window < transfer.length; window++) {
        next[window % states] += transfer[window] * vector[window / cell];
      }
      before = growth;
      double sum = Arrays.stream(next).sum();
      Arrays.setAll(vector, i -> next[i] / sum);
      growth = sum;
    }
    assertThat(Math.abs(growth / before - 1)).isLessThan(1e-14);
    return Math.log(growth) / model.lattice().sites().size();
  }

  /** The pairs of a window's spins that interact, with the kind of their matrix. */
  private static List<int[]> meetings(Model model) {
    int n = spins(model);
    List<int[]> meetings = new ArrayList<>();
    List<int[]> ends = new ArrayList<>();
    for (int kind = 0; kind < model.lattice().bonds().size(); kind++) {
      Lattice.Bond bond = model.lattice().bonds().get(kind);
      int offset = bond.offset().get(0);
      int from = Math.max(0, -offset) * n;
      int to = Math.max(0, offset) * n;
      meetings.add(new int[] {from + bond.from(), to + bond.to(), kind});
      // An edge counts in the cell of its further end.
      ends.add(new int[] {bond.from(), to + kind});
      ends.add(new int[] {bond.to(), from + kind});
    }
    if (model.typed() instanceof EdgeWeights) {
      meetings.clear();
      for (int i = 0; i < ends.size(); i++) {
        for (int[] other : ends.subList(0, i)) {
          if (other[0] == ends.get(i)[0]) {
            meetings.add(new int[] {other[1], ends.get(i)[1], 0});
          }
        }
      }
    }
    return meetings;
  }
}
