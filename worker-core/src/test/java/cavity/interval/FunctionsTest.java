package cavity.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The circular and the hyperbolic functions. */
class FunctionsTest {
  /** The values are from mpmath at 400 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cos(1)              | 0.540302305868139717400936607442976603732310420617922227670097
      sin(-4)             | 0.756802495307928251372639094511829094135912887336472571485417
      cos(2*pi/5)         | 0.309016994374947424102293417182819058860154589902881431067724
      sin(999999999)      | -0.410137277280043754428385399584866196527542769882549597916739
      sin(355)            | -0.0000301443533594884492143302800086500995902558070663246491057898
      sin(1e-300)/1e-300  | 1.00000000000000000000000000000000000000000000000000000000000
      cosh(-2.5)          | 6.13228947966368611661985231281756299551028595553929898020308
      sinh(-1/3)          | -0.339540557256150139101260611338603585072397227688963912738323
      sinh(1e-200)        | 1.00000000000000000000000000000000000000000000000000000000000e-200
      tanh(0.7)           | 0.604367777117163496308687183103826475015566647416860888612420
      acosh(1+1e-60)      | 1.41421356237309504880168872420969807856967187537694807317668e-30
      asinh(1)/2          | 0.440686793509771512616304662489896154514080164130817705376648
      asinh(-1e50)        | -115.822401830262229510316804855676386948130574565798904055787
      atanh(sqrt(2)-1)    | 0.440686793509771512616304662489896154514080164130817705376648
      atanh(1e-40-1)      | -46.3982754501608863350684451544163724360597548397555871477269
      """)
  void enclosesKnownValuesNarrowly(String text, BigDecimal value) {
    Exact number = Exact.parse(text);
    Real found = number.enclose(50);
    assertThat(found.contains(value)).as("%s", found).isTrue();
    assertThat(found.upper().subtract(found.lower())).isLessThan(value.abs().movePointLeft(48));
    assertThat(NumberReader.printed().read(number.toString())).isEqualTo(number);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cos(2*pi/3)          | -0.5
      Cos[-7*Pi]           | -1
      cos(pi/4+pi/4)       | 0
      sin(pi*7/6)          | -0.5
      sin(pi/2-2*pi)       | 1
      cos(0)+sin(0)        | 1
      cos(pi/6)            | cos(pi/6)
      cosh(0)+acosh(1)     | 1
      sinh(0)+atanh(0)     | 0
      tanh(atanh(1/3))     | 1/3
      asinh(sinh(-2))      | -2
      cosh(acosh(3))       | 3
      acosh(cosh(-3))      | acosh(cosh(-3))
      np.arctanh(0.5)      | atanh(0.5)
      ArcSinh[1]           | asinh(1)
      """)
  void keepsExactWhatIsExact(String typed, String canonical) {
    assertThat(Exact.parse(typed)).hasToString(canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      acosh(0.99)          | below 1
      cosh(acosh(-2))      | below 1
      atanh(1)             | not between -1 and 1
      tanh(atanh(-3))      | not between -1 and 1
      cos(1e10)            | beyond 1e9
      sinh(1e5)            | too large
      1/cos(pi/2)          | divides by zero
      2cos(1)              | an operator or a comma is missing
      tan(1)               | the known names are
      """)
  void refusesWhatIsUndefined(String typed, String cause) {
    assertThatThrownBy(() -> Exact.parse(typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  /** At three digits any rounding inward shows, and so does a maximum within the operand. */
  @Test
  void aCoarseEnclosureOfAnIntervalHoldsAFineOneOfEachPoint() {
    List<UnaryOperator<Real>> functions =
        List.of(
            Circular::cos,
            Circular::sin,
            Hyperbolic::cosh,
            Hyperbolic::sinh,
            Hyperbolic::tanh,
            Hyperbolic::asinh,
            x -> Hyperbolic.atanh(x.over(11)),
            x -> Hyperbolic.acosh(x.plus(Real.of(11, 3))));
    Random random = new Random(20);
    for (int i = 0; i < 400; i++) {
      int lower = random.nextInt(-999, 970);
      int length = i % 16 < 8 ? 0 : random.nextInt(30);
      Real wide = new Real(BigDecimal.valueOf(lower, 2), BigDecimal.valueOf(lower + length, 2), 3);
      Real point = Real.of(BigDecimal.valueOf(lower + random.nextInt(length + 1), 2), 30);
      UnaryOperator<Real> function = functions.get(i % functions.size());
      Real coarse = function.apply(wide);
      Real fine = function.apply(point);
      assertThat(Enclosure.of(coarse).contains(Enclosure.of(fine)))
          .as("function %d: %s of %s holds %s", i % functions.size(), coarse, wide, fine)
          .isTrue();
    }
  }
}
