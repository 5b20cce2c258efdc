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
import cavity.transfer.search.Tensor;

/**
 * One round for one model. A small, coarse state comes first, and finds out whether a gap can be
 * shown. Only then are the full size and double-doubles of any use.
 */
final class Search {
  private static final int PROBE = 16;
  private static final int TENSOR_BITS = 120;
  private static final int FINEST = 112;

  /** Doubles leave an error of f near 1e-30. */
  private static final double DOUBLES = 1e-27;

  private static final double DOUBLE_DOUBLES = 1e-62;

  /** What a coarse state can resolve. */
  private static final double COARSE = 1e-13;

  private final Model model;
  private final Budget budget;
  private final boolean turned;
  private final Tiling tiling;
  private final Tensor tensor;

  private Search(Model model, int chi) {
    this.model = model;
    budget = Budget.of(model, chi);
    Tiling upright = Tiling.of(model, Proof.tensorBits(Proof.COARSE));
    turned =
        !upright.network().isSymmetric()
            && thinCylinder(upright.turned(true)) < thinCylinder(upright);
    tiling = upright.turned(turned);
    tensor = Tensor.of(tiling.network(), false);
  }

  static Conclusion run(Model model, int chi) {
    return new Search(model, chi).run();
  }

  /** A ring does best along the direction in which correlations are shorter. */
  private static double thinCylinder(Tiling tiling) {
    return new Measurements(Stages.IN_PLACE)
        .get(Cylinder.of(tiling.network(), 2, 2, 20))
        .norm()
        .upper()
        .doubleValue();
  }

  private Conclusion run() {
    int chi = budget.chi();
    int sweeps = 20 + 10 * chi;
    Corners probe =
        Phases.best(tiling.network(), tensor, chi)
            .settle(tensor, Math.min(chi, PROBE), sweeps, COARSE / 100);
    Proof coarse =
        new Proof(tiling, rounded(probe, Proof.COARSE - 1), new Measurements(Stages.IN_PLACE));
    Rings.Choice choice = Rings.choose(coarse, budget, 0);
    Conclusion first = outcome(coarse, choice);
    if (!choice.closed() || (chi <= PROBE && first.pressure().width() > 1e4 * COARSE)) {
      return first;
    }
    Corners corners = probe.settle(tensor, chi, sweeps, 1e-3 * DOUBLES);
    double error = Math.max(1e-4 * DOUBLES, corners.truncation());
    if (error < DOUBLES) {
      Tensor precise = Tensor.of(Tiling.of(model, TENSOR_BITS).turned(turned).network(), true);
      corners = corners.settle(precise, chi, sweeps, DOUBLE_DOUBLES);
      error = corners.truncation();
    }
    Proof fine =
        Proof.of(
            model,
            turned,
            rounded(corners, bits(corners.chi(), error)),
            new Measurements(Stages.IN_PLACE));
    Conclusion second = outcome(fine, Rings.choose(fine, budget, choice.work()));
    return second.pressure().width() < first.pressure().width() ? second : first;
  }

  private State rounded(Corners corners, int bits) {
    return corners.isEmpty() ? State.any(tensor.pattern()) : corners.rounded(bits);
  }

  /** Enough that rounding all the entries of the state adds little to this error of f. */
  private int bits(int chi, double error) {
    double step = Math.sqrt(error) / (16.0 * chi * budget.cost().letters());
    return Math.max(Proof.COARSE - 1, Math.min(FINEST, -Math.getExponent(step)));
  }

  private Conclusion outcome(Proof proof, Rings.Choice choice) {
    return new Conclusion(
        proof.conclude(choice.sizes()),
        !choice.closed(),
        new Argument(turned, proof.state(), choice.sizes()).toWitness());
  }
}
