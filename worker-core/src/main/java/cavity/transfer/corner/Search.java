package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.model.Model;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.Tiling;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Price;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import java.util.List;

/**
 * One round for one model, as a chain of plans. A small, coarse state comes first, and finds out
 * whether a gap can be shown. Only then are the full size and double-doubles of any use.
 */
final class Search {
  private static final int PROBE = 16;
  private static final int TENSOR_BITS = 120;
  private static final int FINEST = 112;

  /** Doubles leave an error of f near 1e-30. */
  static final double DOUBLES = 1e-27;

  private static final double DOUBLE_DOUBLES = 1e-62;

  /** What a coarse state can resolve. */
  private static final double COARSE = 1e-13;

  private final Model model;
  private final Budget budget;
  private final boolean turned;
  private final Tiling tiling;
  private final Tensor tensor;
  private final Stages stages;
  private final Measurements table;
  private final double stepSeconds;

  /**
   * Prepares a round.
   *
   * @param stages those of this model alone
   * @param stepSeconds the estimated time after which the search saves its state. It changes no bit
   */
  Search(Model model, int chi, Stages stages, double stepSeconds) {
    this.model = model;
    this.stages = stages;
    this.stepSeconds = stepSeconds;
    table = new Measurements(stages);
    budget = Budget.of(model, chi);
    Tiling upright = Tiling.of(model, Proof.tensorBits(Proof.COARSE));
    turned =
        !upright.network().isSymmetric()
            && thinCylinder(upright.turned(true)) < thinCylinder(upright);
    tiling = upright.turned(turned);
    tensor = Tensor.of(tiling.network(), false);
  }

  /** The whole round, in the caller's own task. */
  static Conclusion run(Model model, int chi) {
    return new Search(model, chi, Stages.IN_PLACE, Double.POSITIVE_INFINITY).run();
  }

  /** A ring does best along the direction in which correlations are shorter. */
  private double thinCylinder(Tiling candidate) {
    return table.get(Cylinder.of(candidate.network(), 2, 2, 20)).norm().upper().doubleValue();
  }

  /**
   * What the coarse state shows.
   *
   * @param isLast whether a finer state would gain nothing
   */
  record Probed(
      Settling state, Proof proof, Rings.Choice choice, Conclusion conclusion, boolean isLast) {}

  /** The first half of a round. Its rings stop at the first try that has so much work. */
  Probed probe(double most) {
    int chi = budget.chi();
    Corners start = Phases.best(tiling.network(), tensor, chi, stages);
    Settling state = settle("probe", start, goal(tensor, Math.min(chi, PROBE), COARSE / 100));
    Proof proof = new Proof(tiling, rounded(state.corners(), Proof.COARSE - 1), table);
    Rings.Choice choice = Rings.choose(proof, budget, 0, most);
    Conclusion conclusion = conclude(proof, choice);
    boolean isLast =
        !choice.closed() || (chi <= PROBE && conclusion.pressure().width() > 1e4 * COARSE);
    return new Probed(state, proof, choice, conclusion, isLast);
  }

  /** A conclusion and its proof, whose table holds what has been measured. */
  record Proven(Proof proof, Conclusion conclusion) {}

  Conclusion run() {
    return prove().conclusion();
  }

  Proven prove() {
    Probed probed = probe(budget.rings());
    Conclusion first = probed.conclusion();
    if (probed.isLast()) {
      return new Proven(probed.proof(), first);
    }
    int chi = budget.chi();
    Corners corners =
        settle("search", probed.state().corners(), goal(tensor, chi, 1e-3 * DOUBLES)).corners();
    double error = Math.max(1e-4 * DOUBLES, corners.truncation());
    if (error < DOUBLES) {
      Tensor precise = Tensor.of(Tiling.of(model, TENSOR_BITS).turned(turned).network(), true);
      corners = settle("precise search", corners, goal(precise, chi, DOUBLE_DOUBLES)).corners();
      error = corners.truncation();
    }
    Proof fine = Proof.of(model, turned, rounded(corners, bits(corners.chi(), error)), table);
    Conclusion second =
        conclude(fine, Rings.choose(fine, budget, probed.choice().work(), budget.rings()));
    return second.pressure().width() < first.pressure().width()
        ? new Proven(fine, second)
        : new Proven(probed.proof(), first);
  }

  private Settling.Goal goal(Tensor target, int size, double tolerance) {
    return new Settling.Goal(target, size, 20 + 10 * budget.chi(), tolerance);
  }

  /** A chain of steps, each a plan of one task. */
  private Settling settle(String name, Corners start, Settling.Goal goal) {
    Price sweep = goal.price(goal.chi(), start.isSymmetric());
    Price step = sweep.times(Math.min(goal.sweeps(), Math.ceil(stepSeconds / sweep.seconds())));
    double seconds = stepSeconds;
    Settling now = Settling.from(start);
    while (!now.isOver()) {
      Settling before = now;
      String part = name + ", from sweep " + (before.sweeps() + 1);
      Task<Settling> task = step.task(place -> before.next(goal, seconds));
      now = stages.run(new Tasks<>(part, List.of(task), Settling.CODEC), part).get(0);
    }
    return now;
  }

  private State rounded(Corners corners, int bits) {
    return corners.isEmpty() ? State.any(tensor.pattern()) : corners.rounded(bits);
  }

  /** Enough that rounding all the entries of the state adds little to this error of f. */
  int bits(int chi, double error) {
    double step = Math.sqrt(error) / (16.0 * chi * budget.cost().letters());
    return Math.max(Proof.COARSE - 1, Math.min(FINEST, -Math.getExponent(step)));
  }

  private Conclusion conclude(Proof proof, Rings.Choice choice) {
    return new Conclusion(
        proof.conclude(choice.sizes()),
        !choice.closed(),
        new Argument(turned, proof.state(), choice.sizes()).toWitness());
  }
}
