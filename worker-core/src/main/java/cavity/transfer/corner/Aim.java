package cavity.transfer.corner;

import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.transfer.corner.check.Proof;
import java.io.Serializable;

/** What a round is after. By default that is the pressure, which the {@link Search} gives. */
interface Aim extends Serializable {
  Aim PRESSURE = new Aim() {};

  /** What the identities of its whole rounds have beside their models. */
  default String identity() {
    return "";
  }

  /** The model with the same pressure whose network is searched. */
  default Model searched(Model model) {
    return model;
  }

  /** Goes on from the search's conclusion. The table of its proof takes any further work. */
  default Conclusion conclude(Model model, Proof proof, Conclusion ofSearch) {
    return ofSearch;
  }

  default Findings findings(Model model, Conclusion conclusion) {
    return conclusion.findings();
  }
}
