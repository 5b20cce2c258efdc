package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.search.Corners;
import cavity.transfer.search.FixedPoint;
import cavity.transfer.search.Tensor;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
  private static final int DIGITS = 700;
  private static final Legs SWAPPED = new Legs(List.of(0, 2, 1), List.of());
  private static final Legs KINGS = Legs.sides(2, List.of(0, 1, 2));

  static Stream<Literal> networks() {
    Random random = new Random(2);
    return Stream.of(
        new Literal(random, Legs.plain(2), Legs.plain(2), 3, 60, true),
        new Literal(random, Legs.plain(2), Legs.plain(3), 2, 3, true),
        new Literal(random, SWAPPED, Legs.plain(2), 2, 100, false),
        new Literal(random, Legs.plain(2), SWAPPED, 2, 30, true),
        new Literal(random, Legs.sides(2, List.of(0, 1, 2, 3)), KINGS, 2, 40, false));
  }

  private static Integers integers(long... values) {
    return new Integers(LongStream.of(values).mapToObj(BigInteger::valueOf).toList());
  }

  private static Real real(double value) {
    return Real.of(value, 60);
  }

  /** It is above by the margin that other checkers may count on, and by little more. */
  private static void assertJustAbove(Real bound, Real exact) {
    assertThat(bound.over(exact).lower().doubleValue()).isBetween(1 + 0x1p-20, 1 + 0x1p-19);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void momentsAreThoseOfTheWrittenOutChannels(Literal literal) {
    for (int k = 0; k < 3; k++) {
      List<BigInteger> expected = literal.moments(k);
      Real unit =
          Real.of(2, DIGITS)
              .pow(2 * literal.state.top().bits() + k * literal.network.values().bits());
      VectorMoments exact =
          Measured.of(new ExactMoments(literal.network, literal.state, k, DIGITS));
      List<Real> found = List.of(exact.m0(), exact.m1().times(unit), exact.m2().times(unit.pow(2)));
      for (int j = 0; j < 3; j++) {
        assertThat(found.get(j).contains(new BigDecimal(expected.get(j)))).isTrue();
        assertThat(found.get(j).upper().subtract(found.get(j).lower())).isLessThan(BigDecimal.ONE);
      }
      VectorMoments rounded =
          Measured.of(new RoundedMoments(literal.network, literal.state, k, 30));
      assertThat(rounded.m2().over(rounded.m0()).over(exact.m2().over(exact.m0())).toInterval())
          .matches(ratio -> ratio.lower() <= 1 && 1 <= ratio.upper() && ratio.width() < 1e-10);
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void tracesAreThoseOfTheWrittenOutChannels(Literal literal) {
    Channels channels = new Channels(literal.network, literal.state, true, 40, Measured.table());
    for (int k : new int[] {0, 2}) {
      BigInteger[][] channel = literal.channel(k);
      for (int ring : new int[] {2, 4, 8}) {
        Real unit = Real.of(4, 40).pow(ring * literal.state.top().bits());
        assertJustAbove(
            channels.trace(k, ring).times(unit), Real.of(Literal.trace(channel, ring), 40));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void toriAreThoseOfTheWrittenOutRowsInEitherDirection(Literal literal) {
    for (int ring : new int[] {2, 4}) {
      BigInteger[][] row = literal.row(ring);
      for (int length : new int[] {2, 4}) {
        Real exact = Real.of(Literal.trace(row, length), 40);
        assertJustAbove(Measured.torus(literal.network, ring, length), exact);
        assertJustAbove(
            Measured.torus(literal.network.turned(), /* ring= */ length, /* length= */ ring),
            exact);
      }
    }
    Real sixByTwo =
        Measured.torus(literal.network.turned(), 2, 6)
            .over(real(Rounding.TRACE_MARGIN * (1 + 1e-9)));
    assertJustAbove(Measured.torus(literal.network, 6, 2), sixByTwo);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void aCylinderFallsToTheNormFromAbove(int seed) {
    Literal literal = new Literal(new Random(seed), SWAPPED, Legs.plain(2), 1, 20, false);
    Real norm = Real.of(Literal.trace(literal.row(4), 64), 40).root(64);
    assertThat(Measured.cylinder(literal.network, 4, 1).over(norm).lower().doubleValue())
        .isGreaterThan(1 + 1e-6);
    BigInteger[][] row = literal.row(4);
    BigInteger greatestSum =
        Stream.of(Literal.times(row, row))
            .map(entries -> Stream.of(entries).reduce(BigInteger.ZERO, BigInteger::add))
            .reduce(BigInteger.ZERO, BigInteger::max);
    Real margin = Real.of(greatestSum, 40).sqrt().times(real(1 + 0x1p-40));
    // The bound on the rounding comes on top of the margin.
    assertThat(Measured.cylinder(literal.network, 4, 1).over(margin).lower().doubleValue())
        .isBetween(1 + 20 * 0x1p-52, 1 + 40 * 0x1p-52);
    assertThat(Measured.cylinder(literal.network, 4, 30).over(norm).lower().doubleValue())
        .isBetween(1 + 0x1p-40, 1 + 0x1p-39);
  }

  /** The state is all but orthogonal to the tensor, so that doubles find Tψ = 0. */
  @Test
  void cancellationIsChargedToTheMagnitudes() {
    List<BigInteger> signs =
        IntStream.range(0, 16)
            .mapToObj(i -> BigInteger.valueOf(1 - Integer.bitCount(i) % 2 * 2))
            .toList();
    Network network = Network.of(2, signs, 0);
    State state = new State(1, integers(1), integers(1L << 60, (1L << 60) + 1), integers(1, 0));
    // E₂ is 2·4⁻⁶¹ times a matrix of ±1 whose only eigenvalue is 4.
    Real exact = Real.of(8, 60).over(Real.of(4, 60).pow(61));
    assertThat(
            exact
                .pow(2)
                .isBelow(new Channels(network, state, true, 60, Measured.table()).trace(2, 2)))
        .isTrue();
    VectorMoments rounded = Measured.of(new RoundedMoments(network, state, 2, 60));
    VectorMoments whole = Measured.of(new ExactMoments(network, state, 2, 60));
    assertThat(rounded.m1().over(rounded.m0()).contains(whole.m1().over(whole.m0()).lower()))
        .isTrue();
    assertThat(whole.m2().over(whole.m0()).isBelow(rounded.m2().over(rounded.m0()).top())).isTrue();
    assertThat(new Channels(network, state, false, 60, Measured.table()).low(1).upper()).isZero();
  }

  @Test
  void dotProductsAllowForRoundingAndUnderflow() {
    Dense x = Dense.of(1, 1, 0x1p-30);
    Real length = Rounding.length(x.dot(x), 40);
    assertThat(Rounding.dot(x.dot(x), length, length).contains(real(1).plus(real(0x1p-60)).lower()))
        .isTrue();
    assertThat(length.pow(2).contains(real(1).plus(real(0x1p-60)).lower())).isTrue();
    assertThat(Rounding.length(0x1p-560 * 0x1p-560, 40).contains(real(0x1p-560).lower())).isTrue();
    assertThatThrownBy(() -> new Rounding(10, 451)).isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void dominanceBoundsTheNormOfTheFirstChannelTightly(Literal literal) {
    Dominance found = FixedPoint.find(literal.state, 1e-12).orElseThrow();
    Real norm = Real.of(Literal.trace(literal.channel(0), 256), 40).root(256);
    assertThat(Real.of(found.bound(), 40).over(norm).lower().doubleValue()).isBetween(0.997, 1.05);
    BigInteger less = norm.lower().multiply(new BigDecimal("0.99")).toBigInteger();
    assertThat(new Dominance(found.matrix(), less).norm(literal.state, 40)).isEmpty();
  }

  @Test
  void dominanceNeedsAPositiveDefiniteMatrix() {
    State state = new State(2, integers(1, 0, 0, 1), integers(1, 0, 0, 3), integers(1, 0, 0, 1));
    // 2·X − A·X·A is positive definite for this X, though ‖E₀‖ = 9.
    assertThat(new Dominance(integers(1, 0, 0, -1), BigInteger.TWO).norm(state, 20)).isEmpty();
    assertThat(new Dominance(integers(1, 0, 0, 0), BigInteger.TWO).norm(state, 20)).isEmpty();
    assertThat(
            new Dominance(integers(1, 0, 0, 1), BigInteger.TEN)
                .norm(state, 20)
                .orElseThrow()
                .upper())
        .isEqualByComparingTo("0.625");
    assertThatThrownBy(() -> new Dominance(integers(1, 1, 0, 1), BigInteger.TEN).norm(state, 20))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aTensorWithoutEitherMirrorIsRefused() {
    for (int[] places : new int[][] {{0, 0b1000}, {0, 0b0100}}) {
      BigInteger[] entries = new BigInteger[16];
      Arrays.fill(entries, BigInteger.ZERO);
      IntStream.of(places).forEach(place -> entries[place] = BigInteger.ONE);
      assertThatThrownBy(() -> Network.of(2, List.of(entries), 0)).hasMessageContaining("mirror");
    }
  }

  @Test
  void aStateOfFacesMustGiveEachRowOneSpin() {
    Network kings = new Literal(new Random(5), KINGS, KINGS, 2, 9, false).network;
    State mixed = new State(1, integers(1), integers(1, 1, 1), integers(1, 1, 1));
    assertThatThrownBy(() -> new Channels(kings, mixed, true, 20, Measured.table()))
        .hasMessageContaining("two spins");
  }

  @Test
  void theGradientOfHardSquaresGivesTheirDensity() {
    double[] entries =
        IntStream.range(0, 16).mapToDouble(i -> (i & (i >> 1 | i << 3)) == 0 ? 1 : 0).toArray();
    Tensor tensor = Tensor.of(2, entries);
    Corners corners = Corners.start(new double[] {1, 1}).settle(tensor, 8, 100, 0);
    double[] gradient = corners.gradient(tensor);
    assertThat(corners.pressure(tensor) / 2).isCloseTo(0.407495101260688, within(1e-14));
    assertThat(IntStream.range(8, 16).mapToDouble(i -> gradient[i] * entries[i]).sum())
        .isCloseTo(0.2265708154627, within(1e-10));
  }
}
