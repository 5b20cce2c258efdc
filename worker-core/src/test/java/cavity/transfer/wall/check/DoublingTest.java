package cavity.transfer.wall.check;

import static cavity.Fixtures.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The theorem at n = 2, with sums over all configurations of the Ising model. */
class DoublingTest {
  private static final int N = 2;

  /** On a ring of so many sites, with so many rows, which close up or have free walls. */
  private static double logZ(double coupling, int ring, int rows, boolean closed) {
    int sites = ring * rows;
    return Math.log(
        IntStream.range(0, 1 << sites)
            .mapToDouble(
                spins -> {
                  int energy = 0;
                  for (int i = 0; i < sites; i++) {
                    energy += bond(spins, i, i - i % ring + (i + 1) % ring);
                    energy += closed || i + ring < sites ? bond(spins, i, (i + ring) % sites) : 0;
                  }
                  return Math.exp(coupling * energy);
                })
            .sum());
  }

  private static int bond(int spins, int i, int j) {
    return 1 - 2 * ((spins >> i ^ spins >> j) & 1);
  }

  private static Enclosure point(double value) {
    return Enclosure.of(Interval.of(value));
  }

  /** The tensor is a site with the roots of its bonds, so L rows of them are L rows of sites. */
  private static Enclosure limit(double coupling, double pressure) {
    return Doubling.limit(
        N,
        point(logZ(coupling, N, N, true) - N * N * pressure),
        (ring, rows) -> point(logZ(coupling, ring, rows, false) - ring * rows * pressure));
  }

  /** By the series in t = tanh K, whose next terms are below 1e-9. */
  @Test
  void itHoldsTheLimitAtAHighTemperature() {
    double bond = Math.log(Math.cosh(0.02));
    double square = Math.pow(Math.tanh(0.02), 4);
    assertEncloses(limit(0.02, Math.log(2) + 2 * bond + square), -bond - square, 1e-9, 2e-3);
  }

  /** Two phases give the torus a deficit of log 2. */
  @Test
  void itGivesOnlyTheUpperEndInAnOrderedPhase() {
    Enclosure found = limit(3, 6);
    assertThat(found.lower()).isNull();
    assertThat(found.toInterval().upper()).isBetween(-3.0, -2.6);
  }

  @Test
  void eachDeficitIsTestedAndPaidFor() {
    Enclosure none = point(0);
    assertThat(Doubling.limit(N, point(0.0051), (ring, rows) -> none).lower()).isNull();
    assertThat(Doubling.limit(N, none, (ring, rows) -> point(0.0051)).lower()).isNull();
    assertThat(Doubling.limit(N, point(0.004), (ring, rows) -> none).width())
        .isBetween(0.0024, 0.00241);
    assertThat(Doubling.limit(N, none, (ring, rows) -> point(0.004)).width())
        .isBetween(0.0024, 0.00241);
  }
}
