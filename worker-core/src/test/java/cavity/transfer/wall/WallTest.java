package cavity.transfer.wall;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.assertOverlap;
import static cavity.transfer.Witnesses.with;
import static cavity.transfer.corner.Planar.model;
import static cavity.transfer.layers.Trials.matrix;
import static cavity.transfer.layers.Trials.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.plan.Runner;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import cavity.transfer.corner.CornerMethod;
import cavity.transfer.corner.Planar;
import cavity.transfer.wall.check.PlainStrip;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The surface pressure by the corner method, as a whole. */
class WallTest {
  private static final List<Rational> SQUARE = List.of(Rational.ONE, Rational.ONE);
  private static final Model SQUARES = model("hard-core", "1");
  private static final Findings FOUND = surface(SQUARES, 8);

  private static Findings surface(Model model, int chi) {
    return Fixtures.findings(Quantity.SURFACE, model, "corner", chi);
  }

  private static Enclosure reference(String name, String parameters) {
    Map<String, String> row =
        Fixtures.table("walls").stream()
            .filter(
                each -> name.equals(each.get("model")) && parameters.equals(each.get("parameters")))
            .findFirst()
            .orElseThrow();
    return new Enclosure(new BigDecimal(row.get("lower")), new BigDecimal(row.get("upper")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"monomer-dimer 1 12 2e-15", "hard-core 1 12 1e-13", "ising 0.3,0 12 1e-9"})
  void meetsTheReference(String name, String parameters, int chi, double width) {
    Enclosure found = surface(model(name, parameters), chi).value();
    Enclosure known = reference(name, parameters);
    assertThat(found.contains(known) || known.contains(found)).as("%s", found).isTrue();
    assertThat(found.width()).isLessThan(width);
  }

  @Test
  @Tag("slow")
  void hasTwentyDigitsOfTheFreeFermionsValue() {
    Enclosure found = surface(model("ising", "0.2,0"), 32).value();
    assertThat(found.contains(reference("ising", "0.2,0"))).as("%s", found).isTrue();
    assertThat(found.width()).isLessThan(1e-20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "hard-core 0.3 12",
        "monomer-dimer 0.1 12",
        "widom-rowlinson 0.1 8",
        "ising -0.1,0.4 10"
      })
  @Tag("slow")
  void meetsTheSlitForm(String name, String parameters, int depth) {
    Model model = model(name, parameters);
    Problem total = Problem.of(Quantity.SURFACE, List.of(model)).withK0(0);
    Enclosure slit = Fixtures.solve(total, "tree", depth).best().get(0).widest();
    assertOverlap(surface(model, 8).value(), slit, 1e-4);
  }

  static Stream<Model> modelsWithOnePhase() {
    return Stream.of(
        model("monomer-dimer", "0.5"),
        model("kings", "0.3"),
        model("couplings", "0.1,0.2,-0.05"),
        Planar.sites(
            numbers("0 2 0.5"),
            List.of(matrix("1 1 1 1 3 2 1 2 0"), matrix("1 0 1 0 5 7 1 7 6")),
            null));
  }

  /** The box is three times as long on the first axis, so its second wall counts three times. */
  @ParameterizedTest
  @MethodSource("modelsWithOnePhase")
  @Tag("slow")
  void theExcessOfThickerStripsFallsTowardsIt(Model model) {
    Problem problem =
        Problem.of(Quantity.SURFACE, List.of(model))
            .withShape(List.of(Rational.of(3), Rational.ONE));
    Enclosure found = Fixtures.solve(problem, "corner", 8).best().get(0).widest();
    double pressure = Fixtures.bound(Quantity.PRESSURE, model, "corner", 8).lower();
    int thickest = model.typed().spins().size() == 2 ? 7 : 5;
    double excess = Double.POSITIVE_INFINITY;
    for (int sites = model.typed() instanceof SiteWeights ? 1 : 2; sites <= thickest; sites += 2) {
      double growth =
          (new PlainStrip(model, 1, sites).growth() + 3 * new PlainStrip(model, 2, sites).growth())
              / 4;
      assertThat(growth - sites * pressure).isBetween(found.toInterval().lower() - 1e-12, excess);
      excess = growth - sites * pressure;
    }
    assertEncloses(found, excess, 3e-5, 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"ising 0.8,0", "hard-core 20"})
  void anOrderedPhaseHasOnlyTheUpperEndAndSaysSo(String name, String parameters) {
    Model model = model(name, parameters);
    Findings found = surface(model, 6);
    double pressure = Fixtures.bound(Quantity.PRESSURE, model, "corner", 6).upper();
    double strip = new PlainStrip(model, 1, 7).growth() - 7 * pressure;
    assertThat(found.value().lower()).isNull();
    assertThat(found.value().toInterval().upper()).isBetween(strip - 2e-3, strip + 1e-4);
    assertThat(found.bounds().get(0).note()).contains("only the upper end", "strips");
  }

  /** To first order a wall costs λ dimers, or frees λ² pairs of neighbours. */
  @ParameterizedTest
  @CsvSource({
    "monomer-dimer,0,0,1e-40",
    "hard-core,0,0,1e-40",
    "monomer-dimer,1e-12,-1e-12,1e-30",
    "hard-core,1e-12,1e-24,1e-30",
    "hard-core,1e12,0,Infinity",
    "monomer-dimer,1e12,-0.14,Infinity"
  })
  @Tag("slow")
  void extremeActivitiesGiveAnInterval(String name, String lambda, double value, double width) {
    Enclosure found = surface(model(name, lambda), 8).value();
    assertEncloses(found, value, 1e-10 * Math.abs(value), width);
  }

  @Test
  void onlyAModelWithAKnownLimitOverBoxesHasNoNote() {
    Enclosure any = FOUND.value();
    assertThat(WallNotes.on(model("hard-core", "1.68"), any)).isEmpty();
    assertThat(WallNotes.on(model("monomer-dimer", "100"), any)).isEmpty();
    assertThat(Stream.of(model("hard-core", "27/16"), model("dimers", ""), model("kings", "0.1")))
        .allMatch(model -> WallNotes.on(model, any).contains("strips"));
  }

  @Test
  void termsThatAreAskedForComeFromTheCavityMethodsBesideTheTotal() {
    Problem problem = Problem.of(Quantity.SURFACE, List.of(model("hard-core", "0.2"))).withK0(2);
    Effort effort =
        Effort.of(
            problem, "auto", OptionalInt.of(8), OptionalDouble.of(1e-12), OptionalDouble.empty());
    Results results = new Results(problem);
    assertThat(new Solver(problem, effort, Runner.inProcess()).solve(results)).isEmpty();
    Intersection best = results.best().get(0);
    assertThat(best.totals().get(0).upperFrom()).startsWith("corner");
    assertThat(best.narrowest().depth()).isEqualTo(8);
    assertThat(best.narrowest().findings().terms()).anyMatch(term -> term.k() == 2);
    assertThatThrownBy(() -> Effort.atDepth(problem, "corner", 8)).hasMessageContaining("no terms");
  }

  @Test
  void aWitnessProvesWhatItsRoundFound() {
    Witness witness = FOUND.evidence().get(0).witness();
    assertThat(new CornerMethod().checkSurface(SQUARES, SQUARE, witness)).isEqualTo(FOUND.value());
    assertThatThrownBy(() -> new CornerMethod().checkSurface(model("ice", ""), SQUARE, witness))
        .hasMessageContaining("only for monomer-dimer and for spins on sites");
  }

  @ParameterizedTest
  @CsvSource({
    "wall_rows,'',missing",
    "wall_rows,9,from 0 to 8",
    "wall_rows,8,size of the wall's matrices",
    "wall_ring_1,14,from 16",
    "wall_ring_1,33,even",
    "wall_ring_1,'',missing",
    "wall_ring_2,32,no list",
    "wall_vector_1,1 2,entries",
    "wall_vector_1,0,bits",
    "wall_vector_1,'',missing"
  })
  void refusesAMalformedList(String name, String entries, String message) {
    Witness witness = with(FOUND.evidence().get(0).witness(), name, entries);
    assertThatThrownBy(() -> new CornerMethod().checkSurface(SQUARES, SQUARE, witness))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
