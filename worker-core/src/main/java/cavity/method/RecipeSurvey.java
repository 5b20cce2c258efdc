package cavity.method;

import cavity.interval.Rational;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Recipe;
import cavity.quantity.Tilting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A quantity by its {@link Recipe}, from the pressures of any method. Those of the sweep itself
 * come first, since their widths set the steps. Then all the tilted models are one more sweep, and
 * so are those of any finer steps that the recipe asks for.
 */
public final class RecipeSurvey implements Survey {
  private final Problem problem;
  private final Recipe recipe;
  private final Function<Problem, Survey> method;
  private final Survey centres;

  /** Takes a method's survey of a pressure problem. The quantity must have a recipe. */
  public RecipeSurvey(Problem problem, Function<Problem, Survey> method) {
    this.problem = problem;
    this.method = method;
    recipe = problem.recipe();
    centres = method.apply(problem.pressureOf(problem.sweep()));
  }

  @Override
  public List<Stage> outline() {
    return withTilts(centres.outline());
  }

  @Override
  public List<Stage> rehearsedOutline() {
    return withTilts(centres.rehearsedOutline());
  }

  /** A tilted model is taken to cost what the model itself does. */
  private List<Stage> withTilts(List<Stage> stages) {
    double tilts = problem.sweep().stream().mapToInt(recipe::tilts).average().orElseThrow();
    Stream<Stage> sides =
        stages.stream().map(stage -> stage.times(tilts).named(stage.name() + ", tilted"));
    return tilts == 0 ? stages : Stream.concat(stages.stream(), sides).toList();
  }

  @Override
  public double nodes() {
    return centres.nodes();
  }

  @Override
  public List<Findings> run(Stages stages) {
    return derive(problem, centres.run(stages), tilted -> method.apply(tilted).run(stages));
  }

  /** The same findings from pressures that need no plan. */
  public static List<Findings> derive(Problem problem, Function<Problem, List<Findings>> bound) {
    return derive(problem, bound.apply(problem.pressureOf(problem.sweep())), bound);
  }

  private static List<Findings> derive(
      Problem problem, List<Findings> middles, Function<Problem, List<Findings>> bound) {
    Recipe recipe = problem.recipe();
    SharedPressures pressures = new SharedPressures(problem, middles, bound);
    Map<Integer, Rational> steps = new TreeMap<>();
    for (int point : problem.points()) {
      steps.put(point, recipe.step(problem.sweep().get(point), pressures.width(point)));
    }
    Map<Integer, Tilting> first = pressures.around(steps);
    Map<Integer, Rational> finer = new TreeMap<>();
    first.forEach(
        (point, tilting) -> recipe.finerStep(tilting).ifPresent(step -> finer.put(point, step)));
    Map<Integer, Tilting> second = pressures.around(finer);
    List<Findings> findings = new ArrayList<>();
    first.forEach(
        (point, coarse) -> {
          Tilting fine = second.get(point);
          findings.add(fine == null ? recipe.derive(coarse) : recipe.derive(coarse, fine));
        });
    return findings;
  }
}
