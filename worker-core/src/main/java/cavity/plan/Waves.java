package cavity.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;

/**
 * Packs the subtrees that are left into tasks, and the tasks into waves. A wave is what is
 * submitted, reduced and saved together: a fortieth of the run, but from 2 seconds to 2 minutes.
 */
public final class Waves<V extends Serializable> implements Iterator<List<Batch>> {
  private static final int WAVES = 40;
  private static final double SHORTEST_WAVE = 2;
  private static final double LONGEST_WAVE = 120;

  /** Subtrees differ in size by a factor of several. A few to a task evens that out. */
  private static final int SUBTREES_PER_TASK = 4;

  /**
   * One driver hands out every task. With many cores, tasks must be long enough for it to keep up.
   */
  private static final double SECONDS_PER_DISPATCH = 2e-3;

  private static final int MAX_SUBTREES_PER_TASK = 10_000;
  private static final int MAX_SUBTREES_PER_WAVE = 200_000;

  private final Plan<V> plan;
  private final Cut<V> cut;
  private final int cores;
  private final double waveSeconds;
  private final double taskSeconds;

  /**
   * Plans the rest of a run.
   *
   * @param splitDepth the level of the cut; if empty, subtrees are split until they are small
   */
  public Waves(Plan<V> plan, Partial<V> done, int cores, OptionalInt splitDepth) {
    this.plan = plan;
    this.cores = cores;
    double wall = plan.totalSeconds() / cores;
    waveSeconds = Math.max(SHORTEST_WAVE, Math.min(LONGEST_WAVE, wall / WAVES));
    double dispatchable = Math.min(cores * SECONDS_PER_DISPATCH, wall / 4);
    taskSeconds = Math.max(Math.max(0.01, dispatchable), Math.min(waveSeconds / 4, wall / 16));
    double grain = taskSeconds / SUBTREES_PER_TASK;
    cut =
        new Cut<>(
            plan,
            done,
            node ->
                splitDepth.isPresent()
                    ? node.level() < splitDepth.getAsInt()
                    : plan.seconds(node) > grain);
  }

  @Override
  public boolean hasNext() {
    return cut.hasNext();
  }

  @Override
  public List<Batch> next() {
    List<Batch> wave = new ArrayList<>();
    double seconds = 0;
    int subtrees = 0;
    do {
      Batch task = nextTask();
      wave.add(task);
      seconds += task.seconds();
      subtrees += task.subtrees().size();
    } while ((seconds < waveSeconds * cores || wave.size() < cores / 8)
        && subtrees < MAX_SUBTREES_PER_WAVE
        && cut.hasNext());
    return wave;
  }

  /** Takes a single task instead of a wave. */
  public Batch nextTask() {
    List<Subtree> task = new ArrayList<>();
    double seconds = 0;
    double progress = 0;
    do {
      Subtree subtree = cut.next();
      task.add(subtree);
      seconds += plan.seconds(subtree);
      progress += subtree.share() * plan.seconds(Subtree.whole(subtree.root()));
    } while (seconds < taskSeconds && task.size() < MAX_SUBTREES_PER_TASK && cut.hasNext());
    return new Batch(task, seconds, progress);
  }
}
