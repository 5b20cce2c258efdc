package cavity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Region;
import cavity.lattice.Wall;
import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.Marginal;
import cavity.marginal.MarginalMethod;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.Reduced;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Subtree;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Methods;
import cavity.solve.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the tests share: reference tables, models, and short ways to run a method. */
public final class Fixtures {
  private Fixtures() {}

  /** The rows of a table in the test resources, by column name. */
  public static List<Map<String, String>> table(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream("/reference/" + name + ".tsv")) {
      List<String[]> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split("\t", -1))
              .toList();
      return lines.stream()
          .skip(1)
          .map(
              cells ->
                  IntStream.range(0, cells.length)
                      .boxed()
                      .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Model gas(String name, int dim, String lambda) {
    return Family.named(name)
        .at(Lattice.hypercubic(dim), Map.of(Parameter.LAMBDA, Rational.parse(lambda)));
  }

  /** Either gas, at an activity of three digits between the two powers of ten. */
  public static Gas randomGas(Random random, int dim, int fromPower, int toPower) {
    return Gas.of(
        gas(
            random.nextBoolean() ? "hard-core" : "monomer-dimer",
            dim,
            randomActivity(random, fromPower, toPower)));
  }

  public static String randomActivity(Random random, int fromPower, int toPower) {
    return random.nextInt(100, 1000) + "e" + (random.nextInt(fromPower, toPower) - 2);
  }

  public static Region randomRegion(Random random, int dim) {
    int kind = random.nextInt(6);
    return kind < 4
        ? List.of(Bulk.values()).get(kind)
        : new Wall(1 + random.nextInt(dim), kind == 4 ? 1 : -1, random.nextInt(4));
  }

  public static MarginalMethod<?> marginalMethod(String name) {
    return (MarginalMethod<?>) Methods.named(name);
  }

  public static Forest<?, ?> forest(String method, Model model, Probe probe) {
    return marginalMethod(method).forest(List.of(model), List.of(probe));
  }

  public static Marginal marginal(String method, Reduced model, Region region, int depth) {
    return marginal(method, model.model(), region, depth);
  }

  public static Marginal marginal(String method, Model model, Region region, int depth) {
    Probe probe = new Probe(region, depth);
    return evaluate(forest(method, model, probe)).marginal(probe, 0);
  }

  /** Evaluates each root whole, on this thread. */
  public static <V extends Serializable> Marginals evaluate(Forest<V, ?> survey) {
    Plan.Worker<V> worker = survey.worker();
    return survey.read(
        IntStream.range(0, survey.roots())
            .mapToObj(root -> worker.evaluate(Subtree.whole(root)))
            .toList());
  }

  public static Results solve(Problem problem, String method, int depth) {
    Results results = new Results(problem);
    new Solver(problem, Effort.atDepth(problem, method, depth), Runner.inProcess()).solve(results);
    return results;
  }

  /** Those that a model has. */
  public static List<Quantity> quantitiesOf(Model model) {
    return Stream.of(Quantity.values())
        .filter(each -> each.objection(model).isEmpty())
        .filter(each -> each != Quantity.COUNT || model.lattice().isFinite())
        .toList();
  }

  /** What the method itself finds. */
  public static Findings findings(Quantity quantity, Model model, String method, int depth) {
    return solve(Problem.of(quantity, List.of(model)), method, depth)
        .best()
        .get(0)
        .narrowest()
        .findings();
  }

  /** The method's own first interval, as doubles. */
  public static Interval bound(Quantity quantity, Model model, String method, int depth) {
    return findings(quantity, model, method, depth).value().toInterval();
  }

  /** Asserts that the enclosure meets value ± tolerance, and is no wider than {@code width}. */
  public static void assertEncloses(Enclosure found, double value, double tolerance, double width) {
    assertEncloses(found.toInterval(), value, tolerance, Double.POSITIVE_INFINITY);
    assertThat(found.width()).as("width of %s", found).isLessThanOrEqualTo(width);
  }

  public static void assertOverlap(Enclosure one, Enclosure other, double width) {
    assertThat(one.meets(other)).as("%s meets %s", one, other).isTrue();
    assertThat(Math.max(one.width(), other.width()))
        .as("widths of %s and %s", one, other)
        .isLessThanOrEqualTo(width);
  }

  /** Asserts that the interval meets value ± tolerance, and is no wider than {@code width}. */
  public static void assertEncloses(
      Interval interval, double value, double tolerance, double width) {
    assertThat(value)
        .as("%s", interval)
        .isBetween(interval.lower() - tolerance, interval.upper() + tolerance);
    assertThat(interval.width()).as("width of %s", interval).isLessThanOrEqualTo(width);
  }

  public static void assertEncloses(Interval interval, Rational exact, double width) {
    assertThat(exact)
        .as("%s", interval)
        .isBetween(exact(interval.lower()), exact(interval.upper()));
    assertThat(interval.width()).as("width of %s", interval).isLessThanOrEqualTo(width);
  }

  public static void assertOverlap(Interval one, Interval other, double width) {
    assertOverlap(Enclosure.of(one), Enclosure.of(other), width);
  }

  public static Rational exact(double value) {
    return Rational.of(new BigDecimal(value));
  }
}
