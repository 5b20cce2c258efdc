package cavity.method;

import cavity.model.Model;
import cavity.plan.Plan;
import java.io.Serializable;
import java.util.List;

/** Runs the plans of a survey, one after another, wherever the job runs. */
public interface Stages {
  /** Runs each plan at once, in the calling thread's own task, and stores nothing. */
  Stages IN_PLACE = new InPlace();

  /**
   * The values of the plan's roots. It does not return if the time runs out.
   *
   * @param identity text that two plans of one method, depth and lattice share only if all their
   *     values are equal. Stored checkpoints are found by it
   */
  <V extends Serializable> List<V> run(Plan<V> plan, String identity);

  /** The part of an identity that names the models. */
  static String identity(List<Model> sweep) {
    return sweep.stream().map(Model::definition).toList().toString();
  }
}
