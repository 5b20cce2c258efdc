package cavity.plan;

import cavity.interval.Digits;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a round, as far as it can be told before it runs: one plan, or a chain of like ones. A
 * stage begins when the one before has ended.
 *
 * @param seconds the estimated time of all its tasks on one core
 * @param longest that of the tasks which must follow each other, however many cores there are
 * @param bytes the heap of its largest task
 * @param threaded the part of a task's time that it shares with its {@link Crew}
 * @param plan one that can be cut into more tasks than it has roots, if that is the stage's kind
 */
public record Stage(
    String name,
    double tasks,
    double seconds,
    double longest,
    double bytes,
    double threaded,
    @Nullable Plan<?> plan) {
  public static Stage of(Plan<?> plan) {
    boolean splits = plan.split(Subtree.whole(0)).length > 0;
    DoubleSummaryStatistics roots =
        IntStream.range(0, plan.roots())
            .mapToDouble(root -> plan.seconds(Subtree.whole(root)))
            .summaryStatistics();
    return new Stage(
        plan.part(),
        plan.roots(),
        roots.getSum(),
        splits ? 0 : roots.getMax(),
        plan.bytes(),
        plan.threaded(),
        splits ? plan : null);
  }

  /** So many equal tasks that can run at once, and take these seconds together. */
  public static Stage parallel(
      String name, double tasks, double seconds, double bytes, double threaded) {
    return new Stage(name, tasks, seconds, seconds / tasks, bytes, threaded, null);
  }

  /** So many tasks of which each needs the one before. */
  public static Stage chain(
      String name, double tasks, double seconds, double bytes, double threaded) {
    return new Stage(name, tasks, seconds, seconds, bytes, threaded, null);
  }

  /** So many copies side by side, as for the models of a sweep. */
  public Stage times(double copies) {
    return new Stage(name, copies * tasks, copies * seconds, longest, bytes, threaded, plan);
  }

  /** This stage and another like it, side by side. */
  public Stage beside(Stage other) {
    return new Stage(
        name,
        tasks + other.tasks,
        seconds + other.seconds,
        Math.max(longest, other.longest),
        Math.max(bytes, other.bytes),
        Math.min(threaded, other.threaded),
        null);
  }

  public Stage named(String other) {
    return new Stage(other, tasks, seconds, longest, bytes, threaded, plan);
  }

  /**
   * The estimated time from start to end. Each executor runs as many tasks as fit in its heap, and
   * threaded ones take up its other cores.
   */
  public double wallSeconds(Runner runner) {
    double seated =
        threaded > 0
            ? 1
            : Math.min(1, (double) Evaluator.seats(bytes, runner.heap()) / runner.coresPerHeap());
    int threads = Math.min(runner.cores(), runner.coresPerHeap());
    return Math.max(
        seconds / Math.max(1, seated * runner.cores()),
        longest * (1 - threaded + threaded / threads));
  }

  /** Why a task would not fit in a heap of so many bytes, if it would not. */
  public Optional<String> obstacle(double heap) {
    if (Double.isInfinite(bytes)) {
      return Optional.of("a task would need more memory than any executor can address");
    }
    return Evaluator.seats(bytes, heap) > 0
        ? Optional.empty()
        : Optional.of(
            "a task would need "
                + Digits.about(bytes / Evaluator.HEAP_SHARE / 1e9)
                + " GB of memory, and an executor has "
                + Digits.about(heap / 1e9)
                + " GB");
  }
}
