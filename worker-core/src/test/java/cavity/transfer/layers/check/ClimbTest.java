package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.transfer.layers.Trials;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Measured;
import cavity.transfer.network.Network;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The steps of the upper bound. */
class ClimbTest {
  private static final Model DIMERS = Trials.gas("matching", "1");
  private static final Stack STACK = Trials.stack(DIMERS);
  private static final Mixing MIXING = STACK.mixing().orElseThrow();
  private static final Findings FOUND = Trials.findings(DIMERS, 2);
  private static final Lists LISTS = new Lists(FOUND.evidence().get(0).witness());

  private static Network network(int k) {
    Pillar column = STACK.column(k);
    TrialLayer b = LISTS.layer(STACK);
    return Network.of(column.networkLegs(2), List.of(column.between(b, b)), 0);
  }

  private static Channels channels(int k) {
    return new Channels(network(k), LISTS.state(k), false, DIGITS, Measured.table());
  }

  @Test
  void theRungsBorrowedFromNetworkZeroBoundTheToriOfNetworkTwo() {
    Map<Integer, Rung> zero = Map.of(4, Measured.orbitTorus(network(0), 4, 4));
    Channels channels = channels(2);
    Map<Integer, Rung> rungs =
        new Climb(MIXING, 4, 4).rungs(zero, MIXING.smallTorus(4, 4).top(), channels);
    // No torus is below exp(area·f).
    Real least = channels.lower(4).orElseThrow().times(4 * 8).exp();
    Real bound = requireNonNull(rungs.get(4)).spectrum().trace(8);
    assertThat(bound.over(least).upper().doubleValue()).isBetween(1.0, 1.1);
    // The borrowed trace is no less than the true one.
    Spectrum ring =
        requireNonNull(zero.get(4))
            .spectrum()
            .scaled(MIXING.smallTorus(4, 4).top().times(8).exp(), 4);
    assertThat(channels.trace(2, 4).isBelow(Climb.traceOfTwo(ring, channels))).isTrue();
  }

  /** Temple's inequality leaves v/(1 − r) above f₁ − f₀, and the lower end is v/2 above that. */
  @Test
  void theWidthIsTheVarianceOverTheGap() {
    List<Real> f = Stream.of(0, 1, 2).map(k -> channels(k).lower(4).orElseThrow()).toList();
    double variance = f.get(2).minus(f.get(1).times(2)).plus(f.get(0)).upper().doubleValue();
    double rate = MIXING.rate().upper().doubleValue();
    assertThat(FOUND.value().width())
        .isCloseTo(variance * (1 / (1 - rate) - 0.5), withinPercentage(4));
  }
}
