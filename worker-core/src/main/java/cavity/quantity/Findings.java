package cavity.quantity;

import cavity.interval.Interval;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of one model.
 *
 * @param terms the surface terms, if the quantity has any
 * @param note what a reader of the bounds should know, or nothing
 */
public record Findings(List<Bound> bounds, List<Term> terms, String note) {
  /** The name of the bound on the surface terms' sum, which is not the surface pressure. */
  public static final String PARTIAL_SUM = "surface-partial-sum";

  /**
   * A proven interval.
   *
   * @param spin whose density it is, in a spin system
   * @param k0 the last term, if it is a partial sum
   * @param axis the one axis of a partial sum that is not weighted over all of them
   */
  public record Bound(
      String quantity,
      @Nullable String spin,
      @Nullable Integer k0,
      @Nullable Integer axis,
      Interval value) {
    static Bound of(String quantity, @Nullable String spin, Interval value) {
      return new Bound(quantity, spin, null, null, value);
    }
  }

  /** A surface term, and the marginals beside its two walls. */
  public record Term(int axis, int k, Interval value, Interval plus, Interval minus) {}

  /** The widest of the intervals that were asked for. A partial sum does not count. */
  public Interval widest() {
    return bounds.stream()
        .filter(bound -> bound.k0() == null)
        .map(Bound::value)
        .max(Comparator.comparingDouble(Interval::width))
        .orElseThrow();
  }

  /** The same with a further sentence in the note. */
  public Findings noting(String sentence) {
    return new Findings(bounds, terms, (note + " " + sentence).strip());
  }
}
