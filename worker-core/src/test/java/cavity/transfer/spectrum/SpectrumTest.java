package cavity.transfer.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Real;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  private static Real real(double value) {
    return Real.of(value, 60);
  }

  @Test
  void spectraHoldForRandomMatricesAndVectors() {
    Random random = new Random(4);
    int gaps = 0;
    for (int trial = 0; trial < 150; trial++) {
      double[] values = random.doubles(4, -1, 1).toArray();
      double[] weights = random.doubles(4).map(w -> Math.pow(w, 6)).toArray();
      values[0] = 1;
      weights[0] = 1;
      Real trace = moment(values, new double[] {1, 1, 1, 1}, 4);
      Optional<Spectrum> temple =
          Spectrum.ofMoments(
              new VectorMoments(
                  moment(values, weights, 0),
                  moment(values, weights, 1),
                  moment(values, weights, 2)),
              trace,
              4);
      gaps += temple.isPresent() ? 1 : 0;
      Stream.concat(
              temple.stream(),
              Stream.of(
                  Spectrum.ofTrace(trace, 4),
                  Spectrum.ofNorm(real(1 + random.nextInt(3) * 0.02), trace, 4)))
          .forEach(
              spectrum -> {
                assertThat(spectrum.norm().upper()).isGreaterThanOrEqualTo(BigDecimal.ONE);
                for (int n : new int[] {4, 6, 20}) {
                  assertThat(
                          spectrum.trace(n).isBelow(moment(values, new double[] {1, 1, 1, 1}, n)))
                      .isFalse();
                }
              });
    }
    assertThat(gaps).isBetween(30, 120);
    assertThatThrownBy(() -> Spectrum.ofTrace(real(2), 4).trace(2))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static Real moment(double[] values, double[] weights, int power) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> real(values[i]).pow(power).times(real(weights[i])))
        .reduce(real(0), Real::plus);
  }
}
