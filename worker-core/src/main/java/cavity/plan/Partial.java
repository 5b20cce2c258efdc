package cavity.plan;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The finished part of a plan. A node replaces its children as soon as all of them are in, so a run
 * of neighbouring subtrees shrinks to a few values along its two edges.
 *
 * <p>Merging is associative, commutative and idempotent, and children are always combined in their
 * own order. Parts can therefore arrive in any order, twice, or from a different split.
 */
public final class Partial<V extends Serializable> implements Serializable {
  private final TreeMap<Subtree, V> finished = new TreeMap<>();

  public void add(Plan<V> plan, Subtree subtree, V value) {
    Subtree node = subtree;
    V combined = value;
    if (covers(node)) {
      return;
    }
    while (true) {
      below(node).clear();
      finished.put(node, combined);
      if (node.level() == 0) {
        return;
      }
      Subtree parent = node.parent();
      List<V> siblings = new ArrayList<>();
      below(parent)
          .forEach(
              (other, its) -> {
                if (other.level() == parent.level() + 1) {
                  siblings.add(its);
                }
              });
      if (siblings.size() < node.fanOut(parent.level())) {
        return;
      }
      node = parent;
      combined = plan.combine(parent, siblings);
    }
  }

  /** Takes in all that {@code other} has finished, and returns this. */
  public Partial<V> merge(Plan<V> plan, Partial<V> other) {
    other.finished.forEach((subtree, value) -> add(plan, subtree, value));
    return this;
  }

  /** Whether the subtree, or one that contains it, is finished. */
  boolean covers(Subtree subtree) {
    Subtree before = finished.floorKey(subtree);
    return before != null && before.covers(subtree);
  }

  /** Whether anything strictly inside the subtree is finished. */
  boolean reachesInto(Subtree subtree) {
    Subtree after = finished.higherKey(subtree);
    return after != null && subtree.covers(after);
  }

  /** The values of the roots, all of which must be finished. */
  public List<V> roots(Plan<V> plan) {
    return IntStream.range(0, plan.roots())
        .mapToObj(root -> requireNonNull(finished.get(Subtree.whole(root)), "an unfinished root"))
        .toList();
  }

  /** The finished part of {@link Plan#totalSeconds}. */
  public double progress(Plan<V> plan) {
    return finished.keySet().stream()
        .mapToDouble(subtree -> subtree.share() * plan.seconds(Subtree.whole(subtree.root())))
        .sum();
  }

  public void write(Plan<V> plan, DataOutput out) throws IOException {
    out.writeInt(finished.size());
    for (Map.Entry<Subtree, V> entry : finished.entrySet()) {
      out.writeInt(entry.getKey().root());
      out.writeUTF(entry.getKey().path());
      plan.codec().write(entry.getValue(), out);
    }
  }

  public static <V extends Serializable> Partial<V> read(Plan<V> plan, DataInput in)
      throws IOException {
    Partial<V> partial = new Partial<>();
    for (int left = in.readInt(); left > 0; left--) {
      partial.add(plan, new Subtree(in.readInt(), in.readUTF()), plan.codec().read(in));
    }
    return partial;
  }

  private SortedMap<Subtree, V> below(Subtree node) {
    Subtree beyond = new Subtree(node.root(), node.path() + Character.MAX_VALUE);
    return finished.subMap(node, false, beyond, false);
  }
}
