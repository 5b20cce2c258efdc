package cavity.marginal;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.bound;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Region;
import cavity.method.Method;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Methods;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceValuesTest {
  /** A method and depth, and the widths that it must reach for the two pressures. */
  private record Setting(String method, int depth, double pressure, double surface) {}

  /** The widths that densities must reach, by model and activity, and then by method. */
  private static final Map<String, Map<String, Double>> DENSITY_WIDTHS =
      Map.of(
          "hard-core 0.5", Map.of("tree", 8.1e-5, "window", 4.2e-6),
          "hard-core 1", Map.of("tree", 7.8e-3, "window", 6.3e-4),
          "hard-core 1.5", Map.of("tree", 6.2e-2, "window", 8.8e-3),
          "hard-core 2", Map.of("tree", 0.2, "window", 5.1e-2),
          "monomer-dimer 0.25", Map.of("tree", 4.2e-8, "series", 1.1e-8, "window", 1.8e-6),
          "monomer-dimer 1", Map.of("tree", 1.2e-4, "series", 6.7e-5, "window", 1.9e-4),
          "monomer-dimer 2", Map.of("tree", 1.2e-3, "series", 8.7e-4, "window", 9.1e-4));

  static List<Map<String, String>> rows() {
    return Fixtures.table("values");
  }

  private static List<Setting> settings(String model, int dim, String parameters) {
    return switch (model + dim) {
      case "hard-core2" ->
          parameters.matches("0.5|1")
              ? List.of(new Setting("tree", 15, 1e-3, 2e-2), new Setting("window", 18, 3e-7, 7e-4))
              : List.of(
                  new Setting("tree", 15, 3e-2, 0.3), new Setting("window", 18, 2.3e-4, 7e-2));
      case "monomer-dimer2" ->
          List.of(
              new Setting("tree", 15, 5.3e-4, 5e-3),
              new Setting("series", 16, 2e-4, 3.1e-3),
              new Setting("window", 13, 2e-6, 2e-3));
      case "monomer-dimer3" ->
          List.of(new Setting("tree", 11, 3.1e-3, 2e-2), new Setting("series", 14, 2.1e-4, 4e-3));
      case "monomer-dimer4" ->
          List.of(new Setting("tree", 10, 1.1e-2, 0), new Setting("series", 14, 7e-4, 0));
      case "ising2" ->
          List.of(
              parameters.equals("0.6,0")
                  ? new Setting("tree", 14, 2.5, 0)
                  : new Setting("tree", 14, 1.5e-2, 6e-2));
      default -> List.of(new Setting("tree", 9, 2.2e-5, 2e-4));
    };
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyMethodEnclosesTheReferenceValue(Map<String, String> row) {
    int dim = Integer.parseInt(row.get("dim"));
    List<Rational> values =
        Arrays.stream(row.get("parameters").split(",", -1)).map(Rational::parse).toList();
    Model model =
        switch (row.get("model")) {
          case "ising" -> Models.ising(Lattice.hypercubic(dim), values.get(0), values.get(1));
          case "potts3" -> Models.potts(Lattice.hypercubic(dim), 3, values.get(0), Rational.ZERO);
          default ->
              Family.named(row.get("model"))
                  .at(Lattice.hypercubic(dim), Map.of(Parameter.LAMBDA, values.get(0)));
        };
    Quantity quantity = Quantity.valueOf(row.get("quantity").toUpperCase(Locale.ROOT));
    for (Setting setting : settings(row.get("model"), dim, row.get("parameters"))) {
      assertEncloses(
          bound(quantity, model, setting.method(), setting.depth()),
          Double.parseDouble(row.get("value")),
          Double.parseDouble(row.get("tolerance")),
          switch (quantity) {
            case PRESSURE -> setting.pressure();
            case DENSITY -> densityWidth(row, setting.method());
            default -> setting.surface();
          });
    }
  }

  private static double densityWidth(Map<String, String> row, String method) {
    Map<String, Double> widths = DENSITY_WIDTHS.get(row.get("model") + " " + row.get("parameters"));
    return requireNonNull(requireNonNull(widths).get(method));
  }

  @ParameterizedTest
  @CsvSource({
    "hard-core,tree,120",
    "hard-core,window,60",
    "matching,tree,120",
    "matching,series,60",
    "matching,window,60"
  })
  @Tag("slow")
  void theChainHasItsClosedForms(String name, String method, int depth) {
    for (String lambda : List.of("0", "1e-12", "0.1", "1", "2.5")) {
      Model model = Fixtures.gas(name, 1, lambda);
      double r = Math.sqrt(1 + 4 * Double.parseDouble(lambda));
      double a = (1 + r) / 2;
      boolean hardCore = model.is(Family.HARD_CORE);
      assertEncloses(bound(Quantity.PRESSURE, model, method, depth), Math.log(a), 5e-16, 1e-12);
      assertEncloses(
          bound(Quantity.SURFACE, model, method, depth),
          Math.log((hardCore ? a * a : a) / r),
          5e-16,
          2e-12);
      assertEncloses(
          bound(Quantity.DENSITY, model, method, depth),
          (1 - 1 / r) / (hardCore ? 2 : 1),
          5e-16,
          1e-12);
    }
  }

  private static List<Method> methodsFor(Model model) {
    return Methods.applicableTo(Problem.of(Quantity.PRESSURE, List.of(model))).stream()
        .filter(MarginalMethod.class::isInstance)
        .toList();
  }

  @Test
  void theMethodsOverlap() {
    Random random = new Random(13);
    for (int i = 0; i < 150; i++) {
      Gas model = Fixtures.randomGas(random, random.nextInt(1, 4), -2, 0);
      Region region = Fixtures.randomRegion(random, model.dim());
      Interval tree = Fixtures.marginal("tree", model, region, random.nextInt(6, 11)).p();
      for (Method method : methodsFor(model.model())) {
        Fixtures.assertOverlap(
            tree,
            Fixtures.marginal(method.name(), model, region, random.nextInt(6, 11)).p(),
            model.activity().nearest() / 2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hard-core", "matching"})
  void bothEndsOfTheActivityRangeGiveValidBounds(String name) {
    boolean hardCore = name.equals("hard-core");
    for (Method method : methodsFor(Fixtures.gas(name, 2, "1"))) {
      // To leading order a site holds λ particles or 2λ dimers; packed dimers have the entropy G/π.
      assertEncloses(
          bound(Quantity.PRESSURE, Fixtures.gas(name, 2, "1e-12"), method.name(), 12),
          hardCore ? 1e-12 : 2e-12,
          1e-22,
          3e-13);
      Model dense = Fixtures.gas(name, 2, "1e12");
      assertEncloses(
          bound(Quantity.PRESSURE, dense, method.name(), 12),
          Math.log(1e6) + (hardCore ? 0 : 0.2915609),
          1e-4,
          15);
      assertEncloses(
          bound(Quantity.DENSITY, Fixtures.gas(name, 2, "1e-12"), method.name(), 12),
          hardCore ? 1e-12 : 4e-12,
          1e-22,
          method.name().equals("window") ? 3.3e-13 : 2.3e-15);
      if (hardCore) {
        // Packed squares fill one of two sublattices, and the origin's marginal must allow either.
        Interval empty = Fixtures.marginal(method.name(), dense, Bulk.FULL, 12).p();
        assertThat(empty.lower()).isBetween(0.99e-12, 1.01e-12);
        assertThat(empty.upper()).isBetween(1 - 1e-12, 1.0);
      } else {
        assertEncloses(bound(Quantity.DENSITY, dense, method.name(), 12), 1, 1e-5, 0.11);
      }
    }
  }
}
