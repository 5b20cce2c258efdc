package cavity.interval;

import cavity.interval.Expression.Operator;
import cavity.limit.Refusal;
import java.io.Serializable;

/**
 * A real number as it was defined, never rounded: a fraction, or an expression. It can be enclosed
 * to any precision.
 *
 * <p>Operations keep fractions as fractions, and cancel exp against log. So a weight that was given
 * as an energy yields that very energy again, and a ratio of weights is the exp of an exact
 * difference. {@code toString} is text that reads back as the same number.
 */
public sealed interface Exact extends Serializable permits Rational, Expression {
  /** Reads a number or an expression as the user typed it, and proves its sign. */
  static Exact parse(String text) {
    return NumberReader.typed().read(text);
  }

  static Exact pi() {
    return new Expression(Operator.PI);
  }

  /** An enclosure with about so many correct digits, or fewer where terms cancel without end. */
  Real enclose(int digits);

  /** A narrow enclosure in doubles. The number must not overflow them. */
  Interval enclose();

  /** A double with a relative error below 2⁻⁵³, barring overflow and underflow. */
  double nearest();

  /**
   * The sign, proven.
   *
   * @throws Refusal if the number is too close to zero to tell
   */
  int signum();

  /** Whether it is zero on its face. A model's weights are either that or positive. */
  default boolean isZero() {
    return equals(Rational.ZERO);
  }

  /** Orders two numbers, as equal if they agree to 30 digits. For choices, and not for proofs. */
  default int compareRoughly(Exact other) {
    if (this instanceof Rational a && other instanceof Rational b) {
      return a.compareTo(b);
    }
    return equals(other) ? 0 : enclose(30).minus(other.enclose(30)).signum();
  }

  default Exact plus(Exact other) {
    return Algebra.plus(this, other);
  }

  default Exact minus(Exact other) {
    return Algebra.minus(this, other);
  }

  default Exact negate() {
    return Algebra.negate(this);
  }

  default Exact times(Exact other) {
    return Algebra.times(this, other);
  }

  default Exact over(Exact other) {
    return Algebra.over(this, other);
  }

  /** The base must be positive, unless the exponent is a whole number. */
  default Exact pow(Exact exponent) {
    return Algebra.pow(this, exponent);
  }

  default Exact sqrt() {
    return Algebra.sqrt(this);
  }

  default Exact exp() {
    return Algebra.exp(this);
  }

  default Exact log() {
    return Algebra.log(this);
  }

  default Exact cos() {
    return Angles.cos(this);
  }
}
