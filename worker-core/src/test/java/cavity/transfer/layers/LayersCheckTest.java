package cavity.transfer.layers;

import static cavity.transfer.Witnesses.with;
import static cavity.transfer.layers.Trials.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.layers.check.Lists;
import cavity.transfer.layers.check.Square;
import cavity.transfer.layers.check.Stack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the witness, the check proves the truth or refuses. */
class LayersCheckTest {
  private static final LayersMethod METHOD = new LayersMethod();
  private static final Model DIMERS = gas("matching", "0.3");
  private static final Findings FOUND = Trials.findings(DIMERS, 2);
  private static final Witness GOOD = FOUND.evidence().get(0).witness();
  private static final Enclosure SERIES =
      Fixtures.findings(Quantity.PRESSURE, DIMERS, "series", 14).value();

  @Test
  void theWitnessProvesWhatWasFound() {
    assertThat(METHOD.check(DIMERS, GOOD)).isEqualTo(FOUND.value());
  }

  @Test
  void poorTrialLayersGiveTrueBounds() {
    Random random = new Random(3);
    Stack stack = Start.first(DIMERS).stack();
    List<Double> widths = new ArrayList<>();
    for (int bits = 36; bits <= 56; bits += 4) {
      List<BigInteger> noise = Trials.randomLayer(random, stack, 2, Math.scalb(1.0, bits));
      List<BigInteger> layer =
          IntStream.range(0, noise.size())
              .mapToObj(i -> GOOD.list(Lists.LAYER).get(i).add(noise.get(i)))
              .toList();
      Enclosure poor = METHOD.check(DIMERS, with(GOOD, Lists.LAYER, layer));
      assertThat(poor.meets(SERIES) && poor.meets(FOUND.value())).as("%s", poor).isTrue();
      widths.add(poor.width());
    }
    assertThat(widths.get(0)).isLessThan(1e-7);
    assertThat(widths.get(widths.size() - 1)).isGreaterThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"matching, 0.1", "matching, 2", "hard-core, 0.3"})
  void aWitnessMadeForAnotherActivityGivesTrueBounds(String name, String lambda) {
    Model model = gas(name, lambda);
    Enclosure poor = METHOD.check(model, Trials.witness(gas(name, "0.25"), 1));
    Enclosure tree = Fixtures.findings(Quantity.PRESSURE, model, "tree", 9).value();
    assertThat(poor.meets(tree)).as("%s meets %s", poor, tree).isTrue();
    assertThat(poor.width()).isLessThan(0.2);
  }

  /** With so few bits the rounded model is far from the true one, on either side. */
  @Test
  void theRoundingOfTheWeightsIsCounted() {
    Model ising = Trials.ising("0.1", "0");
    Model cubes = gas("hard-core", "0.1");
    Witness forIsing = Trials.witness(ising, 1);
    Witness forCubes = Trials.witness(cubes, 1);
    Enclosure tree = Fixtures.findings(Quantity.PRESSURE, cubes, "tree", 9).value();
    for (int bits = 4; bits <= 9; bits++) {
      double slack = Math.scalb(12.0, -bits);
      Fixtures.assertOverlap(METHOD.check(DIMERS, with(GOOD, Lists.BITS, bits)), SERIES, slack);
      Fixtures.assertOverlap(METHOD.check(cubes, with(forCubes, Lists.BITS, bits)), tree, slack);
      assertThat(METHOD.check(ising, with(forIsing, Lists.BITS, bits)).toInterval().lower())
          .isBetween(Trials.ISING - slack, Trials.ISING);
    }
  }

  /** Independent sites, with P = log(0.001 + 0.7⁶). Nearly all bonds have the weight 0.49. */
  @Test
  void theRoundingOfTheBondsIsCounted() {
    Model model = Trials.spins("0.001 1", "1 0.7 0.7 0.49");
    Witness witness = Trials.witness(model, 1);
    double exact = Math.log(0.001 + Math.pow(0.7, 6));
    for (int bits = 4; bits <= 9; bits++) {
      assertThat(METHOD.check(model, with(witness, Lists.BITS, bits)).toInterval().lower())
          .isBetween(exact - Math.scalb(12.0, -bits), exact);
    }
  }

  private static Witness changed(String name, int at) {
    List<BigInteger> list = new ArrayList<>(GOOD.list(name));
    list.set(at, list.get(at).add(BigInteger.ONE));
    return with(GOOD, name, list);
  }

  static Stream<Arguments> malformed() {
    List<BigInteger> large = Collections.nCopies(Square.size(4) * 2, BigInteger.ONE);
    List<BigInteger> long61 = Collections.nCopies(32, BigInteger.ONE.shiftLeft(61));
    return Stream.of(
        Arguments.of(changed(Lists.LAYER, 2), "lacks the square's symmetry"),
        Arguments.of(changed("A1", 1), "not symmetric"),
        Arguments.of(with(GOOD, Lists.LAYER, 1, 2), "must have 32 entries"),
        Arguments.of(with(GOOD, Lists.LAYER, long61), "at most 60 bits"),
        Arguments.of(with(GOOD, Lists.LAYER, Collections.nCopies(32, BigInteger.ZERO)), "not 0"),
        Arguments.of(with(with(GOOD, Lists.HIDDEN, 4), Lists.LAYER, large), "states of a leg"),
        Arguments.of(with(GOOD, Lists.HIDDEN, 1_000_000), "from 1 to 4"),
        Arguments.of(with(GOOD, Lists.BITS, 61), "from 1 to 60"),
        Arguments.of(with(GOOD, Lists.CLASSES, 0), "length of 2"),
        Arguments.of(with(GOOD, Lists.SMALL, 5), "even"),
        Arguments.of(with(GOOD, Lists.SMALL, 26), "limits"),
        Arguments.of(with(GOOD, Lists.TORI, 4, 5), "even"),
        Arguments.of(with(GOOD, Lists.TORI, 4, 4, 4), "length of 2"),
        Arguments.of(with(GOOD, Lists.TORI, 8, 8), "limits"),
        Arguments.of(with(GOOD, Lists.SEED, 3, 4), "even"),
        Arguments.of(with(GOOD, Lists.SEED, 6, 6), "shorter side"),
        Arguments.of(with(GOOD, Lists.SEED, 4, 8), "area of the first torus"),
        Arguments.of(with(GOOD, Lists.CYLINDER, 7, 20), "even"),
        Arguments.of(with(GOOD, "C2", 1, 2, 3), "square matrix"),
        Arguments.of(with(GOOD, "A0", 1), "one matrix for each state"),
        Arguments.of(with(GOOD, "A3", 1), "has no list 'A3'"),
        Arguments.of(new Witness(Map.of()), "is missing"));
  }

  @ParameterizedTest
  @MethodSource("malformed")
  void aMalformedWitnessIsRefused(Witness witness, String cause) {
    assertThatThrownBy(() -> METHOD.check(DIMERS, witness))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anUpperBoundIsRefusedWhereNoRateIsProven() {
    Witness witness = Trials.witness(gas("hard-core", "0.5"), 1);
    assertThatThrownBy(() -> METHOD.check(gas("hard-core", "0.8"), witness))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("proven rate");
    assertThatThrownBy(
            () -> METHOD.check(gas("hard-core", "0.5"), with(witness, Lists.CLASSES, -1, 1)))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> METHOD.check(Fixtures.gas("hard-core", 4, "0.1"), witness))
        .isInstanceOf(Refusal.class)
        .hasMessage("layers treats only Z^3");
  }
}
