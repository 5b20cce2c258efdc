package cavity.marginal.tree.finite;

import cavity.finite.FiniteMethod;
import cavity.limit.Limits;
import cavity.marginal.Reduced;
import cavity.method.RecipeSurvey;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.model.Range;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.Optional;

/** The tree on a finite graph. At depth N, the tree of each site has a budget of 2^N nodes. */
public final class FiniteTreeMethod extends FiniteMethod {
  /** A tree may stay far below its budget, so this is far beyond what can be walked. */
  private static final int MAX_DEPTH = 100;

  /** About the least width of a pressure or a density that its rounding allows. */
  private static final double FLOOR = 1e-13;

  @Override
  public String name() {
    return "tree";
  }

  @Override
  public String summary() {
    return "The tree of each site has a budget of 2^N nodes";
  }

  @Override
  protected Optional<String> finiteObjection(Problem problem) {
    if (problem.quantity() == Quantity.COUNT && problem.isDetailed()) {
      return Optional.of("gives no coefficients");
    }
    return problem.sweep().stream()
        .flatMap(model -> Reduced.objection(model).or(() -> tooManyPairs(model)).stream())
        .findFirst();
  }

  private static Optional<String> tooManyPairs(Model model) {
    return Grove.needsLineGraph(model) && model.lattice().graph().pairs() > Limits.GRAPH_EDGES
        ? Optional.of("treats at most " + Limits.GRAPH_EDGES + " pairs of edges that meet")
        : Optional.empty();
  }

  /** The root bears any degree, so only the weights of a site with one bond must be in range. */
  @Override
  public Optional<String> overload(Model model) {
    return Range.overload(model, 3, Reduced.MAX_SPREAD);
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    return GroveSurvey.needs(problem).isEmpty()
        ? new RecipeSurvey(problem, pressures -> new GroveSurvey(pressures, depth))
        : new GroveSurvey(problem, depth);
  }

  @Override
  public int maxDepth() {
    return MAX_DEPTH;
  }

  /** To halve the width takes about three times the nodes. */
  @Override
  public double level(int depth) {
    return depth / 1.5;
  }

  @Override
  public double roundingFloor(Problem problem) {
    if (problem.quantity() == Quantity.COUNT) {
      return FLOOR * problem.model().lattice().graph().sites();
    }
    return GroveSurvey.needs(problem).isEmpty() ? problem.recipe().width(FLOOR) : FLOOR;
  }
}
