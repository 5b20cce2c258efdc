package cavity.method;

import cavity.limit.Refusal;
import cavity.plan.Crew;
import cavity.plan.Plan;
import cavity.plan.Stage;
import cavity.plan.Subtree;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Evaluates a plan's roots where it is called, with the help of that thread's {@link Crew}. */
final class InPlace implements Stages {
  /** Larger tasks run one after another, so that the heap does not grow with the cores. */
  private static final double SIDE_BY_SIDE_BYTES = 2e7;

  @Override
  public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
    Stage.of(plan)
        .obstacle((double) Runtime.getRuntime().maxMemory())
        .ifPresent(
            obstacle -> {
              throw new Refusal(obstacle);
            });
    List<V> values = new ArrayList<>(Collections.nCopies(plan.roots(), null));
    IntConsumer evaluate = root -> values.set(root, plan.worker().evaluate(Subtree.whole(root)));
    if (plan.bytes() <= SIDE_BY_SIDE_BYTES) {
      Crew.share(plan.roots(), evaluate);
    } else {
      IntStream.range(0, plan.roots()).forEach(evaluate);
    }
    return values;
  }
}
