package cavity.interval;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational>, Exact {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  public Rational {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Rational of(long whole) {
    return new Rational(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigDecimal exact) {
    return exact.scale() <= 0
        ? new Rational(exact.toBigInteger(), BigInteger.ONE)
        : new Rational(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()));
  }

  /** Reads {@code 0.1}, {@code 1e-3} or {@code 27/16}, exactly. */
  public static Rational parse(String text) {
    if (Exact.parse(text) instanceof Rational fraction) {
      return fraction;
    }
    throw new Refusal(Refusal.quote(text) + " is not a number such as 0.1, 1e-3 or 27/16");
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  @Override
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational over(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  @Override
  public int signum() {
    return numerator.signum();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public Real enclose(int digits) {
    return Real.of(this, digits);
  }

  /** The narrowest interval of doubles around this number, which must not overflow a double. */
  @Override
  public Interval enclose() {
    double near = nearest();
    if (isOfTwoDoubles() && denominator.bitCount() == 1) {
      return Interval.of(near);
    }
    int side = compareWith(new BigDecimal(near));
    return new Interval(side < 0 ? Math.nextDown(near) : near, side > 0 ? Math.nextUp(near) : near);
  }

  /** The nearest double. The library's conversion is a first guess, corrected exactly. */
  @Override
  public double nearest() {
    if (isOfTwoDoubles()) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    double guess =
        new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
            .doubleValue();
    if (Math.abs(guess) >= Double.MAX_VALUE) {
      return guess;
    }
    while (compareWith(midpoint(guess, Math.nextUp(guess))) > 0) {
      guess = Math.nextUp(guess);
    }
    while (compareWith(midpoint(guess, Math.nextDown(guess))) < 0) {
      guess = Math.nextDown(guess);
    }
    return guess;
  }

  /** Whether doubles hold both its parts, so that one division rounds it correctly. */
  private boolean isOfTwoDoubles() {
    return numerator.bitLength() <= 53 && denominator.bitLength() <= 53;
  }

  private static BigDecimal midpoint(double a, double b) {
    return new BigDecimal(a).add(new BigDecimal(b)).multiply(BigDecimal.valueOf(5, 1));
  }

  private int compareWith(BigDecimal other) {
    return new BigDecimal(numerator).compareTo(other.multiply(new BigDecimal(denominator)));
  }

  /** The exact text: a decimal where one exists, else a fraction. Equal numbers read alike. */
  @Override
  public String toString() {
    BigInteger rest = denominator.shiftRight(denominator.getLowestSetBit());
    while (rest.mod(FIVE).signum() == 0) {
      rest = rest.divide(FIVE);
    }
    if (!rest.equals(BigInteger.ONE)) {
      return numerator + "/" + denominator;
    }
    BigDecimal decimal =
        new BigDecimal(numerator).divide(new BigDecimal(denominator)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return Math.abs(exponent) <= 6
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
