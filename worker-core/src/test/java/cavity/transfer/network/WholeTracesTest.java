package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole traces against exact ones, and each term of their errors by itself. */
class WholeTracesTest {
  private static final Legs SIDES = Legs.sides(2, List.of(0, 1, 2, 3));
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final Real ONE = Real.of(1, 60);
  private static final Real ZERO = Real.of(0, 60);

  private static Stream<Literal> literals() {
    Random random = new Random(8);
    return Stream.of(
        new Literal(random, Legs.plain(2), Legs.plain(2), 2, 70, true),
        new Literal(random, Legs.plain(1), Legs.plain(3), 3, 20, false),
        new Literal(random, SIDES, SIDES, 2, 60, false));
  }

  /** Holds Tr Sⁿ/2^(bits·n) for each power up to 16, to about twelve digits. */
  private static void assertHolds(Map<Integer, Real> traces, BigInteger[][] matrix, int bits) {
    assertThat(traces).containsOnlyKeys(2, 4, 6, 8, 10, 12, 16);
    BigInteger[][] power = matrix;
    for (int half = 1; half <= 8; half++, power = Literal.times(power, matrix)) {
      Real found = traces.get(2 * half);
      if (found != null) {
        Real exact = Real.of(Literal.trace(power, 2), 60).over(Real.of(4, 60).pow(bits * half));
        assertThat(found.contains(exact.lower())).as("%s holds %s", found, exact).isTrue();
        assertThat(found.top().over(exact).upper().doubleValue()).isLessThan(1 + 1e-10);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("literals")
  void channelsAndRowsHoldTheExactTraces(Literal literal) {
    Integers top = literal.state.top();
    for (int k = 0; k <= (literal.network.pattern().vertical().areSides() ? 1 : 2); k++) {
      Map<Integer, Real> traces = Measured.of(new ChannelPowers(literal.network, top, top, k, 3));
      assertHolds(traces, literal.channel(k), 2 * top.bits());
    }
    assertHolds(Measured.of(new RowPowers(literal.network, 2, 3)), literal.row(2), 0);
  }

  /** The states differ in size, and their moments come from the rings written out. */
  @Test
  void aMixedChannelGivesTheMixedMoments() {
    Literal literal = new Literal(new Random(9), Legs.plain(2), Legs.plain(2), 2, 8, true);
    Integers other =
        new Literal(new Random(10), Legs.plain(2), Legs.plain(2), 3, 8, true).state.top();
    Integers own = literal.state.top();
    Dense left = RingTrace.writeOut(Legs.plain(2), 2, own.scaled(false), 4).inRows(1);
    Dense right = RingTrace.writeOut(Legs.plain(2), 3, other.scaled(false), 4).inRows(1);
    Row row = new Row(literal.network.pattern(), literal.network.values().scaled(false), 4);
    for (int k = 0; k <= 2; k++, right = row.apply(right)) {
      Real found = Measured.of(new ChannelPowers(literal.network, own, other, k, 1)).get(4);
      double unit = literal.network.unit(20).pow(4 * k).upper().doubleValue();
      assertThat(found.upper().doubleValue())
          .isCloseTo(unit * left.dot(right), withinPercentage(1e-9));
    }
  }

  /** In doubles the two products cancel, and in truth they do not. */
  @Test
  void writingAChannelOutHasAnError() {
    BigInteger x = BigInteger.ONE.shiftLeft(59);
    Network network = literals().findFirst().orElseThrow().network;
    Integers upper = new Integers(List.of(x, x.add(BigInteger.TWO)));
    Integers lower = new Integers(List.of(x, x.negate()));
    Real trace = Measured.of(new ChannelPowers(network, upper, lower, 0, 0)).get(2);
    assertThat(trace.contains(HALF.pow(120))).isTrue();
    assertThat(trace.upper().doubleValue()).isLessThan(1e-28);
  }

  private static Squarings squarings(int count, int order, double... entries) {
    return new Squarings(Squarings.take(Dense.of(order, entries), count), order, ONE);
  }

  /** A number that is given too low by δ meets the bounds with nothing to spare. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theFirstErrorIsCarriedThroughEverySquaring(int count) {
    Map<Integer, Real> traces = squarings(count, 1, 3).traces(Real.of(0.125, 60));
    traces.forEach(
        (n, trace) -> {
          Real exact = Real.of(3.125, 60).pow(n);
          assertThat(trace.contains(exact.lower())).as("the power %d", n).isTrue();
          assertThat(trace.top().over(exact).upper().doubleValue()).isLessThan(1 + 0.02 * n);
        });
  }

  /** The norm is then 3 + δ, and the lemma's 2νδ + δ² is all of the error. */
  @Test
  void aSquareInheritsTheSquareOfTheError() {
    assertThat(squarings(1, 1, 3).errors(ONE).get(1).upper().doubleValue()).isBetween(9.0, 9.001);
  }

  @Test
  void eachProductAndEachSumHasItsRoundings() {
    Real product = squarings(1, 2, 1, 1, 1, 1).errors(ZERO).get(1);
    assertThat(product.upper().doubleValue()).isBetween(2 * 0x1p-52 * 4, 3 * 0x1p-52 * 4);
    Real third = Real.of(1.0 / 3, 200);
    assertThat(squarings(0, 1, 1.0 / 3).traces(ZERO).get(2).contains(third.pow(2).lower()))
        .isTrue();
  }

  /** In a square, the margin of the roundings is far more than what is dropped. */
  @Test
  void entriesThatAreDroppedCountAsErrors() {
    Real trace = squarings(0, 1, 0x1p-201).traces(ZERO).get(2);
    assertThat(trace.contains(HALF.pow(402))).isTrue();
  }

  /** With the Frobenius norm alone, the identity's error would grow by 2·4 at each squaring. */
  @Test
  void theSecondPassUsesTheOperatorNorm() {
    double[] identity = IntStream.range(0, 256).mapToDouble(at -> at % 17 == 0 ? 1 : 0).toArray();
    Real error = squarings(6, 16, identity).errors(Real.of(1e-9, 60)).get(6);
    assertThat(error.upper().doubleValue()).isBetween(64e-9, 4 * 64e-9);
  }

  /** A state of ones counts as halves, and the longer strip has eight more of those. */
  @Test
  void aFreeStripOfJoinedTensorsIsOneOfTwiceTheSides() {
    literals()
        .map(literal -> literal.network)
        .forEach(
            network -> {
              Network joined = JoinedTensors.of(network);
              Integers top =
                  new Integers(
                      Collections.nCopies(joined.pattern().vertical().states(), BigInteger.ONE));
              Integers same =
                  new Integers(
                      Collections.nCopies(network.pattern().vertical().states(), BigInteger.ONE));
              Real strip = Measured.of(new ChannelPowers(joined, top, top, 1, 1)).get(4);
              Real plain = Measured.of(new ChannelPowers(network, same, same, 2, 2)).get(8);
              assertThat(strip.over(plain).upper().doubleValue())
                  .isCloseTo(0x1p8, withinPercentage(1e-6));
            });
  }
}
