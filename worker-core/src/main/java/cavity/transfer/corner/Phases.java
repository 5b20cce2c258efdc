package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.transfer.corner.check.PhasesArgument;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import cavity.transfer.network.Pattern;
import cavity.transfer.network.Price;
import cavity.transfer.network.Squarings;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the phases, from the boundaries that a search starts from. A state that holds two phases
 * wastes half of its size, and one in a metastable phase misses the pressure. So the free boundary
 * and some fixed ones are tried with the smallest matrices, and the greatest pressure wins.
 */
final class Phases {
  private static final int FIXED = 6;
  private static final int SWEEPS = 40;

  /** What a fixed boundary leaves to the other states. */
  private static final double OTHERS = 0.01;

  /** A later start must be better by this much: the earlier are the more symmetric. */
  private static final double GAIN = 1e-9;

  private static final List<Integer> FREE = List.of(-1, -1, -1, -1);

  /** A phase whose f is lower by this much is not seen even on the smallest rings. */
  private static final double POOR = 0.05;

  /** A new state has this share of its squared length apart from all the others. */
  private static final double NEW = 0.02;

  private Phases() {}

  /** Each start is a task. */
  static Corners best(Network network, Tensor tensor, int chi, Stages stages) {
    Legs vertical = network.pattern().vertical();
    // The matrices of faces need a row for each spin.
    int size = vertical.areSides() ? Math.min(chi, vertical.letters()) : 1;
    Settling.Goal goal = new Settling.Goal(tensor, size, SWEEPS, 0);
    Price price = goal.price(size, false).times(SWEEPS);
    List<Corners> starts = starts(network, tensor);
    List<Task<Settling>> tasks =
        starts.stream()
            .map(
                start ->
                    price.task(place -> Settling.from(start).next(goal, Double.POSITIVE_INFINITY)))
            .toList();
    Corners best = starts.get(0);
    double record = Double.NEGATIVE_INFINITY;
    for (Settling settled : stages.run(new Tasks<>("starts", tasks, Settling.CODEC), "starts")) {
      double pressure = settled.corners().pressure(tensor);
      if (pressure > record + GAIN && Double.isFinite(pressure)) {
        best = settled.corners();
        record = pressure;
      }
    }
    return best;
  }

  private static List<Corners> starts(Network network, Tensor tensor) {
    return Stream.concat(Stream.of(FREE), tensor.heaviest(FIXED).stream())
        .map(entry -> start(network, entry))
        .sorted(Comparator.comparing(start -> !start.isSymmetric()))
        .toList();
  }

  /** Starts for all the phases. Those that are the most likely to be pure come first. */
  static List<Corners> everyStart(Network network, Tensor tensor) {
    int fixed = Math.max(FIXED, network.pattern().vertical().states());
    return Stream.concat(
            tensor.heaviest(Math.min(fixed, PhasesArgument.STATES - 1)).stream(), Stream.of(FREE))
        .map(entry -> start(network, entry))
        .toList();
  }

  /**
   * Leaves out each state that is too poor to matter, or that is about a sum of earlier ones. The
   * others come with the greatest pressure first.
   *
   * @param ring the one on which they are compared. Phases differ only beyond their correlations
   */
  static List<Corners> distinct(List<Corners> settled, Tensor tensor, int ring) {
    Map<Corners, Double> pressures = new LinkedHashMap<>();
    settled.stream()
        .filter(state -> !state.isEmpty())
        .forEach(state -> pressures.put(state, state.pressure(tensor)));
    pressures.values().removeIf(pressure -> !Double.isFinite(pressure));
    double best = pressures.values().stream().max(Double::compare).orElse(0.0);
    pressures.values().removeIf(pressure -> pressure < best - POOR);
    return independent(List.copyOf(pressures.keySet()), Squarings.reaching(ring)).stream()
        .sorted(Comparator.comparing(pressures::get, Comparator.reverseOrder()))
        .toList();
  }

  /** Cholesky's elimination on the states' cosines, without those that add next to nothing. */
  private static List<Corners> independent(List<Corners> states, int squarings) {
    List<Corners> kept = new ArrayList<>();
    List<Double> logs = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (Corners state : states) {
      double log = state.overlap(state, squarings);
      double[] row = new double[kept.size() + 1];
      double rest = 1;
      for (int j = 0; j < kept.size(); j++) {
        row[j] = StrictMath.exp(state.overlap(kept.get(j), squarings) - (log + logs.get(j)) / 2);
        for (int l = 0; l < j; l++) {
          row[j] -= row[l] * rows.get(j)[l];
        }
        row[j] /= rows.get(j)[j];
        rest -= row[j] * row[j];
      }
      if (rest > NEW && Double.isFinite(log)) {
        row[kept.size()] = Math.sqrt(rest);
        kept.add(state);
        logs.add(log);
        rows.add(row);
      }
    }
    return kept;
  }

  private static Corners start(Network network, List<Integer> entry) {
    Pattern pattern = network.pattern();
    double[] left = boundary(pattern.horizontal(), entry.get(0), entry.get(2));
    double[] top = boundary(pattern.vertical(), entry.get(1), entry.get(3));
    return network.isSymmetric() && Arrays.equals(top, left)
        ? Corners.start(top)
        : Corners.start(top, left);
  }

  /**
   * It favours one state, or for −1 none. A face repeats only after two rows and two columns, so
   * its opposite side and the mirror images are favoured too.
   */
  private static double[] boundary(Legs legs, int state, int opposite) {
    double[] weights = new double[legs.states()];
    Arrays.fill(weights, state < 0 ? 1 : OTHERS);
    if (state >= 0) {
      for (int s : legs.areSides() ? List.of(state, opposite) : List.of(state)) {
        weights[s] = 1;
        weights[legs.image(s)] = 1;
      }
    }
    return weights;
  }
}
