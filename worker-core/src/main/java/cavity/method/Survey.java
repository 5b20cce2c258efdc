package cavity.method;

import cavity.plan.Plan;
import java.io.Serializable;
import java.util.List;

/** A plan whose roots yield marginals. */
public interface Survey<V extends Serializable> extends Plan<V> {
  /** The estimated nodes of the trees, as the stated limit on work counts them. */
  double nodes();

  /** Interprets the values of the roots. */
  Enclosures read(List<V> roots);
}
