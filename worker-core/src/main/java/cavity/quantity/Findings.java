package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one round proves of one model.
 *
 * @param pattern the region that the pressure came from; the full lattice if none was used
 * @param terms the surface terms, if the quantity has any
 * @param moments the exact moments behind the bounds, by the region's name, if there are any
 * @param evidence what lets a checker prove the bounds again without a search, if anything does
 * @param details what else it proves of a finite graph
 */
public record Findings(
    List<Bound> bounds,
    Bulk pattern,
    List<Term> terms,
    Map<String, List<BigInteger>> moments,
    List<Evidence> evidence,
    Details details) {
  /** The name of the bound on the surface terms' sum, which is not the surface pressure. */
  public static final String PARTIAL_SUM = "surface-partial-sum";

  public Findings(
      List<Bound> bounds,
      Bulk pattern,
      List<Term> terms,
      Map<String, List<BigInteger>> moments,
      List<Evidence> evidence) {
    this(bounds, pattern, terms, moments, evidence, Details.NONE);
  }

  /**
   * A proven interval.
   *
   * @param spin whose density it is, in a spin system
   * @param k0 the last term, if it is a partial sum
   * @param axis the one axis of a partial sum that is not weighted over all of them
   * @param note what its reader should know, in whole sentences, or nothing
   */
  public record Bound(
      String quantity,
      @Nullable String spin,
      @Nullable Integer k0,
      @Nullable Integer axis,
      Enclosure value,
      String note) {
    public static Bound of(Quantity quantity, @Nullable String spin, Enclosure value) {
      return new Bound(quantity.toString(), spin, null, null, value, "");
    }

    public boolean isPartialSum() {
      return k0 != null;
    }

    /** The width by which an interval for this number is judged. That of a count is relative. */
    public double widthOf(Enclosure interval) {
      return quantity.equals(Quantity.COUNT.toString())
          ? Counts.relativeWidth(interval)
          : interval.width();
    }

    public double width() {
      return widthOf(value);
    }

    /** Whether the two enclose the same number. */
    public boolean hasSameSubject(Bound other) {
      return quantity.equals(other.quantity)
          && Objects.equals(spin, other.spin)
          && Objects.equals(k0, other.k0)
          && Objects.equals(axis, other.axis);
    }

    public Bound with(Enclosure other) {
      return new Bound(quantity, spin, k0, axis, other, note);
    }

    /** The same with more in its note, unless the note says that already. */
    public Bound noting(String sentences) {
      return note.contains(sentences)
          ? this
          : new Bound(quantity, spin, k0, axis, value, (note + " " + sentences).strip());
    }

    /** The same with these sentences taken out of its note. */
    Bound without(String sentences) {
      String rest = note.replace(" " + sentences, "").replace(sentences, "").strip();
      return new Bound(quantity, spin, k0, axis, value, rest);
    }
  }

  /** A surface term, and the marginals beside its two walls, which have this depth. */
  public record Term(int depth, int axis, int k, Interval value, Interval plus, Interval minus) {}

  public static Findings of(List<Bound> bounds, Bulk pattern) {
    return new Findings(bounds, pattern, List.of(), Map.of(), List.of());
  }

  /** A bound on the pressure by a method that uses no region. An end may be missing. */
  public static Findings ofPressure(Enclosure pressure, String note) {
    return of(List.of(Bound.of(Quantity.PRESSURE, null, pressure).noting(note)), Bulk.FULL);
  }

  /** The same for the surface pressure, with none of its terms. */
  public static Findings ofSurface(Enclosure surface, String note) {
    return of(List.of(Bound.of(Quantity.SURFACE, null, surface).noting(note)), Bulk.FULL);
  }

  Findings with(List<Bound> others) {
    return new Findings(others, pattern, terms, moments, evidence);
  }

  public Findings with(Witness witness) {
    return new Findings(
        bounds, pattern, terms, moments, List.of(new Evidence(Rational.ZERO, witness)));
  }

  public Findings with(Details more) {
    return new Findings(bounds, pattern, terms, moments, evidence, more);
  }

  /** The first interval, which for most quantities is the only one. */
  public Enclosure value() {
    return bounds.get(0).value();
  }

  /** The widest of the intervals that were asked for. A partial sum does not count. */
  public Enclosure widest() {
    return bounds.stream()
        .filter(bound -> !bound.isPartialSum())
        .map(Bound::value)
        .max(Comparator.comparingDouble(Enclosure::width))
        .orElseThrow();
  }
}
