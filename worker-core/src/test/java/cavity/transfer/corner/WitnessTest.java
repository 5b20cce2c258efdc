package cavity.transfer.corner;

import static cavity.transfer.Witnesses.with;
import static cavity.transfer.corner.Planar.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.network.Measured;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check trusts nothing: whatever it is given, it holds the truth or refuses. */
class WitnessTest {
  private static final CornerMethod METHOD = new CornerMethod();
  private static final Model SQUARES = model("hard-core", "1");
  private static final Conclusion FOUND = Search.run(SQUARES, 4);

  @ParameterizedTest
  @CsvSource({
    "small,5,even",
    "small,28,from 2 to 26",
    "ring,26,must be from 26",
    "small,4 4,length of 1",
    "small,'',needs a small ring",
    "ring,7,even",
    "ring,'',missing",
    "ring,4294967300,from 2 to 26",
    "length,3,even",
    "length,26,from 2 to",
    "length,'',a length",
    "steps,0,from 1 to 1000",
    "ladder,8 11,even",
    "ladder,40 8 20,must be from 40",
    "ladder,20000,from 2 to 10000",
    "turned,2,from 1 to 1",
    "A,1 2 3,one matrix for each state",
    "A,0,bits",
    "B,1,one matrix for each state",
    "C,1 2 3,square matrix",
    "C,1,one matrix for each state",
    "C,340282366920938463463374607431768211456,bits",
    "X,1,'c'' is missing'",
    "c,1,'X'' is missing'",
    "D,1,no list"
  })
  void refusesAMalformedList(String name, String entries, String message) {
    assertThatThrownBy(() -> METHOD.check(SQUARES, with(FOUND.witness(), name, entries)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWorkPastTheLimits() {
    Witness bare = with(FOUND.witness(), "ladder", List.of());
    List<BigInteger> huge = List.of(BigInteger.valueOf(26));
    for (String name : List.of("small", "length", "steps")) {
      Witness witness = with(with(bare, name.equals("small") ? name : "ring", huge), name, huge);
      assertThatThrownBy(() -> METHOD.check(SQUARES, witness))
          .hasMessageContaining("past the limits");
    }
  }

  @Test
  void refusesAStateThatIsNotSymmetric() {
    List<BigInteger> top = new ArrayList<>(FOUND.witness().list("A"));
    top.set(1, top.get(1).add(BigInteger.ONE));
    assertThatThrownBy(() -> METHOD.check(SQUARES, with(FOUND.witness(), "A", top)))
        .hasMessageContaining("not symmetric");
  }

  @Test
  void refusesAnotherLattice() {
    assertThatThrownBy(() -> METHOD.check(Fixtures.gas("hard-core", 3, "1"), FOUND.witness()))
        .hasMessageContaining("only Z^2");
  }

  @ParameterizedTest
  @CsvSource({"0.3,0.3", "0.44,0.44", "0.6,0.6", "0.3,0.1"})
  void spoiltAndScaledStatesStillHoldOnsagersValue(String across, String along) {
    Model model = model("couplings", across + "," + along);
    Enclosure exact = Planar.solved("ising", across + "," + along);
    Conclusion found =
        new Search(model, 5, Stages.IN_PLACE, Double.POSITIVE_INFINITY).prove().conclusion();
    Random random = new Random(7);
    int narrow = 0;
    for (int noise = 2; noise <= 34; noise++) {
      Witness witness = found.witness();
      int scale = noise % 2 == 0 ? 0 : random.nextInt(60);
      for (String name : List.of("A", "B", "C")) {
        if (witness.lists().containsKey(name)) {
          witness = with(witness, name, spoil(witness.list(name), noise, scale, random.nextLong()));
        }
      }
      if (witness.lists().containsKey("c")) {
        BigInteger c = witness.list("c").get(0);
        witness = with(witness, "c", List.of(c.add(c.shiftRight(10)).shiftLeft(2 * scale)));
      }
      Enclosure proven = METHOD.check(model, witness);
      assertThat(proven.contains(exact)).as("%s with %d bits of noise", proven, noise).isTrue();
      narrow += proven.width() < 2 * found.pressure().width() ? 1 : 0;
    }
    assertThat(narrow).isBetween(1, 30);
  }

  /** Equal entries get equal noise and zeros none, so that the symmetries survive. */
  private static List<BigInteger> spoil(List<BigInteger> entries, int bits, int scale, long seed) {
    return entries.stream()
        .map(
            entry -> {
              BigInteger noise = new BigInteger(bits, new Random(seed + 7919L * entry.hashCode()));
              BigInteger centred = noise.subtract(BigInteger.ONE.shiftLeft(bits - 1));
              return entry.signum() == 0 ? entry : entry.add(centred).shiftLeft(scale);
            })
        .toList();
  }

  @Test
  void anyRingsAndAnyOtherModelsWitnessHoldTheTruthOrAreRefused() {
    Enclosure exact = Planar.reference("hard-core", "1");
    List<Witness> witnesses =
        Stream.of(model("hard-core", "1.1"), model("ising", "0.44,0"), model("monomer-dimer", "1"))
            .map(model -> Search.run(model, 3).witness())
            .toList();
    List<String> names = List.of("small", "ring", "length", "steps", "ladder", "turned", "c");
    Random random = new Random(8);
    int proven = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<BigInteger> list =
          random
              .ints(random.nextInt(8) == 0 ? random.nextInt(4) : 1, 0, 6)
              .mapToObj(n -> BigInteger.valueOf(2L * n))
              .toList();
      Witness witness =
          with(witnesses.get(trial % 3), names.get(random.nextInt(names.size())), list);
      try {
        assertThat(METHOD.check(SQUARES, witness).contains(exact)).isTrue();
        proven++;
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).doesNotContain("\n");
      }
    }
    assertThat(proven).isBetween(60, 240);
  }

  @Test
  void leavesRoomForOtherCheckers() {
    Argument argument = Argument.of(FOUND.witness());
    Proof proof = Proof.of(SQUARES, false, argument.state(), Measured.table());
    Enclosure bare =
        Enclosure.of(proof.lower(argument.sizes()).hull(proof.upper(argument.sizes())));
    assertThat(2 * FOUND.pressure().width() / bare.width()).isBetween(1.002, 1.003);
  }

  @Test
  void anOutcomeSurvivesACheckpoint() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Conclusion.CODEC.write(FOUND, new DataOutputStream(bytes));
    assertThat(
            Conclusion.CODEC.read(
                new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
        .isEqualTo(FOUND);
  }
}
