package cavity.finite.exact;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.method.Stages;
import cavity.model.Conditions;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.plan.Cancellation;
import cavity.plan.Stage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts the allowed configurations by their particles, or for Ising and Potts by their bonds whose
 * spins differ. With the weight x for each of those and 1 for all else, Z is a polynomial in x.
 *
 * <p>No coefficient is above Z(1), and since Z(x) ≥ x^degree, one sum at a huge x bounds the
 * degree. The values at 0, 1, 2 and so on then give the coefficients modulo each prime.
 *
 * @param marked the model with 2 in the place of x
 */
record Polynomial(Model marked) {
  /** The most sites or edges that may be counted. */
  static final int MOST_DEGREE = 10_000;

  private static final int HUGE_BITS = 64;
  private static final Rational MARK = Rational.of(2);

  /** Models whose polynomials are the same give equal ones. */
  static Polynomial of(Model model) {
    int q = model.typed().spins().size();
    List<String> spins = model.typed().spins();
    if (model.is(Family.ISING) || model.is(Family.POTTS)) {
      Matrix bond = Matrix.of(q, (a, b) -> a.equals(b) ? Rational.ONE : MARK);
      List<Exact> ones = IntStream.range(0, q).<Exact>mapToObj(a -> Rational.ONE).toList();
      return new Polynomial(model.with(new SiteWeights(spins, ones, bond)));
    }
    Weights allowed =
        model
            .typed()
            .map(values -> values.stream().map(w -> w.isZero() ? w : Rational.ONE).toList());
    List<Exact> single = new ArrayList<>();
    for (int a = 0; a < q; a++) {
      Exact weight = a == Conditions.vacancy(spins) ? Rational.ONE : MARK;
      single.add(model.isCustom() ? weight.times(allowed.single().get(a)) : weight);
    }
    return new Polynomial(model.with(allowed.withSingle(single)));
  }

  /** The number of things that can have the weight x. */
  int mostDegree() {
    boolean isOnEdges =
        marked.typed() instanceof EdgeWeights || !marked.typed().single().contains(MARK);
    return isOnEdges ? marked.lattice().graph().edges() : marked.lattice().graph().sites();
  }

  private Tour way() {
    return Tours.of(marked).orElseThrow();
  }

  private List<Exact> at(Rational x) {
    return Tours.values(marked).stream().map(value -> value.equals(MARK) ? x : value).toList();
  }

  Stage stage() {
    double primes = new Fractions(marked).expectedPrimes();
    return Residues.stage("coefficients", way(), 2 + 0.5 * primes * (mostDegree() + 1));
  }

  /** By the power of x, up to the last that is not zero. */
  List<BigInteger> coefficients(Stages stages) {
    String identity = marked.definition();
    Rational huge = new Rational(BigInteger.ONE.shiftLeft(HUGE_BITS), BigInteger.ONE);
    List<LogSums.Sum> sums =
        Stream.of(Rational.ONE, huge)
            .map(x -> new LogSums.Sum(way(), at(x), Map.of(), /* isFine= */ false))
            .toList();
    List<Optional<Enclosure>> logs = LogSums.run(sums, "degree", identity, stages);
    if (logs.get(0).isEmpty()) {
      return List.of(BigInteger.ZERO);
    }
    List<BigInteger> primes = Residues.primes(Fractions.bits(logs.get(0).get()), BigInteger.ONE);
    int degree =
        (int) Math.min(mostDegree(), Fractions.bits(logs.get(1).orElseThrow()) / HUGE_BITS);
    List<Residues.Order> points =
        IntStream.rangeClosed(0, degree)
            .mapToObj(
                x -> new Residues.Order(way(), Fractions.rationals(at(Rational.of(x))), primes))
            .toList();
    return interpolate(Residues.run(points, "coefficients", identity, stages), primes);
  }

  private static List<BigInteger> interpolate(List<long[]> byPoint, List<BigInteger> primes) {
    List<long[]> byPrime = new ArrayList<>();
    for (BigInteger prime : primes) {
      int i = byPrime.size();
      byPrime.add(interpolate(byPoint.stream().mapToLong(own -> own[i]).toArray(), prime));
    }
    List<BigInteger> coefficients = new ArrayList<>();
    for (int power = 0; power < byPoint.size(); power++) {
      int k = power;
      long[] residues = byPrime.stream().mapToLong(own -> own[k]).toArray();
      coefficients.add(Residues.join(residues, primes, BigInteger.ONE));
    }
    while (coefficients.get(coefficients.size() - 1).signum() == 0) {
      coefficients.remove(coefficients.size() - 1);
    }
    return coefficients;
  }

  /**
   * Newton's form Σ Δᵏf(0)/k! · x(x − 1)…(x − k + 1), multiplied out by Horner's rule, in place.
   */
  private static long[] interpolate(long[] values, BigInteger prime) {
    long p = prime.longValueExact();
    BigInteger factorial = BigInteger.ONE;
    for (int k = 1; k < values.length; k++) {
      for (int i = values.length - 1; i >= k; i--) {
        values[i] = minus(values[i], values[i - 1], p);
      }
    }
    for (int k = 1; k < values.length; k++) {
      factorial = factorial.multiply(BigInteger.valueOf(k)).mod(prime);
      values[k] =
          BigInteger.valueOf(values[k])
              .multiply(factorial.modInverse(prime))
              .mod(prime)
              .longValue();
    }
    for (int k = values.length - 2; k > 0; k--) {
      Cancellation.poll();
      for (int i = k; i < values.length - 1; i++) {
        values[i] = minus(values[i], times(values[i + 1], k, p), p);
      }
    }
    return values;
  }

  private static long minus(long a, long b, long p) {
    return a < b ? a - b + p : a - b;
  }

  /** The quotient in doubles is off by at most 1, so the remainder fits in a long. */
  private static long times(long residue, int small, long p) {
    long quotient = (long) ((double) residue * small / (double) p);
    return Math.floorMod(residue * small - quotient * p, p);
  }
}
