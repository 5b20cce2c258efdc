package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.network.Price;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Settles the trial states of one round, side by side, in steps that can be saved. */
final class Settler {
  /** Doubles leave an error of f near 1e-30. */
  static final double DOUBLES = 1e-27;

  private static final double DOUBLE_DOUBLES = 1e-62;

  /** What a coarse state can resolve. */
  static final double COARSE = 1e-13;

  private static final int FINEST = 112;

  private final Budget budget;
  private final Stages stages;
  private final double stepSeconds;
  private final int sweeps;
  private final int patience;

  /**
   * Prepares for a round.
   *
   * @param stepSeconds the estimated time after which the states are saved. It changes no bit
   */
  Settler(Budget budget, Stages stages, double stepSeconds) {
    this(budget, stages, stepSeconds, 20 + 10 * budget.chi(), Settling.PATIENCE);
  }

  private Settler(Budget budget, Stages stages, double stepSeconds, int sweeps, int patience) {
    this.budget = budget;
    this.stages = stages;
    this.stepSeconds = stepSeconds;
    this.sweeps = sweeps;
    this.patience = patience;
  }

  /**
   * One for correlations of about this length. A state takes as many sweeps to forget its start.
   */
  Settler waiting(int length) {
    int more = Math.min(length, 3 * budget.chi());
    return new Settler(budget, stages, stepSeconds, sweeps + 10 * more, patience + more);
  }

  /** One that takes so many sweeps unless it has settled, and so leaves a state a short memory. */
  Settler atMost(int count) {
    return new Settler(budget, stages, stepSeconds, count, count);
  }

  /** Settles them as far as a coarse state resolves. No other plans of the round have this name. */
  List<Settling> coarse(String name, List<Corners> starts, Tensor tensor, int chi) {
    return settle(name, starts, goal(tensor, chi, COARSE / 100));
  }

  /** Grows them in doubles, and then in double-doubles if their singular values reach so far. */
  List<State> fine(
      String name, List<Corners> starts, Tensor tensor, Supplier<Tensor> precise, int chi) {
    List<Corners> states = corners(settle(name, starts, goal(tensor, chi, 1e-3 * DOUBLES)));
    if (truncation(states) < DOUBLES) {
      states = corners(settle("precise " + name, states, goal(precise.get(), chi, DOUBLE_DOUBLES)));
    }
    double error = truncation(states);
    return states.stream().map(each -> rounded(each, tensor, bits(each.chi(), error))).toList();
  }

  static List<Corners> corners(List<Settling> settled) {
    return settled.stream().map(Settling::corners).toList();
  }

  private static double truncation(List<Corners> states) {
    return states.stream().mapToDouble(Corners::truncation).max().orElseThrow();
  }

  private Settling.Goal goal(Tensor target, int size, double tolerance) {

    return new Settling.Goal(target, size, sweeps, tolerance, patience);
  }

  /** A chain of steps, each a plan with a task for each state that has not settled. */
  private List<Settling> settle(String name, List<Corners> starts, Settling.Goal goal) {
    List<Settling> now = new ArrayList<>(starts.stream().map(Settling::from).toList());
    while (true) {
      List<Settling> open = now.stream().filter(each -> !each.isOver()).toList();
      if (open.isEmpty()) {
        return now;
      }
      String part = name + ", from sweep " + (open.get(0).sweeps() + 1);
      List<Task<Settling>> tasks = open.stream().map(each -> step(each, goal)).toList();
      Iterator<Settling> next =
          stages.run(new Tasks<>(part, tasks, Settling.CODEC), part).iterator();
      now.replaceAll(each -> each.isOver() ? each : next.next());
    }
  }

  private Task<Settling> step(Settling before, Settling.Goal goal) {
    Price sweep = goal.price(goal.chi(), before.corners().isSymmetric());
    double seconds = stepSeconds;
    return sweep
        .times(Math.min(goal.sweeps(), Math.ceil(seconds / sweep.seconds())))
        .task(place -> before.next(goal, seconds));
  }

  static State rounded(Corners corners, Tensor tensor, int bits) {
    return corners.isEmpty() ? State.any(tensor.pattern()) : corners.rounded(bits);
  }

  /** Enough that rounding all the entries of the state adds little to this error of f. */
  int bits(int chi, double error) {
    double step = Math.sqrt(error) / (16.0 * chi * budget.cost().letters());
    return Math.max(Proof.COARSE - 1, Math.min(FINEST, -Math.getExponent(step)));
  }
}
