package cavity.transfer.corner;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.transfer.corner.check.Tier;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.Overlap;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagonal matrices, whose spectra are known, and vectors of every quality. */
class SeveralTopsTest {
  private static final int ORDER = 6;
  private static final int EXPONENT = 8;
  private static final Tier ANY = new Tier(List.of(), 1);

  private enum Quality {
    GOOD,
    POOR,
    REPEATED,
    NEARLY_DEPENDENT,
    MISSING
  }

  private static Real real(double value) {
    return Real.of(value, 40);
  }

  private static Real moment(double[] values, double[] x, double[] y, int power) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> real(values[i]).pow(power).times(real(x[i])).times(real(y[i])))
        .reduce(real(0), Real::plus);
  }

  private static VectorMoments moments(double[] values, double[] x, double[] y) {
    return new VectorMoments(
        moment(values, x, y, 0), moment(values, x, y, 1), moment(values, x, y, 2));
  }

  private static Gram gram(double[] values, List<double[]> vectors) {
    return Gram.of(vectors.size(), (i, j) -> moments(values, vectors.get(i), vectors.get(j)));
  }

  private static Real trace(double[] values, int power) {
    double[] ones = DoubleStream.of(values).map(value -> 1).toArray();
    return moment(values, ones, ones, power);
  }

  /** Three tops near 1, and the others of either sign. */
  private static double[] values(Random random) {
    return IntStream.range(0, ORDER)
        .mapToDouble(i -> i < 3 ? 1 - i * random.nextDouble(0.005) : random.nextDouble(-0.7, 0.7))
        .toArray();
  }

  private static double[] vector(Random random, double noise) {
    return IntStream.range(0, ORDER)
        .mapToDouble(i -> random.nextGaussian() * (i < 3 ? 1 : noise))
        .toArray();
  }

  private static List<double[]> states(Random random, Quality quality) {
    double noise = quality == Quality.POOR ? 0.1 : 1e-8;
    List<double[]> states = new ArrayList<>(List.of(vector(random, noise), vector(random, noise)));
    double[] third = vector(random, noise);
    switch (quality) {
      case GOOD, POOR -> states.add(third);
      case REPEATED -> states.addAll(List.of(third, third));
      case NEARLY_DEPENDENT -> {
        Arrays.setAll(third, i -> states.get(0)[i] + 1e-2 * third[i]);
        states.add(third);
      }
      case MISSING -> {}
    }
    return states;
  }

  private static void assertHolds(Spectrum spectrum, double[] values) {
    assertThat(spectrum.norm().upper()).isGreaterThanOrEqualTo(BigDecimal.ONE);
    for (int n : new int[] {EXPONENT, 10, 100, 1000}) {
      assertThat(spectrum.trace(n).isBelow(trace(values, n))).as("the power %d", n).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GOOD, 18, 1e-11",
    "POOR, 5, 1",
    "REPEATED, 18, 1e-11",
    "NEARLY_DEPENDENT, 5, 1e-11",
    "MISSING, 0, 0"
  })
  void statesCostWidthAndNeverTruth(Quality quality, int least, double excess) {
    Random random = new Random(quality.name().length());
    int narrow = 0;
    for (int trial = 0; trial < 20; trial++) {
      double[] values = values(random);
      Gram states = gram(values, states(random, quality));
      Gram ritz = Pencil.of(ANY, 2, states, real(1)).of(states);
      for (int count = 1; count <= ritz.size(); count++) {
        Optional<Spectrum> spectrum =
            Spectrum.ofMoments(ritz.first(count).apart(), trace(values, EXPONENT), EXPONENT);
        spectrum.ifPresent(found -> assertHolds(found, values));
        narrow +=
            spectrum.filter(found -> found.norm().upper().doubleValue() < 1 + excess).isPresent()
                ? 1
                : 0;
      }
    }
    assertThat(narrow).isGreaterThanOrEqualTo(least);
  }

  /** A witness need not hold Ritz vectors. These are near the axes, and far from orthogonal. */
  @Test
  void vectorsThatAreNotOrthogonalStillGiveASpectrum() {
    Random random = new Random(2);
    int gaps = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] values = values(random);
      double size = Math.pow(10, -random.nextDouble(1, 4));
      List<double[]> vectors = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        double[] x = random.doubles(ORDER, -size, size).toArray();
        x[random.nextInt(8) == 0 ? 0 : i] += 1;
        vectors.add(x);
      }
      Optional<Spectrum> spectrum =
          Spectrum.ofMoments(gram(values, vectors).apart(), trace(values, EXPONENT), EXPONENT);
      spectrum.ifPresent(found -> assertHolds(found, values));
      gaps += spectrum.isPresent() ? 1 : 0;
    }
    assertThat(gaps).isBetween(80, 190);
  }

  @Test
  void eachMomentIsMovedByTheRestOfItsRow() {
    VectorMoments own = new VectorMoments(real(10), real(20), real(40));
    VectorMoments mixed = new VectorMoments(real(-1), real(2), real(-3));
    VectorMoments apart = Gram.of(3, (i, j) -> i.equals(j) ? own : mixed).apart().get(1);
    assertThat(apart.m0().upper()).isEqualByComparingTo("12");
    assertThat(apart.m1().lower()).isEqualByComparingTo("16");
    assertThat(apart.m2().upper()).isEqualByComparingTo("46");
  }

  /** Small overlaps leave only the residuals' terms, and good vectors only the overlap's. */
  @Test
  void anOverlapBoundsTheMixedMoments() {
    Random random = new Random(3);
    double sharpest = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] values = {1, 1, random.nextDouble(-1, 1)};
      double[] x = {1, 0, random.nextInt(3) * random.nextDouble(0.3)};
      double[] y = {0, 1, random.nextInt(3) * random.nextDouble(-0.3, 0.3)};
      y[0] = random.nextInt(2) * random.nextDouble(0.5) - x[2] * y[2] + 1e-9;
      VectorMoments mixed = moments(values, x, y);
      VectorMoments bound =
          new Overlap(moments(values, x, x), moments(values, y, y), mixed.m0(), 2).at(2);
      assertThat(bound.m0().isBelow(mixed.m0())).isFalse();
      assertThat(bound.m1().isBelow(mixed.m1())).isFalse();
      assertThat(bound.m2().isBelow(mixed.m2())).isFalse();
      sharpest = Math.max(sharpest, mixed.m2().over(bound.m2().top()).upper().doubleValue());
    }
    assertThat(sharpest).isGreaterThan(0.99);
  }

  /** The first state is an eigenvector, and all but orthogonal to the second. */
  @Test
  void theSecondMixedMomentHasTheResidualOfTheSecondState() {
    VectorMoments exact = new VectorMoments(real(1), real(1), real(1));
    VectorMoments rough = new VectorMoments(real(1), real(1), real(1.25));
    VectorMoments bound = new Overlap(exact, rough, real(1e-20), 2).at(2);
    assertThat(bound.m1().upper().doubleValue()).isLessThan(1e-15);
    assertThat(bound.m2().upper().doubleValue()).isBetween(0.5, 0.5 + 1e-12);
  }
}
