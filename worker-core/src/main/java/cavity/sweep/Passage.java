package cavity.sweep;

import cavity.plan.Crew;
import cavity.sweep.MoveTree.Branch;
import cavity.sweep.MoveTree.Fork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A gate's matrix between the states before and after it: the tuned step.
 *
 * <p>The trick is that the matrix repeats itself. The result is cut into blocks of states that
 * share their first registers, and that fit in the first cache. What one block adds to another
 * depends only on their two sets and on the moves that are still open, so a few {@link Swatch}es
 * serve for all. No table is as long as a vector. A block is summed by one thread in a fixed order,
 * so the bits do not depend on the threads.
 */
final class Passage {
  private static final int BLOCK_STATES = 2048;

  /** What a term of a sum takes, in doubles or modulo a prime. */
  private static final double TERM_SECONDS = 1e-9;

  final Gate gate;
  final StateSet before;
  final StateSet after;
  private @Nullable List<Block> blocks;

  Passage(Gate gate, StateSet before, StateSet after) {
    this.gate = gate;
    this.before = before;
    this.after = after;
  }

  /** The states of the result from {@code start} on, and where their terms come from. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Block(int start, int length, Swatch[] swatches, int[] sources) {
    void sum(Adder adder) {
      adder.clear(start, length);
      for (int i = 0; i < swatches.length; i++) {
        swatches[i].add(adder, start, sources[i]);
      }
    }
  }

  /** A block of the vector before, and the moves that its first registers allow. */
  private record Feed(StateSet set, int start, Fork fork) {}

  MoveTree tree() {
    return gate.table().tree();
  }

  double seconds() {
    return TERM_SECONDS * (before.size * tree().fanOut + after.size / 4);
  }

  void apply(Adder adder) {
    List<Block> all = blocks();
    int pieces = Math.min(all.size(), Crew.pieces(seconds()));
    Crew.share(
        pieces,
        piece -> {
          int end = (int) ((long) all.size() * (piece + 1) / pieces);
          for (int i = (int) ((long) all.size() * piece / pieces); i < end; i++) {
            all.get(i).sum(adder);
          }
        });
  }

  private synchronized List<Block> blocks() {
    if (blocks == null) {
      Cutting cutting = new Cutting();
      cutting.cut(after, 0, 0, List.of(new Feed(before, 0, tree().root)));
      blocks = cutting.made;
    }
    return blocks;
  }

  private boolean touches(int register, Fork fork) {
    return fork.column < gate.registers().size() && gate.registers().get(fork.column) == register;
  }

  /** Walks down the two diagrams and the tree of moves together. */
  private final class Cutting {
    private final List<Block> made = new ArrayList<>();
    private final Map<List<Object>, Swatch> woven = new HashMap<>();

    void cut(StateSet set, int start, int register, List<Feed> feeds) {
      if (set.size > BLOCK_STATES) {
        List<List<Feed>> parts = split(feeds, register, set.values());
        for (int value = 0; value < set.values(); value++) {
          cut(set.rest(value), start + set.start(value), register + 1, parts.get(value));
        }
      } else if (set != StateSet.EMPTY) {
        Swatch[] swatches = new Swatch[feeds.size()];
        int[] sources = new int[feeds.size()];
        for (int i = 0; i < sources.length; i++) {
          swatches[i] = swatch(set, register, feeds.get(i));
          sources[i] = feeds.get(i).start;
        }
        made.add(new Block(start, (int) set.size, swatches, sources));
      }
    }

    /** For each value that this register has afterwards, what feeds the states with it. */
    private List<List<Feed>> split(List<Feed> feeds, int register, int values) {
      List<List<Feed>> parts = new ArrayList<>();
      for (int value = 0; value < values; value++) {
        parts.add(new ArrayList<>());
      }
      for (Feed feed : feeds) {
        for (Branch branch : branches(feed.set, register, feed.fork)) {
          StateSet rest = feed.set.rest(branch.from());
          if (rest != StateSet.EMPTY && branch.to() < values) {
            Feed part = new Feed(rest, feed.start + feed.set.start(branch.from()), branch.next());
            parts.get(branch.to()).add(part);
          }
        }
      }
      return parts;
    }

    private List<Branch> branches(StateSet set, int register, Fork fork) {
      if (touches(register, fork)) {
        return fork.branches;
      }
      List<Branch> unchanged = new ArrayList<>();
      for (int value = 0; value < set.values(); value++) {
        unchanged.add(new Branch(value, value, fork));
      }
      return unchanged;
    }

    private Swatch swatch(StateSet set, int register, Feed feed) {
      List<Object> key = List.of(set, register, feed.set, feed.fork);
      Swatch swatch = woven.get(key);
      if (swatch == null) {
        Swatch.Loom loom = new Swatch.Loom();
        weave(loom, set, 0, feed.set, 0, register, feed.fork);
        swatch = loom.finish();
        woven.put(key, swatch);
      }
      return swatch;
    }

    private void weave(
        Swatch.Loom loom, StateSet target, int to, StateSet source, int from, int at, Fork fork) {
      if (target == StateSet.EMPTY || source == StateSet.EMPTY) {
        return;
      }
      if (target == source && fork.column == gate.registers().size()) {
        for (int product : fork.products) {
          loom.add(product, to, from, (int) target.size);
        }
        return;
      }
      if (!touches(at, fork)) {
        for (int value = 0; value < Math.min(source.values(), target.values()); value++) {
          weave(
              loom,
              target.rest(value),
              to + target.start(value),
              source.rest(value),
              from + source.start(value),
              at + 1,
              fork);
        }
        return;
      }
      for (Branch branch : fork.branches) {
        StateSet rest = source.rest(branch.from());
        int start = from + source.start(branch.from());
        int value = branch.to();
        weave(
            loom, target.rest(value), to + target.start(value), rest, start, at + 1, branch.next());
      }
    }
  }
}
