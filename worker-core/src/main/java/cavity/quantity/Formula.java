package cavity.quantity;

import cavity.lattice.Bulk;
import cavity.method.Enclosures;
import cavity.method.Probe;
import cavity.model.Model;
import java.util.List;

/** A quantity in terms of marginals. */
public interface Formula {
  /** The distinct marginals that it needs. */
  List<Probe> probes();

  /** The region that the pressure, or else the quantity, comes from. */
  Bulk pattern();

  /** The quantity for one model, which has this place in the surveyed sweep. */
  Findings derive(Model model, Enclosures enclosures, int point);
}
