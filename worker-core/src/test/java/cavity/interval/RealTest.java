package cavity.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class RealTest {
  private final Random random = new Random(1);

  private Rational randomFraction() {
    return Rational.of(random.nextInt(-999_999, 999_999) | 1, random.nextInt(1, 99_999));
  }

  private static void assertHolds(Real real, Rational exact) {
    assertThat(exact).isBetween(Rational.of(real.lower()), Rational.of(real.upper()));
    assertThat(Enclosure.of(real).width()).isLessThan(1e-4 * Math.abs(exact.nearest()) + 1e-2);
  }

  @Test
  void arithmeticHoldsTheExactResult() {
    for (int i = 0; i < 500; i++) {
      Rational a = randomFraction();
      Rational b = randomFraction();
      Real x = a.enclose(9);
      Real y = b.enclose(9);
      assertHolds(x.plus(y), a.plus(b));
      assertHolds(x.minus(y), a.minus(b));
      assertHolds(x.times(y), a.times(b));
      assertHolds(x.over(y), a.over(b));
      assertHolds(x.pow(-3), Rational.ONE.over(a.times(a).times(a)));
    }
  }

  /** The digits are those of OEIS A001113, A002162, A002193 and A000796. */
  @Test
  void knowsTheConstantsToSixtyDigits() {
    Real two = Real.of(2, 62);
    assertDigits(
        Real.of(1, 62).exp(), "2.718281828459045235360287471352662497757247093699959574966967");
    assertDigits(two.log(), "0.693147180559945309417232121458176568075500134360255254120680");
    assertDigits(two.sqrt(), "1.414213562373095048801688724209698078569671875376948073176679");
    assertDigits(two.root(2), "1.414213562373095048801688724209698078569671875376948073176679");
    assertDigits(Real.pi(62), "3.141592653589793238462643383279502884197169399375105820974944");
  }

  private static void assertDigits(Real real, String truncated) {
    assertThat(real.lower().toPlainString()).startsWith(truncated);
    assertThat(real.upper().toPlainString()).startsWith(truncated);
  }

  @Test
  void aFunctionAtFewDigitsHoldsItselfAtMany() {
    List<UnaryOperator<Real>> functions =
        List.of(Real::exp, x -> x.negate().exp(), Real::log, Real::sqrt, x -> x.root(14));
    for (int i = 0; i < 100; i++) {
      BigDecimal x = BigDecimal.valueOf(random.nextInt(1, 9999), random.nextInt(-2, 30));
      for (UnaryOperator<Real> function : functions) {
        Enclosure rough = Enclosure.of(function.apply(Real.of(x, 6)));
        Real fine = function.apply(Real.of(x, 70));
        assertThat(rough.contains(Enclosure.of(fine))).as("%s in %s", fine, rough).isTrue();
        assertThat(fine.top().over(fine.bottom()).minus(Real.of(1, 70)).toInterval().upper())
            .isBetween(-1e-67, 1e-67);
      }
      assertThat(Real.of(x, 40).log().exp().contains(x)).isTrue();
    }
  }

  @Test
  void aRootIsTheTwoNeighboursOfTheOneByLogarithms() {
    for (int i = 0; i < 200; i++) {
      int size = i % 10 == 0 ? 100_000_000 : 400;
      BigDecimal x = BigDecimal.valueOf(random.nextLong(2, 1L << 60), random.nextInt(-size, size));
      int n = 1 << random.nextInt(1, 16);
      int digits = random.nextInt(20, 80);
      Real fine = Real.of(x, 120).log().over(n + i % 3).exp();
      Real root = Real.of(x, digits).root(n + i % 3);
      assertThat(root.lower()).isEqualByComparingTo(fine.withDigits(digits).lower());
      assertThat(root.upper()).isEqualByComparingTo(fine.withDigits(digits).upper());
    }
  }

  /** Newton's guess is then a whole number, and only the check tells that the root is not. */
  @Test
  void aRootBesideAWholeNumberIsNotTakenForIt() {
    for (String near : List.of("1e-60", "-1e-60")) {
      BigDecimal x = BigDecimal.valueOf(81).add(new BigDecimal(near));
      Real root = new Real(x, x, 20).root(4);
      assertThat(root.lower().pow(4)).isLessThan(x);
      assertThat(root.upper().pow(4)).isGreaterThan(x);
      assertThat(Enclosure.of(root).width()).isLessThan(1e-18);
    }
    assertThat(Real.of(0, 20).hull(Real.of(81, 20)).root(4).toInterval())
        .isEqualTo(new Interval(0, 3));
  }

  @Test
  void doublesAreRoundedOutwardAtEverySize() {
    assertThat(Real.of(new BigDecimal("0.1"), 30).toInterval())
        .isEqualTo(new Interval(Math.nextDown(0.1), 0.1));
    assertThat(Real.of(new BigDecimal("1e-400"), 30).toInterval())
        .isEqualTo(new Interval(0, Double.MIN_VALUE));
    assertThat(Real.of(BigInteger.TEN.pow(400), 30).toInterval())
        .isEqualTo(new Interval(Double.MAX_VALUE, Double.POSITIVE_INFINITY));
  }

  @Test
  void anEnclosureKeepsEveryBitOfItsDoubles() {
    for (int i = 0; i < 200; i++) {
      double size = Math.scalb(random.nextDouble(), random.nextInt(-1070, 1020));
      Interval doubles = new Interval(-size, size / 3);
      Enclosure exact = Enclosure.of(doubles);
      assertThat(Digits.read(Digits.exactLower(exact), Digits.exactUpper(exact)).toInterval())
          .isEqualTo(doubles);
      assertThat(exact.width()).isEqualTo(doubles.width());
    }
  }

  @Test
  void exactNumbersCancelExpAgainstLog() {
    Exact third = Rational.of(1, 3);
    assertThat(third.exp().over(Rational.ONE.exp()).log()).isEqualTo(Rational.of(-2, 3));
    assertThat(third.log().negate().exp()).isEqualTo(Rational.of(3));
    assertThat(Rational.of(4, 9).sqrt().pow(Rational.of(-2))).isEqualTo(Rational.of(9, 4));
    assertThat(Rational.ONE.plus(Rational.of(2).sqrt()).log().over(Rational.of(2)))
        .hasToString("log(1+sqrt(2))/2");
  }

  @Test
  void anExpressionKeepsItsDigitsWhereTermsCancel() {
    Exact tiny = Rational.parse("1e-80").exp().minus(Rational.ONE);
    assertThat(tiny.nearest()).isEqualTo(1e-80);
    Exact root = Rational.of(2).sqrt();
    assertThatThrownBy(() -> root.times(root).minus(Rational.of(2)).signum())
        .isInstanceOf(Refusal.class);
  }

  @Test
  void anEnclosureIsTrimmedOutwardAndRefusesADisjointOne() {
    Enclosure wide = Enclosure.of(Real.pi(70).hull(Real.pi(70).plus(Real.of(10, 70).pow(-20))));
    assertThat(wide.trimmed().contains(wide)).isTrue();
    assertThat(Digits.exactLower(wide.trimmed())).isEqualTo("3.14159265358979323846264338");
    assertThatThrownBy(() -> wide.intersect(Enclosure.atMost(Real.of(3, 5))))
        .isInstanceOf(IllegalStateException.class);
  }
}
