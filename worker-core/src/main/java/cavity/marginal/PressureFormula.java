package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.lattice.Sequence;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.List;

/** The pressure, or free energy per site, from the probes of a cell. */
public abstract class PressureFormula<M extends Marginals> implements Formula<M> {
  protected final Sequence sequence;
  private final int depth;

  protected PressureFormula(Sequence sequence, int depth) {
    this.sequence = sequence;
    this.depth = depth;
  }

  /**
   * The paper's formulas, as {@link Sequence} states them. For spins on the sites of Z^d they are
   *
   * <pre>P = −log p(lexicographic) = ½ (log Z₁ − log p(chess))</pre>
   */
  static <M extends Marginals> PressureFormula<M> sequential(Sequence sequence, int depth) {
    return new PressureFormula<>(sequence, depth) {
      @Override
      protected Interval reduced(Reduced model, M marginals, int point) {
        return sequence.mean(
            site -> marginals.marginal(probe(site), point).p().log().negate(), model::logLoneSite);
      }
    };
  }

  protected final Probe probe(int site) {
    return new Probe(pattern(), depth, site);
  }

  /** The pressure in reduced weights. */
  protected abstract Interval reduced(Reduced model, M marginals, int point);

  final Bulk pattern() {
    return sequence.pattern();
  }

  @Override
  public final List<Probe> probes() {
    return sequence.probedSites().mapToObj(this::probe).toList();
  }

  @Override
  public final Findings derive(Reduced model, M marginals, int point) {
    Interval pressure = reduced(model, marginals, point).plus(model.pressureOffset());
    return Findings.of(
        List.of(Findings.Bound.of(Quantity.PRESSURE, null, Enclosure.of(pressure))), pattern());
  }
}
