package cavity.transfer.corner;

import cavity.model.Model;
import cavity.quantity.Findings;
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

  /** The estimated time that a round takes beside its search. */
  default double seconds(int chi) {
    return 0;
  }

  /** Whether its search goes on to several phases where no gap shows. */
  default boolean triesPhases() {
    return true;
  }

  default Conclusion round(Model model, Search search) {
    return search.run();
  }

  default Findings findings(Model model, Conclusion conclusion) {
    return conclusion.findings();
  }
}
