package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A quantity that rests on slopes of the pressure, each from three pressures.
 *
 * <p>The pressure is convex in each h(a) and in β, and its slopes are the densities and minus the
 * energy. So the secant to the left lies below the slope in every equilibrium state, and the secant
 * to the right above it. With a step near the root of the pressure's width, half its digits remain.
 */
abstract class Secants implements Recipe {
  private static final String NOTE = "These bounds hold in every equilibrium state.";

  /** In how many directions the model is tilted. */
  abstract int directions(Model model);

  /** The model, moved in one direction by a step of either sign. */
  abstract Model tilt(Model model, int direction, Rational step);

  /** The step that moves the weight of a site and its bonds by a factor of e at most. */
  abstract double maxStep(Model model);

  /** The greatest step that a round takes. A certificate may have any up to twice the above. */
  double usefulStep(Model model) {
    return maxStep(model);
  }

  /** The best step over the root of the pressure's width, as a part of the greatest step. */
  abstract double gain();

  /** The quantity, from the model's pressure and its slope in each direction. */
  abstract List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes);

  @Override
  public final int tilts(Model model) {
    return 2 * directions(model);
  }

  /** In each direction, a step down and a step up. */
  @Override
  public final List<Model> tilted(Model model, Rational step) {
    if (directions(model) > 0 && (step.signum() <= 0 || step.nearest() > 2 * maxStep(model))) {
      throw new Refusal("the step " + step + " is not positive, or is too large");
    }
    List<Model> tilted = new ArrayList<>();
    for (int direction = 0; direction < directions(model); direction++) {
      tilted.add(tilt(model, direction, step.negate()));
      tilted.add(tilt(model, direction, step));
    }
    return tilted;
  }

  @Override
  public final Findings derive(Model model, Rational step, List<Findings> pressures) {
    Findings middle = pressures.get(0);
    List<Enclosure> slopes =
        IntStream.range(0, directions(model))
            .mapToObj(direction -> slope(pressures, direction, step))
            .toList();
    String note = middle.bounds().get(0).note();
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < pressures.size(); i++) {
      Rational tilt = i == 0 ? Rational.ZERO : i % 2 == 1 ? step.negate() : step;
      pressures.get(i).evidence().forEach(each -> evidence.add(new Evidence(tilt, each.witness())));
    }
    return new Findings(
        bounds(model, middle.value(), slopes).stream()
            .map(bound -> bound.with(bound.value().trimmed()).noting(NOTE).noting(note))
            .toList(),
        middle.pattern(),
        List.of(),
        Map.of(),
        evidence);
  }

  private static Enclosure slope(List<Findings> pressures, int direction, Rational step) {
    Enclosure middle = pressures.get(0).value();
    Enclosure left = middle.minus(pressures.get(1 + 2 * direction).value());
    Enclosure right = pressures.get(2 + 2 * direction).value().minus(middle);
    return new Enclosure(left.lower(), right.upper()).times(Rational.ONE.over(step));
  }

  /** A power of two near the root of the pressure's width. */
  @Override
  public final Rational step(Model model, double ofPressure) {
    double step = Math.min(1, gain() * Math.sqrt(Math.max(ofPressure, 1e-70))) * usefulStep(model);
    return Rational.of(new BigDecimal(Math.scalb(1.0, Math.getExponent(step))));
  }

  @Override
  public final double width(double ofPressure) {
    return Math.sqrt(ofPressure);
  }
}
