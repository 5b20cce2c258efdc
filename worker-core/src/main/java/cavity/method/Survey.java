package cavity.method;

import cavity.plan.Stage;
import cavity.quantity.Findings;
import java.util.List;

/** What a method does for a problem at one depth. */
public interface Survey {
  /** Its stages in their order, with what each is expected to cost. It must be quick. */
  List<Stage> outline();

  /** The same after a moment's work on the models themselves, where that tells more. */
  default List<Stage> rehearsedOutline() {
    return outline();
  }

  /** The estimated nodes of its trees, as the stated limit on work counts them. */
  default double nodes() {
    return 0;
  }

  /**
   * Runs its plans, and returns the findings for each model of the sweep. The list may work each
   * out when it is asked for, so that a time limit can end a long sweep midway.
   */
  List<Findings> run(Stages stages);
}
