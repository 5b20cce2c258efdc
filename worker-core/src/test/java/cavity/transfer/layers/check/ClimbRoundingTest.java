package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static cavity.transfer.layers.check.Rounded.number;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Measured;
import cavity.transfer.network.Network;
import cavity.transfer.network.State;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The outward steps of a climb, for a layer with one state, whose T is 2 for each tensor. */
class ClimbRoundingTest {
  private static final Real GROWTH = number(2).log();
  private static final Integers ONE = new Integers(List.of(BigInteger.ONE));

  private final Channels two =
      new Channels(
          Network.of(1, List.of(BigInteger.valueOf(4)), 0),
          new State(1, ONE, ONE, ONE),
          false,
          DIGITS,
          Measured.table());

  /** Says what it is told to, in intervals of any width. */
  private record Told(Real rate, Real seed) implements Mixing {
    @Override
    public int maxArea() {
      return 16;
    }

    @Override
    public Real smallTorus(int rows, int columns) {
      return seed;
    }
  }

  private Real upper(Real rate, Real seed, Real first) {
    Map<Integer, Rung> zero =
        Map.of(4, Rung.ofTorus(4, 4, number(1)), 12, Rung.ofTorus(12, 4, number(1)));
    return new Climb(new Told(rate, seed), 4, 4)
        .upper(zero, Optional.of(first), two)
        .lastEntry()
        .getValue();
  }

  private static Real between(double below, double above) {
    return number(below).hull(number(above));
  }

  @Test
  void onlyTheSafeEndOfEachInputCounts() {
    Real rate = between(0.4, 0.5);
    Real seed = GROWTH.plus(between(1e-3, 2e-3));
    Real first = GROWTH.minus(between(1e-8, 2e-8));
    Real found = upper(rate, seed, first);
    assertThat(found).isEqualTo(upper(rate.top(), seed.top(), first.bottom()));
    assertThat(found.minus(GROWTH).lower().doubleValue()).isBetween(0.0, 1e-3);
  }

  /** With a rate of 1 no gap shows. */
  @Test
  void theWayToATorusAndBackDoesNotLowerTheSeed() {
    for (int digits = 3; digits < 9; digits++) {
      Real seed = GROWTH.withDigits(digits).top();
      assertThat(upper(number(1), seed, GROWTH).lower()).isEqualByComparingTo(seed.lower());
    }
  }

  @Test
  void theBorrowedTraceIsRoundedUp() {
    Spectrum ring = Spectrum.ofTrace(number(3), 4);
    Real product = ring.norm().withDigits(4 * DIGITS).pow(2).times(two.trace(0, 4));
    assertThat(product.isBelow(Climb.traceOfTwo(ring, two))).isTrue();
  }
}
