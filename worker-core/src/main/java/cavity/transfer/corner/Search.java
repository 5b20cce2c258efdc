package cavity.transfer.corner;

import cavity.model.Model;
import cavity.transfer.network.Corners;
import cavity.transfer.network.Network;
import cavity.transfer.network.Tensor;
import cavity.transfer.network.Tori;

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
  private final Network network;
  private final Tensor tensor;

  private Search(Model model, int chi) {
    this.model = model;
    budget = Budget.of(model, chi);
    Network upright = Tiling.of(model, TENSOR_BITS).network();
    turned = !upright.isSymmetric() && thinCylinder(upright.turned()) < thinCylinder(upright);
    network = turned ? upright.turned() : upright;
    tensor = network.scaled(false);
  }

  static Outcome run(Model model, int chi) {
    return new Search(model, chi).run();
  }

  /** A ring does best along the direction in which correlations are shorter. */
  private static double thinCylinder(Network network) {
    return new Tori(network, 20).cylinder(2, 2).upper().doubleValue();
  }

  private Outcome run() {
    int chi = Math.max(budget.chi(), Phases.leastSize(network));
    int sweeps = 20 + 10 * chi;
    Corners probe =
        Phases.best(network, tensor).settle(tensor, Math.min(chi, PROBE), sweeps, COARSE / 100);
    Proof coarse = new Proof(model, turned, probe.rounded(Proof.COARSE - 1));
    Rings.Choice choice = Rings.choose(coarse, budget, 0);
    Outcome first = outcome(coarse, choice);
    if (!choice.closed() || (chi <= PROBE && first.pressure().width() > 1e4 * COARSE)) {
      return first;
    }
    Corners corners = probe.settle(tensor, chi, sweeps, 1e-3 * DOUBLES);
    double error = Math.max(1e-4 * DOUBLES, corners.truncation());
    if (error < DOUBLES) {
      corners = corners.settle(network.scaled(true), chi, sweeps, DOUBLE_DOUBLES);
      error = corners.truncation();
    }
    Proof fine = new Proof(model, turned, corners.rounded(bits(corners.chi(), error)));
    Outcome second = outcome(fine, Rings.choose(fine, budget, choice.work()));
    return second.pressure().width() < first.pressure().width() ? second : first;
  }

  /** Enough that rounding all the entries of the state adds little to this error of f. */
  private int bits(int chi, double error) {
    double step = Math.sqrt(error) / (16.0 * chi * budget.cost().letters());
    return Math.max(Proof.COARSE - 1, Math.min(FINEST, -Math.getExponent(step)));
  }

  private Outcome outcome(Proof proof, Rings.Choice choice) {
    return new Outcome(
        proof.conclude(choice.sizes()),
        !choice.closed(),
        new Argument(turned, proof.state(), choice.sizes()).toWitness());
  }
}
