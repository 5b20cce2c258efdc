package cavity.marginal;

import cavity.lattice.Bulk;
import cavity.method.Method;
import cavity.method.RecipeSurvey;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Optional;

/**
 * A method that encloses marginals. The quantities follow by formulas that all such methods share.
 *
 * @param <M> what it reads from its forest
 */
public abstract class MarginalMethod<M extends Marginals> implements Method {
  /** Why it cannot treat a model that has a safe state, if it cannot. */
  protected abstract Optional<String> objection(Model model);

  /** The plan for all the probes at every member of a sweep, which has one model and lattice. */
  public abstract Forest<?, M> forest(List<Model> sweep, List<Probe> probes);

  /** Which surface terms it computes beside a total of this depth. */
  protected abstract TermScheme terms(int dim, int depth);

  /** Whether it also treats models that are not {@link Reduced#isPlain plain}. */
  protected boolean treatsAnyGraph() {
    return false;
  }

  /** How it gets the pressure, if the user asks for this pattern. */
  protected PressureFormula<M> pressure(Reduced model, Bulk pattern, int depth) {
    return PressureFormula.sequential(model.sequence(pattern), depth);
  }

  /** About the least width of a marginal that its rounding allows. */
  protected double marginalFloor() {
    return 4e-15;
  }

  @Override
  public final Optional<String> objection(Problem problem) {
    int dim = problem.model().dim();
    return problem.sweep().stream()
        .flatMap(model -> objection(problem.quantity(), model).stream())
        .findFirst()
        .or(
            () ->
                problem.isCube() || terms(dim, 1).axes().size() == dim
                    ? Optional.empty()
                    : Optional.of(
                        "takes the terms of one axis, so it cannot weigh them by a shape"))
        .or(() -> overload(problem));
  }

  @Override
  public final Optional<String> overload(Model model) {
    return Reduced.overload(model);
  }

  private Optional<String> objection(Quantity quantity, Model model) {
    if (quantity == Quantity.COUNT) {
      return Optional.of("does not give the count");
    }
    Optional<String> own = objection(model).or(() -> Reduced.objection(model));
    if (own.isPresent() || Reduced.isPlain(model)) {
      return own;
    }
    String where =
        model.lattice().isHypercubic()
            ? "for the named models, and for spins on sites with one matrix for all nearest neighbours"
            : "on Z^d";
    if (quantity == Quantity.SURFACE) {
      return Optional.of("gives the surface pressure only " + where);
    }
    return treatsAnyGraph() ? Optional.empty() : Optional.of("works only " + where);
  }

  @Override
  public final Survey survey(Problem problem, int depth) {
    if (needsRecipe(problem)) {
      return new RecipeSurvey(problem, pressures -> survey(pressures, depth));
    }
    Formula<M> formula = formula(problem, depth);
    return new ForestSurvey<>(problem.sweep(), formula, forest(problem.sweep(), formula.probes()));
  }

  /** The formula of a problem that needs no recipe. */
  public final Formula<M> formula(Problem problem, int depth) {
    Reduced model = Reduced.of(problem.model());
    PressureFormula<M> pressure = pressure(model, problem.pattern(), depth);
    return switch (problem.quantity()) {
      case PRESSURE -> pressure;
      case COUNT -> throw new IllegalArgumentException("an infinite lattice has no count");
      case DENSITY -> density(model, depth);
      case SURFACE ->
          new SurfaceFormula<>(problem, pressure, terms(problem.model().dim(), depth), depth);
      case ENERGY, ENTROPY ->
          new GasEnergyFormula<>(problem.quantity(), density(model, depth), pressure);
      case MAGNETISATION -> new MagnetisationFormula<>(density(model, depth));
      case FREE_ENERGY, HEAT_CAPACITY ->
          throw new IllegalArgumentException(problem.quantity() + " needs a recipe");
    };
  }

  private Formula<M> density(Reduced model, int depth) {
    return new DensityFormula<>(model.sequence(Bulk.FULL), depth);
  }

  /** Whether the quantity comes from pressures, and has no formula of its own. */
  public static boolean needsRecipe(Problem problem) {
    return switch (problem.quantity()) {
      case PRESSURE, DENSITY, SURFACE, MAGNETISATION, COUNT -> false;
      case FREE_ENERGY, HEAT_CAPACITY -> true;
      case ENERGY, ENTROPY -> !Gas.isGas(problem.model());
    };
  }

  @Override
  public final double roundingFloor(Problem problem) {
    return needsRecipe(problem) ? problem.recipe().width(marginalFloor()) : marginalFloor();
  }

  @Override
  public final boolean mayStall(Model model) {
    return Reduced.of(model).decay().isEmpty();
  }
}
