package cavity.marginal;

import cavity.quantity.Findings;
import cavity.quantity.Magnetisation;
import java.util.List;

/** The mean spin, from the densities. Like them, it holds in every Gibbs state. */
record MagnetisationFormula<M extends Marginals>(Formula<M> density) implements Formula<M> {
  @Override
  public List<Probe> probes() {
    return density.probes();
  }

  @Override
  public Findings derive(Reduced model, M marginals, int point) {
    Findings densities = density.derive(model, marginals, point);
    return Findings.of(
        List.of(Magnetisation.ofDensities(model.model(), densities.bounds())), densities.pattern());
  }
}
