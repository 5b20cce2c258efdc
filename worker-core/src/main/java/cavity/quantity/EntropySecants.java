package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.model.Model;
import java.util.List;

/** The entropy is the pressure plus β times the energy. */
final class EntropySecants extends EnergySecants {
  @Override
  List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes) {
    Enclosure entropy = pressure.plus(energy(model, slopes).times(model.beta()));
    return List.of(Findings.Bound.of(Quantity.ENTROPY, null, entropy));
  }
}
