package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.number;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.Models;
import cavity.transfer.layers.Trials;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a model's weights to integers, and back. */
class RoundedTest {
  private static final int FINE = 70;

  private static void assertHolds(Real found, Real truth, double width) {
    assertThat(found.contains(truth.lower()) && found.contains(truth.upper()))
        .as("%s holds %s", found, truth)
        .isTrue();
    assertThat(found.upper().subtract(found.lower()).doubleValue()).isLessThan(width);
  }

  private static Real exactly(String expression) {
    return Exact.parse(expression).enclose(FINE);
  }

  @Test
  void theRatioHoldsForBothEndsOfEveryValue() {
    List<Real> values =
        List.of(number(1), number(0.3).hull(number(0.32)), number(0), number(0.9), number(0.7));
    Rounded rounded = Rounded.of(values, 3);
    assertThat(rounded.integers()).map(BigInteger::intValue).containsExactly(32, 10, 0, 29, 22);
    for (int i : new int[] {0, 1, 3, 4}) {
      Real ratio = values.get(i).withDigits(FINE).over(number(rounded.at(i)));
      assertHolds(rounded.logRatio(), ratio.log(), 1.0 / 8);
    }
  }

  @Test
  void aWeightBelowAllDoublesDoesNotBecomeZero() {
    Real tiny = exactly("1e-400");
    Rounded rounded = Rounded.of(List.of(tiny), 3);
    assertThat(rounded.at(0)).isEqualTo(BigInteger.ONE);
    assertHolds(rounded.logRatio(), tiny.log(), 1e-25);
  }

  /** The first class has two spins, drawn with the probabilities 7/10 and 3/10. */
  @Test
  void lumpsEncloseTheSumsAndTheGeometricMeans() {
    String level = "1 1/3 1/7 1/3 1 2/3 1/7 2/3 1/9";
    Model model = Trials.spins("1 3/7 2/3", level, level, "1 1 1/3 1 1 1/3 1/3 1/3 1/7");
    Lumps lumps = Lumps.of(model, List.of(0, 0, 1));
    List<Real> found =
        Stream.of(lumps.single(), lumps.level(), lumps.vertical().subList(1, 4))
            .flatMap(List::stream)
            .toList();
    String mixed = "(1/7)^0.7*(2/3)^0.3";
    List<String> truths =
        List.of("10/7", "2/3", "(1/3)^0.42", mixed, mixed, "1/9", "1/3", "1/3", "1/7");
    for (int i = 0; i < truths.size(); i++) {
      assertHolds(found.get(i), exactly(truths.get(i)), 1e-27);
    }
  }

  /** The last digit of this energy is worth a hundred of its weight's. */
  @Test
  void lumpsEncloseTheEnergiesThatTheyAverage() {
    Model model = Trials.spins("1 1", "1 exp(-400/3) exp(-400/3) 1");
    assertHolds(Lumps.of(model, List.of(0, 0)).level().get(0), exactly("exp(-200/3)"), 1e-55);
  }

  /** Each model has the weights of one site in its two crystals of a single spin. */
  static Stream<Arguments> crystals() {
    String level = "2 2 2 0.9";
    String huge = "exp(1000/3)";
    return Stream.of(
        Arguments.of(Trials.spins("3 1.1", level, level, "5 5 5 3"), "3*2^2*5", "1.1*0.9^2*3"),
        Arguments.of(Trials.spins("3 1.1", "1 1 1 1"), "3", "1.1"),
        Arguments.of(Trials.spins("1 1", level, level, "1 1 1 1"), "2^2", "0.9^2"),
        Arguments.of(Trials.spins("1 1", "1 1 1 1", "1 1 1 1", "5 5 5 3"), "5", "3"),
        Arguments.of(Trials.spins(huge + " " + huge, "1 1 1 1"), huge, huge),
        Arguments.of(edges("3 2"), "3^3", "2^3"),
        Arguments.of(edges("exp(1000/9) exp(1000/9)"), huge, huge));
  }

  private static Model edges(String single) {
    return Models.custom(
        Trials.CUBIC,
        new EdgeWeights(
            Trials.names(2), Trials.numbers(single), Trials.matrix("1 1 1 1"), List.of()));
  }

  /** One more layer multiplies the column of a crystal by the weight of one tensor. */
  @ParameterizedTest
  @MethodSource("crystals")
  void theOffsetHoldsForEachCrystal(Model model, String first, String last) {
    for (int bits = 2; bits <= 60; bits += bits < 8 ? 1 : 26) {
      Stack stack = Stack.of(model, List.of(0, 1), bits);
      List<Pillar.Term> bare = stack.column(0).terms();
      List<Pillar.Term> higher = stack.column(1).terms();
      double width = Math.scalb(8.0, -bits);
      assertHolds(
          pressure(stack, bare.get(0), higher.get(0)), exactly("log(" + first + ")"), width);
      assertHolds(
          pressure(stack, bare.get(bare.size() - 1), higher.get(higher.size() - 1)),
          exactly("log(" + last + ")"),
          width);
    }
  }

  private static Real pressure(Stack stack, Pillar.Term bare, Pillar.Term higher) {
    return stack.pressure(Real.of(higher.weight(), FINE).over(Real.of(bare.weight(), FINE)).log());
  }
}
