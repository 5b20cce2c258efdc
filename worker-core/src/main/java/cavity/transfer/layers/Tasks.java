package cavity.transfer.layers;

import cavity.plan.Codec;
import cavity.plan.Subtree;
import cavity.plan.Unsplit;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;

/**
 * A plan of independent tasks, none of which can be split.
 *
 * @param part its name within the round
 * @param bytes the heap that the largest needs
 */
record Tasks<V extends Serializable>(
    String part, List<Task<V>> tasks, double bytes, Values<V> values) implements Unsplit<V> {
  /** Some work, and its estimated seconds on one core. */
  record Task<V>(double seconds, Work<V> work) implements Serializable {}

  /** A computation that can be sent to an executor. */
  interface Work<V> extends Supplier<V>, Serializable {}

  /** A codec that can be sent with the plan. */
  interface Values<V> extends Codec<V>, Serializable {}

  @Override
  public int roots() {
    return tasks.size();
  }

  @Override
  public Worker<V> worker() {
    return subtree -> tasks.get(subtree.root()).work().get();
  }

  @Override
  public double seconds(Subtree subtree) {
    return tasks.get(subtree.root()).seconds();
  }

  @Override
  public Codec<V> codec() {
    return values;
  }
}
