package cavity.transfer.network;

import cavity.plan.Crew;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Sparse;
import java.util.function.UnaryOperator;

/**
 * The channel E_k: a column of k tensors between two matrices A. It acts on x[α, l₁…l_k, β].
 *
 * @param top A[s], one below the other
 * @param down the tensor, as a step down the column
 * @param reduce what follows each product: nothing, or taking residues
 */
public record Channel(Dense top, Sparse down, UnaryOperator<Dense> reduce) {
  /** In floating point. */
  public Channel(Dense top, Sparse down) {
    this(top, down, UnaryOperator.identity());
  }

  /** C·B[l₁]…B[l_k]·Cᵀ, which is close to the leading eigenvector of E_k. */
  public Dense vector(Dense corner, Dense left, int k) {
    int chi = corner.rows();
    Dense beside = sideBySide(left);
    Dense x = corner;
    for (int i = 0; i < k; i++) {
      x = reduce.apply(x.times(beside)).inColumns(chi);
    }
    return reduce.apply(x.times(corner.transposed()));
  }

  /** Matrices that were one below the other: [s][α][β] becomes [α][s][β]. */
  public static Dense sideBySide(Dense edge) {
    int chi = edge.columns();
    return edge.swapped(1, edge.rows() / chi, chi, chi);
  }

  /** That of one application: through the upper A, through k tensors, and through the lower A. */
  static Rounding rounding(Pattern pattern, int chi, int k) {
    int lower = pattern.vertical().states() * chi;
    int terms = pattern.termsDown();
    return new Rounding(
        chi + lower + 4 + k * (terms + 2L), Rounding.log2(chi * lower) + k * Rounding.log2(terms));
  }

  /** E_k·x. */
  public Dense apply(Dense x, int k) {
    return apply(x, k, top);
  }

  /** The same with other matrices at the lower end, which may have another size. */
  Dense apply(Dense x, int k, Dense bottom) {
    return reduce.apply(open(x, k).inColumns(bottom.rows()).times(bottom));
  }

  /** The same in doubles and with the same bits, for one α′ at a time to save memory. */
  Dense applyInSlices(Dense x, int k) {
    int chi = top.columns();
    Dense heads = top.transposed();
    double[] image = new double[x.size()];
    Crew.share(
        chi,
        row -> {
          Dense slice = open(heads.select(row), x, k).inColumns(top.rows()).times(top);
          System.arraycopy(slice.entries(), 0, image, row * slice.size(), slice.size());
        });
    return Dense.of(x.size() / chi, image);
  }

  /** All but the lower A: the result is y[α′, r₁…r_k, d, β]. */
  public Dense open(Dense x, int k) {
    return open(top.transposed(), x, k);
  }

  private Dense open(Dense heads, Dense x, int k) {
    int chi = top.columns();
    int across = down.order() / (top.rows() / chi);
    Dense y = reduce.apply(heads.inColumns(chi).times(x.inRows(chi)));
    for (int i = 0, length = x.size() / chi / across; i < k; i++, length /= across) {
      y = reduce.apply(down.times(y, length));
    }
    return y;
  }
}
