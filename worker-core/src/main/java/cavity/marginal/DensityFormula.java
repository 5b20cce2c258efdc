package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The density, from the marginal in the full lattice. Its bounds hold in every Gibbs state. */
final class DensityFormula<M extends Marginals> implements Formula<M> {
  private final Probe probe;

  DensityFormula(int depth) {
    probe = new Probe(Bulk.FULL, depth);
  }

  @Override
  public List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public Findings derive(Reduced model, M marginals, int point) {
    Iterator<Interval> densities = model.densities(marginals.marginal(probe, point)).iterator();
    List<Findings.Bound> bounds = new ArrayList<>();
    for (Model.Species species : model.model().species()) {
      bounds.add(
          Findings.Bound.of(Quantity.DENSITY, species.name(), Enclosure.of(densities.next())));
    }
    return Findings.of(bounds, Bulk.FULL);
  }
}
