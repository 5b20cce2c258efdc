package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.model.Model;
import cavity.model.Range;
import java.util.List;

/** The energy is minus the slope of the pressure in β. */
class EnergySecants extends Secants {
  /** The greatest step, for energies of size 1 or more. */
  private static final double CAP = 1024;

  /** A constant energy needs no secant. */
  @Override
  final int directions(Model model) {
    return extremes(model).width() == 0 ? 0 : 1;
  }

  @Override
  final Model tilt(Model model, int direction, Rational step) {
    return model.with(model.typed().atBeta(model.beta().plus(step)));
  }

  @Override
  final double maxStep(Model model) {
    return 1 / Math.max(1e-30, Range.spread(model.typed(), model.lattice()).nearest());
  }

  /** Where all energies are nearly equal, their size must keep the tilted weights within reach. */
  @Override
  final double usefulStep(Model model) {
    double size =
        model.typed().factors(model.lattice()).stream()
            .flatMap(factor -> factor.values().stream())
            .filter(weight -> !weight.isZero())
            .mapToDouble(weight -> Math.abs(Range.roughLog(weight)))
            .reduce(0, Math::max);
    return Math.min(maxStep(model), CAP * Math.max(1, 1 / size));
  }

  @Override
  final double gain() {
    return 16;
  }

  @Override
  List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes) {
    return List.of(Findings.Bound.of(Quantity.ENERGY, null, energy(model, slopes)));
  }

  /** The claims of certificates rest on these very ends. */
  private static Enclosure extremes(Model model) {
    return Enclosure.of(Range.energy(model, weight -> weight.log().enclose()));
  }

  static Enclosure energy(Model model, List<Enclosure> slopes) {
    return slopes.stream().map(Enclosure::negate).reduce(extremes(model), Enclosure::intersect);
  }
}
