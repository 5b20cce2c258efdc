package cavity.quantity;

import cavity.interval.Interval;
import cavity.interval.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of a finite graph beyond the intervals of its quantity. Each part may be missing.
 *
 * @param count Z itself, which may have more digits than an interval's ends
 * @param coefficients by k, the configurations with k particles, or k bonds whose spins differ
 * @param sites by the model's species and then by site, the density there
 */
public record Details(
    @Nullable Rational count, List<BigInteger> coefficients, List<List<Interval>> sites) {
  public static final Details NONE = new Details(null, List.of(), List.of());

  public static Details ofCount(@Nullable Rational count) {
    return new Details(count, List.of(), List.of());
  }

  public static Details ofSites(List<List<Interval>> sites) {
    return new Details(null, List.of(), sites);
  }

  /** All that the two prove. */
  public Details meet(Details other) {
    return new Details(
        count == null ? other.count : count,
        coefficients.isEmpty() ? other.coefficients : coefficients,
        sites.isEmpty() ? other.sites : other.sites.isEmpty() ? sites : common(other.sites));
  }

  private List<List<Interval>> common(List<List<Interval>> others) {
    if (sites.equals(others)) {
      return sites;
    }
    return IntStream.range(0, sites.size())
        .mapToObj(species -> common(sites.get(species), others.get(species)))
        .toList();
  }

  private static List<Interval> common(List<Interval> one, List<Interval> other) {
    return IntStream.range(0, one.size())
        .mapToObj(site -> one.get(site).intersect(other.get(site)))
        .toList();
  }

  /** The width at the site where it is greatest, or 0. */
  public double width() {
    return sites.stream().flatMap(List::stream).mapToDouble(Interval::width).reduce(0, Math::max);
  }
}
