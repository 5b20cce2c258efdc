package cavity.plan;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A computation that can be cut anywhere. Evaluating a subtree gives the same bits as evaluating
 * its children and combining them, so no result depends on how the work was divided.
 *
 * @param <V> the small value of a subtree
 */
public interface Plan<V extends Serializable> extends Serializable {
  int roots();

  /** The moves to the subtree's children, ascending; none if it must be evaluated whole. */
  int[] split(Subtree subtree);

  /** A new evaluator for one thread. It may hold large tables. */
  Worker<V> worker();

  /** The same for a plan whose workers report their progress. */
  default Worker<V> worker(Workplace place) {
    return worker();
  }

  /** The part of a subtree's time that it shares with its {@link Crew}. */
  default double threaded() {
    return 0;
  }

  /** Which part of its round the plan is, such as "leg 2 of 3"; empty if that needs no saying. */
  default String part() {
    return "";
  }

  /** The subtree's value, from those of its children in the order of {@link #split}. */
  V combine(Subtree subtree, List<V> children);

  /** The estimated seconds that the subtree takes on one core. */
  double seconds(Subtree subtree);

  /** The estimated heap that one worker needs, in bytes. */
  double bytes();

  /** How values are stored in a checkpoint. */
  Codec<V> codec();

  /** The estimated seconds of the whole plan on one core. */
  default double totalSeconds() {
    return IntStream.range(0, roots()).mapToDouble(root -> seconds(Subtree.whole(root))).sum();
  }

  /** Evaluates subtrees, one at a time. After an exception it is not used again. */
  interface Worker<V> {
    V evaluate(Subtree subtree);
  }
}
