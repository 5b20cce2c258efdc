package cavity.interval;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An operator on exact numbers. {@link Algebra} makes one only where no fraction serves. */
record Expression(Operator operator, List<Exact> operands) implements Exact {
  /** The digits that may be spent on terms that cancel: more than {@link Operands} lets cancel. */
  private static final int MAX_EXTRA_DIGITS = 160;

  /** Planning asks for the same weights again and again, and each log or exp sums a series. */
  private static final Map<Part, Real> KNOWN = new ConcurrentHashMap<>();

  private static final int MAX_KNOWN = 20_000;

  private static final int DIGITS_FOR_A_DOUBLE = 40;

  /** Whole powers up to this are taken by squaring, so their base may be negative. */
  static final int MAX_WHOLE_POWER = 1 << 20;

  private record Part(Expression expression, int digits) {}

  enum Operator {
    PLUS("+", 1),
    MINUS("-", 1),
    TIMES("*", 2),
    OVER("/", 2),
    NEGATE("-", 1),
    POWER("^", 3),
    SQRT("sqrt", 4),
    EXP("exp", 4),
    LOG("log", 4),
    COS("cos", 4),
    SIN("sin", 4),
    COSH("cosh", 4),
    SINH("sinh", 4),
    TANH("tanh", 4),
    ACOSH("acosh", 4),
    ASINH("asinh", 4),
    ATANH("atanh", 4),
    PI("pi", 4);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }
  }

  Expression(Operator operator, Exact... operands) {
    this(operator, List.of(operands));
  }

  Exact first() {
    return operands.get(0);
  }

  Exact second() {
    return operands.get(1);
  }

  /** Raises the working precision until the enclosure is narrow. */
  @Override
  public Real enclose(int digits) {
    for (int extra = 10; ; extra *= 4) {
      try {
        Real value = evaluate(this, digits + extra);
        BigDecimal tolerance = value.lower().abs().scaleByPowerOfTen(-digits);
        if (extra >= MAX_EXTRA_DIGITS
            || value.top().minus(value.bottom()).upper().compareTo(tolerance) <= 0) {
          return value.withDigits(digits);
        }
      } catch (ArithmeticException e) { // More digits may yet keep an operand in its domain.
        if (extra >= MAX_EXTRA_DIGITS) {
          throw new Refusal(Refusal.quote(toString()) + " is undefined, or too large");
        }
      }
    }
  }

  /** An enclosure at one working precision. */
  static Real evaluate(Exact number, int digits) {
    if (!(number instanceof Expression e)) {
      return number.enclose(digits);
    }
    Part part = new Part(e, digits);
    Real value = KNOWN.get(part);
    if (value == null) {
      value = e.apply(e.operands.stream().map(each -> evaluate(each, digits)).toList(), digits);
      if (KNOWN.size() >= MAX_KNOWN) {
        KNOWN.clear();
      }
      KNOWN.put(part, value);
    }
    return value;
  }

  private Real apply(List<Real> values, int digits) {
    return switch (operator) {
      case PLUS -> values.get(0).plus(values.get(1));
      case MINUS -> values.get(0).minus(values.get(1));
      case TIMES -> values.get(0).times(values.get(1));
      case OVER -> values.get(0).over(values.get(1));
      case NEGATE -> values.get(0).negate();
      case POWER ->
          Algebra.isWhole(second(), MAX_WHOLE_POWER)
              ? values.get(0).pow((int) second().nearest())
              : values.get(0).log().times(values.get(1)).exp();
      case SQRT -> values.get(0).sqrt();
      case EXP -> values.get(0).exp();
      case LOG -> values.get(0).log();
      case COS -> Circular.cos(values.get(0));
      case SIN -> Circular.sin(values.get(0));
      case COSH -> Hyperbolic.cosh(values.get(0));
      case SINH -> Hyperbolic.sinh(values.get(0));
      case TANH -> Hyperbolic.tanh(values.get(0));
      case ACOSH -> Hyperbolic.acosh(values.get(0));
      case ASINH -> Hyperbolic.asinh(values.get(0));
      case ATANH -> Hyperbolic.atanh(values.get(0));
      case PI -> Real.pi(digits);
    };
  }

  /** The weight of a plain energy takes the quick way, through doubles alone. */
  @Override
  public Interval enclose() {
    return operator == Operator.EXP && first() instanceof Rational exponent
        ? exponent.enclose().exp()
        : enclose(DIGITS_FOR_A_DOUBLE).toInterval();
  }

  /** Rounding to nearest errs by u/(1 + u) at most, which leaves room of u² for the enclosure. */
  @Override
  public double nearest() {
    Real value = enclose(DIGITS_FOR_A_DOUBLE);
    return Math.abs(Decimals.exponent(value.lower())) > 400
        ? value.toInterval().lower()
        : Rational.of(value.lower()).nearest();
  }

  @Override
  public int signum() {
    int sign = operator == Operator.EXP ? 1 : enclose(1).signum();
    if (sign == 0) {
      throw new Refusal(Refusal.quote(toString()) + " is too close to zero to tell its sign");
    }
    return sign;
  }

  @Override
  public String toString() {
    return switch (operator) {
      case PLUS, MINUS, TIMES, OVER ->
          text(first(), operator.precedence)
              + operator.symbol
              + text(second(), operator.precedence + 1);
      case NEGATE -> operator.symbol + text(first(), 2);
      case POWER -> text(first(), 4) + operator.symbol + text(second(), 4);
      case SQRT, EXP, LOG, COS, SIN, COSH, SINH, TANH, ACOSH, ASINH, ATANH ->
          operator.symbol + "(" + first() + ")";
      case PI -> operator.symbol;
    };
  }

  /** An operand, in brackets if it binds less tightly than its place needs. */
  private static String text(Exact operand, int needed) {
    String text = operand.toString();
    int precedence =
        operand instanceof Expression e
            ? e.operator.precedence
            : text.startsWith("-") ? 1 : text.contains("/") ? 2 : 4;
    return precedence < needed ? "(" + text + ")" : text;
  }
}
