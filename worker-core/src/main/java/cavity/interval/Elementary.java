package cavity.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Encloses exp, log and π by series whose tails are bounded, and roots by their powers. */
final class Elementary {
  private static final int GUARD_DIGITS = 12;
  private static final BigDecimal SMALL = new BigDecimal("0.004");
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal MAX_EXPONENT = new BigDecimal("2e9");

  /** Up to a log of this size, a root in doubles has about so many digits. */
  private static final double NEWTON_LOG = 1e7;

  private static final int ROUGH_DIGITS = 11;

  private Elementary() {}

  /** Halves x until it is small, sums Taylor's series, and squares back. */
  static Real exp(BigDecimal x, int digits) {
    if (x.abs().compareTo(MAX_EXPONENT) > 0) {
      throw new ArithmeticException("exp of a number beyond " + MAX_EXPONENT + " in size");
    }
    int working = digits + 2 * GUARD_DIGITS;
    Real small = Real.of(x.abs(), working);
    int halvings = 0;
    for (; small.upper().compareTo(SMALL) > 0; halvings++) {
      small = small.times(Real.point(HALF, working));
    }
    Real sum = Real.of(1, working);
    Real term = small;
    for (int n = 2; matters(term, sum); n++) {
      sum = sum.plus(term);
      term = term.times(small).over(n);
    }
    Real power = withTail(sum, term);
    for (int i = 0; i < halvings; i++) {
      power = power.times(power);
    }
    return (x.signum() < 0 ? Real.of(1, working).over(power) : power).withDigits(digits);
  }

  /**
   * log x = y + log r with r = x·exp(−y), for any y. A guess in doubles brings r close to 1, where
   * log r = 2 artanh((r − 1)/(r + 1)) needs few terms.
   */
  static Real log(BigDecimal x, int digits) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("log of " + x);
    }
    int working = digits + 2 * GUARD_DIGITS;
    double guess = roughLog(x);
    BigDecimal y = Math.abs(guess) < 1e-6 ? BigDecimal.ZERO : new BigDecimal(guess);
    Real r = Real.point(x, working).times(exp(y.negate(), working));
    Real one = Real.of(1, working);
    Real z = r.minus(one).over(r.plus(one));
    Real logR = artanh(z.lower(), working).hull(artanh(z.upper(), working)).times(2);
    return logR.plus(Real.point(y, working)).withDigits(digits);
  }

  private static double roughLog(BigDecimal x) {
    int decade = Decimals.exponent(x);
    return StrictMath.log(x.scaleByPowerOfTen(-decade).doubleValue()) + decade * StrictMath.log(10);
  }

  /** z + z³/3 + z⁵/5 + …, for |z| ≤ ½. */
  private static Real artanh(BigDecimal z, int digits) {
    if (z.abs().compareTo(HALF) > 0) {
      throw new ArithmeticException("artanh of " + z);
    }
    Real power = Real.point(z.abs(), digits);
    Real square = power.times(power);
    Real sum = Real.of(0, digits);
    for (int n = 1; matters(power, sum); n += 2) {
      sum = sum.plus(power.over(n));
      power = power.times(square);
    }
    return z.signum() < 0 ? withTail(sum, power).negate() : withTail(sum, power);
  }

  /** Between the whole square root of the scaled digits and the next whole number. */
  static Real sqrt(BigDecimal x, int digits) {
    if (x.signum() < 0) {
      throw new ArithmeticException("square root of " + x);
    }
    int shift = 2 * digits + Math.floorMod(x.scale(), 2);
    BigInteger scaled = x.unscaledValue().multiply(BigInteger.TEN.pow(shift));
    BigInteger root = scaled.sqrt();
    BigInteger next = root.multiply(root).equals(scaled) ? root : root.add(BigInteger.ONE);
    int scale = Math.addExact(x.scale(), shift) / 2;
    return new Real(new BigDecimal(root, scale), new BigDecimal(next, scale), digits)
        .withDigits(digits);
  }

  /**
   * The two neighbours of Newton's guess, if their powers lie on either side of x. Otherwise it is
   * exp(log(x)/n), which takes ten times as long.
   */
  static Real root(BigDecimal x, int n, int digits) {
    if (x.signum() == 0) {
      return Real.point(x, digits);
    }
    int working = digits + GUARD_DIGITS;
    if (x.signum() > 0 && Math.abs(roughLog(x)) < NEWTON_LOG) {
      Real guess = Real.of(newton(x, n, new MathContext(working)), digits);
      Real powers = guess.withDigits(working);
      if (powers.bottom().pow(n).upper().compareTo(x) <= 0
          && powers.top().pow(n).lower().compareTo(x) >= 0) {
        return guess;
      }
    }
    return log(x, working).over(n).exp().withDigits(digits);
  }

  /** Nothing rests on it. */
  private static BigDecimal newton(BigDecimal x, int n, MathContext context) {
    double decades = roughLog(x) / n / StrictMath.log(10);
    double whole = Math.floor(decades);
    BigDecimal root =
        BigDecimal.valueOf(StrictMath.pow(10, decades - whole)).scaleByPowerOfTen((int) whole);
    for (int known = ROUGH_DIGITS; known < context.getPrecision(); known *= 2) {
      BigDecimal excess = x.divide(root.pow(n - 1, context), context).subtract(root);
      root = root.add(excess.divide(BigDecimal.valueOf(n), context), context);
    }
    return root;
  }

  /** Euler's π = 2 Σ n!/(2n + 1)!!. */
  static Real pi(int digits) {
    int working = digits + GUARD_DIGITS;
    Real sum = Real.of(0, working);
    Real term = Real.of(2, working);
    for (int n = 1; matters(term, sum); n++) {
      sum = sum.plus(term);
      term = term.times(n).over(2L * n + 1);
    }
    return withTail(sum, term).withDigits(digits);
  }

  private static boolean matters(Real term, Real sum) {
    return term.upper().compareTo(sum.upper().scaleByPowerOfTen(-sum.digits())) > 0;
  }

  /** In each series here the terms are positive and at least halve, so they add up to < 2·next. */
  private static Real withTail(Real sum, Real next) {
    return sum.plus(next.times(2).hull(Real.of(0, sum.digits())));
  }
}
