package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.List;

/** The pressure, or free energy per site, from one probe. */
public abstract class PressureFormula<M extends Marginals> implements Formula<M> {
  protected final Probe probe;
  private final Bulk pattern;

  protected PressureFormula(Bulk pattern, int depth) {
    this.pattern = pattern;
    probe = new Probe(pattern, depth);
  }

  /**
   * The paper's formulas. In reduced weights, with Z₁ the partition function of a lone site,
   *
   * <pre>P = −log p(lexicographic) = ½ (log Z₁ − log p(chess))</pre>
   */
  static <M extends Marginals> PressureFormula<M> sequential(Bulk pattern, int depth) {
    return new PressureFormula<>(pattern, depth) {
      @Override
      protected Interval reduced(Reduced model, M marginals, int point) {
        Interval logP = marginals.marginal(probe, point).p().log();
        return pattern == Bulk.CHESS ? model.logLoneSite().minus(logP).half() : logP.negate();
      }
    };
  }

  /** The pressure in reduced weights. */
  protected abstract Interval reduced(Reduced model, M marginals, int point);

  final Bulk pattern() {
    return pattern;
  }

  @Override
  public final List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public final Findings derive(Reduced model, M marginals, int point) {
    Interval pressure = reduced(model, marginals, point).plus(model.pressureOffset());
    return Findings.of(
        List.of(Findings.Bound.of(Quantity.PRESSURE, null, Enclosure.of(pressure))), pattern);
  }
}
