package cavity.transfer.layers.check;

import static cavity.transfer.layers.Trials.gas;
import static cavity.transfer.layers.Trials.ising;
import static cavity.transfer.layers.Trials.spins;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.Models;
import cavity.transfer.layers.LayersMethod;
import cavity.transfer.layers.Trials;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The networks and the two facts about T, against T written out on small tori. */
class StackTest {
  private static final String LEVEL = "3 1 1 0.7";

  static Stream<Arguments> cases() {
    Model edges =
        Models.custom(
            Trials.CUBIC,
            new EdgeWeights(
                Trials.names(3),
                Trials.numbers("1 2 0.3"),
                Trials.matrix("1 1.2 0.5 1.2 0.9 1 0.5 1 0"),
                List.of()));
    return Stream.of(
        Arguments.of(gas("matching", "1.7"), 2, 4),
        Arguments.of(Models.withMonomerActivity(Trials.CUBIC, Rational.ZERO), 2, 2),
        Arguments.of(edges, 1, 2),
        Arguments.of(gas("hard-core", "0.6"), 2, 4),
        Arguments.of(ising("-0.3", "0.2"), 1, 4),
        Arguments.of(spins("1 2.5", LEVEL, LEVEL, "0.2 2 2 0"), 2, 2),
        Arguments.of(gas("widom-rowlinson", "1.3"), 1, 2));
  }

  private static Stack stack(Model model) {
    return Trials.stack(model);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theToriOfTheNetworksAreMomentsOfT(Model model, int hidden, int length) {
    Stack stack = stack(model);
    BruteLayer brute = new BruteLayer(model, length);
    TrialLayer b =
        TrialLayer.checked(stack, hidden, Trials.randomLayer(new Random(7), stack, hidden, 100));
    Dense psi = Dense.of(1, brute.trial(b));
    Dense image = psi;
    Real bare = torus(brute, stack, b, 0, length);
    for (int k = 1; k <= 2; k++) {
      image = Dense.of(1, brute.apply(image.entries()));
      double moment = psi.dot(image) / psi.dot(psi);
      Real ratio = torus(brute, stack, b, k, length).over(bare);
      assertThat(ratio.signum()).isEqualTo((int) Math.signum(moment));
      Real perTensor = ratio.times(ratio.signum()).log().over(2L * length * k);
      assertThat(stack.pressure(perTensor).lower().doubleValue())
          .isCloseTo(Math.log(Math.abs(moment)) / k / brute.sites(), within(1e-11));
    }
  }

  private static Real torus(BruteLayer brute, Stack stack, TrialLayer b, int k, int length) {
    Pillar column = stack.column(k);
    Integers tensor = new Integers(List.of(column.between(b, b)));
    double[] scaled = tensor.scaled(false).entries();
    assertThat(column.legs()).isEqualTo(stack.legs(k));
    return Rounded.number(brute.torus(column.networkLegs(b.hidden()), cell -> scaled))
        .times(Rounded.number(2).pow(tensor.bits() * 2 * length));
  }

  static Stream<Arguments> mixing() {
    return Stream.of(
        Arguments.of(gas("matching", "0.01"), 2),
        Arguments.of(gas("matching", "3"), 4),
        Arguments.of(Models.withMonomerActivity(Trials.CUBIC, Rational.of(2)), 2),
        Arguments.of(gas("hard-core", "0.01"), 2),
        Arguments.of(gas("hard-core", "0.7"), 4),
        Arguments.of(spins("5 3", "0 1.6 1.6 2"), 2));
  }

  @ParameterizedTest
  @MethodSource("mixing")
  void theSmallTorusAndTheRateBoundTheSpectrum(Model model, int length) {
    Stack stack = stack(model);
    Mixing mixing = stack.mixing().orElseThrow();
    BruteLayer brute = new BruteLayer(model, length);
    Dense top = leading(brute, Dense.zeros(1, brute.size(), false));
    double largest = Dense.of(1, brute.apply(top.entries())).norm();
    double second = Dense.of(1, brute.apply(leading(brute, top).entries())).norm();
    double exact = Math.log(largest) / brute.sites();
    assertThat(stack.pressure(mixing.smallTorus(2, length)).upper().doubleValue())
        .isBetween(exact - 1e-14, exact + 2e-5);
    assertThat(mixing.rate().upper().doubleValue()).isBetween(second / largest, 0.98);
  }

  /** About the leading eigenvector among those that are orthogonal to this one. */
  private static Dense leading(BruteLayer brute, Dense other) {
    Dense vector = Dense.of(1, new Random(1).doubles(brute.size()).toArray());
    for (int i = 0; i < 40; i++) {
      vector = Dense.of(1, brute.apply(vector.entries()));
      vector = vector.plus(other.times(-other.dot(vector)));
      vector = vector.times(1 / vector.norm());
    }
    return vector;
  }

  @Test
  void theRatesAreThoseOfTheTreeWithFiveChildren() {
    // At λ = 3, κ = 1 − 2/5. At λ = (1 − p)/p⁶ with p = 5/6, the slope is 5/6.
    assertThat(rate(gas("matching", "3")))
        .isBetween(Math.sqrt(0.6) - 1e-16, Math.sqrt(0.6) + 1e-12);
    assertThat(rate(gas("hard-core", "0.497664"))).isBetween(5.0 / 6, 5.0 / 6 + 1e-7);
  }

  private static double rate(Model model) {
    return stack(model).mixing().orElseThrow().rate().toInterval().upper();
  }

  @Test
  void onlyModelsThatProvablyMixHaveAnUpperBound() {
    LayersMethod method = new LayersMethod();
    // λ_c = 5⁵/4⁶ = 0.762939…
    assertThat(method.givesBothEnds(gas("hard-core", "0.76293"))).isTrue();
    assertThat(
            List.of(
                gas("hard-core", "3125/4096"),
                gas("hard-core", "0.76294"),
                spins("1 0.5", "1 1.1 1.1 0"),
                spins("1 0.5", "1 1 1 0", "1 1 1 0", "1 1 1 1"),
                ising("0.1", "0"),
                Models.withMonomerActivity(Trials.CUBIC, Rational.ZERO)))
        .noneMatch(method::givesBothEnds);
  }

  @Test
  void theLayerOfSixteenPlaquettesHasTheSumsOverDisjointSets() {
    IndependentSets sets = new IndependentSets(4, 4);
    long[] ones = new long[sets.size()];
    Arrays.fill(ones, 1);
    long[] counts = sets.sumOverDisjoint(ones);
    assertThat(counts[0]).isEqualTo(sets.size());
    // A full sublattice leaves the other one free.
    assertThat(IntStream.range(0, sets.size()).filter(set -> sets.particles(set) == 16))
        .hasSize(2)
        .allMatch(set -> counts[set] == 1 << 16);
  }
}
