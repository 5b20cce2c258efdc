package cavity.transfer.corner;

import static cavity.transfer.Witnesses.with;
import static cavity.transfer.corner.Planar.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.corner.check.Mixture;
import cavity.transfer.corner.check.PhasesArgument;
import cavity.transfer.corner.check.Tier;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.State;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rounds with several phases or long correlations, and what their check does with any witness. */
class PhasesTest {
  private static final CornerMethod METHOD = new CornerMethod();
  private static final String CRITICAL = "log(1+sqrt(2))/2";

  /** A round whose witness, checked afresh, proves exactly the same. */
  private static Conclusion round(Model model, int chi) {
    Conclusion found = Search.run(model, chi);
    assertThat(METHOD.check(model, found.witness())).isEqualTo(found.pressure());
    return found;
  }

  private static Model ising(String coupling) {
    return model("ising", coupling + ",0");
  }

  private static Enclosure onsager(String coupling) {
    String size = coupling.replace("-", "");
    return Planar.solved("ising", size + "," + size);
  }

  private static void assertMeets(Enclosure found, Enclosure known, double width) {
    assertThat(found.meets(known)).as("%s meets %s", found, known).isTrue();
    assertThat(found.width()).as("width of %s", found).isLessThan(width);
  }

  private static int tops(Conclusion found) {
    return PhasesArgument.of(found.witness()).finest().size();
  }

