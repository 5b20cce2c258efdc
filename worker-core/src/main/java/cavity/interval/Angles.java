package cavity.interval;

import static cavity.interval.Rational.ONE;
import static cavity.interval.Rational.ZERO;

import cavity.interval.Expression.Operator;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** The cosines and sines of exact numbers. Those that are fractions become fractions. */
final class Angles {
  private static final Rational HALF = Rational.of(1, 2);

  private Angles() {}

  static Exact cos(Exact angle) {
    return overPi(angle).flatMap(Angles::cosine).orElse(new Expression(Operator.COS, angle));
  }

  static Exact sin(Exact angle) {
    return overPi(angle)
        .map(HALF::minus)
        .flatMap(Angles::cosine)
        .orElse(new Expression(Operator.SIN, angle));
  }

  /** cos(rπ), if it is a fraction. By Niven's theorem these are all the cases. */
  private static Optional<Exact> cosine(Rational r) {
    Rational sixths = r.times(Rational.of(6));
    if (!sixths.denominator().equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    return switch (sixths.numerator().mod(BigInteger.valueOf(12)).intValue()) {
      case 0 -> Optional.of(ONE);
      case 2, 10 -> Optional.of(HALF);
      case 3, 9 -> Optional.of(ZERO);
      case 4, 8 -> Optional.of(HALF.negate());
      case 6 -> Optional.of(ONE.negate());
      default -> Optional.empty();
    };
  }

  /** The angle over π, if that is a fraction on its face. */
  private static Optional<Rational> overPi(Exact angle) {
    if (!(angle instanceof Expression e)) {
      return angle.isZero() ? Optional.of(ZERO) : Optional.empty();
    }
    return switch (e.operator()) {
      case PI -> Optional.of(ONE);
      case NEGATE -> overPi(e.first()).map(Rational::negate);
      case PLUS -> both(overPi(e.first()), overPi(e.second()), Rational::plus);
      case MINUS -> both(overPi(e.first()), overPi(e.second()), Rational::minus);
      case TIMES ->
          both(overPi(e.first()), fraction(e.second()), Rational::times)
              .or(() -> both(fraction(e.first()), overPi(e.second()), Rational::times));
      case OVER -> both(overPi(e.first()), fraction(e.second()), Rational::over);
      default -> Optional.empty();
    };
  }

  private static Optional<Rational> fraction(Exact number) {
    return number instanceof Rational fraction ? Optional.of(fraction) : Optional.empty();
  }

  private static Optional<Rational> both(
      Optional<Rational> first, Optional<Rational> second, BinaryOperator<Rational> operation) {
    return first.flatMap(a -> second.map(b -> operation.apply(a, b)));
  }
}
