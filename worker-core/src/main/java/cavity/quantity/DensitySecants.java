package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.Model;
import java.util.ArrayList;
import java.util.List;

/** The density of a spin is the slope of the pressure in the log of that spin's weight. */
final class DensitySecants extends Secants {
  /** Of two spins, one's density gives the other's. */
  @Override
  int directions(Model model) {
    return model.species().size() == 2 ? 1 : model.species().size();
  }

  @Override
  Model tilt(Model model, int direction, Rational step) {
    int spin = model.species().get(direction).spin();
    List<Exact> single = new ArrayList<>(model.weights().single());
    single.set(spin, single.get(spin).times(step.exp()));
    return model.with(model.weights().withSingle(single));
  }

  @Override
  double maxStep(Model model) {
    return 1;
  }

  @Override
  double gain() {
    return 6;
  }

  @Override
  List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes) {
    List<Findings.Bound> bounds = new ArrayList<>();
    for (Model.Species species : model.species()) {
      Enclosure density =
          bounds.size() < slopes.size()
              ? slopes.get(bounds.size()).times(species.scale())
              : Enclosure.of(Interval.ONE).minus(bounds.get(0).value());
      bounds.add(Findings.Bound.of(Quantity.DENSITY, species.name(), density));
    }
    return bounds;
  }
}
