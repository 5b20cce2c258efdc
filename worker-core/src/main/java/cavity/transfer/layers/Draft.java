package cavity.transfer.layers;

import cavity.transfer.layers.check.Pillar;
import cavity.transfer.layers.check.Square;
import cavity.transfer.matrix.Integers;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Tensor;

/** A {@link Pillar} in doubles, for the search: its network, and the way back from that to b. */
final class Draft {
  static final int SWEEPS = 80;

  /** Corners with a greater residual are still on their way, or swing between two phases. */
  static final double UNSETTLED = 1e-6;

  private final Pillar column;
  private final int hidden;
  private final int states;
  private final int q;
  private final int[] lower;
  private final int[] upper;
  private final int[] own;
  private final double[] weight;
  private final double logUnit;

  Draft(Pillar column, int hidden, int states) {
    this.column = column;
    this.hidden = hidden;
    this.states = states;
    q = column.networkLegs(hidden);
    lower = Pillar.offsets(hidden, column.legs() * hidden, q);
    upper = Pillar.offsets(hidden, 1, q);
    own = column.terms().stream().mapToInt(t -> Pillar.offset(t.sides(), hidden, q)).toArray();
    Integers weights = new Integers(column.terms().stream().map(Pillar.Term::weight).toList());
    weight = weights.scaled(false).entries();
    logUnit = weights.bits() * StrictMath.log(2);
  }

  /** What the f of the integer network has beyond that of {@link #network}. */
  double logUnit() {
    return logUnit;
  }

  /** The network of b, up to a factor. */
  Tensor network(double[] b) {
    double[] tensor = new double[Square.size(q)];
    for (int t = 0; t < own.length; t++) {
      Pillar.Term term = column.terms().get(t);
      for (int i = 0; i < lower.length; i++) {
        double part = weight[t] * b[i * states + term.below()];
        for (int j = 0; j < upper.length; j++) {
          tensor[lower[i] + own[t] + upper[j]] += part * b[j * states + term.above()];
        }
      }
    }
    return Tensor.of(q, tensor);
  }

  /** Adds a multiple of ∂f/∂b, given ∂f/∂a. The two copies of b contribute alike. */
  void addSlope(double[] b, double[] ofTensor, double factor, double[] slope) {
    for (int t = 0; t < own.length; t++) {
      Pillar.Term term = column.terms().get(t);
      for (int i = 0; i < lower.length; i++) {
        double sum = 0;
        for (int j = 0; j < upper.length; j++) {
          sum += ofTensor[lower[i] + own[t] + upper[j]] * b[j * states + term.above()];
        }
        slope[i * states + term.below()] += 2 * factor * weight[t] * sum;
      }
    }
  }

  /**
   * Corners from a cold start. If those with the square's symmetry do not settle in one phase, it
   * tries some that prefer other spins on the top edge than on the left, as in Néel order.
   */
  Corners settle(Tensor tensor, int chi, double tolerance) {
    Corners even = Corners.start(boundary(1, 0.7)).settle(tensor, chi, SWEEPS, tolerance);
    double correlation = Correlation.of(even);
    if (even.residual(tensor) < UNSETTLED && correlation < Correlation.STRONG) {
      return even;
    }
    Corners staggered =
        Corners.start(boundary(1, 0.05), boundary(0.05, 1)).settle(tensor, chi, SWEEPS, tolerance);
    boolean isBetter =
        staggered.residual(tensor) < Math.max(UNSETTLED, even.residual(tensor))
            && !(even.residual(tensor) < UNSETTLED && correlation < Correlation.of(staggered));
    return isBetter ? staggered : even;
  }

  /** Joins like hidden states, with weights that run evenly over the column's states. */
  private double[] boundary(double first, double last) {
    double[] boundary = new double[q];
    int legs = column.legs();
    for (int h = 0; h < hidden; h++) {
      for (int leg = 0; leg < legs; leg++) {
        double weight = first + (last - first) * leg / Math.max(1, legs - 1);
        boundary[(h * legs + leg) * hidden + h] = weight;
      }
    }
    return boundary;
  }

  /** The column on top of b alone: a trial tensor whose hidden legs hold the column's legs too. */
  double[] lifted(double[] b) {
    int wider = hidden * column.legs();
    int[] old = Pillar.offsets(hidden, column.legs(), wider);
    double[] lifted = new double[Square.size(wider) * states];
    for (int t = 0; t < own.length; t++) {
      Pillar.Term term = column.terms().get(t);
      for (int i = 0; i < old.length; i++) {
        int sides = old[i] + Square.index(term.sides(), wider);
        lifted[sides * states + term.above()] += weight[t] * b[i * states + term.below()];
      }
    }
    return lifted;
  }
}
