package cavity.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.print.Layout;
import cavity.print.Units;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Answer;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The paper's Table 1 and its five headline intervals, beside what this program proves. */
public final class Reproduction {
  /** By model and dimension, a method and depth whose interval lies inside the paper's. */
  private static final Map<String, Map.Entry<String, Integer>> HEADLINE_SETTINGS =
      Map.of(
          "hard-core 2", Map.entry("tree", 27),
          "hard-core 3", Map.entry("tree", 17),
          "hard-core 4", Map.entry("tree", 14),
          "monomer-dimer 3", Map.entry("series", 18),
          "monomer-dimer 4", Map.entry("series", 15));

  private final Runner runner;
  private final PrintWriter out;
  private int checked;
  private int misses;

  public Reproduction(Runner runner, PrintWriter out) {
    this.runner = runner;
    this.out = out;
  }

  /** Prints the comparison, and tells whether every figure agrees. */
  public boolean run(boolean withHeadlines) {
    table(published("table"));
    if (withHeadlines) {
      headlines(published("headlines"));
    }
    return conclude();
  }

  boolean conclude() {
    out.println(
        misses == 0
            ? "All " + checked + " published figures agree."
            : misses + " of " + checked + " published figures miss.");
    out.flush();
    return misses == 0;
  }

  /** Rows of x, λ, dimension, depth, lower and upper. */
  void table(List<List<String>> published) {
    out.println("Table 1: monomer-dimer with monomer activity 1/x");
    out.println("Ends are rounded to nearest, as in the paper, so these are not proven intervals.");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("dim", "depth", "x", "lower", "paper", "verdict", "upper", "paper", "verdict"));
    published.stream()
        .collect(Collectors.groupingBy(row -> row.get(2), TreeMap::new, Collectors.toList()))
        .forEach(
            (dim, entries) -> {
              List<Model> sweep =
                  entries.stream()
                      .<Model>map(
                          row ->
                              Models.withMonomerActivity(
                                  Lattice.hypercubic(Integer.parseInt(dim)),
                                  Rational.ONE.over(Rational.parse(row.get(0)))))
                      .toList();
              for (Answer answer :
                  pressures(sweep, "tree", Integer.parseInt(entries.get(0).get(3)))) {
                List<String> row = entries.get(answer.point());
                String lower = fourDecimals(answer.findings().value().toInterval().lower());
                String upper = fourDecimals(answer.findings().value().toInterval().upper());
                rows.add(
                    List.of(
                        dim,
                        row.get(3),
                        row.get(0),
                        lower,
                        row.get(4),
                        verdict(lower.equals(row.get(4)), "same"),
                        upper,
                        row.get(5),
                        verdict(upper.equals(row.get(5)), "same")));
              }
            });
    print(rows);
  }

  /** Rows of model, dimension, units, lower and upper. */
  void headlines(List<List<String>> published) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", "method", "", "lower", "upper", "verdict"));
    for (List<String> row : published) {
      Map.Entry<String, Integer> setting =
          requireNonNull(HEADLINE_SETTINGS.get(row.get(0) + " " + row.get(1)));
      Model model =
          Family.named(row.get(0)).at(Lattice.hypercubic(Integer.parseInt(row.get(1))), Map.of());
      Units units = Units.valueOf(row.get(2).toUpperCase(Locale.ROOT));
      Interval found =
          units
              .convert(
                  pressures(List.of(model), setting.getKey(), setting.getValue())
                      .get(0)
                      .findings()
                      .value())
              .toInterval();
      BigDecimal paperLower = new BigDecimal(row.get(3));
      BigDecimal paperUpper = new BigDecimal(row.get(4));
      // One decimal more than the paper's, so that a reader can check the verdict.
      int decimals = paperLower.scale() + 1;
      BigDecimal lower = new BigDecimal(found.lower()).setScale(decimals, RoundingMode.FLOOR);
      BigDecimal upper = new BigDecimal(found.upper()).setScale(decimals, RoundingMode.CEILING);
      boolean inside = lower.compareTo(paperLower) >= 0 && upper.compareTo(paperUpper) <= 0;
      rows.add(
          List.of(
              row.get(0) + " Z^" + row.get(1),
              setting.getKey() + ", depth " + setting.getValue(),
              units == Units.EXP ? "exp(P)" : "P",
              lower.toPlainString(),
              upper.toPlainString(),
              verdict(inside, "inside")));
      rows.add(List.of("", "paper", "", row.get(3), row.get(4), ""));
    }
    out.println("The headline intervals, at lambda = 1");
    print(rows);
  }

  /** What the method itself finds, as in the paper: no a priori bound narrows it. */
  private List<Answer> pressures(List<Model> sweep, String method, int depth) {
    Problem problem = Problem.of(Quantity.PRESSURE, sweep);
    Results results = new Results(problem);
    new Solver(problem, Effort.atDepth(problem, method, depth), runner).solve(results);
    return results.best().stream().map(Intersection::narrowest).toList();
  }

  private String verdict(boolean agrees, String word) {
    checked++;
    misses += agrees ? 0 : 1;
    return agrees ? word : "MISS";
  }

  private void print(List<List<String>> rows) {
    Layout.columns(rows, out);
    out.println();
    out.flush();
  }

  private static String fourDecimals(double value) {
    return new BigDecimal(value).setScale(4, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static List<List<String>> published(String name) {
    try (InputStream in = Reproduction.class.getResourceAsStream(name + ".tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
