package cavity.quantity;

import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.method.Enclosures;
import cavity.method.Method;
import cavity.method.Probe;
import cavity.model.Model;
import java.util.List;

/**
 * The pressure, or free energy per site. In reduced weights, with Z₁ the partition function of a
 * lone site,
 *
 * <pre>P = −log p(lexicographic) = ½ (log Z₁ − log p(chess))</pre>
 */
final class PressureFormula implements Formula {
  private final Bulk pattern;
  private final Probe probe;

  PressureFormula(Problem problem, Method method, int depth) {
    pattern = method.pressureRegion(problem.pattern());
    probe = new Probe(pattern, depth);
  }

  @Override
  public List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public Bulk pattern() {
    return pattern;
  }

  @Override
  public Findings derive(Model model, Enclosures enclosures, int point) {
    Interval pressure = reduced(model, enclosures, point).plus(model.pressureOffset());
    return new Findings(List.of(Findings.Bound.of("pressure", null, pressure)), List.of(), "");
  }

  Interval reduced(Model model, Enclosures enclosures, int point) {
    return enclosures
        .pressure(probe, point)
        .orElseGet(
            () -> {
              Interval logP = enclosures.marginal(probe, point).p().log();
              return pattern == Bulk.CHESS ? model.logLoneSite().minus(logP).half() : logP.negate();
            });
  }
}
