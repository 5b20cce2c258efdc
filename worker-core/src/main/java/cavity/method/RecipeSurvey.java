package cavity.method;

import cavity.interval.Rational;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Recipe;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A quantity by its {@link Recipe}, from the pressures of any method. Those of the sweep itself
 * come first, since their widths set the steps. Then all the tilted models are one more sweep.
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
    recipe = problem.quantity().recipe().orElseThrow();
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
    List<Findings> middles = List.copyOf(centres.run(stages));
    List<Rational> steps = new ArrayList<>();
    List<Model> tilted = new ArrayList<>();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      steps.add(recipe.step(model, middles.get(point).value().width()));
      tilted.addAll(recipe.tilted(model, steps.get(point)));
    }
    Iterator<Findings> sides =
        (tilted.isEmpty()
                ? List.<Findings>of()
                : method.apply(problem.pressureOf(tilted)).run(stages))
            .iterator();
    List<Findings> findings = new ArrayList<>();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      List<Findings> pressures = new ArrayList<>(List.of(middles.get(point)));
      while (pressures.size() <= recipe.tilts(model)) {
        pressures.add(sides.next());
      }
      findings.add(recipe.derive(model, steps.get(point), pressures));
    }
    return findings;
  }
}
