package cavity.interval;

import static cavity.interval.Rational.ONE;
import static cavity.interval.Rational.ZERO;

import cavity.interval.Expression.Operator;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The operations on exact numbers, with the identities that keep them simple. Each identity holds
 * wherever its operands are defined; whoever reads a number checks that they are.
 */
final class Algebra {
  /** A power of a fraction is written out if it has no more bits than this. */
  private static final int MAX_BITS = 4096;

  private Algebra() {}

  static Exact plus(Exact a, Exact b) {
    if (a instanceof Rational x && b instanceof Rational y) {
      return x.plus(y);
    }
    return a.isZero() ? b : b.isZero() ? a : new Expression(Operator.PLUS, a, b);
  }

  static Exact minus(Exact a, Exact b) {
    if (a instanceof Rational x && b instanceof Rational y) {
      return x.minus(y);
    }
    if (a.equals(b)) {
      return ZERO;
    }
    return a.isZero() ? b.negate() : b.isZero() ? a : new Expression(Operator.MINUS, a, b);
  }

  static Exact negate(Exact a) {
    Exact inner = operand(a, Operator.NEGATE);
    return inner != null ? inner : new Expression(Operator.NEGATE, a);
  }

  static Exact times(Exact a, Exact b) {
    if (a instanceof Rational x && b instanceof Rational y) {
      return x.times(y);
    }
    if (a.isZero() || b.equals(ONE)) {
      return a;
    }
    if (b.isZero() || a.equals(ONE)) {
      return b;
    }
    return isExp(a) && isExp(b) ? exp(plus(log(a), log(b))) : new Expression(Operator.TIMES, a, b);
  }

  static Exact over(Exact a, Exact b) {
    if (a instanceof Rational x && b instanceof Rational y) {
      return x.over(y);
    }
    if (a.isZero() || b.equals(ONE)) {
      return a;
    }
    if (a.equals(b)) {
      return ONE;
    }
    return isExp(a) && isExp(b) ? exp(minus(log(a), log(b))) : new Expression(Operator.OVER, a, b);
  }

  static Exact pow(Exact base, Exact exponent) {
    if (exponent.isZero()) {
      return ONE;
    }
    if (exponent.equals(ONE)) {
      return base;
    }
    if (isExp(base)) {
      return exp(times(exponent, log(base)));
    }
    if (base instanceof Rational x
        && isWhole(
            exponent, MAX_BITS / (x.numerator().bitLength() + x.denominator().bitLength()))) {
      int n = (int) exponent.nearest();
      Rational power =
          new Rational(x.numerator().pow(Math.abs(n)), x.denominator().pow(Math.abs(n)));
      return n < 0 ? ONE.over(power) : power;
    }
    return new Expression(Operator.POWER, base, exponent);
  }

  static Exact sqrt(Exact a) {
    if (a instanceof Rational x && x.signum() >= 0) {
      Rational root = new Rational(x.numerator().sqrt(), x.denominator().sqrt());
      if (root.times(root).equals(x)) {
        return root;
      }
    }
    return isExp(a) ? exp(over(log(a), Rational.of(2))) : new Expression(Operator.SQRT, a);
  }

  static Exact exp(Exact a) {
    Exact inner = operand(a, Operator.LOG);
    Exact negated = operand(a, Operator.NEGATE);
    if (negated != null && operand(negated, Operator.LOG) != null) {
      return over(ONE, exp(negated));
    }
    return inner != null ? inner : a.isZero() ? ONE : new Expression(Operator.EXP, a);
  }

  static Exact log(Exact a) {
    Exact inner = operand(a, Operator.EXP);
    return inner != null ? inner : a.equals(ONE) ? ZERO : new Expression(Operator.LOG, a);
  }

  static Exact cosh(Exact a) {
    return a.isZero() ? ONE : undoing(Operator.COSH, Operator.ACOSH, a);
  }

  static Exact acosh(Exact a) {
    return a.equals(ONE) ? ZERO : new Expression(Operator.ACOSH, a);
  }

  /** One of sinh and tanh, or of their inverses. */
  static Exact odd(Operator function, Operator inverse, Exact a) {
    return a.isZero() ? ZERO : undoing(function, inverse, a);
  }

  private static Exact undoing(Operator function, Operator inverse, Exact a) {
    Exact inner = operand(a, inverse);
    return inner != null ? inner : new Expression(function, a);
  }

  /** Whether it is a whole number on its face, and no larger in size than {@code most}. */
  static boolean isWhole(Exact a, int most) {
    return a instanceof Rational x
        && x.denominator().equals(BigInteger.ONE)
        && x.numerator().abs().compareTo(BigInteger.valueOf(most)) <= 0;
  }

  private static boolean isExp(Exact a) {
    return a.equals(ONE) || operand(a, Operator.EXP) != null;
  }

  private static @Nullable Exact operand(Exact a, Operator operator) {
    return a instanceof Expression e && e.operator() == operator ? e.first() : null;
  }
}
