package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each measurement says of its own sum, against a twin that counts as it goes. The twin must
 * give the very same interval, so it counts the operations that the measurement really does.
 */
class CountsTest {
  private static final int DIGITS = 40;
  private static final int BITS = 70;

  /** Full tensors with signs, whose sizes all differ, and one of faces with entries missing. */
  static Stream<Literal> networks() {
    Random random = new Random(6);
    Legs kings = Legs.sides(2, List.of(0, 1, 2));
    return Stream.of(
        new Literal(random, Legs.plain(3), Legs.plain(2), 5, BITS, true),
        new Literal(random, Legs.plain(2), Legs.plain(3), 1, BITS, true),
        new Literal(random, Legs.sides(2, List.of(0, 1, 2, 3)), kings, 4, BITS, true),
        new Literal(random, kings, Legs.sides(3, List.of(0, 1, 2, 3, 4, 6)), 3, BITS, true));
  }

  /** Where entries are missing, not every step of a product has the most terms. */
  private static void assertCounts(Network network, Rounding claim, Traced[] sum, int slack) {
    double logTerms = Rounding.log2(Traced.dense(sum, Traced::terms).largest());
    if (network.pattern().vertical().areSides()) {
      assertThat(claim.depth()).isGreaterThanOrEqualTo(Traced.deepest(sum) + slack);
      assertThat(claim.logTerms()).isGreaterThan(logTerms - 1e-9);
    } else {
      assertThat(claim.depth()).isEqualTo(Traced.deepest(sum) + slack);
      assertThat(claim.logTerms()).isCloseTo(logTerms, within(1e-9));
    }
  }

  /** The words of a ring that are written: those with no forbidden pair within a half. */
  private static int[] written(Network network, int ring) {
    Legs legs = network.pattern().vertical();
    int letters = legs.letters();
    IntPredicate isSide =
        pair ->
            !legs.areSides()
                || IntStream.range(0, legs.states())
                    .anyMatch(s -> legs.letter(s) * letters + legs.tail(s) == pair);
    return IntStream.range(0, (int) Math.pow(letters, ring))
        .filter(
            word ->
                IntStream.range(0, ring - 1)
                    .filter(place -> place != ring / 2 - 1)
                    .map(place -> word / (int) Math.pow(letters, place) % (letters * letters))
                    .allMatch(isSide))
        .toArray();
  }

  /** Some entries of a sum over all words. All the others must be zero. */
  private static Traced[] only(int[] places, Traced[] all) {
    Traced[] kept = IntStream.of(places).mapToObj(at -> all[at]).toArray(Traced[]::new);
    assertThat(Stream.of(kept).filter(entry -> entry.magnitude() != 0).count())
        .isEqualTo(Stream.of(all).filter(entry -> entry.magnitude() != 0).count());
    return kept;
  }

  private static double square(Dense vector) {
    return vector.dot(vector);
  }

  private static Real trace(Rounding claim, Traced[] sum, Real unit) {
    return claim.trace(
        square(Traced.dense(sum, Traced::value)),
        square(Traced.dense(sum, Traced::magnitude)),
        unit);
  }

  private static VectorMoments moments(Rounding claim, Dense x, Traced[] image, Real unit) {
    Dense y = Traced.dense(image, Traced::value);
    double ofMagnitude = square(Traced.dense(image, Traced::magnitude));
    return claim.moments(new double[] {square(x), x.dot(y), square(y), ofMagnitude}, unit);
  }

