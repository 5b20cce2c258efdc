package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Encloses the mixed moments xᵢᵀSᵏxⱼ of some vectors, for a symmetric matrix S. */
public final class Gram {
  /** The lower triangle, row by row. */
  private final List<List<VectorMoments>> rows;

  private Gram(List<List<VectorMoments>> rows) {
    this.rows = rows;
  }

  /** From the entries (i, j) with j ≤ i. */
  public static Gram of(int size, BiFunction<Integer, Integer, VectorMoments> entry) {
    return new Gram(
        IntStream.range(0, size)
            .mapToObj(i -> IntStream.rangeClosed(0, i).mapToObj(j -> entry.apply(i, j)).toList())
            .toList());
  }

  public int size() {
    return rows.size();
  }

  public VectorMoments at(int i, int j) {
    return rows.get(Math.max(i, j)).get(Math.min(i, j));
  }

  /** That of its first so many vectors. */
  public Gram first(int count) {
    return new Gram(rows.subList(0, count));
  }

  /** That of the same vectors, each times a factor. */
  public Gram scaled(List<Real> factors) {
    return of(size(), (i, j) -> at(i, j).times(factors.get(i).times(factors.get(j))));
  }

  /** That of other vectors, of which each is a sum of its own with these coefficients. */
  public Gram mixed(List<List<Real>> coefficients) {
    List<List<VectorMoments>> halfway =
        coefficients.stream()
            .map(c -> IntStream.range(0, size()).mapToObj(j -> sum(c, i -> at(i, j))).toList())
            .toList();
    return of(coefficients.size(), (i, j) -> sum(coefficients.get(i), halfway.get(j)::get));
  }

  private VectorMoments sum(List<Real> coefficients, IntFunction<VectorMoments> terms) {
    return IntStream.range(0, size())
        .mapToObj(i -> terms.apply(i).times(coefficients.get(i)))
        .reduce(VectorMoments::plus)
        .orElseThrow();
  }

  /**
   * Moments with which the vectors may be taken for orthogonal. As diagonal matrices, m₀ and m₂ are
   * at least the true ones and m₁ at most, by Gershgorin: each entry is moved by the rest of its
   * row. So only that side of the diagonal need be a true bound.
   */
  public List<VectorMoments> apart() {
    return IntStream.range(0, size()).mapToObj(this::apart).toList();
  }

  private VectorMoments apart(int i) {
    VectorMoments own =
        IntStream.range(0, size())
            .filter(j -> j != i)
            .mapToObj(j -> at(i, j).map(moment -> moment.hull(moment.negate())))
            .reduce(at(i, i), VectorMoments::plus);
    return new VectorMoments(own.m0().top(), own.m1().bottom(), own.m2().top());
  }
}
