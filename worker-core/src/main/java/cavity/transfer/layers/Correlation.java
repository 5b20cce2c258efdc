package cavity.transfer.layers;

import cavity.transfer.matrix.Dense;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;

/**
 * How slowly the correlations of a network decay: Σ (λ/λ₀)⁴ over the other eigenvalues λ of its
 * channel E₀. It tells the search which rings the check will need, and whether any will do.
 */
final class Correlation {
  /** Up to here, rings of 2 start a ladder. */
  static final double WEAK = 0.04;

  /** Beyond this, the ring of 4 barely shows the gap of E₀. */
  static final double STRONG = 0.8;

  private Correlation() {}

  static double of(Corners corners) {
    State state = corners.rounded(LayerSizes.BITS);
    int chi = state.chi();
    Dense edge = state.top().scaled(false).inColumns(chi);
    int q = edge.rows() / chi;
    Dense corner = state.corner().scaled(false).inRows(chi);
    Dense square = corner.times(corner.transposed());
    Dense between =
        corner.transposed().times(edge.times(corner).swapped(1, q, chi, chi).inRows(chi));
    double top = between.dot(between) / square.dot(square);
    // A[s]·A[t] for each pair. The traces of their products are ψ on a ring of four.
    Dense pairs = edge.times(edge.transposed()).swapped(q, chi, q, chi).inRows(q * q);
    Dense psi = pairs.times(pairs.transposed());
    return psi.dot(psi) / (top * top * top * top) - 1;
  }
}
