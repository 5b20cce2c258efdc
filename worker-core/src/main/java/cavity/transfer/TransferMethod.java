package cavity.transfer;

import cavity.method.Method;
import cavity.method.RecipeSurvey;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A method that bounds pressures, and so gives every quantity that has a {@link Recipe}. One that
 * gives a further quantity in its own way overrides the three public members for it.
 */
public abstract class TransferMethod implements Method {
  /** Why it cannot bound this model's pressure on its lattice, if it cannot. */
  protected abstract Optional<String> objection(Model model);

  /** The survey whose findings are the pressures of these models. */
  protected abstract Survey pressures(List<Model> sweep, int depth);

  /** About the least width of a pressure that its rounding allows. */
  protected abstract double pressureFloor();

  @Override
  public Optional<String> objection(Problem problem) {
    Quantity quantity = problem.quantity();
    if (quantity.recipe().isEmpty()) {
      return Optional.of("does not give the " + quantity.title());
    }
    Optional<String> objection =
        problem.sweep().stream().flatMap(model -> objection(model).stream()).findFirst();
    if (objection.isEmpty()
        && quantity != Quantity.PRESSURE
        && !problem.sweep().stream().allMatch(this::givesBothEnds)) {
      return Optional.of(
          "bounds this pressure from one side only, which gives no " + quantity.title());
    }
    return objection.or(() -> overload(problem));
  }

  /** The objection to a quantity of its own, which some models may not have. */
  protected Optional<String> objection(Problem problem, Function<Model, Optional<String>> lack) {
    return problem.sweep().stream()
        .flatMap(model -> objection(model).or(() -> lack.apply(model)).stream())
        .findFirst()
        .or(() -> overload(problem));
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    return new RecipeSurvey(problem, ofPressures -> pressures(ofPressures.sweep(), depth));
  }

  @Override
  public double roundingFloor(Problem problem) {
    return problem.recipe().width(pressureFloor());
  }
}
