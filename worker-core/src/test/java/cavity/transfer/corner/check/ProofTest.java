package cavity.transfer.corner.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.transfer.layers.Trials;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.Measured;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The last steps of the check, for free spins. Their trial state is exact, and P = log 2. */
class ProofTest {
  private static final int BITS = 41;
  private static final int DIGITS = 100;
  private static final Model FREE =
      Models.custom(
          Lattice.hypercubic(2),
          new SiteWeights(
              Trials.names(2), Trials.numbers("1 1"), List.of(Trials.matrix("1 1 1 1")), null));

  private final Proof proof =
      Proof.of(FREE, false, new State(1, equal(1), equal(2), equal(2)), Measured.table());

  private static Integers equal(int count) {
    return new Integers(Collections.nCopies(count, BigInteger.ONE.shiftLeft(BITS - 1)));
  }

  /** A tensor has two sites. The room also covers the width of the intervals that come before. */
  @Test
  void boundsThatMeetStillLeaveTheRoomOfTheStatesBits() {
    Enclosure found = proof.conclude(new RingSizes(2, 2, 2, 0, List.of(20, 100), null));
    assertThat(found.contains(Enclosure.of(Real.of(2, DIGITS).log()))).isTrue();
    assertThat(found.width() * Math.pow(4, BITS)).isCloseTo(1, within(0.01));
  }

  @Test
  void theLogsOfTheGreatestEntryAndOfTheCylinderAreRoundedOutward() {
    RingSizes sizes = new RingSizes(0, 2, 0, 1, List.of(), null);
    assertThat(proof.lower(sizes).isBelow(proof.network().greatest(DIGITS).log())).isTrue();

    Real upper = proof.upper(sizes);
    Real norm = Measured.of(Cylinder.of(proof.network(), 2, 1, upper.digits())).norm();
    assertThat(norm.withDigits(DIGITS).log().over(2).isBelow(upper)).isTrue();
  }
}
