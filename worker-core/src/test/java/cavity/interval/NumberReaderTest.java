package cavity.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.5*^-3                   | 0.0015
      1.5`15.9*^-3              | 0.0015
      1.5d-3                    | 0.0015
      1.5D-03                   | 0.0015
      1.5e-3_dp                 | 0.0015
      1.5f-3                    | 0.0015
      1.5×10^-3                 | 0.0015
      1.5 x 10^(−3)             | 0.0015
      1.5·10⁻³                  | 0.0015
      1//3                      | 1/3
      2/1//3                    | 6
      1//3^2                    | 1/9
      1/2/4                     | 0.125
      1 / -2                    | -0.5
      1-2-3                     | -4
      -2^2                      | -4
      (-2)**3                   | -8
      0^pi                      | 0
      sqrt(0)+log(1)            | 0
      exp(log(3))               | 3
      pi-Pi                     | 0
      log(1 + sqrt(2))/2        | log(1+sqrt(2))/2
      Log[1 + Sqrt[2]]/2        | log(1+sqrt(2))/2
      np.log(1+math.sqrt(2))/2  | log(1+sqrt(2))/2
      ln(1+√2)/2                | log(1+sqrt(2))/2
      -π/4                      | -pi/4
      E^2                       | exp(2)
      """)
  void readsNumbersAsProgramsPrintThem(String typed, String canonical) {
    assertThat(Exact.parse(typed)).hasToString(canonical);
  }

  /** The digits are from Python's decimal module at 80 places. */
  @Test
  void enclosesAnExpressionToAnyPrecision() {
    Real critical = Exact.parse("log(1+sqrt(2))/2").enclose(65);
    String digits = "0.440686793509771512616304662489896154514080164130817705376647";
    assertThat(critical.lower().toPlainString()).startsWith(digits);
    assertThat(critical.upper().toPlainString()).startsWith(digits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exp(log(-1))              | log of a number that is not positive
      0*log(0)                  | log of a number that is not positive
      sqrt(1-pi)^2              | root of a negative number
      0/(pi-pi)                 | divides by zero
      0^0                       | raises zero
      0^-1                      | raises zero
      (-8)^(1/3)                | raises a negative number
      sqrt(2)^2-2               | too close to zero
      1/(log(4)-2*log(2))       | too close to zero
      sqrt(sqrt(2)*sqrt(2)-2)   | too close to zero
      exp(exp(exp(10)))         | too large
      10^(10^10)                | too large
      exp(-1e6)                 | too small
      1e400*1e400*1e400         | too large
      (1+1e-400)*(1+3e-400)     | too large
      1e401                     | exponent beyond 400
      2^3^2                     | needs brackets
      2pi                       | an operator or a comma is missing
      2 Sqrt[2]                 | an operator or a comma is missing
      sqrt 2                    | needs brackets after sqrt
      log10(2)                  | the known names
      (1+2                      | not closed
      (1+2]                     | not a number
      1+                        | not a number
      inf                       | not a number
      """)
  void refusesWhatIsUndefinedOrUndecided(String typed, String cause) {
    assertRefused(typed, cause);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThat(Exact.parse("(".repeat(20) + "1" + ")".repeat(20))).isEqualTo(Rational.ONE);
    assertRefused("(".repeat(21) + "1" + ")".repeat(21), "more than 20 deep");
    assertRefused("√".repeat(200) + "2", "more than 20 deep");
    assertRefused("1+".repeat(150) + "1", "longer than 300 characters");
    assertRefused("sqrt(2)+".repeat(21) + "1", "more than 20 functions");
    NumberReader list = NumberReader.typed();
    IntStream.range(0, 1000).forEach(i -> list.read("exp(" + (1 + i % 500) + ")"));
    assertThatThrownBy(() -> list.read("pi")).hasMessageContaining("more than 500 in all");
  }

  private static void assertRefused(String typed, String cause) {
    assertThatThrownBy(() -> Exact.parse(typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  /** A text, and its value by the arithmetic of {@link Real} alone; null where that has none. */
  private record Sample(String text, @Nullable Real value) {}

  private static Sample sample(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      String text = List.of("0", "1", "2", "3", "0.5", "1e-2", "7.25", "pi").get(random.nextInt(8));
      return new Sample(text, text.equals("pi") ? Real.pi(50) : Real.of(new BigDecimal(text), 50));
    }
    Sample a = sample(random, depth - 1);
    Sample b = sample(random, depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> join("(%s+%s)", a, b, Real::plus);
      case 1 -> join("(%s - %s)", a, b, Real::minus);
      case 2 -> join("(%s*%s)", a, b, Real::times);
      case 3 -> join("(%s/%s)", a, b, Real::over);
      case 4 -> join("(exp(%s)^%s)", a, b, (x, y) -> x.times(y).exp());
      case 5 -> join("(%s^-3)", a, a, (x, y) -> x.pow(-3));
      case 6 -> join("(-%s)", a, a, (x, y) -> x.negate());
      case 7 -> join("sqrt(%s)", a, a, (x, y) -> x.sqrt());
      case 8 -> join("exp(%s)", a, a, (x, y) -> x.exp());
      default -> join("log(%s)", a, a, (x, y) -> x.log());
    };
  }

  private static Sample join(String form, Sample a, Sample b, BinaryOperator<Real> operation) {
    String text = form.replaceFirst("%s", a.text()).replace("%s", b.text());
    try {
      return new Sample(
          text,
          a.value() == null || b.value() == null ? null : operation.apply(a.value(), b.value()));
    } catch (ArithmeticException e) {
      return new Sample(text, null);
    }
  }

  @Test
  void aRandomExpressionHasThePlainValueAndReadsBack() {
    Random random = new Random(13);
    int compared = 0;
    for (int i = 0; i < 300; i++) {
      Sample sample = sample(random, 3);
      Real plain = sample.value();
      Exact read;
      try {
        read = Exact.parse(sample.text());
      } catch (Refusal refusal) {
        assertThat(plain == null || refusal.toString().matches(".*too (close|large).*"))
            .as("%s", refusal)
            .isTrue();
        continue;
      }
      Real value = read.enclose(30);
      assertThat(Enclosure.of(NumberReader.printed().read(read.toString()).enclose(60)))
          .as("%s as %s", sample.text(), read)
          .matches(Enclosure.of(value)::meets);
      if (plain != null) {
        assertThat(Enclosure.of(plain)).as(sample.text()).matches(Enclosure.of(value)::meets);
        assertThat(value.upper().subtract(value.lower()))
            .isLessThanOrEqualTo(value.lower().abs().movePointLeft(28));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  @Test
  void anyJumbleIsReadOrRefused() {
    List<String> words =
        List.of(
            "1", "0", "2.5", "1e400", "e", "(", ")", "-", "+", "*", "/", "^", "//", "exp(", "log(",
            "sqrt[", "]", "pi", " ", "√", "²", ".", "`", "*^", "\n", "😀", "$", "\\");
    Random random = new Random(14);
    int read = 0;
    for (int i = 0; i < 5000; i++) {
      String text =
          random
              .ints(random.nextInt(1, 8), 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining());
      try {
        Exact number = Exact.parse(text);
        assertThat(number.signum()).as(text).isEqualTo(number.enclose(20).signum());
        read++;
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageStartingWith(Refusal.quote(text));
      }
    }
    assertThat(read).isGreaterThan(150);
  }
}
