package cavity.transfer.layers;

import cavity.transfer.matrix.Basis;
import cavity.transfer.matrix.Dense;
import java.util.Arrays;

/** Cuts the hidden legs of a trial tensor down to the states that carry the most. */
final class Hidden {
  private static final int ITERATIONS = 50;

  private Hidden() {}

  /**
   * Projects each leg on the leading eigenvectors of its Gram matrix, found by subspace iteration.
   * The result has length 1.
   */
  static double[] leading(double[] b, int hidden, int kept) {
    Dense rest = Dense.of(hidden, b).normalised();
    Dense gram = rest.times(rest.transposed()).normalised();
    Basis basis = new Basis(kept, gram);
    basis.extend(gram, 0);
    for (int i = 0; i < ITERATIONS && basis.size() > 0; i++) {
      Dense image = basis.rows().times(gram);
      basis = new Basis(kept, gram);
      basis.addAll(image, 0);
    }
    double[] rows = basis.size() > 0 ? basis.rows().entries() : new double[0];
    Dense projector = Dense.of(kept, Arrays.copyOf(rows, kept * hidden));
    for (int side = 0, done = 1; side < 4; side++, done *= kept) {
      // The next leg comes to the front, is cut down, and goes behind the legs that are done.
      int after = rest.size() / done / hidden;
      Dense cut = projector.times(rest.swapped(1, done, hidden, after).inRows(hidden));
      rest = cut.swapped(1, kept, done, after);
    }
    return rest.times(1 / rest.norm()).entries();
  }
}
