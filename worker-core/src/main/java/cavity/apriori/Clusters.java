package cavity.apriori;

import static cavity.apriori.LogWeights.FORBIDDEN;
import static cavity.apriori.LogWeights.isForbidden;
import static cavity.apriori.LogWeights.power;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The free upper bounds. Cover the spins with clusters K whose shares y add up to 1 at each spin,
 * and deal the factors of the weight out to them. By Shearer's inequality,
 *
 * <pre>log Z ≤ Σ y·log Σ (the single weights in K)·(the factors of K)^(1/y)</pre>
 *
 * where the inner sum is over the spins of K. A factor that no cluster takes has its greatest
 * value.
 */
final class Clusters {
  /**
   * Clusters of one size, as one spin a sees them.
   *
   * @param share the sum of their shares for each site
   * @param terms for each j, the log of a bound on the part of the inner sum that has j spins a
   */
  private record Kind(Rational share, Interval times, List<Interval> terms) {
    IntStream counts() {
      return IntStream.range(0, terms.size()).filter(j -> !isForbidden(terms.get(j)));
    }
  }

  /** A bound that counts one spin in each cluster. {@code rest} is that of the other factors. */
  record Tally(List<Kind> kinds, Interval rest) {
    /** Its upper end bounds the pressure once the spin's weight is multiplied by e^tilt. */
    Interval pressure(double tilt) {
      Interval sum = rest;
      for (Kind kind : kinds) {
        List<Interval> terms = new ArrayList<>(kind.terms);
        for (int j = 1; j < terms.size(); j++) {
          terms.set(j, terms.get(j).plus(Interval.of(tilt).times(Interval.of(j))));
        }
        sum = sum.plus(power(logSum(terms), kind.times));
      }
      return sum;
    }

    /** The fewest such spins that a configuration can have for each site. */
    Rational least() {
      return kinds.stream()
          .map(kind -> kind.share.times(Rational.of(kind.counts().min().orElse(0))))
          .reduce(Rational.ZERO, Rational::plus);
    }

    Rational most() {
      return kinds.stream()
          .map(kind -> kind.share.times(Rational.of(kind.counts().max().orElse(0))))
          .reduce(Rational.ZERO, Rational::plus);
    }
  }

  private record Share(Rational exact, Interval enclosed) {
    Share(Rational exact) {
      this(exact, exact.enclose());
    }
  }

  private static final Memo<Couplings, Clusters> KNOWN = new Memo<>(8, Clusters::new);

  private final Couplings couplings;
  private final int degree;

  /** For each site: by matrix its bonds, and by degree half of the sites that have it. */
  private final Map<Integer, Share> bonds;

  private final Map<Integer, Share> stars;

  /** By the matrices in which a spin excludes itself, the cliques of their bonds. */
  private final Memo<List<Integer>, Map<Integer, Share>> cliques = new Memo<>(64, this::cover);

  private Clusters(Couplings couplings) {
    this.couplings = couplings;
    Lattice lattice = couplings.lattice();
    degree = lattice.maxDegree();
    bonds = count(couplings.matrices(), lattice.perSite(1));
    stars = count(lattice.degrees().boxed().toList(), lattice.perSite(1).over(Rational.of(2)));
  }

  static Clusters of(Couplings couplings) {
    return KNOWN.of(couplings);
  }

  private static Map<Integer, Share> count(List<Integer> keys, Rational each) {
    Map<Integer, Rational> sums = new TreeMap<>();
    keys.forEach(key -> sums.merge(key, each, Rational::plus));
    return enclosed(sums);
  }

  private static Map<Integer, Share> enclosed(Map<Integer, Rational> exact) {
    Map<Integer, Share> shares = new TreeMap<>();
    exact.forEach((key, share) -> shares.put(key, new Share(share)));
    return shares;
  }

  private Map<Integer, Share> cover(List<Integer> matrices) {
    Lattice lattice = couplings.lattice();
    List<Lattice.Bond> kept =
        IntStream.range(0, lattice.bonds().size())
            .filter(kind -> matrices.contains(couplings.matrices().get(kind)))
            .mapToObj(lattice.bonds()::get)
            .toList();
    return enclosed(
        Cliques.cover(new Lattice(lattice.name(), lattice.dim(), lattice.sites(), kept)));
  }

  /** The least of the bounds on the pressure; +∞ if they show that there is no configuration. */
  double pressure(LogWeights logs) {
    List<Interval> bounds = new ArrayList<>();
    tallies(logs).forEach(tally -> bounds.add(tally.pressure(0)));
    if (!couplings.onEdges() && degree > 0) {
      bounds.add(ofBonds(logs));
    }
    return bounds.stream().anyMatch(LogWeights::isForbidden)
        ? Double.POSITIVE_INFINITY
        : bounds.stream().mapToDouble(Interval::upper).min().orElseThrow();
  }

