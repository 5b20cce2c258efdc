package cavity.interval;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** Encloses the hyperbolic functions and their inverses, through exp and log. */
final class Hyperbolic {
  private static final int GUARD_DIGITS = 6;

  private Hyperbolic() {}

  static Real cosh(Real x) {
    Real power = x.exp();
    return power.plus(power.pow(-1)).over(2);
  }

  static Real sinh(Real x) {
    return odd(x, y -> y.exp().minus(y.negate().exp()).over(2));
  }

  static Real tanh(Real x) {
    return odd(x, y -> plus(plus(y.times(2).exp(), 1).pow(-1).times(-2), 1));
  }

  static Real acosh(Real x) {
    return x.plus(plus(x, -1).times(plus(x, 1)).sqrt()).log();
  }

  static Real asinh(Real x) {
    return odd(x, y -> y.plus(plus(y.times(y), 1).sqrt()).log());
  }

  static Real atanh(Real x) {
    return odd(x, y -> plus(y, 1).over(plus(y.negate(), 1)).log().over(2));
  }

  /** A function that is odd and increasing, from its formula for positive numbers. */
  private static Real odd(Real x, UnaryOperator<Real> formula) {
    return at(x.lower(), x.digits(), formula).hull(at(x.upper(), x.digits(), formula));
  }

  /** Each formula cancels the leading zeros of a small number, so it gets that many more digits. */
  private static Real at(BigDecimal x, int digits, UnaryOperator<Real> formula) {
    if (x.signum() == 0) {
      return Real.of(0, digits);
    }
    int zeros = Math.min(Operands.MAX_DECADES, Math.max(0, -Decimals.exponent(x)));
    Real value = formula.apply(Real.point(x.abs(), digits + zeros + GUARD_DIGITS));
    return (x.signum() < 0 ? value.negate() : value).withDigits(digits);
  }

  private static Real plus(Real x, int whole) {
    return x.plus(Real.of(whole, x.digits()));
  }
}
