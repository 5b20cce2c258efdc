package cavity.marginal.series;

import cavity.interval.Interval;
import cavity.interval.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Two quadrature rules that bracket ∫ g dμ, for a measure on [0, X] of which m₀ … m_N are known and
 * a function whose derivative of order N + 1 keeps one sign there.
 *
 * <p>A rule integrates the Hermite interpolant of g at N + 1 conditions: g and g′ at each inner
 * node, and g at none, one or both ends. The interpolant errs by g⁽ᴺ⁺¹⁾(ξ)/(N+1)! times the product
 * of the (x − node). That product has one sign on [0, X], and the two rules differ in whether X is
 * a node, so their errors are opposite. This holds for any distinct nodes; good ones only save
 * width.
 */
final class Bracket {
  private final Rule withoutRightEnd;
  private final Rule withRightEnd;

  Bracket(List<BigInteger> moments, int support) {
    boolean odd = (moments.size() - 1) % 2 == 1;
    withoutRightEnd = new Rule(moments, support, !odd, false);
    withRightEnd = new Rule(moments, support, odd, true);
  }

  Interval integrate(UnaryOperator<Interval> g, UnaryOperator<Interval> derivative) {
    return withoutRightEnd.apply(g, derivative).hull(withRightEnd.apply(g, derivative));
  }

  /** A rule that is exact on 1, x, …, x^N. Its weights are found exactly and then enclosed. */
  private static final class Rule {
    private record Node(Interval x, Interval weight, Interval weightOfDerivative) {}

    private final List<BigInteger> moments;
    private final List<Node> nodes = new ArrayList<>();

    Rule(List<BigInteger> moments, int support, boolean left, boolean right) {
      this.moments = moments;
      List<BigDecimal> conditions = new ArrayList<>();
      if (left) {
        conditions.add(BigDecimal.ZERO);
      }
      for (BigDecimal x : GaussNodes.of(moments, support, left, right)) {
        conditions.addAll(List.of(x, x));
      }
      if (right) {
        conditions.add(BigDecimal.valueOf(support));
      }
      conditions.stream().distinct().forEach(x -> nodes.add(node(x, conditions)));
    }

    /**
     * With ℓ the product of (x − z) over the other nodes' conditions, the basis polynomials are
     * ℓ/ℓ(z) at a simple node z, and (x − z)·ℓ/ℓ(z) and (1 − (x − z)·ℓ′(z)/ℓ(z))·ℓ/ℓ(z) at a double
     * one.
     */
    private Node node(BigDecimal z, List<BigDecimal> conditions) {
      BigDecimal[] ell = {BigDecimal.ONE};
      BigDecimal value = BigDecimal.ONE;
      BigDecimal slope = BigDecimal.ZERO;
      for (BigDecimal root : conditions) {
        if (root.compareTo(z) != 0) {
          ell = timesLinear(ell, root);
          slope = slope.multiply(z.subtract(root)).add(value);
          value = value.multiply(z.subtract(root));
        }
      }
      BigDecimal plain = integral(ell);
      BigDecimal tilted =
          ell.length < moments.size() ? integral(timesLinear(ell, z)) : BigDecimal.ZERO;
      return new Node(
          Rational.of(z).enclose(),
          quotient(plain.multiply(value).subtract(tilted.multiply(slope)), value.multiply(value)),
          quotient(tilted, value));
    }

    private static BigDecimal[] timesLinear(BigDecimal[] polynomial, BigDecimal root) {
      BigDecimal[] product = new BigDecimal[polynomial.length + 1];
      product[0] = BigDecimal.ZERO;
      for (int n = 0; n < polynomial.length; n++) {
        product[n] = product[n].subtract(root.multiply(polynomial[n]));
        product[n + 1] = polynomial[n];
      }
      return product;
    }

    private BigDecimal integral(BigDecimal[] polynomial) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int n = 0; n < polynomial.length; n++) {
        sum = sum.add(polynomial[n].multiply(new BigDecimal(moments.get(n))));
      }
      return sum;
    }

    private static Interval quotient(BigDecimal top, BigDecimal bottom) {
      return Rational.of(top.divide(bottom, new MathContext(25, RoundingMode.FLOOR)))
          .enclose()
          .hull(
              Rational.of(top.divide(bottom, new MathContext(25, RoundingMode.CEILING))).enclose());
    }

    Interval apply(UnaryOperator<Interval> g, UnaryOperator<Interval> derivative) {
      Interval values = Interval.ZERO;
      Interval slopes = Interval.ZERO;
      for (Node node : nodes) {
        values = values.plus(node.weight().times(g.apply(node.x())));
        slopes = slopes.plus(node.weightOfDerivative().times(derivative.apply(node.x())));
      }
      return values.plus(slopes);
    }
  }
}