  private static Real unit(Network network, int tensors) {
    return network.unit(DIGITS).pow(tensors);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void ofTheSmallRing(Literal literal) {
    TracedSums twin = new TracedSums(literal.network);
    for (int ring = 2; ring <= 6; ring += 2) {
      Traced[] psi = twin.trial(literal.state, ring);
      for (int k = 0; k <= 2; k += 2) {
        Traced[] sum = only(written(literal.network, ring), k == 0 ? psi : twin.row(psi, ring));
        Real unit = Rounding.ofSkipped(literal.network.pattern(), unit(literal.network, k * ring));
        RingTrace trace = new RingTrace(literal.network, literal.state, k, ring, DIGITS);
        assertCounts(literal.network, trace.rounding(), sum, 2 * literal.state.chi());
        assertThat(Measured.of(trace)).isEqualTo(trace(trace.rounding(), sum, unit));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void ofAWrittenRing(Literal literal) {
    TracedSums twin = new TracedSums(literal.network);
    for (int ring = 2; ring <= 6; ring += 2) {
      int[] words = written(literal.network, ring);
      Dense whole = Traced.dense(twin.trial(literal.state, ring), Traced::value).normalised();
      Dense x = whole.inColumns(1).select(words);
      Traced[] image = only(words, twin.row(Traced.of(whole, 0), ring));
      Rounding claim = Row.rounding(literal.network.pattern(), ring);
      assertCounts(literal.network, claim, image, 0);
      assertThat(Measured.of(new WrittenRing(literal.network, literal.state, ring, DIGITS)))
          .isEqualTo(moments(claim, x, image, unit(literal.network, ring)));
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void ofTheChannels(Literal literal) {
    Network network = literal.network;
    State state = literal.state;
    int chi = state.chi();
    Dense corner = state.corner().scaled(false).inRows(chi);
    Dense left = state.left().scaled(false).inColumns(chi);
    Channel channel =
        new Channel(
            state.top().scaled(false).inColumns(chi),
            network.pattern().down(network.values().scaled(false)));
    for (int k = 0; k <= 2; k++) {
      Dense x = channel.vector(corner, left, k).normalised();
      Traced[] image = new TracedSums(network).channel(state, Traced.of(x, 0), k);
      RoundedMoments moments = new RoundedMoments(network, state, k, DIGITS);
      assertCounts(network, moments.rounding(), image, 0);
      assertThat(Measured.of(moments))
          .isEqualTo(moments(moments.rounding(), x, image, unit(network, 0)));
    }
  }

  /** Checks a power of T_ring, whose claim has the slack that {@link RowMatrix} proves. */
  private static void assertCountsOfPower(
      Network network, int ring, int exponent, Rounding claim, Traced[] power) {
    int order = written(network, ring).length;
    int slack = 2 * exponent * network.pattern().horizontal().states() + order;
    Rounding spare = new Rounding(0, -Rounding.log2(order));
    assertCounts(network, claim.then(spare), power, slack);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void ofATorus(Literal literal) {
    Network network = literal.network;
    TracedSums twin = new TracedSums(network);
    for (int ring = 2; ring <= 4; ring += 2) {
      int[] words = written(network, ring);
      int all = twin.words(ring);
      IntStream places =
          IntStream.of(words).flatMap(u -> IntStream.of(words).map(d -> u * all + d));
      Traced[] matrix = only(places.toArray(), twin.rowMatrix(ring));
      Traced[] power = matrix;
      for (int exponent = 1; exponent <= 3; exponent++) {
        power = exponent == 1 ? matrix : TracedSums.times(matrix, power, words.length);
        Torus torus = new Torus(network, ring, 2 * exponent, DIGITS);
        assertCountsOfPower(network, ring, exponent, torus.rounding(), power);
        Real unit = Rounding.ofSkipped(network.pattern(), unit(network, 2 * ring * exponent));
        assertThat(Measured.of(torus)).isEqualTo(trace(torus.rounding(), power, unit));
      }
    }
  }

  /** With two letters, each orbit is listed by its first word and its size. */
  @ParameterizedTest
  @CsvSource({"2, 0 1 3, 1 2 1", "4, 0 1 3 5 7 15, 1 4 4 2 4 1"})
  void ofATorusFromItsOrbits(int ring, String firsts, String sizes) {
    List<BigInteger> byOnes = new Random(ring).longs(5).mapToObj(BigInteger::valueOf).toList();
    Network network =
        Network.of(
            2, IntStream.range(0, 16).mapToObj(i -> byOnes.get(Integer.bitCount(i))).toList(), 0);
    assertThat(network.hasSigns()).isTrue();
    int order = 1 << ring;
    int[] first = numbers(firsts);
    int[] size = numbers(sizes);
    Traced[] matrix = new TracedSums(network).rowMatrix(ring);
    Traced[] power =
        Traced.vector(
            first.length * order,
            at ->
                matrix[first[at / order] * order + at % order].times(
                    Traced.of(Math.sqrt(size[at / order]), 1)));
    double norm = Traced.dense(matrix, Traced::magnitude).norm();
    double magnitude = norm;
    for (int exponent = 1; exponent <= 3; exponent++, magnitude *= norm) {
      OrbitTorus torus = new OrbitTorus(network, ring, 2 * exponent, DIGITS);
      assertCountsOfPower(network, ring, exponent, torus.rounding(), power);
      double square = square(Traced.dense(power, Traced::value));
      Real unit = unit(network, 2 * ring * exponent);
      assertThat(Measured.of(torus))
          .isEqualTo(torus.rounding().trace(square, magnitude * magnitude, unit));
      power = TracedSums.times(power, matrix, order);
    }
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  /** The twin multiplies by the inverse of 1 where the cylinder divides. */
  @Test
  void ofACylinder() {
    Network network =
        new Literal(new Random(7), Legs.plain(3), Legs.plain(2), 1, BITS, false).network;
    TracedSums twin = new TracedSums(network);
    Traced one = Traced.of(1, 0);
    for (int ring = 2; ring <= 6; ring += 2) {
      Traced[] image = twin.row(twin.row(Traced.vector(twin.words(ring), i -> one), ring), ring);
      Traced[] ratios = Traced.vector(image.length, i -> image[i].times(one));
      Cylinder cylinder = Cylinder.of(network, ring, 1, DIGITS);
      assertCounts(network, cylinder.rounding(), ratios, 0);

      Real ratio = Real.of(Traced.dense(ratios, Traced::value).largest(), DIGITS);
      Real norm = ratio.times(cylinder.rounding().factor(DIGITS)).sqrt().times(unit(network, ring));
      Real margin = Measured.of(cylinder).norm().over(norm).minus(Real.of(1, DIGITS));
      assertThat(margin.upper().doubleValue()).isCloseTo(0x1p-40, within(1e-25));
    }
  }

  /**
   * Every entry is the greatest of its length, so the moments reach the bound on their bits. A
   * prime holds 20 bits, so one of these tensors leaves none to spare.
   */
  @ParameterizedTest
  @CsvSource({"2, 2, 2", "4, 2, 1", "1, 8, 4", "3, 3, 3"})
  void thePrimesHoldTheGreatestMoments(int chi, int across, int along) {
    int digits = 400;
    Pattern pattern =
        new Literal(new Random(1), Legs.plain(across), Legs.plain(along), 1, 1, false)
            .network.pattern();
    for (int bits = 40; bits < 50; bits++) {
      Network network = Network.of(pattern, greatest(pattern.size(), 41), 0);
      State state =
          new State(
              chi,
              greatest(chi * chi, 42),
              greatest(along * chi * chi, 43),
              greatest(across * chi * chi, bits));
      for (int k = 0; k <= 2; k++) {
        // E_k has equal entries, and so has x.
        BigInteger order =
            BigInteger.valueOf(across).pow(k).multiply(BigInteger.valueOf(chi).pow(2));
        BigInteger x =
            greatest(42)
                .pow(2)
                .multiply(greatest(bits).pow(k))
                .multiply(BigInteger.valueOf(chi).pow(k + 1));
        BigInteger entry =
            greatest(43)
                .pow(2)
                .multiply(greatest(41).pow(k))
                .multiply(BigInteger.valueOf(along).pow(k + 1));
        BigInteger m2 = order.multiply(order.multiply(entry).multiply(x).pow(2));
        Real found = Measured.of(new ExactMoments(network, state, k, digits)).m2();
        Real unit = Real.of(4, digits).pow(2 * 43 + k * 41);
        assertThat(found.times(unit).contains(new BigDecimal(m2))).isTrue();
      }
    }
  }

  private static BigInteger greatest(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  private static Integers greatest(int count, int bits) {
    return new Integers(Collections.nCopies(count, greatest(bits)));
  }
}
