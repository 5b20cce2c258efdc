package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Real;
import cavity.transfer.network.Traced;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The margins of the small tori, and the ends of their inputs that count. */
class MixingTest {
  private static final Real ONE = number(1);
  private static final Real WIDE = number(0.25).hull(number(0.5));

  /** At λ = 0 the greatest ratio in doubles is 1, so all that is left is the margin. */
  private static double roundingsAllowed(Mixing mixing, int rows, int columns) {
    return mixing.smallTorus(rows, columns).lower().doubleValue() * rows * columns / 0x1p-53;
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 4"})
  void theMarginOfDimersIsFiveTimesTheirRoundings(int rows, int columns) {
    int area = rows * columns;
    double[] vector = new Random(1).doubles(1 << area).toArray();
    Traced[] twin = Traced.vector(vector.length, state -> Traced.of(vector[state], 0));
    twin = dimers(twin, rows, columns, Traced.of(0.7, 0));
    DimerMixing.apply(vector, rows, columns, 0.7);
    assertThat(Stream.of(twin).mapToDouble(Traced::value).toArray()).isEqualTo(vector);

    int withRatio = Traced.deepest(twin) + 1;
    assertThat(withRatio).isBetween(2 * area, 4 * area + 1);
    assertThat(roundingsAllowed(new DimerMixing(ONE, number(0)), rows, columns))
        .isCloseTo(5 * 4 * area, within(1e-6));
  }

  /** The plain twin of {@link DimerMixing#apply}, with a new vector for each step. */
  private static Traced[] dimers(Traced[] start, int rows, int columns, Traced root) {
    int area = rows * columns;
    Traced[] v = start;
    for (int bit = 1; bit < start.length; bit *= 2) {
      v = step(v, bit, (x, state, site) -> x[state].times(root), (x, state, site) -> x[state]);
    }
    for (int i = 0; i < area; i++) {
      int right = i / columns * columns + (i + 1) % columns;
      for (int j : new int[] {right, (i + columns) % area}) {
        Rule laid = (x, state, pair) -> x[state].plus(root.times(root).times(x[state - pair]));
        v = step(v, 1 << i | 1 << j, laid, (x, state, pair) -> x[state]);
      }
    }
    for (int bit = 1; bit < start.length; bit *= 2) {
      Rule above = (x, state, site) -> root.times(x[state - site]);
      v = step(v, bit, above, (x, state, site) -> x[state].plus(x[state + site]));
    }
    return v;
  }

  private interface Rule {
    Traced entry(Traced[] x, int state, int sites);
  }

  /** One rule is for the states that have all of these sites, and the other for the rest. */
  private static Traced[] step(Traced[] x, int sites, Rule with, Rule without) {
    return Traced.vector(
        x.length, state -> ((state & sites) == sites ? with : without).entry(x, state, sites));
  }

  /** No torus grows faster than the least, and the entries of a vector add up to its size. */
  @Test
  void theGreatestActivityOfDimersCannotOverflow() {
    Mixing greatest =
        IntStream.iterate(60, bits -> bits - 1)
            .mapToObj(bits -> DimerMixing.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits)))
            .filter(Optional::isPresent)
            .findFirst()
            .orElseThrow()
            .orElseThrow();
    // The limit is less than twice this √λ, which a term has at most once for each site.
    double growth = 2 * Math.exp(greatest.smallTorus(2, 2).upper().doubleValue());
    assertThat(Math.pow(2 * growth, greatest.maxArea())).isLessThan(1e-100 * Double.MAX_VALUE);
  }

  /** The true ratio is above 1 here, and the conversion of its numerator loses that. */
  @Test
  void theMarginOfHardCoreHasFiveRoundingsToSpare() {
    long[] vector = new long[new IndependentSets(2, 2).size()];
    Arrays.fill(vector, 1);
    vector[0] = 1L << 60;
    long image = new IndependentSets(2, 2).sumOverDisjoint(vector)[0];
    assertThat(image).isGreaterThan(vector[0]);
    assertThat((double) image).isEqualTo((double) vector[0]);

    int conversionsAndDivision = 3;
    assertThat(roundingsAllowed(HardCoreMixing.of(ONE, number(0)).orElseThrow(), 2, 2))
        .isCloseTo(conversionsAndDivision + 5, within(1e-6));
  }

  private static void assertNoLess(Mixing wide, Mixing atTheTop) {
    assertThat(wide.rate().lower()).isGreaterThanOrEqualTo(atTheTop.rate().lower());
    assertThat(wide.smallTorus(2, 2).upper())
        .isEqualByComparingTo(atTheTop.smallTorus(2, 2).upper());
  }

  @Test
  void theUpperEndsOfTheWeightsCount() {
    assertNoLess(new DimerMixing(WIDE, WIDE), new DimerMixing(WIDE.top(), WIDE.top()));
    assertNoLess(
        HardCoreMixing.of(WIDE, WIDE).orElseThrow(),
        HardCoreMixing.of(WIDE.top(), WIDE.top()).orElseThrow());
  }

  /** At λ = (n² − 1)/5, κ = (n − 1)/(n + 1). */
  @Test
  void theRateOfDimersIsRoundedUp() {
    for (long n = 2; n < 30; n++) {
      Real rate = new DimerMixing(ONE, Real.of(n * n - 1, 80).over(5).sqrt()).rate();
      assertThat(Real.of(n - 1, 200).over(n + 1).isBelow(rate.withDigits(200).pow(2))).isTrue();
    }
  }
}