  /** Each bond is a cluster with the share 1/Δ. A site of lesser degree has the rest by itself. */
  private Interval ofBonds(LogWeights logs) {
    Interval exponent = Interval.of(degree);
    Interval lone = logSum(logs.single());
    Interval sum = lone;
    for (Map.Entry<Integer, Share> each : bonds.entrySet()) {
      List<Interval> terms = new ArrayList<>();
      for (int a = 0; a < logs.spins(); a++) {
        for (int b = 0; b < logs.spins(); b++) {
          Interval ends = logs.single().get(a).plus(logs.single().get(b));
          terms.add(ends.plus(power(logs.pair(each.getKey(), a, b), exponent)));
        }
      }
      Interval gain = logSum(terms).minus(lone).minus(lone);
      sum = sum.plus(power(gain, each.getValue().enclosed.over(exponent)));
    }
    return sum;
  }

  /** One for each spin. */
  List<Tally> tallies(LogWeights logs) {
    Interval rest = Interval.ZERO;
    for (Map.Entry<Integer, Share> each : bonds.entrySet()) {
      Interval greatest = greatest(logs.pairs().get(each.getKey()), at -> true);
      rest = rest.plus(power(greatest, each.getValue().enclosed));
    }
    List<Tally> tallies = new ArrayList<>();
    for (int a = 0; a < logs.spins(); a++) {
      tallies.add(new Tally(couplings.onEdges() ? ofStars(logs, a) : ofCliques(logs, a), rest));
    }
    return tallies;
  }

  /** A clique has the spin at most once, if that excludes itself along its bonds. */
  private List<Kind> ofCliques(LogWeights logs, int a) {
    List<Integer> matrices =
        bonds.keySet().stream().filter(matrix -> isForbidden(logs.pair(matrix, a, a))).toList();
    return cliques.of(matrices).entrySet().stream()
        .map(each -> kind(logs, a, each, j -> j <= 1 ? Interval.ZERO : FORBIDDEN))
        .toList();
  }

  /** The edges of a site are a cluster with the share ½, which takes all factors of that site. */
  private List<Kind> ofStars(LogWeights logs, int a) {
    int q = logs.spins();
    List<Interval> matrix = logs.pairs().get(0);
    Interval mixed = greatest(matrix, at -> at / q == a && at % q != a);
    Interval others = greatest(matrix, at -> at / q != a && at % q != a);
    List<Kind> kinds = new ArrayList<>();
    for (Map.Entry<Integer, Share> each : stars.entrySet()) {
      int n = each.getKey();
      IntFunction<Interval> vertex =
          j -> logs.vertex().isEmpty() ? Interval.ZERO : logs.vertex().get(a == 1 ? j : n - j);
      IntFunction<Interval> squared =
          j ->
              power(logs.pair(0, a, a), Interval.of(j * (j - 1)))
                  .plus(power(mixed, Interval.of(2 * j * (n - j))))
                  .plus(power(others, Interval.of((n - j) * (n - j - 1))))
                  .plus(power(vertex.apply(j), Interval.of(2)));
      kinds.add(kind(logs, a, each, squared));
    }
    return kinds;
  }

  /** With R the other spins' weights together, the terms C(n,j)·w(a)^j·R^(n−j)·factors(j). */
  private static Kind kind(
      LogWeights logs, int a, Map.Entry<Integer, Share> bySize, IntFunction<Interval> factors) {
    int n = bySize.getKey();
    List<Interval> others = new ArrayList<>(logs.single());
    Interval own = others.remove(a);
    Interval rest = logSum(others);
    List<Interval> terms = new ArrayList<>();
    long ways = 1;
    for (int j = 0; j <= n; j++) {
      terms.add(
          Interval.of((double) ways)
              .log()
              .plus(power(own, Interval.of(j)))
              .plus(power(rest, Interval.of(n - j)))
              .plus(factors.apply(j)));
      ways = ways * (n - j) / (j + 1);
    }
    return new Kind(bySize.getValue().exact, bySize.getValue().enclosed, terms);
  }

  /** An entry whose upper end is at least all those at these places. */
  private static Interval greatest(List<Interval> logs, IntPredicate places) {
    Interval greatest = FORBIDDEN;
    for (int at = 0; at < logs.size(); at++) {
      greatest =
          places.test(at) && logs.get(at).upper() > greatest.upper() ? logs.get(at) : greatest;
    }
    return greatest;
  }

  /** Encloses log Σ exp. The greatest term is taken out, so that nothing overflows. */
  private static Interval logSum(List<Interval> logs) {
    Interval top = greatest(logs, at -> true);
    if (isForbidden(top)) {
      return FORBIDDEN;
    }
    int place = logs.indexOf(top);
    Interval others = Interval.ZERO;
    for (int at = 0; at < logs.size(); at++) {
      if (at != place && !isForbidden(logs.get(at))) {
        others = others.plus(logs.get(at).minus(top).exp());
      }
    }
    return top.plus(others.log1p());
  }
}
