package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.stream.Stream;

/** The energy of a gas, which its density fixes, and the entropy P + β·energy. */
record GasEnergyFormula<M extends Marginals>(
    Quantity quantity, Formula<M> density, Formula<M> pressure) implements Formula<M> {
  @Override
  public List<Probe> probes() {
    return (quantity == Quantity.ENERGY ? Stream.of(density) : Stream.of(density, pressure))
        .flatMap(formula -> formula.probes().stream())
        .distinct()
        .toList();
  }

  @Override
  public Findings derive(Reduced model, M marginals, int point) {
    Findings last = density.derive(model, marginals, point);
    Enclosure value = ((Gas) model).energy(last.value());
    if (quantity == Quantity.ENTROPY) {
      last = pressure.derive(model, marginals, point);
      value = last.value().plus(value.times(model.model().beta()));
    }
    return Findings.of(List.of(Findings.Bound.of(quantity, null, value.trimmed())), last.pattern());
  }
}
