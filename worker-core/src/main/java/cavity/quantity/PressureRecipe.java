package cavity.quantity;

import cavity.interval.Rational;
import cavity.model.Model;
import java.util.List;

/** The pressure needs only itself. */
class PressureRecipe implements Recipe {
  @Override
  public final int tilts(Model model) {
    return 0;
  }

  @Override
  public final List<Model> tilted(Model model, Rational step) {
    return List.of();
  }

  @Override
  public Findings derive(Tilting tilting) {
    return tilting.pressures().get(0);
  }

  @Override
  public final Rational step(Model model, double ofPressure) {
    return Rational.ZERO;
  }

  @Override
  public final double width(double ofPressure) {
    return ofPressure;
  }
}
