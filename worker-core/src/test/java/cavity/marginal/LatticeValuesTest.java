package cavity.marginal;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.assertOverlap;
import static cavity.Fixtures.bound;
import static cavity.quantity.Quantity.DENSITY;
import static cavity.quantity.Quantity.ENERGY;
import static cavity.quantity.Quantity.ENTROPY;
import static cavity.quantity.Quantity.PRESSURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Cavity;
import cavity.Fixtures;
import cavity.Graphs;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.model.Description;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known values on other lattices than Z^d, and of other models than the plain ones on it. */
class LatticeValuesTest {
  private static final Lattice SQUARE = Lattice.hypercubic(2);
  private static final List<Bulk> PATTERNS = List.of(Bulk.CHESS, Bulk.LEXICOGRAPHIC);

  private static Model gas(String name, Lattice lattice) {
    return Family.named(name).at(lattice, Map.of());
  }

  private static Model custom(Lattice lattice, Map<String, ?> keys) {
    return Models.custom(lattice, Description.typed(keys, lattice, warning -> {}));
  }

  private static Interval pressure(Model model, Bulk pattern, int depth) {
    Problem problem = Problem.of(PRESSURE, List.of(model)).withPattern(pattern);
    Findings found = Fixtures.solve(problem, "tree", depth).best().get(0).narrowest().findings();
    assertThat(found.pattern()).isEqualTo(pattern);
    return found.value().toInterval();
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core, honeycomb, tree, 26, 1e-7",
    "hard-core, triangular, tree, 16, 2e-3",
    "monomer-dimer, honeycomb, tree, 26, 2e-9",
    "monomer-dimer, honeycomb, series, 29, 1e-10"
  })
  void theReferenceValues(String model, String lattice, String method, int depth, double width) {
    Map<String, String> row =
        Fixtures.table("lattices").stream()
            .filter(each -> model.equals(each.get("model")) && lattice.equals(each.get("lattice")))
            .findFirst()
            .orElseThrow();
    assertEncloses(
        bound(PRESSURE, gas(model, Lattices.named(lattice)), method, depth),
        Double.parseDouble(row.get("value")),
        Double.parseDouble(row.get("tolerance")),
        width);
  }

  /** The mean over the torus of the log of a smooth function, by the trapezoid rule. */
  private static double meanLog(DoubleBinaryOperator f) {
    double sum = 0;
    for (int i = 0; i < 32 * 32; i++) {
      sum += Math.log(f.applyAsDouble(Math.PI * (i >> 5) / 16, Math.PI * (i & 31) / 16));
    }
    return sum / (32 * 32);
  }

  /** Houtappel's and Wannier's solutions. */
  private static double ising(String lattice, double coupling) {
    double c = Math.cosh(2 * coupling);
    double s = Math.sinh(2 * coupling);
    DoubleBinaryOperator waves = (x, y) -> Math.cos(x) + Math.cos(y) + Math.cos(x + y);
    return Math.log(2)
        + (lattice.equals("triangular")
            ? meanLog((x, y) -> c * c * c + s * s * s - s * waves.applyAsDouble(x, y)) / 2
            : meanLog((x, y) -> (c * c * c + 1 - s * s * waves.applyAsDouble(x, y)) / 2) / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "honeycomb, 0.25, 20, 1e-7",
    "triangular, 0.08, 10, 1e-5",
    "triangular, -0.08, 10, 1e-5"
  })
  void theIsingModelAtWeakCoupling(String lattice, String coupling, int depth, double width) {
    Model model = Models.ising(Lattices.named(lattice), Exact.parse(coupling), Rational.ZERO);
    double k = Double.parseDouble(coupling);
    DoubleUnaryOperator exact = beta -> ising(lattice, beta * k);
    double energy = (exact.applyAsDouble(1 - 1e-4) - exact.applyAsDouble(1 + 1e-4)) / 2e-4;
    double wider = 4 * Math.sqrt(width);
    assertEncloses(bound(PRESSURE, model, "tree", depth), exact.applyAsDouble(1), 1e-13, width);
    assertEncloses(bound(ENERGY, model, "tree", depth), energy, 1e-8, wider);
    assertEncloses(
        bound(ENTROPY, model, "tree", depth), exact.applyAsDouble(1) + energy, 1e-8, wider);
    assertEncloses(bound(DENSITY, model, "tree", depth), 0.5, 0, 10 * width);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0 0 1 0; 0 0 0 1, 14, 2e-3",
    "2, 0 0 1 0; 0 0 3 1, 14, 2e-3",
    "2, 0 1 0 0; 1 0 1 0; 0 0 0 1; 1 1 0 1, 14, 2e-3",
    "2, 0 1 0 0; 0 1 1 0; 0 1 0 1; 0 1 1 1, 14, 2e-3",
    "2, 0 0 2 0; 0 0 0 2, 14, 2e-3",
    "3, 0 0 1 0 0; 0 0 1 1 0; 0 0 -1 2 1, 9, 2e-2",
    "3, 0 1 0 0 0; 1 0 0 0 1; 0 0 1 0 0; 1 1 1 0 0; 0 0 0 1 0; 1 1 0 1 0, 9, 2e-2"
  })
  void zdInOtherCellsIsZd(int dim, String bonds, int depth, double width) {
    Lattice own = Graphs.of(bonds);
    Lattice plain = Lattice.hypercubic(dim);
    Exact half = Rational.of(1, 2);
    Exact weak = Rational.of(1, 10);
    for (Quantity quantity : List.of(PRESSURE, DENSITY, ENTROPY)) {
      for (String method : List.of("tree", "series")) {
        assertOverlap(
            bound(quantity, Models.monomerDimer(own, half), method, depth),
            bound(quantity, Models.monomerDimer(plain, half), "series", depth + 3),
            width);
      }
    }
    for (Bulk pattern : PATTERNS) {
      assertOverlap(
          pressure(Models.hardCore(own, weak), pattern, depth),
          pressure(Models.hardCore(plain, weak), pattern, depth),
          width * width / 10);
      assertOverlap(
          pressure(Models.ising(own, weak, half), pattern, depth - 2),
          pressure(Models.ising(plain, weak, half), pattern, depth - 2),
          width / 10);
    }
  }

  @Test
  void hardCoreOnKagomeIsMonomerDimerOnTheHoneycomb() {
    assertOverlap(
        bound(PRESSURE, gas("hard-core", Lattices.KAGOME), "tree", 24),
        bound(PRESSURE, gas("matching", Lattices.HONEYCOMB), "series", 24)
            .times(Rational.of(2, 3).enclose()),
        2e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "triangular, 11, 1e-2",
    "kagome, 14, 2e-4",
    "fcc, 7, 0.3",
    "bcc, 8, 0.1",
    "diamond, 13, 1e-3"
  })
  void theSeriesLiesWithinTheTree(String lattice, int depth, double width) {
    Model model = gas("matching", Lattices.named(lattice));
    for (Quantity quantity : List.of(PRESSURE, DENSITY)) {
      assertOverlap(
          bound(quantity, model, "tree", depth),
          bound(quantity, model, "series", depth + 2),
          width);
    }
  }

  /**
   * Dimers of two colours, which the tree takes on the line graph, as it cannot tell they match.
   */
  @ParameterizedTest
  @CsvSource({"1, 40, 1e-13", "2, 9, 1e-4", "3, 6, 1e-2", "4, 5, 5e-2"})
  @Tag("slow")
  void dimersOnEdgesAreMonomerDimer(int dim, int depth, double width) {
    Lattice lattice = Lattice.hypercubic(dim);
    Exact lambda = Rational.of(1, 10);
    Model named = Models.monomerDimer(lattice, lambda);
    Interval truth = bound(PRESSURE, named, "series", depth + 5);
    Model coloured =
        custom(
            lattice,
            Map.of(
                "on", "edges",
                "spins", List.of("bare", "red", "blue"),
                "weights", List.of(List.of(1, 1, 1), List.of(1, 0, 0), List.of(1, 0, 0)),
                "site_weights", List.of(1, "0.04", "0.06")));
    Model plain =
        custom(
            lattice,
            Map.of(
                "on", "edges",
                "spins", List.of("bare", "dimer"),
                "weights", List.of(List.of(1, 1), List.of(1, 0)),
                "site_weights", List.of(1, "0.1")));
    for (Bulk pattern : PATTERNS) {
      assertOverlap(pressure(coloured, pattern, depth), truth, width);
      assertOverlap(pressure(plain, pattern, depth), truth, width);
    }
    Interval bare =
        Interval.ONE.minus(bound(DENSITY, named, "series", depth + 5).over(Interval.of(2 * dim)));
    assertOverlap(bound(DENSITY, coloured, "tree", depth), bare, width);
    assertOverlap(bound(DENSITY, plain, "series", depth), bare, width);
  }

  @Test
  void vertexWeightsThatAmountToMatchings() {
    Model model =
        custom(
            SQUARE,
            Map.of(
                "on",
                "edges",
                "spins",
                List.of("out", "in"),
                "vertex_weights",
                List.of(3, 3, 0, 0, 0)));
    assertEncloses(bound(PRESSURE, model, "tree", 16), 0.66279897283375 + Math.log(3), 1e-13, 1e-4);
  }

  @Test
  void aCouplingForEachAxisGivesOnsagersValue() {
    List<?> strong = List.of(List.of("-0.3", "0.3"), List.of("0.3", "-0.3"));
    List<?> weak = List.of(List.of("-0.1", "0.1"), List.of("0.1", "-0.1"));
    List<?> none = List.of(List.of(0, 0), List.of(0, 0));
    List<String> spins = List.of("up", "down");
    for (Bulk pattern : PATTERNS) {
      Model plane = custom(SQUARE, Map.of("spins", spins, "H", List.of(strong, weak)));
      assertEncloses(pressure(plane, pattern, 14), 0.74341145491476, 1e-13, 1e-4);
      Model layers =
          custom(Lattice.hypercubic(3), Map.of("spins", spins, "H", List.of(weak, none, strong)));
      assertEncloses(pressure(layers, pattern, 9), 0.74341145491476, 1e-13, 3e-3);
    }
  }

  @Test
  void diagonalNeighboursAreFurtherBonds() {
    // Chan and Rechnitzer's constant of non-attacking kings.
    Model kings = Family.KINGS.at(SQUARE, Map.of());
    assertEncloses(bound(PRESSURE, kings, "tree", 13), Math.log(1.342643951124601), 0, 0.06);
    Model sparse = Family.KINGS.at(SQUARE, Map.of(Parameter.LAMBDA, Rational.of(1, 10)));
    assertOverlap(bound(DENSITY, sparse, "tree", 9), bound(DENSITY, sparse, "corner", 8), 1e-4);
    // The diagonals alone form two square lattices.
    List<?> weak = List.of(List.of("-0.1", "0.1"), List.of("0.1", "-0.1"));
    List<?> none = List.of(List.of(0, 0), List.of(0, 0));
    Model crossed =
        custom(SQUARE, Map.of("spins", List.of("up", "down"), "H", none, "diagonal_H", weak));
    Model plain = Models.ising(SQUARE, Rational.of(1, 10), Rational.ZERO);
    assertOverlap(bound(PRESSURE, crossed, "tree", 7), bound(PRESSURE, plain, "tree", 9), 1e-4);
  }

  @Test
  void hardCoreUnderAnotherNameIsHardCore() {
    Model own =
        custom(
            Lattices.TRIANGULAR,
            Map.of(
                "spins", List.of("empty", "full"),
                "weights", List.of(List.of(1, 1), List.of(1, 0)),
                "site_weights", List.of(2, 2)));
    assertEncloses(bound(PRESSURE, own, "tree", 13), 0.33324272197618 + Math.log(2), 0, 6e-3);
    // Baxter's density of hard hexagons at λ = 1.
    assertEncloses(bound(DENSITY, own, "tree", 13), 1 - 0.1624329214, 1e-10, 3e-2);
  }

  @Test
  void threeSpinsOnEdgesAgreeWithTheCornerMethodInBothForms() {
    Model model =
        custom(
            SQUARE,
            Map.of(
                "on", "edges",
                "spins", List.of("a", "b", "c"),
                "H",
                    List.of(
                        List.of("0.1", 0, "-0.05"),
                        List.of(0, "-0.1", "0.15"),
                        List.of("-0.05", "0.15", 0)),
                "h", List.of("0.3", "-0.2", "0.1")));
    Interval corner = bound(PRESSURE, model, "corner", 8);
    for (Bulk pattern : PATTERNS) {
      assertOverlap(pressure(model, pattern, 8), corner, 2e-4);
    }
  }

  @Test
  void whatTheTreeCannotDoIsRefused() {
    assertThatThrownBy(() -> Cavity.hardCore("honeycomb", "1").depth(5).surfacePressure())
        .hasMessageContaining("surface pressure only on Z^d");
    assertThatThrownBy(() -> Cavity.hardCore("honeycomb", "1").method("window").depth(5).pressure())
        .hasMessageContaining("window works only on Z^d");
    // A site's 16 bonds would be in range, but an edge has 30 neighbours.
    Map<String, ?> steep =
        Map.of(
            "on",
            "edges",
            "spins",
            List.of("a", "b"),
            "H",
            List.of(List.of(0, 0), List.of(0, -16)));
    assertThatThrownBy(() -> Cavity.custom(8, steep).method("tree").depth(2).pressure())
        .hasMessageContaining("32 times that of H");
  }

  @Test
  void theLibraryTakesTheKeysOfALatticeFile() {
    Map<String, ?> chain =
        Map.of("dim", 1, "sites", List.of("A"), "bonds", List.of(List.of("A", "A", List.of(3))));
    var found = Cavity.hardCore(chain, "1").depth(60).pressure();
    assertEncloses(
        new Interval(found.lower(), found.upper()), Math.log((1 + Math.sqrt(5)) / 2), 1e-15, 1e-14);
  }
}
