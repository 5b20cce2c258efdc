package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import cavity.transfer.network.Pattern;
import cavity.transfer.network.Price;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the boundary that a search starts from. A state that holds two phases wastes half of its
 * size, and one in a metastable phase misses the pressure. So the free boundary and some fixed ones
 * are tried with the smallest matrices, and the greatest pressure wins.
 */
final class Phases {
  private static final int FIXED = 6;
  private static final int SWEEPS = 40;

  /** What a fixed boundary leaves to the other states. */
  private static final double OTHERS = 0.01;

  /** A later start must be better by this much: the earlier are the more symmetric. */
  private static final double GAIN = 1e-9;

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
    Pattern pattern = network.pattern();
    List<Corners> starts = new ArrayList<>();
    List<Corners> lopsided = new ArrayList<>();
    List<List<Integer>> entries = new ArrayList<>(List.of(List.of(-1, -1, -1, -1)));
    entries.addAll(tensor.heaviest(FIXED));
    for (List<Integer> entry : entries) {
      double[] left = boundary(pattern.horizontal(), entry.get(0), entry.get(2));
      double[] top = boundary(pattern.vertical(), entry.get(1), entry.get(3));
      if (network.isSymmetric() && Arrays.equals(top, left)) {
        starts.add(Corners.start(top));
      } else {
        lopsided.add(Corners.start(top, left));
      }
    }
    starts.addAll(lopsided);
    return starts;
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
