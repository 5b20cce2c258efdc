package cavity.finite.exact;

import cavity.apriori.APriori;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.Weights;
import cavity.plan.Task;
import cavity.quantity.Quantity;
import cavity.sweep.IntegerSweep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Z as a fraction. Each factor of a weight has a denominator that divides the least common multiple
 * of its kind's. With D the product of those over all factors, D·Z is a whole number, and an upper
 * bound on Z tells how many primes fix it.
 */
final class Fractions {
  /** The most bits that D·Z may have, by the a priori bound. That is some 150,000 digits. */
  private static final double MOST_BITS = 5e5;

  /** About the share of the a priori bound that log Z has. */
  private static final double TYPICAL = 0.6;

  /**
   * With so few states a step is all overhead, which long integers pay once and not for each prime.
   */
  private static final int FEW_STATES = 32;

  private static final Interval LOG_TWO = Interval.of(2).log();

  /** A common denominator, and the number of factors that have it. */
  private record Power(BigInteger base, BigInteger exponent) {
    double bits() {
      return base.subtract(BigInteger.ONE).bitLength() * exponent.doubleValue();
    }
  }

  private final Model model;
  private final List<Power> powers;

  /** Takes a model whose weights are rational. */
  Fractions(Model model) {
    this.model = model;
    powers = model.factors().stream().map(this::power).toList();
  }

  /** Why a model's count can only be an interval, if that is so. */
  static Optional<String> obstacle(Model model) {
    if (!Tours.values(model).stream().allMatch(Rational.class::isInstance)) {
      return Optional.of("a weight is not a fraction");
    }
    return new Fractions(model).bitsOfD() + aPrioriBits(model) > MOST_BITS
        ? Optional.of("it may have over 150,000 digits")
        : Optional.empty();
  }

  private Power power(Weights.Factor factor) {
    BigInteger common =
        factor.values().stream()
            .map(value -> ((Rational) value).denominator())
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    Rational count = factor.perSite().times(Rational.of(model.lattice().graph().sites()));
    return new Power(common, count.numerator());
  }

  private double bitsOfD() {
    return powers.stream().mapToDouble(Power::bits).sum();
  }

  private static double aPrioriBits(Model model) {
    Enclosure pressure = APriori.bounds(Quantity.PRESSURE, model).get(0).value();
    return bits(pressure.times(Rational.of(model.lattice().graph().sites())));
  }

  /** An upper bound on log₂ of a number, from its log. */
  static double bits(Enclosure log) {
    return Interval.of(log.toInterval().upper()).over(LOG_TWO).upper();
  }

  /** The sweep passes over pairs of edges that weigh 1, so those cannot be scaled to integers. */
  boolean suitsIntegers() {
    Tour way = Tours.of(model).orElseThrow();
    boolean canScale = !(model.typed() instanceof EdgeWeights) || powers.get(1).bits() == 0;
    return canScale && way.sectors() == 1 && way.cost().states() <= FEW_STATES;
  }

  /** The sweep of D·Z in long integers, with each weight times its common denominator. */
  Task<byte[]> inIntegers() {
    Tour way = Tours.of(model).orElseThrow();
    List<BigInteger> weights = new ArrayList<>();
    List<Weights.Factor> factors = model.factors();
    for (int kind = 0; kind < factors.size(); kind++) {
      Rational base = new Rational(powers.get(kind).base(), BigInteger.ONE);
      rationals(factors.get(kind).values()).forEach(w -> weights.add(w.times(base).numerator()));
    }
    double seconds = way.cost().seconds() * (5 + 0.05 * expectedPrimes());
    return new Task<>(
        seconds,
        way.cost().bytes(),
        0,
        place -> IntegerSweep.sum(way.sweep(0), weights).toByteArray());
  }

  /** About how many primes a count with these weights needs. */
  double expectedPrimes() {
    double bits = aPrioriBits(model);
    return 1 + Math.max(0, bitsOfD() + Math.min(bits, TYPICAL * bits)) / Residues.BITS;
  }

  /** The sums that fix Z, from an enclosure of its log. */
  Residues.Order order(Enclosure log) {
    BigInteger bases =
        powers.stream().map(Power::base).reduce(BigInteger.ONE, BigInteger::multiply);
    return new Residues.Order(
        Tours.of(model).orElseThrow(),
        rationals(Tours.values(model)),
        Residues.primes(bitsOfD() + Math.ceil(bits(log)), bases));
  }

  static List<Rational> rationals(List<Exact> values) {
    return values.stream().map(Rational.class::cast).toList();
  }

  Rational count(Residues.Order order, long[] residues) {
    return count(Residues.join(residues, order.primes(), denominator()));
  }

  /** Z, from D·Z. */
  Rational count(BigInteger scaled) {
    return new Rational(scaled, denominator());
  }

  private BigInteger denominator() {
    return powers.stream()
        .filter(power -> power.bits() > 0)
        .map(power -> power.base().pow(power.exponent().intValueExact()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
