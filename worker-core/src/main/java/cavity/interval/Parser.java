package cavity.interval;

import static cavity.interval.Expression.Operator.ASINH;
import static cavity.interval.Expression.Operator.ATANH;
import static cavity.interval.Expression.Operator.SINH;
import static cavity.interval.Expression.Operator.TANH;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/**
 * Builds one expression by recursive descent. A refusal continues a sentence on the text.
 *
 * <pre>
 * sum     = [sign] product {("+" | "-") product}
 * product = ratio {("*" | "/") ratio}
 * ratio   = signed {"//" signed}
 * signed  = [sign] atom ["^" [sign] atom]
 * atom    = numeral | "pi" | "e" | "√" atom | [function] "(" sum ")"
 * </pre>
 */
final class Parser {
  private static final double MAX_ANGLE = 1e9;

  private final Tokens tokens;
  private final NumberReader.Room room;
  private int depth;
  private int functions;

  Parser(String text, NumberReader.Room room) {
    tokens = new Tokens(text);
    this.room = room;
  }

  Exact whole() {
    Exact number = sum();
    if (!tokens.isEmpty()) {
      throw unexpected(tokens.next(), true);
    }
    return number;
  }

  /** How many functions and powers it has read that no fraction stands for. */
  int functions() {
    return functions;
  }

  private Exact sum() {
    Exact sum = withSign(this::product);
    while (true) {
      if (tokens.skip("+")) {
        sum = Operands.sized(sum.plus(product()));
      } else if (tokens.skip("-")) {
        sum = Operands.sized(sum.minus(product()));
      } else {
        return sum;
      }
    }
  }

  private Exact product() {
    Exact product = ratio();
    while (true) {
      if (tokens.skip("*")) {
        product = Operands.sized(product.times(ratio()));
      } else if (tokens.skip("/")) {
        product = quotient(product, ratio());
      } else {
        return product;
      }
    }
  }

  /** Julia's fractions bind more tightly than other products. */
  private Exact ratio() {
    Exact ratio = withSign(this::power);
    while (tokens.skip("//")) {
      ratio = quotient(ratio, withSign(this::power));
    }
    return ratio;
  }

  private static Exact quotient(Exact dividend, Exact divisor) {
    if (Operands.signum(divisor) == 0) {
      throw new Refusal("divides by zero");
    }
    return Operands.sized(dividend.over(divisor));
  }

  private Exact withSign(Supplier<Exact> operand) {
    return !tokens.skip("+") && tokens.skip("-") ? operand.get().negate() : operand.get();
  }

  private Exact power() {
    Exact base = atom();
    if (!tokens.skip("^")) {
      return base;
    }
    Exact exponent = withSign(this::atom);
    if (tokens.peek().equals("^")) {
      throw new Refusal("needs brackets, since programs differ on the order of a^b^c");
    }
    int sign = Operands.signum(base);
    if (sign == 0) {
      if (Operands.signum(exponent) <= 0) {
        throw new Refusal("raises zero to a power that is not positive");
      }
      return base;
    }
    if (sign < 0 && !Algebra.isWhole(exponent, Expression.MAX_WHOLE_POWER)) {
      throw new Refusal("raises a negative number to a power that is not a small whole number");
    }
    return counted(base.pow(exponent));
  }

  private Exact atom() {
    if (++depth > room.depth() + 1) {
      throw new Refusal("is nested more than " + room.depth() + " deep");
    }
    String word = tokens.next();
    Exact atom =
        switch (word) {
          case "(", "[" -> closed(word);
          case "pi" -> counted(Exact.pi());
          case "e" -> counted(Rational.ONE.exp());
          case "√" -> root(atom());
          case "sqrt" -> root(argument(word));
          case "exp" -> counted(argument(word).exp());
          case "log", "ln" -> log(argument(word));
          case "cos" -> counted(angle(word).cos());
          case "sin" -> counted(Angles.sin(angle(word)));
          case "cosh" -> counted(Algebra.cosh(argument(word)));
          case "sinh" -> counted(Algebra.odd(SINH, ASINH, argument(word)));
          case "tanh" -> counted(Algebra.odd(TANH, ATANH, argument(word)));
          case "acosh", "arcosh", "arccosh" -> acosh(argument(word));
          case "asinh", "arsinh", "arcsinh" -> counted(Algebra.odd(ASINH, SINH, argument(word)));
          case "atanh", "artanh", "arctanh" -> atanh(argument(word));
          default -> numeral(word);
        };
    depth--;
    return atom;
  }

