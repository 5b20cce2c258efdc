package cavity.finite.exact;

import static cavity.finite.BruteForce.holds;
import static cavity.finite.Specimens.solve;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Cavity;
import cavity.finite.BruteForce;
import cavity.finite.FiniteMethod;
import cavity.finite.Specimens;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExactMethodTest {
  private static final BigInteger MERSENNE = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);

  static Stream<Model> models() {
    return Stream.concat(
        Specimens.small()
            .flatMap(
                graph -> Stream.concat(Specimens.safeModels(graph), Specimens.unsafeModels(graph))),
        Specimens.safeModelsOnPieces());
  }

  private static Rational count(Model model) {
    return requireNonNull(solve(Quantity.COUNT, model, "exact", 2).details().count());
  }

  /** A small graph would be summed in long integers. */
  private static Rational byPrimes(Model model) {
    Fractions fractions = new Fractions(model);
    LogSums.Sum sum = ExactMethod.sum(model, /* isFine= */ false);
    return LogSums.run(List.of(sum), "", "", Stages.IN_PLACE)
        .get(0)
        .map(fractions::order)
        .map(
            order ->
                fractions.count(
                    order, Residues.run(List.of(order), "", "", Stages.IN_PLACE).get(0)))
        .orElse(Rational.ZERO);
  }

  private static List<BigInteger> coefficients(Model model) {
    Problem problem = Problem.of(Quantity.COUNT, List.of(model)).withDetails();
    return solve(problem, "exact", 2).details().coefficients();
  }

  private static Model at1(String model, Lattice graph) {
    return model.equals("dimer")
        ? Models.withMonomerActivity(graph, Rational.ZERO)
        : Family.named(model).at(graph, Map.of());
  }

  @Test
  void itEqualsBruteForceOnOneRandomGraph() {
    Specimens.safeModels(Specimens.small().findFirst().orElseThrow())
        .forEach(this::itEqualsBruteForce);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void itEqualsBruteForce(Model model) {
    BruteForce truth = new BruteForce(model);
    assertThat(count(model)).isEqualTo(truth.count());
    assertThat(byPrimes(model)).isEqualTo(truth.count());
    if (truth.count().isZero()) {
      assertThatThrownBy(() -> solve(Quantity.PRESSURE, model, "exact", 1))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("has no configuration");
      return;
    }
    for (int depth = 1; depth <= 2; depth++) {
      Enclosure pressure = solve(Quantity.PRESSURE, model, "exact", depth).widest();
      assertThat(pressure.meets(truth.pressure())).as("%s", pressure).isTrue();
      assertThat(pressure.width()).isLessThan(depth == 1 ? 1e-13 : 1e-27);
    }
  }

  @Tag("slow")
  @Test
  void eachSiteHasItsDensity() {
    Lattice graph = Specimens.small().findFirst().orElseThrow();
    for (Model model : Specimens.safeModels(graph).toList()) {
      BruteForce truth = new BruteForce(model);
      Intersection secants = solve(Quantity.DENSITY, model, "exact", 2);
      assertThat(holds(secants.totals().get(0).bound().value(), truth.meanDensity(0))).isTrue();
      assertThat(secants.width()).isLessThan(1e-12);
      if (!FiniteMethod.isShareOfEdges(model)) {
        Intersection proven =
            solve(Problem.of(Quantity.DENSITY, List.of(model)).withDetails(), "exact", 1);
        List<Interval> sites = proven.details().sites().get(0);
        assertThat(IntStream.range(0, graph.graph().sites()))
            .allMatch(site -> holds(Enclosure.of(sites.get(site)), truth.density(0, site)));
        assertThat(proven.width()).isLessThan(1e-13);
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/boxes.tsv", delimiter = '\t', numLinesToSkip = 4)
  void boxesHaveTheirPublishedSums(String model, String box, String sum) {
    List<BigInteger> terms = Stream.of(sum.split(",", -1)).map(BigInteger::new).toList();
    Model gas = at1(model, Specimens.box(box));
    assertThat(terms.size() == 1 ? List.of(count(gas).numerator()) : coefficients(gas))
        .isEqualTo(terms);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/graphs.tsv", delimiter = '\t', numLinesToSkip = 2)
  void shuffledGraphsHaveTheirPublishedCounts(String graph, String model, BigInteger published) {
    Model shuffled = at1(model, Specimens.shuffled(Specimens.named(graph), 1));
    BigInteger count = count(shuffled).numerator();
    assertThat(graph.endsWith("mod") ? count.mod(MERSENNE) : count).isEqualTo(published);
  }

  /** Kaufman's sum of four products, for the torus of m rows and n columns. */
  @ParameterizedTest
  @CsvSource({"6, 6, 0.44", "5, 8, 0.2", "4, 3, 1.5", "2, 2, 0.3", "1, 4, 0.7", "2, 1, 0.7"})
  void isingIsKaufmans(int m, int n, String coupling) {
    double k = Double.parseDouble(coupling);
    double[] products = {1, 1, 1, 1};
    for (int r = 0; r < 2 * n; r++) {
      double c = Math.cosh(2 * k) / Math.tanh(2 * k) - Math.cos(Math.PI * r / n);
      double gamma = r == 0 ? 2 * k + Math.log(Math.tanh(k)) : Math.log(c + Math.sqrt(c * c - 1));
      products[r % 2] *= 2 * Math.cosh(m * gamma / 2);
      products[2 + r % 2] *= 2 * Math.sinh(m * gamma / 2);
    }
    double sum = (products[0] + products[1] + products[2] + products[3]) / 2;
    double pressure = Math.log(2 * Math.sinh(2 * k)) / 2 + Math.log(sum) / (m * n);
    Model model = Models.ising(Specimens.torus(m + "x" + n), Exact.parse(coupling), Rational.ZERO);
    Enclosure found = solve(Quantity.PRESSURE, model, "exact", 1).widest();
    assertThat(found.meets(Enclosure.of(new Interval(pressure - 1e-13, pressure + 1e-13))))
        .isTrue();
    assertThat(found.width()).isLessThan(1e-14);
    Intersection count = solve(Quantity.COUNT, model, "exact", 2);
    assertThat(count.details().count()).isNull();
    assertThat(count.totals().get(0).bound().note()).contains("not the exact count");
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "6, 9", "3, 10", "5, 5"})
  void perfectMatchingsAreKasteleyns(int m, int n) {
    double product = 1;
    for (int j = 1; j <= (m + 1) / 2; j++) {
      for (int k = 1; k <= (n + 1) / 2; k++) {
        double x = 2 * Math.cos(Math.PI * j / (m + 1));
        double y = 2 * Math.cos(Math.PI * k / (n + 1));
        product *= x * x + y * y;
      }
    }
    assertThat(count(at1("dimer", Specimens.box(m + "x" + n))))
        .isEqualTo(Rational.of(Math.round(product)));
  }

  @Test
  void theDensityOfStatesGivesEveryTemperature() {
    Model potts = Models.potts(Specimens.torus("3x3"), 3, Exact.parse("-log(5)"), Rational.ZERO);
    List<BigInteger> states = coefficients(potts);
    BigInteger scaled =
        IntStream.range(0, states.size())
            .mapToObj(k -> states.get(k).multiply(BigInteger.valueOf(5).pow(k)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(new Rational(scaled, BigInteger.valueOf(5).pow(18))).isEqualTo(count(potts));
    assertThat(Cavity.ising(2, "1", "0").torus(4, 4).coefficients().subList(0, 9))
        .map(BigInteger::intValue)
        .containsExactly(2, 0, 0, 0, 32, 0, 64, 0, 424);
  }

  @Test
  void theSectorsOfACutSweepAddUp() {
    Lattice torus = Specimens.torus("4x5");
    for (Model model : List.of(at1("hard-core", torus), at1("monomer-dimer", torus))) {
      Tour way = Tours.of(model, 20).orElseThrow();
      assertThat(way.sectors()).isGreaterThan(2);
      List<Exact> values = Tours.values(model);
      List<BigInteger> primes = Residues.primes(70, BigInteger.ONE);
      Residues.Order order = new Residues.Order(way, Fractions.rationals(values), primes);
      long[] residues = Residues.run(List.of(order), "", "", Stages.IN_PLACE).get(0);
      assertThat(Residues.join(residues, primes, BigInteger.ONE))
          .isEqualTo(count(model).numerator());
      LogSums.Sum sum = new LogSums.Sum(way, values, Map.of(), /* isFine= */ true);
      Enclosure log = LogSums.run(List.of(sum), "", "", Stages.IN_PLACE).get(0).orElseThrow();
      assertThat(log.contains(Enclosure.of(count(model).enclose(60).log()))).isTrue();
      assertThat(log.width()).isLessThan(1e-25);
    }
  }

  @Test
  void patternsAreForbiddenWhereverTheyFit() {
    Map<String, ?> noThree =
        Map.of("spins", List.of("0", "1"), "forbidden", List.of(List.of(List.of("1", "1", "1"))));
    assertThat(count(Specimens.custom(Specimens.box("10"), noThree))).isEqualTo(Rational.of(504));
    assertThat(count(Specimens.custom(Specimens.torus("10"), noThree))).isEqualTo(Rational.of(443));
    assertThat(count(Specimens.custom(Specimens.torus("2"), noThree))).isEqualTo(Rational.of(3));
    List<String> ones = List.of("1", "1");
    Map<String, ?> noBlock =
        Map.of("spins", List.of("0", "1"), "forbidden", List.of(List.of(ones, ones)));
    assertThat(count(Specimens.custom(Specimens.box("3x3"), noBlock))).isEqualTo(Rational.of(417));
  }

  @Test
  void theLibraryCounts() {
    int[][] triangle = {{0, 1}, {1, 2}, {2, 0}};
    assertThat(Cavity.hardCore(1, "1/2").graph(3, triangle).count()).hasToString("5/2");
    assertThat(Cavity.hardCore(1, "1").graph(0, new int[0][]).count()).hasToString("1");
    assertThat(Cavity.ice().torus(4, 4).count()).hasToString("2970");
    assertThat(Cavity.colouring("square", 3).box(3, 3).count().width()).isZero();
    assertThatThrownBy(() -> Cavity.ice().box(4, 4)).hasMessageContaining("torus with even sides");
    assertThatThrownBy(() -> Cavity.hardCore(2, "1").count()).hasMessageContaining("finite graph");
  }

  @Test
  void aCompleteGraphHasItsCounts() {
    assertThat(count(at1("hard-core", Specimens.of(40, (u, v) -> true))))
        .isEqualTo(Rational.of(41));
    assertThat(count(at1("dimer", Specimens.of(12, (u, v) -> true)))).isEqualTo(Rational.of(10395));
  }

  @Tag("slow")
  @Test
  void aStarAndALongPathAreSwept() {
    Lattice star = Specimens.star(100_000);
    assertThat(count(at1("monomer-dimer", star))).isEqualTo(Rational.of(100_001));
    assertThat(count(at1("hard-core", star)).numerator())
        .isEqualTo(BigInteger.TWO.pow(100_000).add(BigInteger.ONE));
    assertThat(count(at1("dimer", star))).isEqualTo(Rational.ZERO);
    Intersection path =
        solve(Quantity.COUNT, at1("hard-core", Specimens.box("1000000")), "exact", 1);
    Exact log = Exact.parse("1000002*log((1+sqrt(5))/2) - log(5)/2");
    assertThat(path.widest().contains(Enclosure.of(log.enclose(40).exp()))).isTrue();
    assertThat(path.width()).isLessThan(1e-8);
    assertThat(path.totals().get(0).bound().note()).contains("150,000 digits");
  }
}
