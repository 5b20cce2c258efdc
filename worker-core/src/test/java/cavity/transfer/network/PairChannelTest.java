package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.transfer.matrix.Integers;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Its measurements against the matrix in exact integers. */
class PairChannelTest {
  private static final int DIGITS = 200;

  /** Two symmetric matrices of this size. */
  private static Integers state(Random random, int size, boolean signs) {
    BigInteger[] entries = new BigInteger[2 * size * size];
    for (int at = 0; at < entries.length; at++) {
      int image = at - at % (size * size) + at % size * size + at / size % size;
      BigInteger fresh = new BigInteger(90, random);
      entries[at] =
          image < at ? entries[image] : signs && random.nextBoolean() ? fresh.negate() : fresh;
    }
    return new Integers(List.of(entries));
  }

  private static List<BigInteger> apply(PairChannel channel, List<BigInteger> x) {
    int p = channel.upperSize();
    int q = channel.lowerSize();
    return IntStream.range(0, p * q)
        .mapToObj(
            to ->
                IntStream.range(0, channel.legs() * p * q)
                    .mapToObj(
                        at -> {
                          int s = at / (p * q);
                          int from = at % (p * q);
                          return x.get(from)
                              .multiply(channel.upper().get((s * p + from / q) * p + to / q))
                              .multiply(channel.lower().get((s * q + from % q) * q + to % q));
                        })
                    .reduce(BigInteger.ZERO, BigInteger::add))
        .toList();
  }

  /** xᵀFʲx. */
  private static Real moment(PairChannel channel, List<BigInteger> x, int j) {
    List<BigInteger> y =
        Stream.iterate(x, v -> apply(channel, v)).skip(j).findFirst().orElseThrow();
    BigInteger sum =
        IntStream.range(0, x.size())
            .mapToObj(i -> x.get(i).multiply(y.get(i)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    int scale = channel.upper().bits() + channel.lower().bits();
    return Real.of(sum, DIGITS).over(Real.of(2, DIGITS).pow(j * scale));
  }

  private static Real trace(PairChannel channel, int power) {
    return IntStream.range(0, channel.length())
        .mapToObj(
            one ->
                IntStream.range(0, channel.length())
                    .mapToObj(i -> i == one ? BigInteger.ONE : BigInteger.ZERO)
                    .toList())
        .map(unit -> moment(channel, unit, power))
        .reduce(Real::plus)
        .orElseThrow();
  }

  private static double ratio(Real found, Real exact) {
    return found.over(exact).upper().doubleValue();
  }

  @Test
  void theMomentsAreExactAndTheTraceIsJustAbove() {
    Random random = new Random(1);
    PairChannel channel = new PairChannel(2, state(random, 2, false), state(random, 3, true));
    List<BigInteger> x = state(random, 2, true).values().subList(0, channel.length());
    VectorMoments found = Measured.of(new PairMoments(channel, new Integers(x), DIGITS));
    assertThat(found.m0().minus(moment(channel, x, 0)).signum()).isZero();
    assertThat(found.m1().minus(moment(channel, x, 1)).signum()).isZero();
    assertThat(found.m2().minus(moment(channel, x, 2)).signum()).isZero();
    assertThat(ratio(Measured.of(new PairTrace(channel, DIGITS)), trace(channel, 16)))
        .isBetween(1.0, 1 + 1e-5);
  }

  /** In doubles the two terms of this channel cancel to 0. */
  @Test
  void theTraceAllowsForWhatDoublesLose() {
    BigInteger large = BigInteger.ONE.shiftLeft(80);
    PairChannel channel =
        new PairChannel(
            2,
            new Integers(List.of(BigInteger.ONE, BigInteger.ONE)),
            new Integers(List.of(large.add(BigInteger.ONE.shiftLeft(26)), large.negate())));
    assertThat(ratio(Measured.of(new PairTrace(channel, DIGITS)), trace(channel, 16)))
        .isGreaterThan(1);
  }

  @Test
  void theNormIsJustAboveTheRootOfAHighTrace() {
    Integers state = state(new Random(2), 2, false);
    PairChannel channel = new PairChannel(2, state, state);
    assertThat(ratio(Measured.of(new PairNorm(channel, DIGITS)), trace(channel, 128).root(128)))
        .isBetween(1.0, 1 + 1e-11);
  }
}
