package cavity.method;

import cavity.plan.Plan;
import cavity.quantity.Findings;
import java.util.List;

/** What a method does for a problem at one depth. */
public interface Survey {
  /** The plan that has most of the work, and whose tasks need the most memory. */
  Plan<?> plan();

  /** The estimated seconds of all its plans on one core. */
  default double seconds() {
    return plan().totalSeconds();
  }

  /** The estimated nodes of its trees, as the stated limit on work counts them. */
  default double nodes() {
    return 0;
  }

  /** Runs its plans, and returns the findings for each model of the sweep. */
  List<Findings> run(Stages stages);
}
