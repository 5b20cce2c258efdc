package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.Model;
import cavity.model.SpinValues;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mean of the {@link SpinValues}. It is the slope of the pressure in a field that multiplies
 * each spin's weight by exp(field·value).
 */
public final class Magnetisation extends Secants {
  Magnetisation() {}

  /**
   * The same from each spin's density ρ. They add up to 1, so the mean is c + Σ (value − c)·ρ for
   * every c. Each value in turn serves as c, which leaves out the densities of its spins.
   */
  public static Findings.Bound ofDensities(Model model, List<Findings.Bound> densities) {
    List<Exact> values = values(model);
    Enclosure mean = extremes(model);
    for (Exact centre : values) {
      Enclosure sum = Enclosure.of(centre.enclose(Enclosure.DIGITS));
      for (int a = 0; a < values.size(); a++) {
        sum = sum.plus(densities.get(a).value().times(values.get(a).minus(centre)));
      }
      mean = mean.intersect(sum);
    }
    return Findings.Bound.of(Quantity.MAGNETISATION, null, mean.trimmed());
  }

  @Override
  int directions(Model model) {
    return 1;
  }

  @Override
  Model tilt(Model model, int direction, Rational step) {
    List<Exact> values = values(model);
    List<Exact> single = model.weights().single();
    List<Exact> tilted =
        IntStream.range(0, single.size())
            .mapToObj(a -> single.get(a).times(step.times(values.get(a)).exp()))
            .toList();
    return model.with(model.weights().withSingle(tilted));
  }

  @Override
  double maxStep(Model model) {
    return 0.5
        / values(model).stream()
            .mapToDouble(each -> Math.abs(each.nearest()))
            .reduce(1e-9, Math::max);
  }

  @Override
  double gain() {
    return 8;
  }

  @Override
  List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes) {
    Enclosure mean = slopes.get(0).times(model.species().get(0).scale());
    return List.of(
        Findings.Bound.of(Quantity.MAGNETISATION, null, mean.intersect(extremes(model))));
  }

  private static Enclosure extremes(Model model) {
    return Enclosure.of(
        values(model).stream()
            .map(value -> value.enclose(Enclosure.DIGITS))
            .reduce(Real::hull)
            .orElseThrow());
  }

  private static List<Exact> values(Model model) {
    return SpinValues.of(model).orElseThrow();
  }
}
