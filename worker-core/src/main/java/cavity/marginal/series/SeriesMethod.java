package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.method.Method;
import cavity.method.Probe;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.model.MonomerDimer;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Encloses monomer-dimer marginals, and the pressure, from moments. The depth is their order. */
public final class SeriesMethod implements Method {
  /** Far beyond reach except on Z^1, where the exact quadrature would become the larger cost. */
  private static final int MAX_ORDER = 64;

  /** The terms need many regions without symmetry, and the total does not rest on them. */
  private static final int TERM_LAG = 3;

  @Override
  public String name() {
    return "series";
  }

  @Override
  public Optional<String> objection(Model model) {
    return model instanceof MonomerDimer
        ? Optional.empty()
        : Optional.of("treats only monomer-dimer");
  }

  @Override
  public Survey<BigInteger[]> survey(List<Model> sweep, List<Probe> probes) {
    return new SeriesSurvey(sweep, probes);
  }

  @Override
  public int maxDepth() {
    return MAX_ORDER;
  }

  @Override
  public Bulk pressureRegion(Bulk pattern) {
    return Bulk.FULL;
  }

  @Override
  public TermScheme terms(int dim, int depth) {
    return TermScheme.ofWalks(
        dim, dim == 1 ? depth : Math.max(Math.min(depth, 8), depth - TERM_LAG));
  }
}
