package cavity.marginal.tree.gas;

import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One node of Φ and Ψ, with its rounding, for a list of activities.
 *
 * <p>A node is 1 / (1 + λ·c), where c is the sum or the product of at most 2d children. All
 * operands are positive and far from underflow, so each of the at most 2d + 3 roundings (those in
 * c, λ's own, the product, the sum and the quotient) errs by a relative 2⁻⁵³ at most. A numerator
 * of 1 ± (2d + 6)·2⁻⁵³ outweighs them all and costs nothing.
 *
 * <p>Φ is an upper bound where an even number of levels is left and a lower bound elsewhere; Ψ is
 * the opposite. An upper bound may exceed 1, which is still an upper bound.
 */
final class GasRule implements Serializable {
  static final int PHI = 0;
  static final int PSI = 1;

  private final boolean hardCore;
  private final int dim;
  private final double[] lambdas;

  GasRule(List<Gas> models) {
    hardCore = models.get(0) instanceof HardCore;
    dim = models.get(0).dim();
    lambdas = models.stream().mapToDouble(model -> model.activity().nearest()).toArray();
  }

  boolean hardCore() {
    return hardCore;
  }

  int dim() {
    return dim;
  }

  int points() {
    return lambdas.length;
  }

  double lambda(int point) {
    return lambdas[point];
  }

  /** The sum or product of no children. */
  double empty() {
    return hardCore ? 1 : 0;
  }

  double fold(double earlier, double child) {
    return hardCore ? earlier * child : earlier + child;
  }

  double numerator(int side, int levels) {
    double slack = (dim + 3) * 0x1p-52;
    return (levels + side) % 2 == 0 ? 1 + slack : 1 - slack;
  }

  /**
   * The numerator for Φ at the top of the closed monomer-dimer levels, where the children's 1/y are
   * summed as one <b>fraction</b> to save their divisions. Each y takes 2d + 2 roundings, the
   * fraction 3 a child, and the node 5.
   */
  double fractionNumerator() {
    return 1 + (4 * dim + 5) * 0x1p-52;
  }

  /** Φ or Ψ of a node with this many levels left, from its folded children. */
  double node(int side, int levels, int point, double children) {
    return numerator(side, levels) / (1 + lambdas[point] * children);
  }

  /** The same for both sides and every activity. */
  double[] node(int levels, List<double[]> children) {
    double[] value = new double[2 * points()];
    for (int i = 0; i < value.length; i++) {
      double folded = empty();
      for (double[] child : children) {
        folded = fold(folded, child[i]);
      }
      value[i] = node(i / points(), levels, i % points(), folded);
    }
    return value;
  }

  /** The value of a node on the last level, whose children are this many leaves. */
  double[] aboveLeaves(int leaves) {
    double[] leaf = new double[2 * points()];
    Arrays.fill(leaf, 0, points(), 1);
    return node(1, Collections.nCopies(leaves, leaf));
  }
}
