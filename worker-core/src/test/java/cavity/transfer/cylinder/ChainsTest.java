package cavity.transfer.cylinder;

import static cavity.Fixtures.assertOverlap;
import static cavity.transfer.cylinder.Tubes.colouring;
import static cavity.transfer.cylinder.Tubes.ising;
import static cavity.transfer.cylinder.Tubes.lattice;
import static cavity.transfer.cylinder.Tubes.perfectMatchings;
import static cavity.transfer.cylinder.Tubes.pressure;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Description;
import cavity.model.Model;
import cavity.model.Models;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ChainsTest {
  private static final Lattice LINE = Lattice.hypercubic(1);
  private static final Lattice LADDER = lattice("0 1 0", "0 0 1", "1 1 1");
  private static final String GOLDEN = "log((1+sqrt(5))/2)";

  /** The log of the real root of x³ = x² + 1. */
  private static final String RUN_LENGTH =
      "log((1+((29+3*sqrt(93))/2)^(1/3)+((29-3*sqrt(93))/2)^(1/3))/3)";

  @Test
  void closedFormsAreMetToEveryDecimal() {
    assertSolved(Models.hardCore(LINE, Rational.ONE), GOLDEN);
    assertSolved(Models.monomerDimer(LINE, Rational.of(2)), "log(2)");
    assertSolved(Models.hardCore(LADDER, Rational.ONE), "log(1+sqrt(2))/2");
    assertSolved(colouring(LADDER, 4), "log(7)/2");
    assertSolved(Models.hardCore(lattice("0 0 1", "0 0 2"), Rational.ONE), RUN_LENGTH);
    assertSolved(Models.hardCore(lattice("0 0 5"), Rational.ONE), GOLDEN);
  }

  @Test
  void matricesNeedNotBeSymmetric() {
    assertSolved(directed(LINE, "0 1 0", "0 0 1", "1 0 1"), RUN_LENGTH);
    assertSolved(directed(lattice("0 0 -1"), "0 1 0", "0 0 1", "1 0 1"), RUN_LENGTH);
    // Bonds that run against each other give M·Mᵀ, and bonds that run on give M².
    assertSolved(directed(lattice("0 1 0", "0 1 -1"), "1 1", "0 1"), GOLDEN);
    assertSolved(directed(lattice("0 1 0", "1 0 1"), "1 1", "0 1"), "0");
  }

  @Test
  void reducibleAndCyclicMatricesClose() {
    assertSolved(perfectMatchings(LINE), "0");
    assertSolved(perfectMatchings(LADDER), GOLDEN + "/2");
    assertSolved(directed(LINE, "0 2 0", "0 0 3", "5 0 0"), "log(30)/3");
    assertSolved(directed(LINE, "2 1 1", "0 2 1", "0 0 2"), "log(2)");
    assertSolved(directed(LINE, "1 1 0", "0 3 1", "0 0 2"), "log(3)");
  }

  @Test
  void soDoThoseWithHardlyAGapOrWithHugeWeights() {
    assertSolved(ising(LINE, "40"), "log(exp(40)+exp(-40))");
    assertSolved(ising(LINE, "-5000"), "5000");
    assertSolved(Models.hardCore(LINE, Exact.parse("1e200")), "log((1+sqrt(1+4e200))/2)");
  }

  @Tag("slow")
  @Test
  void forbiddenWordsAreHeeded() {
    assertSolved(without(List.of(1, 1), List.of(1, 0, 1)), RUN_LENGTH);
    assertSolved(without(List.of(1, "*", "*", 1)), GOLDEN);
    // With no run of 260 ones, the radius is about 2 − 2⁻²⁶⁰.
    assertSolved(without(Collections.nCopies(260, 1)), "log(2)");
  }

  /** Separate chains, so that they have more states than elimination takes. */
  @Test
  void largerChainsCloseByThePowerMethod() {
    Lattice seven = lattice("0 0 1", "1 1 1", "2 2 1", "3 3 1", "4 4 1", "5 5 1", "6 6 1");
    Model model = Models.hardCore(seven, Rational.ONE);
    assertOverlap(pressure(model, 1), truth(GOLDEN), 1e-14);
    assertOverlap(pressure(model, 2), truth(GOLDEN), 1e-31);
    assertOverlap(pressure(perfectMatchings(seven), 1), truth("0"), 1e-14);
  }

  /** Kasteleyn's strip of width 8 has sectors that grow differently. */
  @Tag("slow")
  @Test
  void soDoLargerReducibleOnes() {
    List<String> bonds = new ArrayList<>();
    for (int site = 0; site < 8; site++) {
      bonds.add(site + " " + site + " 1");
      bonds.addAll(site == 0 ? List.of() : List.of((site - 1) + " " + site + " 0"));
    }
    Model model = perfectMatchings(lattice(bonds.toArray(String[]::new)));
    Exact sum =
        Stream.of(1, 2, 3, 4)
            .map(j -> Exact.parse("asinh(cos(" + j + "*pi/9))/8"))
            .reduce(Rational.ZERO, Exact::plus);
    assertOverlap(pressure(model, 1), Enclosure.of(sum.enclose(90)), 1e-14);
    assertOverlap(pressure(model, 4), Enclosure.of(sum.enclose(90)), 1e-59);
  }

  private static void assertSolved(Model model, String truth) {
    assertOverlap(pressure(model, 1), truth(truth), 1e-17);
    assertOverlap(pressure(model, 5), truth(truth), 1e-72);
  }

  private static Enclosure truth(String text) {
    return Enclosure.of(Exact.parse(text).enclose(90));
  }

  private static Model directed(Lattice lattice, String... rows) {
    List<String> spins = List.of("a", "b", "c").subList(0, rows.length);
    List<List<String>> weights = Stream.of(rows).map(row -> List.of(row.split(" "))).toList();
    return Models.custom(
        lattice, Description.printed(Map.of("spins", spins, "weights", weights), lattice));
  }

  private static Model without(List<?>... words) {
    Map<String, ?> keys = Map.of("spins", List.of(0, 1), "forbidden", List.of(words));
    return Models.custom(LINE, Description.printed(keys, LINE));
  }
}
