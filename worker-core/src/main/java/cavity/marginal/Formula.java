package cavity.marginal;

import cavity.quantity.Findings;
import java.util.List;

/** A quantity in terms of what a method reads from its forest. */
public interface Formula<M extends Marginals> {
  /** The distinct marginals that it needs. */
  List<Probe> probes();

  /** The quantity for one model, which has this place in the surveyed sweep. */
  Findings derive(Reduced model, M marginals, int point);
}
