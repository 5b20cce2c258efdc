package cavity.plan;

import java.io.Serializable;
import java.util.List;

/** A plan whose roots are its tasks, each of which must be evaluated whole. */
public interface Unsplit<V extends Serializable> extends Plan<V> {
  @Override
  default int[] split(Subtree subtree) {
    return new int[0];
  }

  @Override
  default V combine(Subtree subtree, List<V> children) {
    throw new IllegalStateException("a whole task has no children");
  }
}
