package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.model.Model;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.Tiling;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import java.util.List;
import java.util.function.Supplier;

/**
 * One round for one model, as a chain of plans. A small, coarse state comes first, and finds out
 * whether a gap can be shown. Only then are the full size and double-doubles of any use. If none
 * shows soon, the {@link PhasesSearch} has its turn.
 */
final class Search {
  /** The most rows of the coarse state. */
  static final int PROBE = 16;

  private static final int TENSOR_BITS = 120;

  /** The rings get this part of their budget before phases are looked for. */
  private static final double FIRST_SHARE = 1.0 / 16;

  /** The rest of that budget narrows a cylinder by less than this factor. */
  private static final double CYLINDER_GAIN = 3;

  private final Model model;
  private final Budget budget;
  private final boolean turned;
  private final Tiling tiling;
  private final Tensor tensor;
  private final Stages stages;
  private final Measurements table;
  private final Settler settler;

  /**
   * Prepares a round.
   *
   * @param stages those of this model alone
   * @param stepSeconds the estimated time after which the search saves its state. It changes no bit
   */
  Search(Model model, int chi, Stages stages, double stepSeconds) {
    this.model = model;
    this.stages = stages;
    table = new Measurements(stages);
    budget = Budget.of(model, chi);
    settler = new Settler(budget, stages, stepSeconds);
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
      Settling state, Proof proof, Rings.Choice choice, Conclusion conclusion, boolean isLast) {
    boolean hasLadder() {
      return !choice.sizes().ladder().isEmpty();
    }
  }

  /** The first half of a round. Its rings stop at the first try that has so much work. */
  Probed probe(double most) {
    int chi = budget.chi();
    Corners start = Phases.best(tiling.network(), tensor, chi, stages);
    Settling state = settler.coarse("probe", List.of(start), tensor, Math.min(chi, PROBE)).get(0);
    State rounded = Settler.rounded(state.corners(), tensor, Proof.COARSE - 1);
    return probe(state, new Proof(tiling, rounded, table), most);
  }

  /**
   * The same with more rings. Earlier tries cost nothing, since the table has their measurements.
   */
  Probed again(Probed first, double most) {
    return probe(first.state(), first.proof(), most);
  }

  private Probed probe(Settling state, Proof proof, double most) {
    Rings.Choice choice = Rings.choose(proof, budget, 0, most);
    Conclusion conclusion = conclude(proof, choice);
    boolean isLast =
        !choice.closed()
            || (budget.chi() <= PROBE && conclusion.pressure().width() > 1e4 * Settler.COARSE);
    return new Probed(state, proof, choice, conclusion, isLast);
  }

  /** A conclusion and its proof, whose table holds what has been measured. */
  record Proven(Proof proof, Conclusion conclusion) {}

  /** The narrowest conclusion, with any number of phases. */
  Conclusion run() {
    Probed first = probe(firstWork());
    if (first.hasLadder()) {
      return refine(first).conclusion();
    }
    PhasesSearch phases = phases();
    if (phases.isPlain()) {
      Conclusion plain = withAllRings(first);
      if (plain.gapless()) {
        phases.run();
      }
      return phases.orBetter(plain);
    }
    double enough = first.conclusion().pressure().width() / CYLINDER_GAIN;
    return phases
        .run()
        .filter(found -> found.pressure().width() < enough)
        .orElseGet(() -> phases.orBetter(withAllRings(first)));
  }

  /** What the rings get before phases are looked for. */
  double firstWork() {
    return FIRST_SHARE * budget.rings();
  }

  private Conclusion withAllRings(Probed first) {
    return refine(again(first, budget.rings())).conclusion();
  }

  PhasesSearch phases() {
    return PhasesSearch.of(model, budget, settler, table);
  }

  /** The narrowest conclusion with one phase, and rings that are written out. */
  Proven prove() {
    return refine(probe(budget.rings()));
  }

  private Proven refine(Probed probed) {
    Conclusion first = probed.conclusion();
    if (probed.isLast()) {
      return new Proven(probed.proof(), first);
    }
    Supplier<Tensor> precise =
        () -> Tensor.of(Tiling.of(model, TENSOR_BITS).turned(turned).network(), true);
    List<Corners> start = List.of(probed.state().corners());
    State state = settler.fine("search", start, tensor, precise, budget.chi()).get(0);
    Proof fine = Proof.of(model, turned, state, table);
    Conclusion second =
        conclude(fine, Rings.choose(fine, budget, probed.choice().work(), budget.rings()));
    return second.pressure().width() < first.pressure().width()
        ? new Proven(fine, second)
        : new Proven(probed.proof(), first);
  }

  Settler settler() {
    return settler;
  }

  private Conclusion conclude(Proof proof, Rings.Choice choice) {
    return new Conclusion(
        proof.conclude(choice.sizes()),
        !choice.closed(),
        new Argument(turned, proof.state(), choice.sizes()).toWitness());
  }
}
