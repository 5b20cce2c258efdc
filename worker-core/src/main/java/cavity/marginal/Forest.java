package cavity.marginal;

import cavity.plan.Plan;
import java.io.Serializable;
import java.util.List;

/**
 * A plan whose roots yield marginals.
 *
 * @param <M> what the method reads from them
 */
public interface Forest<V extends Serializable, M extends Marginals> extends Plan<V> {
  /** The estimated nodes of the trees, as the stated limit on work counts them. */
  double nodes();

  /** Interprets the values of the roots. */
  M read(List<V> roots);
}
