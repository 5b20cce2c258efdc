package cavity.quantity;

import cavity.interval.Rational;
import cavity.model.Model;
import java.util.List;

/**
 * How a quantity follows from the pressure of a model and those of some <em>tilted</em> models. A
 * round and the check of its certificate use the same recipe.
 */
public interface Recipe {
  /** How many tilted models it needs. */
  int tilts(Model model);

  /**
   * The tilted models for a step.
   *
   * @throws Refusal if the step would prove nothing
   */
  List<Model> tilted(Model model, Rational step);

  /** The quantity, from the pressure of the model followed by those of the tilted ones. */
  Findings derive(Model model, Rational step, List<Findings> pressures);

  /** A good step, where the model's pressure has this width. No proof depends on it. */
  Rational step(Model model, double ofPressure);

  /** About the width of the quantity then. It serves only planning. */
  double width(double ofPressure);
}
