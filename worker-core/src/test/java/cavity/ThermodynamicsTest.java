package cavity;

import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quantities of models whose pressure is known as a function of β. */
class ThermodynamicsTest {
  /** The error of the references below, which are differentiated in doubles. */
  private static final double TOLERANCE = 3e-11;

  /** The energy is −dP/dβ, here by a difference of fourth order. */
  private static void check(Cavity model, double beta, DoubleUnaryOperator pressure, double width) {
    DoubleUnaryOperator rise =
        step -> pressure.applyAsDouble(beta + step) - pressure.applyAsDouble(beta - step);
    double energy = -(8 * rise.applyAsDouble(2e-4) - rise.applyAsDouble(4e-4)) / 24e-4;
    Cavity scaled = model.beta(Double.toString(beta));
    check(scaled.energy(), energy, width);
    check(scaled.entropy(), pressure.applyAsDouble(beta) + beta * energy, width);
  }

  private static void check(Bounds bounds, double value, double width) {
    Fixtures.assertEncloses(interval(bounds), value, TOLERANCE, width);
  }

  private static void check(Bounds one, Bounds other, double width) {
    Fixtures.assertOverlap(interval(one), interval(other), width);
  }

  private static Interval interval(Bounds bounds) {
    return new Interval(bounds.lower(), bounds.upper());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 0, 0.3, 1.25})
  void theIsingChainInAField(double beta) {
    check(
        Cavity.ising(1, "1", "0.4").depth(120),
        beta,
        b -> b + log(cosh(0.4 * b) + sqrt(Math.pow(Math.sinh(0.4 * b), 2) + exp(-4 * b))),
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 0.3, 1.25})
  void theFreeEnergyAndTheHeatCapacityOfTheIsingChain(double beta) {
    Cavity chain = Cavity.ising(1, "1", "0").beta(Double.toString(beta)).method("tree").depth(200);
    DoubleUnaryOperator pressure = b -> log(2 * cosh(b));
    check(chain.freeEnergy(), -pressure.applyAsDouble(beta) / beta, 1e-11);
    double bend =
        pressure.applyAsDouble(1.1 * beta)
            - 2 * pressure.applyAsDouble(beta)
            + pressure.applyAsDouble(0.9 * beta);
    check(chain.heatCapacity("0.1"), 100 * bend, 1e-9);
    Fixtures.assertEncloses(
        interval(chain.heatCapacity()), Math.pow(beta / cosh(beta), 2), 1e-6, 1e-5);
  }

  /** The tree takes it from the densities, and the corner method from secants. */
  @ParameterizedTest
  @ValueSource(strings = {"tree", "corner"})
  void theMagnetisationOfIndependentSpins(String method) {
    Function<Cavity, Bounds> mean = model -> model.method(method).depth(4).magnetisation();
    double e = exp(0.6);
    check(mean.apply(Cavity.ising(2, "0", "0.3").beta("2")), tanh(0.6), 1e-8);
    check(mean.apply(Cavity.potts(2, 3, "0", "0.6")), (e - 1) / (e + 2), 1e-8);
    check(mean.apply(Cavity.clock(2, 4, "0", "0.6")), tanh(0.3), 1e-8);
    Map<String, ?> named = Map.of("spins", List.of("-1/2", "+2.5"), "site_weights", List.of(1, 3));
    check(mean.apply(Cavity.custom(2, named)), 1.75, 1e-8);
    Map<String, ?> onEdges =
        Map.of("on", "edges", "spins", List.of(0, 2), "h", List.of(0, "log(3)"));
    check(mean.apply(Cavity.custom(2, onEdges)), 0.5, 1e-8);
  }

  /** Its transfer matrix is circulant, so the top eigenvalue is the sum of a row. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 8})
  void theClockChain(int states) {
    double row =
        IntStream.range(0, states)
            .mapToDouble(a -> exp(0.3 * Math.cos(2 * Math.PI * a / states)))
            .sum();
    check(Cavity.clock(1, states, "0.3", "0").depth(60).pressure(), log(row), 1e-12);
  }

  /** The helix has the upper end of the pressure alone, which is the lower end here. */
  @Test
  void aFreeEnergyMayHaveOneEnd() {
    Cavity cubes = Cavity.hardCore(3, "1").temperature("2").method("helix").depth(8);
    assertThat(cubes.freeEnergy().lowerFrom()).isEqualTo("helix 8");
    assertThat(cubes.freeEnergy().lower()).isCloseTo(-2 * cubes.pressure().upper(), within(1e-14));
  }

  /** The tree bears a spread of 300, and the colder pressure would have 437. */
  @Test
  void aMethodMustBearTheColderEndOfTheResolution() {
    Cavity frozen = Cavity.ising(1, "1", "0").beta("28.75").method("tree").depth(4);
    assertThat(frozen.heatCapacity("0.1").lower()).isZero();
    assertThatThrownBy(() -> frozen.heatCapacity("0.9")).hasMessageContaining("at most 300");
  }

  /** k_B·300 K is 25.851999786435 meV, 2.494338785445972 kJ/mol and 0.596161277592249 kcal/mol. */
  @ParameterizedTest
  @CsvSource({
    "eV, 0.025851999786435",
    "meV, 25.851999786435",
    "kJ/mol, 2.494338785445972",
    "kcal/mol, 0.596161277592249"
  })
  void aTemperatureMayBeInKelvin(String unit, double thermal) {
    Cavity free = Cavity.ising(1, "0", "0").kelvin("300", unit).depth(2);
    check(free.freeEnergy(), -thermal * log(2), 1e-12);
  }

  @Test
  void eachSpinMayHaveItsChemicalPotential() {
    Cavity gas =
        Cavity.potts(3, 3, "0", "0").mu("2", "log(2)").mu("3", "-log(2)").beta("2").depth(2);
    check(gas.pressure(), log(1 + 4 + 0.25), 1e-13);
    check(gas.density("2"), 4 / 5.25, 1e-13);
    assertThatThrownBy(gas.mu("4", "1")::pressure).hasMessageContaining("no spin '4'");
  }

  @Test
  void thePottsChain() {
    check(Cavity.potts(1, 5, "-2", "0").depth(60), 0.7, b -> log(exp(-2 * b) + 4), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"tree, 0.5", "window, 0.5", "tree, -1", "window, 0"})
  void hardCoreOnTheChain(String method, double beta) {
    check(
        Cavity.hardCore(1, "3").method(method).depth(80),
        beta,
        b -> chainGas(Math.pow(3, b)),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "series", "window"})
  void dimersOnTheChain(String method) {
    check(
        Cavity.monomerDimer(1, "1/3").method(method).depth(60),
        1.5,
        b -> chainGas(Math.pow(3, -b)),
        1e-12);
  }

  private static double chainGas(double activity) {
    return log((1 + sqrt(1 + 4 * activity)) / 2);
  }

  /** With H(a,b) = f(a) + f(b) a site has the energy h + 2d·f, whatever its neighbours. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8})
  void independentSitesInAnyDimension(int dim) {
    Cavity model =
        Cavity.custom(
            dim,
            Map.of(
                "spins", List.of("a", "b", "c"),
                "H", List.of(List.of(0.2, 0, 0.3), List.of(0, -0.2, 0.1), List.of(0.3, 0.1, 0.4)),
                "site_weights", List.of(2, 1, "exp(0.5)")));
    check(
        model.depth(3),
        0.6,
        b -> log(exp(b * (log(2) - 0.2 * dim)) + exp(b * 0.2 * dim) + exp(b * (0.5 - 0.4 * dim))),
        1e-4);
  }

  @Test
  void isingOnThePlaneByTheTree() {
    check(Cavity.ising(2, "1", "0").depth(13), 0.1, b -> onsager(b, b), 2e-3);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1e-6", "-0.2, 1e-8", "0.7, 2e-2"})
  void isingOnThePlaneByTheCornerMethod(double beta, double width) {
    check(Cavity.ising(2, "1", "0").method("corner").depth(10), beta, b -> onsager(b, b), width);
  }

  @Test
  void isingWithACouplingForEachAxis() {
    IntFunction<List<List<Integer>>> bond = k -> List.of(List.of(-k, k), List.of(k, -k));
    Cavity model =
        Cavity.custom(
            2, Map.of("spins", List.of(1, -1), "H", List.of(bond.apply(3), bond.apply(1))));
    check(model.method("corner").depth(10), 0.1, b -> onsager(3 * b, b), 1e-6);
  }

  /** Each site has two edges of Z², and they are independent. */
  @Test
  void spinsOnEdgesCountPerSite() {
    Cavity model =
        Cavity.custom(
            2,
            Map.of(
                "on", "edges",
                "spins", List.of("out", "in"),
                "h", List.of(0, 1),
                "vertex_weights", List.of(1, 2, 4, 8, 16)));
    check(model.method("corner").depth(2), 0.5, b -> 2 * log(1 + exp(b * (log(4) - 1))), 1e-9);
  }

  @Test
  void theCornerMethodMeetsTheDensityOfAGas() {
    Cavity dimers = Cavity.monomerDimer(2, "1/4").beta("0.5");
    Cavity series = dimers.method("series").depth(18);
    check(dimers.method("corner").depth(8).energy(), series.energy(), 1e-6);
    check(dimers.method("corner").depth(8).entropy(), series.entropy(), 1e-6);
  }

  /** Onsager's double integral, by the midpoint rule, which converges exponentially. */
  private static double onsager(double across, double along) {
    int n = 96;
    double[] cosines =
        IntStream.range(0, n).mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / n)).toArray();
    double product = cosh(2 * across) * cosh(2 * along);
    double x = Math.sinh(2 * across);
    double y = Math.sinh(2 * along);
    return log(2)
        + IntStream.range(0, n * n)
                .mapToDouble(i -> log(product - x * cosines[i / n] - y * cosines[i % n]))
                .sum()
            / (2 * n * n);
  }

  /** The high-temperature series of the cubic lattice, whose next term is below 1e-12 here. */
  @Test
  void isingInSpace() {
    check(
        Cavity.ising(3, "1", "0").depth(9),
        0.04,
        b -> {
          double u = Math.pow(tanh(b), 2);
          return log(2) + 3 * log(cosh(b)) + u * u * (3 + u * (22 + u * (187.5 + u * 1980)));
        },
        5e-3);
  }

  /** The kagome lattice is the honeycomb's line graph, and has 3/2 as many sites. */
  @Test
  void aGasOnAnotherLatticeCountsPerSite() {
    Cavity sites = Cavity.hardCore("kagome", "1/9").beta("0.5").depth(12);
    Cavity dimers = Cavity.monomerDimer("honeycomb", "1/9").beta("0.5").depth(16);
    for (Function<Cavity, Bounds> quantity :
        List.<Function<Cavity, Bounds>>of(Cavity::energy, Cavity::entropy)) {
      Fixtures.assertOverlap(
          interval(quantity.apply(sites)).times(Interval.of(1.5)),
          interval(quantity.apply(dimers)),
          1e-4);
    }
  }

  @Test
  void theSecantsOfAGasMeetItsDensity() {
    Cavity spins =
        Cavity.custom(
                3,
                Map.of(
                    "spins", List.of("empty", "full"),
                    "weights", List.of(List.of(1, 1), List.of(1, 0)),
                    "site_weights", List.of(1, "0.2")))
            .temperature("0.5")
            .depth(9);
    Cavity gas = Cavity.hardCore(3, "0.2").beta("2").depth(12);
    check(spins.energy(), gas.energy(), 1e-3);
    check(spins.entropy(), gas.entropy(), 1e-3);
  }

  @Test
  void aModelWithOneEnergyHasItExactly() {
    Cavity squares = Cavity.hardCore(2, "1").method("window").depth(16);
    check(squares.energy(), 0, 0);
    check(squares.heatCapacity(), 0, 0);
    check(Cavity.ising(3, "1", "0").beta("0").depth(2).heatCapacity(), 0, 0);
    check(squares.entropy(), 0.4074951012607, 1e-5);
    check(Cavity.hardCore(3, "0").depth(3).entropy(), 0, 1e-14);
    check(Cavity.ising(4, "0", "0").depth(3).entropy(), log(2), 1e-13);
  }

  @Test
  void energiesMayBeInAnyUnit() {
    Cavity kelvin =
        Cavity.custom(
            1,
            Map.of("spins", List.of(1, -1), "H", List.of(List.of(-300, 300), List.of(300, -300))));
    Bounds energy = kelvin.depth(80).temperature("600").energy();
    check(energy, -300 * tanh(0.5), 1e-2);
    assertThat(kelvin.beta("0.01").temperature("600").depth(80).energy()).isEqualTo(energy);
    check(kelvin.energy(), -300, 0.7);
  }
}
