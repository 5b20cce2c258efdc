package cavity.transfer.cylinder;

import static cavity.lattice.Lattices.HONEYCOMB;
import static cavity.lattice.Lattices.TRIANGULAR;
import static cavity.transfer.Witnesses.with;
import static cavity.transfer.cylinder.Tubes.METHOD;
import static cavity.transfer.cylinder.Tubes.ising;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import cavity.sweep.DoubleSweep.Lean;
import cavity.transfer.cylinder.check.Radius;
import cavity.transfer.cylinder.check.Rolling;
import cavity.transfer.cylinder.check.Tube;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CylinderCheckTest {
  private static final Model HEXAGONS = Models.hardCore(TRIANGULAR, Rational.ONE);
  private static final Witness SOUND = Tubes.witness(HEXAGONS, 4);

  @Test
  void aWitnessProvesJustWhatItsRoundFound() {
    for (Model model :
        List.of(
            HEXAGONS,
            Tubes.perfectMatchings(HONEYCOMB),
            Models.hardCore(Lattice.hypercubic(1), Rational.ONE),
            Tubes.colouring(Lattice.hypercubic(3), 3))) {
      Findings found = Tubes.findings(model, 3);
      assertThat(METHOD.check(model, found.evidence().get(0).witness())).isEqualTo(found.value());
    }
  }

  @Test
  void falseClaimsOnTheSumsFail() {
    BigInteger much = BigInteger.TEN.pow(14);
    List<BigInteger> upper = SOUND.list("upper");
    assertFails(
        HEXAGONS,
        with(SOUND, "upper", List.of(upper.get(0), upper.get(1).subtract(much))),
        "is claimed in");
    assertFails(HEXAGONS, with(SOUND, "lower", List.of(upper.get(0))), "is claimed in");
    assertFails(
        HEXAGONS, with(SOUND, "lower", List.of(upper.get(0).add(much))), "lower above upper");
    assertFails(HEXAGONS, with(SOUND, "periods", 5), "is claimed in");
    assertFails(Models.hardCore(TRIANGULAR, Rational.of(2)), SOUND, "is claimed in");
  }

  @Test
  void falseMirrorsFail() {
    assertFails(HEXAGONS, with(SOUND, "across", -4, 2), "must span one cell or two");
    assertFails(HEXAGONS, with(SOUND, "across", -2, 0), "the image of a bond is no bond");
    assertFails(HEXAGONS, with(SOUND, "image", 1, 0, 0), "an image is no site");
    assertFails(HEXAGONS, with(SOUND, "image", 0, 0, 1), "no reflection");
    assertFails(HEXAGONS, with(SOUND, "level", 1), "no reflection");
    assertFails(ising(TRIANGULAR, "0.1", "0.2", "0.3"), SOUND, "same weights");
    assertFails(Models.monomerDimer(TRIANGULAR, Rational.ONE), SOUND, "spins are on edges");
    Lattice farther = Tubes.lattice("0 0 1 0", "0 0 0 1", "0 0 -1 1", "0 0 2 0", "0 0 -2 2");
    assertFails(ising(farther, "0.1"), SOUND, "does not join a site to its own image");
  }

  /** Two sites that change places within a mirror do not separate its sides. */
  @Test
  void aSiteOnAMirrorMustStay() {
    Model model =
        Models.hardCore(
            Tubes.lattice("0 0 1 0", "0 0 0 1", "0 0 -1 1", "0 1 0 0", "0 2 0 0"), Rational.ONE);
    Witness moved = with(Tubes.witness(model, 2), "image", 0, 0, 0, 2, 0, 0, 1, 0, 0);
    assertFails(model, moved, "moves a site that lies on it");
  }

  @Test
  void malformedWitnessesFail() {
    assertFails(HEXAGONS, with(SOUND, "periods", 1), "from 2 to 64");
    assertFails(HEXAGONS, with(SOUND, "periods", 64), "memory");
    assertFails(HEXAGONS, with(SOUND, "upper", 1), "length of 2");
    assertFails(HEXAGONS, with(SOUND, "sides", 2, 2), "has no list 'sides'");
    Witness odd = new Witness(Map.of("sides", Witness.listOf(List.of(3, 2))));
    assertFails(Tubes.colouring(Lattice.hypercubic(3), 3), odd, "even");
  }

  /** Four separate Ising chains. The ones are their eigenvector, with the value (2 cosh K)⁴. */
  @Test
  void anyVectorGivesTrueBounds() {
    Model model = ising(Tubes.lattice("0 0 1", "1 1 1", "2 2 1", "3 3 1"), "0.3");
    Tube tube = Rolling.of(model, new Layouts().of(model, 1)).tubes().get(0);
    Radius radius = new Radius(tube.sweep(model.weights()).orElseThrow(), model.weights());
    double[] image = new double[radius.states()];
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      double[] holed = random.doubles(image.length).map(x -> x < 0.2 ? 0 : x).toArray();
      double[] steep = random.doubles(image.length).map(x -> Math.pow(x, 400)).toArray();
      for (Lean lean : Lean.values()) {
        radius.test(holed, image, lean);
        radius.test(steep, image, lean);
      }
    }
    radius.test(DoubleStream.generate(() -> 1).limit(image.length).toArray(), image, Lean.UP);
    Enclosure truth = Enclosure.of(Exact.parse("4*log(exp(0.3)+exp(-0.3))").enclose(40));
    assertThat(radius.proven().contains(truth)).as("%s", radius.proven()).isTrue();
    assertThat(radius.proven().width()).isLessThan(1e-14);
  }

  private static void assertFails(Model model, Witness witness, String reason) {
    assertThatThrownBy(() -> METHOD.check(model, witness))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
