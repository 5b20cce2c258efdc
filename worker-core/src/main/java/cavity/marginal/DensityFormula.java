package cavity.marginal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.lattice.Sequence;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The density, from the marginals in the full lattice. Its bounds hold in every Gibbs state. */
final class DensityFormula<M extends Marginals> implements Formula<M> {
  private final Sequence sequence;
  private final int depth;

  /** Takes the sequence of the full pattern. */
  DensityFormula(Sequence sequence, int depth) {
    this.sequence = sequence;
    this.depth = depth;
  }

  @Override
  public List<Probe> probes() {
    return sequence.probedSites().mapToObj(site -> new Probe(Bulk.FULL, depth, site)).toList();
  }

  @Override
  public Findings derive(Reduced model, M marginals, int point) {
    Map<Integer, List<Interval>> bySite =
        probes().stream()
            .collect(toMap(Probe::site, probe -> marginals.marginal(probe, point).states()));
    List<Interval> means =
        IntStream.range(0, bySite.values().iterator().next().size())
            .mapToObj(a -> sequence.mean(site -> requireNonNull(bySite.get(site)).get(a)))
            .toList();
    Iterator<Interval> densities = model.densities(new Marginal(means)).iterator();
    List<Findings.Bound> bounds = new ArrayList<>();
    for (Model.Species species : model.model().species()) {
      bounds.add(
          Findings.Bound.of(Quantity.DENSITY, species.name(), Enclosure.of(densities.next())));
    }
    return Findings.of(bounds, Bulk.FULL);
  }
}
