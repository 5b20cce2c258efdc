package cavity.quantity;

import cavity.interval.Rational;
import cavity.model.Model;
import java.util.List;
import java.util.Optional;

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

  /** The quantity, from the pressures of the model and of the tilted ones. */
  Findings derive(Tilting tilting);

  /** The same where a {@link #finerStep} was taken too. It rests on one of the two alone. */
  default Findings derive(Tilting coarse, Tilting fine) {
    return derive(fine);
  }

  /** A second step, if the first has turned out far too large. No proof depends on it. */
  default Optional<Rational> finerStep(Tilting tilting) {
    return Optional.empty();
  }

  /** A good step, where the model's pressure has this width. No proof depends on it. */
  Rational step(Model model, double ofPressure);

  /** About the width of the quantity then. It serves only planning. */
  double width(double ofPressure);
}