  private Exact argument(String function) {
    String open = tokens.next();
    if (!open.equals("(") && !open.equals("[")) {
      throw new Refusal("needs brackets after " + function);
    }
    return closed(open);
  }

  private Exact closed(String open) {
    Exact inner = sum();
    if (!tokens.skip(open.equals("(") ? ")" : "]")) {
      throw tokens.isEmpty()
          ? new Refusal("has a bracket that is not closed")
          : unexpected(tokens.next(), true);
    }
    return inner;
  }

  private Exact root(Exact square) {
    if (Operands.signum(square) < 0) {
      throw new Refusal("takes the root of a negative number");
    }
    return counted(square.sqrt());
  }

  private Exact log(Exact argument) {
    if (Operands.signum(argument) <= 0) {
      throw new Refusal("takes the log of a number that is not positive");
    }
    return counted(argument.log());
  }

  private Exact angle(String function) {
    Exact angle = argument(function);
    if (Math.abs(angle.nearest()) > MAX_ANGLE) {
      throw new Refusal("takes " + function + " of a number beyond 1e9 in size");
    }
    return angle;
  }

  private Exact acosh(Exact argument) {
    if (Operands.signum(argument.minus(Rational.ONE)) < 0) {
      throw new Refusal("takes acosh of a number below 1");
    }
    return counted(Algebra.acosh(argument));
  }

  private Exact atanh(Exact argument) {
    if (Operands.signum(Rational.ONE.minus(argument)) <= 0
        || Operands.signum(Rational.ONE.plus(argument)) <= 0) {
      throw new Refusal("takes atanh of a number that is not between -1 and 1");
    }
    return counted(Algebra.odd(ATANH, TANH, argument));
  }

  private Exact counted(Exact value) {
    if (value instanceof Expression && ++functions > room.functions()) {
      throw new Refusal("has more than " + room.functions() + " functions and powers");
    }
    return Operands.sized(value);
  }

  private Exact numeral(String word) {
    Matcher numeral = Tokens.NUMERAL.matcher(word);
    if (!numeral.matches()) {
      throw unexpected(word, false);
    }
    if (word.length() > room.numeral()) {
      throw new Refusal("has a number that is longer than " + room.numeral() + " characters");
    }
    BigInteger exponent =
        new BigInteger(Objects.requireNonNullElse(numeral.group("exponent"), "0"));
    if (exponent.abs().compareTo(BigInteger.valueOf(room.exponent())) > 0) {
      throw new Refusal("has an exponent beyond " + room.exponent());
    }
    return Rational.of(
        new BigDecimal(numeral.group("digits")).scaleByPowerOfTen(exponent.intValue()));
  }

  private static Refusal unexpected(String word, boolean afterOperand) {
    String cause = "";
    if (afterOperand && word.matches("[0-9(].*|pi|sqrt|√|exp|log|ln|(a|ar|arc)?(cos|sin|tan)h?")) {
      cause = "; an operator or a comma is missing before " + Refusal.quote(word);
    } else if (!afterOperand
        && word.matches("[a-z]{2,}.*")
        && !word.matches("nan?|null|none|inf.*")) {
      cause =
          "; the known names are sqrt, exp, log, pi, cos, sin, cosh, sinh, tanh, acosh, asinh and atanh";
    }
    return new Refusal("is not a number such as 0.1, 1e-3, 27/16 or log(2)" + cause);
  }
}
