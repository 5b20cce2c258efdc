package cavity.transfer.corner;

import static cavity.transfer.corner.Planar.model;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.RingSizes;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Measured;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A rung speaks of one ring, and that says more than its bound on f does. Small rings can be
 * iterated, and there the tails and the direction of a rung matter.
 */
class LadderTest {
  private static Proof proof(Model model, int chi) {
    Argument argument = Argument.of(Search.run(model, chi).witness());
    return Proof.of(model, argument.turned(), argument.state(), Measured.table());
  }

  private static Real rest(Spectrum spectrum) {
    return spectrum.trace(4).minus(spectrum.norm().pow(4)).root(4);
  }

  private static double ratio(Real above, Real below) {
    return above.over(below).lower().doubleValue();
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core,1,1",
    "hard-core,1,6",
    "monomer-dimer,1,2",
    "monomer-dimer,1,6",
    "kings,0.3,6"
  })
  void aRungBoundsTheNormAndTheToriOfItsRing(String name, String activity, int chi) {
    Proof proof = proof(model(name, activity), chi);

    for (int ring = 4; ring <= 8; ring += 2) {
      Rung rung =
          proof.rows().onRings(4).orElseThrow().climb(proof.seed(4, 4, 20), ring).orElseThrow();
      assertThat(ratio(rung.spectrum().norm(), Measured.cylinder(proof.network(), ring, 30)))
          .isBetween(1 - 1e-11, 1.3);
      assertThat(ratio(rung.spectrum().trace(4), Measured.torus(proof.network(), ring, 4)))
          .isGreaterThan(1 - 1e-6);
    }
  }

  /** On the small ring itself, the tops and the rests must add up to the traces that gave them. */
  @Test
  void aRungAllowsForTheRestsOfBothChannelsAndOfTheRungBefore() {
    Proof proof = proof(model("hard-core", "1"), 6);
    Channels rows = proof.rows();
    Spectrum climbed =
        rows.onRings(4).orElseThrow().climb(proof.seed(4, 4, 20), 4).orElseThrow().spectrum();
    Real torus = Measured.torus(proof.network(), 4, 4);
    Spectrum direct =
        Spectrum.ofMoments(
                new VectorMoments(rows.trace(0, 4), rows.low(1).pow(4), rows.trace(2, 4)), torus, 4)
            .orElseThrow();
    assertThat(ratio(climbed.norm(), direct.norm())).isBetween(1.0, 1 + 1e-9);
    assertThat(ratio(rest(climbed), rest(direct))).isBetween(1 - 1e-15, 1 + 1e-9);
  }

  @Test
  void theRungsOfANetworkThatIsNotSymmetricTakeTurns() {
    Model model = model("couplings", "0.3,0.05");
    Argument found = Argument.of(Search.run(model, 6).witness());
    Proof easy = Proof.of(model, found.turned(), found.state(), Measured.table());
    Proof hard = Proof.of(model, !found.turned(), found.state().turned(), Measured.table());
    Real norm = Measured.cylinder(easy.network(), 6, 30);
    Real second = easy.upper(new RingSizes(4, 4, 4, 0, List.of(8, 6), null));
    assertThat(ratio(second.times(6).exp(), norm)).isBetween(1 - 1e-11, 1 + 1e-5);
    Real first = hard.upper(new RingSizes(4, 4, 2, 0, List.of(6), null));
    assertThat(ratio(first.times(6).exp(), norm)).isBetween(1 - 1e-11, 1 + 1e-4);
    assertThat(ratio(hard.seed(4, 2, 0).spectrum().trace(2), Measured.torus(hard.network(), 4, 2)))
        .isBetween(1 - 1e-11, 1 + 1e-11);
  }

  @Test
  void theLowerBoundDividesByAnUpperBoundOnTheFirstChannel() {
    Channels good = proof(model("hard-core", "1"), 2).rows();
    Real top = good.spectrum(0, 4).orElseThrow().norm();
    assertThat(good.low(0).isBelow(top)).isTrue();
    assertThat(good.lower(4).orElseThrow().isBelow(good.low(1).over(good.low(0)).log())).isTrue();
  }
}
