package cavity.quantity;

import cavity.lattice.Bulk;
import cavity.method.Enclosures;
import cavity.method.Probe;
import cavity.model.Model;
import java.util.List;

/** The density, from the marginal in the full lattice. Its bounds hold in every Gibbs state. */
final class DensityFormula implements Formula {
  private final Probe probe;

  DensityFormula(int depth) {
    probe = new Probe(Bulk.FULL, depth);
  }

  @Override
  public List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public Bulk pattern() {
    return Bulk.FULL;
  }

  @Override
  public Findings derive(Model model, Enclosures enclosures, int point) {
    List<Findings.Bound> bounds =
        model.densities(enclosures.marginal(probe, point)).stream()
            .map(density -> Findings.Bound.of("density", density.spin(), density.value()))
            .toList();
    return new Findings(bounds, List.of(), "");
  }
}
