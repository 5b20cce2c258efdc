package cavity.transfer.corner;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.findings;
import static cavity.transfer.corner.Planar.model;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Methods;
import cavity.transfer.corner.check.Tiling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornerTest {
  private static final CornerMethod METHOD = new CornerMethod();

  /** A round whose witness, checked afresh, proves exactly the same. */
  private static Conclusion round(Model model, int chi) {
    Conclusion outcome = Search.run(model, chi);
    assertThat(METHOD.check(model, outcome.witness())).isEqualTo(outcome.pressure());
    return outcome;
  }

  private static void assertMeets(Enclosure found, Enclosure known, double width) {
    assertThat(found.meets(known)).as("%s meets %s", found, known).isTrue();
    assertThat(found.width()).as("width of %s", found).isLessThan(width);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "hard-core 1 64 1e-51",
        "monomer-dimer 1 56 1e-51",
        "hard-core 0.5 16 1e-36",
        "hard-core 2 24 1e-23",
        "monomer-dimer 2 20 1e-28",
        "monomer-dimer 10 24 1e-21",
        "ising 0.3,0.1 24 1e-31",
        "ising 0.6,0.1 12 1e-31",
        "potts3 0.5 24 1e-24",
        "widom-rowlinson 0.5 16 1e-21",
        "colouring 4 48 1e-13",
        "colouring 5 48 1e-15",
        "vertex 0,1,1,1,1 10 1e-40"
      })
  void meetsTheReferenceIntervals(String name, String parameters, int chi, double width) {
    Conclusion outcome = round(model(name, parameters), chi);
    assertMeets(outcome.pressure(), Planar.reference(name, parameters), width);
    assertThat(outcome.gapless()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0.1,16,1e-45,false",
    "0.3,0.3,20,1e-24,false",
    "-0.3,-0.3,20,1e-24,false",
    "0.4,0.4,28,1e-16,false",
    "0.44,0.44,24,1e-4,true",
    "0.6,0.6,24,1e-26,false",
    "-0.6,-0.6,24,1e-26,false",
    "1,1,16,1e-30,false",
    "0.3,0.1,16,1e-24,false",
    "0.1,-0.3,16,1e-24,false",
    "0.9,0.4,24,1e-12,false",
    "-0.4,0.9,24,1e-8,true",
    "-0.9,-0.4,24,1e-9,false"
  })
  void holdsOnsagersValue(String across, String along, int chi, double width, boolean gapless) {
    List<String> sizes = Stream.of(across, along).map(k -> k.replace("-", "")).sorted().toList();
    Conclusion outcome = round(model("couplings", across + "," + along), chi);
    assertMeets(
        outcome.pressure(), Planar.solved("ising", sizes.get(1) + "," + sizes.get(0)), width);
    assertThat(outcome.findings().bounds().get(0).note().contains("No gap")).isEqualTo(gapless);
  }

  /** With only diagonal couplings, the two sublattices are two Ising models. */
  @Test
  void diagonalCouplingsAloneGiveOnsagersValue() {
    assertMeets(
        round(model("couplings", "0,0,0.1"), 24).pressure(),
        Planar.solved("ising", "0.1,0.1"),
        1e-15);
  }

  @ParameterizedTest
  @CsvSource({"ice,ice,''", "dimers,dimers,''", "colouring,ice,3"})
  void criticalModelsGetBothEnds(String name, String solved, String parameters) {
    assertMeets(round(model(name, parameters), 32).pressure(), Planar.solved(solved, ""), 5e-3);
  }

  /** The value is Chan and Rechnitzer's. */
  @Test
  void countsKings() {
    Enclosure growth = round(model("kings", "1"), 24).pressure().map(Real::exp);
    assertEncloses(growth, 1.342643951124601, 1e-15, 1e-21);
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core,0.3,window,12,PRESSURE",
    "monomer-dimer,0.7,series,12,PRESSURE",
    "widom-rowlinson,0.1,tree,8,PRESSURE",
    "hard-core,0.3,window,12,DENSITY",
    "monomer-dimer,0.7,series,12,DENSITY"
  })
  void liesInsideTheOtherMethods(
      String name, String activity, String other, int depth, Quantity quantity) {
    Model model = model(name, activity);
    Findings corner = findings(quantity, model, "corner", 12);
    assertThat(findings(quantity, model, other, depth).value().contains(corner.value())).isTrue();
    assertThat(corner.value().width()).isLessThan(quantity == Quantity.PRESSURE ? 1e-20 : 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "hard-core 0 0 1e-60",
        "monomer-dimer 0 0 1e-60",
        "hard-core 1e-12 9.999999999975e-13 1e-55",
        "hard-core 1e12 13.815510557964774 1e-12",
        "ising 20,0 40 1e-12",
        "ising -20,1 40 1e-12",
        "ising 20,-1 41 1e-50",
        "colouring 2 0 1e-12",
        "couplings 5,5,-8 16 1e-9",
        "vertex 0,0,0,0,3 1.0986122886681098 1e-60"
      })
  void treatsExtremeWeights(String name, String parameters, double value, double width) {
    assertEncloses(
        round(model(name, parameters), 12).pressure(),
        value,
        1e-14 * value + (name.equals("couplings") ? 1e-9 : 0),
        width);
  }

  @Test
  void treatsTheDensestDimersAndSixteenSpins() {
    Enclosure dense = round(model("monomer-dimer", "1e12"), 16).pressure();
    assertEncloses(dense, Math.log(1e6) + 0.29156, 1e-5, 1e-2);
    Model potts = model("potts", "16,0.1,0");
    assertThat(METHOD.depths(Problem.of(Quantity.PRESSURE, List.of(potts)))).startsWith(2, 16, 20);
    assertMeets(
        round(potts, 2).pressure(), findings(Quantity.PRESSURE, potts, "tree", 3).value(), 2e-8);
  }

  /** With M(a,b) = g(a)·g(b) the sites are independent. One spin is forbidden, and one is rare. */
  @Test
  void holdsTheValueOfIndependentSitesAtAnyScale() {
    List<Exact> g =
        Stream.of("1e9", "1e9+1/3", "1e9-1", "1e9-5").map(log -> Exact.parse(log).exp()).toList();
    List<Exact> single = Stream.of("1", "1/7", "0", "exp(-200)").map(Exact::parse).toList();
    Model model =
        Planar.sites(single, List.of(Matrix.of(4, (a, b) -> g.get(a).times(g.get(b)))), null);
    Enclosure exact = Enclosure.of(Exact.parse("4e9+log(1+exp(4/3)/7+exp(-220))").enclose(79));
    assertMeets(round(model, 4).pressure(), exact, 1e-58);
  }

  @Test
  void aRoughTensorIsMadeUpForByItsOffset() {
    Model model =
        model("vertex", "0,0,0,0,1")
            .with(
                new EdgeWeights(
                    Planar.names(2),
                    List.of(Rational.ONE, Rational.of(1, 3)),
                    Matrix.of(2, (a, b) -> Rational.ONE),
                    Stream.of(0, 0, 0, 0, 1).<Exact>map(Rational::of).toList()));
    BigDecimal exact = Exact.parse("-2*log(3)").enclose(60).lower();
    for (int bits = 2; bits < 40; bits++) {
      Tiling tiling = Tiling.of(model, bits);
      Real pressure = tiling.pressure(tiling.network().greatest(50).log());
      assertThat(pressure.contains(exact)).isTrue();
      assertThat(Enclosure.of(pressure).width()).isGreaterThan(1.001 * Math.scalb(1.0, -1 - bits));
      assertThat(Enclosure.of(pressure).width()).isLessThan(Math.scalb(1.0, -bits));
    }
  }

  /** Rounds that are all true must meet each other and the tree, whatever the model forbids. */
  @Test
  @Tag("slow")
  void roundsOfRandomModelsMeet() {
    Random random = new Random(6);
    int treated = 0;
    int narrow = 0;
    for (int trial = 0; trial < 40; trial++) {
      Model model = randomModel(random);
      if (METHOD.objection(Problem.of(Quantity.PRESSURE, List.of(model))).isEmpty()) {
        Enclosure deep = round(model, 8).pressure();
        for (int chi : new int[] {1, 3}) {
          assertMeets(deep, round(model, chi).pressure(), 0.5);
        }
        treated++;
        if (Methods.named("tree")
            .objection(Problem.of(Quantity.PRESSURE, List.of(model)))
            .isEmpty()) {
          Enclosure tree = findings(Quantity.PRESSURE, model, "tree", 5).value();
          assertMeets(deep, tree, 0.5);
          narrow += Math.max(tree.width(), deep.width()) < 1e-3 ? 1 : 0;
        }
      }
    }
    assertThat(treated).isGreaterThan(30);
    assertThat(narrow).isGreaterThan(5);
  }

  private static Model randomModel(Random random) {
    int q = random.nextInt(2, 4);
    List<Exact> single = randomWeights(random, q);
    return switch (random.nextInt(4)) {
      case 0 -> Planar.sites(single, List.of(randomMatrix(random, q)), null);
      case 1 ->
          Planar.sites(single, List.of(randomMatrix(random, q), randomMatrix(random, q)), null);
      case 2 -> Planar.sites(single, List.of(randomMatrix(random, q)), randomMatrix(random, q));
      default ->
          Models.custom(
              Planar.PLANE,
              new EdgeWeights(
                  Planar.names(q),
                  single,
                  randomMatrix(random, q),
                  q == 2 ? randomWeights(random, 5) : List.of()));
    };
  }

  private static Matrix randomMatrix(Random random, int q) {
    List<Exact> weights = randomWeights(random, q * q);
    return Matrix.of(
        q,
        (a, b) ->
            weights.get(
                Math.abs(a - b) == 1 && a * b == 0
                    ? 0
                    : 1 + Math.min(a, b) * (q - 1) + Math.max(a, b)));
  }

  /** The first is not zero. */
  private static List<Exact> randomWeights(Random random, int count) {
    int spread = List.of(1, 3, 40).get(random.nextInt(3));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                i > 0 && random.nextInt(5) == 0
                    ? Rational.ZERO
                    : Rational.of(random.nextInt(-spread, spread + 1), 4).exp())
        .toList();
  }

  @Test
  void objectsToAModelWithNoConfiguration() {
    Model empty =
        Planar.sites(
            List.of(Rational.ONE, Rational.ZERO),
            List.of(Matrix.of(2, (a, b) -> a.equals(b) ? Rational.ZERO : Rational.ONE)),
            null);
    assertThat(METHOD.objection(Problem.of(Quantity.PRESSURE, List.of(empty))))
        .hasValueSatisfying(text -> assertThat(text).contains("no configuration"));
  }
}
