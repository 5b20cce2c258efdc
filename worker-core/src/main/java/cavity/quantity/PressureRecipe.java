package cavity.quantity;

import cavity.interval.Rational;
import cavity.model.Model;
import java.util.List;

/** The pressure needs only itself. */
final class PressureRecipe implements Recipe {
  @Override
  public int tilts(Model model) {
    return 0;
  }

  @Override
  public List<Model> tilted(Model model, Rational step) {
    return List.of();
  }

  @Override
  public Findings derive(Model model, Rational step, List<Findings> pressures) {
    return pressures.get(0);
  }

  @Override
  public Rational step(Model model, double ofPressure) {
    return Rational.ZERO;
  }

  @Override
  public double width(double ofPressure) {
    return ofPressure;
  }
}