  @ParameterizedTest
  @CsvSource({"0.5,16,1e-15,2", "-0.6,16,1e-22,2", "0.42,16,1e-8,1"})
  void holdsOnsagersValueWithATopForEachPhase(String coupling, int chi, double width, int phases) {
    Conclusion found = round(ising(coupling), chi);
    assertMeets(found.pressure(), onsager(coupling), width);
    assertThat(tops(found)).isEqualTo(phases);
    assertThat(found.gapless()).isFalse();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"0.42", "0.43", "0.435", "0.44", CRITICAL, "0.4415", "0.445", "0.46", "0.5"})
  void holdsItThroughTheCriticalPointAtEveryDepth(String size) {
    for (int chi : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16}) {
      for (String coupling : List.of(size, "-" + size)) {
        assertMeets(round(ising(coupling), chi).pressure(), onsager(size), chi < 16 ? 0.1 : 2e-4);
      }
    }
  }

  /** The model with these couplings in a field is Ising's in a staggered one. */
  @Test
  void stripesAreFoundInJoinedTensors() {
    Model plain = model("couplings", "0.6,-0.6");
    Model stripes =
        plain.with(
            plain.weights().withSingle(List.of(Exact.parse("exp(0.3)"), Exact.parse("exp(-0.3)"))));
    Conclusion found = round(stripes, 20);
    assertThat(found.witness().has("joined")).isTrue();
    assertMeets(
        found.pressure(), new Enclosure(new BigDecimal("1.21227"), new BigDecimal("1.2125")), 1e-8);
    assertMeets(round(plain, 20).pressure(), onsager("0.6"), 1e-7);
  }

  /** Columns of kings slide, so no ring that can be written out shows a gap. */
  @Tag("slow")
  @Test
  void denseKingsGetTheLowerEndOfTheirColumns() {
    Conclusion found = round(model("kings", "1000"), 28);
    double crystal = Math.log(1000) / 4;
    assertThat(found.pressure().lower().doubleValue()).isGreaterThan(crystal + 0.0079);
    assertThat(found.pressure().width()).isLessThan(0.03);
  }

  /** To first order, the field adds its product with Yang's magnetisation. */
  @ParameterizedTest
  @ValueSource(strings = {"1e-12", "1e-6", "-1e-6"})
  void aWeakFieldLeavesAPhaseThatIsAlmostStable(String field) {
    double h = Math.abs(Double.parseDouble(field));
    double gain = h * Math.pow(1 - Math.pow(Math.sinh(1.2), -4), 0.125);
    Enclosure found = round(model("ising", "0.6," + field), 16).pressure();
    Fixtures.assertEncloses(
        found, onsager("0.6").lower().doubleValue() + gain, 1e-15 + h * h, 1e-20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"30", "-30"})
  void frozenPhasesAreNoTrouble(String coupling) {
    Fixtures.assertEncloses(round(ising(coupling), 16).pressure(), 60, 1e-14, 1e-14);
  }

  /** Baxter's value, where ten ordered phases and a disordered one meet. */
  @Tag("slow")
  @Test
  void aFirstOrderPointGetsAValidInterval() {
    Enclosure found = round(model("potts", "10,log(1+sqrt(10)),0"), 16).pressure();
    assertMeets(found, Planar.solved("potts", "10"), 0.1);
  }

  /** Made on first use. */
  private static final class Ordered {
    static final Witness WITNESS = Search.run(ising("0.6"), 10).witness();
  }

  @ParameterizedTest
  @CsvSource({
    "seed,'',missing",
    "seed,3,even",
    "seed,26,limits on size",
    "squarings,13,from 1 to 12",
    "squarings,1,do not give",
    "squarings,4 4,missing",
    "small,14,do not give",
    "small,4096,last one's direction",
    "last,10002,from 2 to 10000",
    "last,'',no list",
    "tiers,'',missing",
    "tops,1,length",
    "scales,0,length",
    "vectors,1,must hold",
    "joined,2,from 1 to 1",
    "steps,2,missing",
    "A1.1,1 2 3,one matrix for each state",
    "A2,1 2,one matrix for each state",
    "C1.4,1,no list",
    "ladder,8,no list"
  })
  void refusesAMalformedList(String name, String entries, String message) {
    assertThatThrownBy(() -> METHOD.check(ising("0.6"), with(Ordered.WITNESS, name, entries)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  /** Each of its matrices is within the limit, and all of them would take hours. */
  @Test
  void refusesTooManyWholeTraces() {
    Witness witness = Ordered.WITNESS;
    PhasesArgument known = PhasesArgument.of(witness);
    List<BigInteger> ones = Collections.nCopies(36 * 36, BigInteger.ONE);
    List<State> states =
        Stream.generate(() -> new Integers(Collections.nCopies(2 * ones.size(), BigInteger.ONE)))
            .map(edge -> new State(36, new Integers(ones), edge, edge))
            .limit(8)
            .toList();
    Mixture rung =
        new Mixture(
            new Tier(states, 12), 8, Collections.nCopies(8, 0), List.of(ones.subList(0, 8)));
    Witness huge =
        new PhasesArgument(false, 4, List.of(rung), known.finest().subList(0, 1), 8, 0, null)
            .toWitness();
    assertThatThrownBy(() -> METHOD.check(ising("0.6"), huge))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("the sum of its whole traces");
  }

  /** Each fine phase in the other's place, spoilt vectors, and the witness of another coupling. */
  @Test
  void aSpoiltWitnessCostsWidthAndNeverTruth() {
    Random random = new Random(5);
    Witness whole = Ordered.WITNESS;
    List<Witness> spoilt = new ArrayList<>(List.of(with(whole, "last", List.of(BigInteger.TWO))));
    spoilt.add(with(with(whole, "A2", whole.list("A1")), "C2", whole.list("C1")));
    spoilt.add(with(whole, "A1.2", whole.list("A1.1")));
    for (int bits = 30; bits < 54; bits += 4) {
      int size = bits;
      spoilt.add(
          with(
              whole,
              "vectors",
              whole.list("vectors").stream()
                  .map(c -> c.add(new BigInteger(size, random)))
                  .toList()));
    }
    double narrowest = METHOD.check(ising("0.6"), whole).width();
    for (Witness witness : spoilt) {
      Enclosure found = METHOD.check(ising("0.6"), witness);
      assertMeets(found, onsager("0.6"), 0.1);
      assertThat(found.width()).isGreaterThan(0.99 * narrowest);
    }
    assertThat(METHOD.check(ising("0.6"), spoilt.get(1)).width()).isGreaterThan(100 * narrowest);
    for (String other : List.of("0.3", "0.44", "0.5", "1", "-0.6")) {
      assertMeets(METHOD.check(ising(other), whole), onsager(other), 1);
    }
  }
}
