package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Tensor;
import cavity.transfer.spectrum.Rung;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallRingsTest {
  private static final int Q = 3;
  private static final int DIGITS = 30;

  /** One large entry and random small ones of either sign, with the square's symmetry. */
  private static Network random(Random random) {
    Map<Integer, BigInteger> byOrbit = new HashMap<>(Map.of(0, BigInteger.valueOf(400)));
    List<BigInteger> entries = new ArrayList<>();
    for (int at = 0; at < Q * Q * Q * Q; at++) {
      int[] legs = {at / (Q * Q * Q), at / (Q * Q) % Q, at / Q % Q, at % Q};
      int orbit = at;
      for (int move = 0; move < 8; move++) {
        int index = 0;
        for (int i = 0; i < 4; i++) {
          index = index * Q + legs[(move + (move < 4 ? i : 4 - i)) % 4];
        }
        orbit = Math.min(orbit, index);
      }
      entries.add(
          byOrbit.computeIfAbsent(orbit, any -> BigInteger.valueOf(random.nextInt(-60, 60))));
    }
    return Network.of(Q, entries, 5);
  }

  private static double ratio(Real one, Real other) {
    return one.over(other).upper().doubleValue();
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 8", "4, 2", "4, 4", "4, 10"})
  void oneRowOfEachOrbitGivesTheWholeTorus(int ring, int length) {
    Network network = random(new Random(ring + length));
    Real found = Measured.orbitTorus(network, ring, length).spectrum().trace(length);
    assertThat(ratio(found, Measured.torus(network, ring, length))).isBetween(1 - 1e-9, 1 + 1e-9);
  }

  /** The 26th root of a torus is within a margin of 4e-8 of the ring's norm. */
  @ParameterizedTest
  @CsvSource({"1, 1e-1", "12, 1e-7"})
  void aWrittenRingBoundsTheNormFromAbove(int chi, double excess) {
    Network network = random(new Random(5));

    Corners start = Corners.start(new double[] {1, 0.1, 0.1});
    State state = start.settle(Tensor.of(network, false), chi, 50, 0).rounded(52);
    Rung rung =
        Rung.ofMoments(
                4,
                Measured.of(new WrittenRing(network, state, 4, DIGITS)),
                List.of(Measured.orbitTorus(network, 2, 4)))
            .orElseThrow();
    assertThat(ratio(rung.spectrum().norm(), Measured.orbitTorus(network, 4, 26).spectrum().norm()))
        .isBetween(1 - 4e-8, 1 + excess);
    assertThat(
            ratio(rung.spectrum().trace(6), Measured.orbitTorus(network, 4, 6).spectrum().trace(6)))
        .isGreaterThan(1 - 1e-6);
  }
}
