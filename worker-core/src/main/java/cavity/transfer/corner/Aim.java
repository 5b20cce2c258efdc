package cavity.transfer.corner;

import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.transfer.corner.check.Proof;
import java.io.Serializable;

/** What a round is after. By default that is the pressure, which the {@link Search} gives. */
interface Aim extends Serializable {
  Aim PRESSURE =
      new Aim() {
        @Override
        public Conclusion round(Model model, Search search) {
          return search.run();
        }
      };

  /** What the identities of its whole rounds have beside their models. */
  default String identity() {
    return "";
  }

  /** The model with the same pressure whose network is searched. */
  default Model searched(Model model) {
    return model;
  }

  /** A round. Any other aim than the pressure needs a proof with one phase. */
  default Conclusion round(Model model, Search search) {
    Search.Proven found = search.prove();
    return conclude(model, found.proof(), found.conclusion());
  }

  /** Goes on from the search's conclusion. The table of its proof takes any further work. */
  default Conclusion conclude(Model model, Proof proof, Conclusion ofSearch) {
    return ofSearch;
  }

  default Findings findings(Model model, Conclusion conclusion) {
    return conclusion.findings();
  }
}
