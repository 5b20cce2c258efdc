package cavity.plan;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lists the subtrees that are left to evaluate, depth first and lazily, so that they never have to
 * be held all at once. A branch that ends above the cut is a subtree like any other.
 */
final class Cut<V extends Serializable> implements Iterator<Subtree> {
  private final Plan<V> plan;
  private final Partial<V> done;
  private final Predicate<Subtree> isTooLarge;
  private final Deque<Subtree> pending = new ArrayDeque<>();
  private int nextRoot;
  private @Nullable Subtree next;

  Cut(Plan<V> plan, Partial<V> done, Predicate<Subtree> isTooLarge) {
    this.plan = plan;
    this.done = done;
    this.isTooLarge = isTooLarge;
  }

  @Override
  public boolean hasNext() {
    while (next == null && (!pending.isEmpty() || nextRoot < plan.roots())) {
      Subtree node = pending.isEmpty() ? Subtree.whole(nextRoot++) : pending.pop();
      if (done.covers(node)) {
        continue;
      }
      int[] moves = isTooLarge.test(node) || done.reachesInto(node) ? plan.split(node) : new int[0];
      for (int i = moves.length - 1; i >= 0; i--) {
        pending.push(node.child(moves[i], moves.length));
      }
      next = moves.length == 0 ? node : null;
    }
    return next != null;
  }

  @Override
  public Subtree next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Subtree result = requireNonNull(next);
    next = null;
    return result;
  }
}
