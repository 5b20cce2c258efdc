package cavity.transfer;

import cavity.method.Method;
import cavity.method.Secants;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Optional;

/** A method that bounds pressures, and gets the other quantities from their secants. */
public abstract class TransferMethod implements Method {
  /** Why it cannot bound this model's pressure, if it cannot. The lattice is Z^d. */
  protected abstract Optional<String> objection(Model model);

  /** The survey whose findings are the pressures of these models. */
  protected abstract Survey pressures(List<Model> sweep, int depth);

  /** About the least width of a pressure that its rounding allows. */
  protected abstract double pressureFloor();

  @Override
  public final Optional<String> objection(Problem problem) {
    if (problem.quantity() == Quantity.SURFACE) {
      return Optional.of("does not give the surface pressure");
    }
    if (!problem.model().lattice().isHypercubic()) {
      return Optional.of("treats only Z^d");
    }
    Optional<String> objection =
        problem.sweep().stream().flatMap(model -> objection(model).stream()).findFirst();
    return objection.isEmpty()
            && problem.quantity() != Quantity.PRESSURE
            && !problem.sweep().stream().allMatch(this::givesBothEnds)
        ? Optional.of(
            "bounds this pressure from one side only, which gives no " + problem.quantity())
        : objection;
  }

  @Override
  public final Survey survey(Problem problem, int depth) {
    return problem.quantity() == Quantity.PRESSURE
        ? pressures(problem.sweep(), depth)
        : new Secants(problem, tilted -> pressures(tilted.sweep(), depth));
  }

  @Override
  public final double roundingFloor(Problem problem) {
    return Secants.width(problem.quantity(), pressureFloor());
  }
}
