package cavity.sweep;

import cavity.interval.Exact;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the weights of a model. A sweep holds only these names, so it can be run with any values
 * in their place: residues, numerators over a common denominator, or a point of a polynomial.
 *
 * <p>A sweep leaves out every configuration with a weight of zero, and for spins on edges it leaves
 * out the factors of {@code pair} that are 1. Other values must keep those zeros and ones. Each
 * term of its sum has every other factor of the configuration's weight, once.
 */
public final class WeightNames {
  private WeightNames() {}

  /**
   * The weights by their names. The single spins come first. Then come the matrices of the bonds
   * and of the diagonal, row by row; or that of a pair of edges, and the weights of a vertex.
   */
  public static List<Exact> values(Weights weights) {
    List<Exact> values = new ArrayList<>(weights.single());
    if (weights instanceof SiteWeights sites) {
      sites.bonds().forEach(bond -> values.addAll(bond.entries()));
      Matrix diagonal = sites.diagonal();
      values.addAll(diagonal == null ? List.of() : diagonal.entries());
    } else if (weights instanceof EdgeWeights edges) {
      values.addAll(edges.pair().entries());
      values.addAll(edges.vertex());
    }
    return values;
  }

  /** The name of a link's weight from spin a to spin b. */
  public static int bond(SiteWeights weights, int kind, int a, int b) {
    int q = weights.spins().size();
    int kinds = weights.bonds().size();
    int matrix = kind == Multigraph.DIAGONAL ? kinds : kinds == 1 ? 0 : kind;
    return q + (matrix * q + a) * q + b;
  }

  static int pair(EdgeWeights weights, int a, int b) {
    int q = weights.spins().size();
    return q + a * q + b;
  }

  static int vertex(EdgeWeights weights, int count) {
    int q = weights.spins().size();
    return q + q * q + count;
  }
}
