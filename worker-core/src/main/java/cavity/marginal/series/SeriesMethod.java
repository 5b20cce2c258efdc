package cavity.marginal.series;

import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.marginal.Forest;
import cavity.marginal.MarginalMethod;
import cavity.marginal.MonomerDimer;
import cavity.marginal.PressureFormula;
import cavity.marginal.Probe;
import cavity.marginal.Reduced;
import cavity.marginal.TermScheme;
import cavity.model.Model;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Encloses monomer-dimer marginals, and the pressure, from moments. The depth is their order. */
public final class SeriesMethod extends MarginalMethod<MomentMarginals> {
  /** Far beyond reach except on Z^1, where the exact quadrature would become the larger cost. */
  private static final int MAX_ORDER = 64;

  /** The terms need many regions without symmetry, and the total does not rest on them. */
  private static final int TERM_LAG = 3;

  @Override
  public String name() {
    return "series";
  }

  @Override
  public String summary() {
    return "The order of the series. For monomer-dimer";
  }

  @Override
  protected Optional<String> objection(Model model) {
    return MonomerDimer.describes(model)
        ? Optional.empty()
        : Optional.of("treats only monomer-dimer");
  }

  @Override
  public Forest<BigInteger[], MomentMarginals> forest(List<Model> sweep, List<Probe> probes) {
    return sweep.get(0).lattice().isHypercubic()
        ? new SeriesForest(sweep, probes)
        : new GraphSeriesForest(sweep, probes);
  }

  @Override
  protected boolean treatsAnyGraph() {
    return true;
  }

  @Override
  public int maxDepth() {
    return MAX_ORDER;
  }

  @Override
  public boolean sharesWork() {
    return true;
  }

  /** The moments of the full lattice give the pressure directly, whatever the pattern. */
  @Override
  protected PressureFormula<MomentMarginals> pressure(Reduced first, Bulk pattern, int depth) {
    return new PressureFormula<>(first.sequence(Bulk.FULL), depth) {
      @Override
      protected Interval reduced(Reduced model, MomentMarginals marginals, int point) {
        return sequence.mean(site -> marginals.pressure(probe(site), point));
      }
    };
  }

  @Override
  protected TermScheme terms(int dim, int depth) {
    return TermScheme.ofWalks(
        dim, dim == 1 ? depth : Math.max(Math.min(depth, 8), depth - TERM_LAG));
  }
}
