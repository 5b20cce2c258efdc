package cavity.spark;

import cavity.plan.Batch;
import cavity.plan.Engine;
import cavity.plan.Evaluator;
import cavity.plan.Partial;
import cavity.plan.Plan;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.DoubleAccumulator;
import scala.Tuple2;

/**
 * Runs each wave as an RDD of subtrees, with a partition for each batch. Executors evaluate the
 * subtrees, and a tree of reduce steps recombines them, so the driver receives only a few values
 * however many tasks there are.
 */
final class SparkEngine<V extends Serializable> implements Engine<V> {
  private static final int FAN_IN = 64;

  /** A further reduce step would cost more than the driver's merging of so few parts. */
  private static final int PARTS_FOR_THE_DRIVER = 8;

  private final JavaSparkContext context;
  private final String title;
  private final IntSupplier cores;
  private final String group = "cavity-" + UUID.randomUUID();

  /** One copy to an executor, so its tasks share workers and the limit on memory. */
  private final Broadcast<Evaluator<V>> evaluator;

  /** It counts a task twice if that runs twice, so nothing but the display reads it. */
  private final DoubleAccumulator progress;

  private final AtomicInteger openWaves = new AtomicInteger();
  private volatile boolean closed;

  SparkEngine(
      JavaSparkContext context, Plan<V> plan, String title, IntSupplier cores, int coresPerHeap) {
    this.context = context;
    this.title = title;
    this.cores = cores;
    evaluator = context.broadcast(new Evaluator<>(plan, coresPerHeap));
    progress = context.sc().doubleAccumulator();
  }

  @Override
  public int cores() {
    return cores.getAsInt();
  }

  @Override
  public Partial<V> run(List<Batch> wave) {
    Broadcast<Evaluator<V>> shared = evaluator;
    DoubleAccumulator done = progress;
    context.setJobGroup(group, title, /* interruptOnCancel= */ true);
    openWaves.incrementAndGet();
    try {
      JavaRDD<Partial<V>> parts =
          context
              .parallelize(wave, wave.size())
              .map(
                  batch -> {
                    Partial<V> part = shared.value().evaluate(batch);
                    done.add(batch.progress());
                    return part;
                  });
      return reduce(parts, (one, other) -> one.merge(shared.value().plan(), other));
    } finally {
      openWaves.decrementAndGet();
      if (closed) {
        cancel(); // This wave may have been submitted just after the others were cancelled.
      }
    }
  }

  /**
   * Merges each run of neighbouring partitions into one, until few are left. Spark's own {@code
   * treeReduce} groups them by their index modulo n, so siblings would first meet on the driver.
   */
  private static <T> T reduce(JavaRDD<T> parts, Function2<T, T, T> merge) {
    JavaRDD<T> left = parts;
    while (left.getNumPartitions() > PARTS_FOR_THE_DRIVER) {
      left =
          left.mapToPair(part -> new Tuple2<>(TaskContext.getPartitionId() / FAN_IN, part))
              .reduceByKey(merge, (left.getNumPartitions() + FAN_IN - 1) / FAN_IN)
              .values();
    }
    return left.reduce(merge);
  }

  @Override
  public double progress() {
    return progress.value() + evaluator.value().underway();
  }

  @Override
  public void close() {
    closed = true;
    cancel();
    if (!context.sc().isStopped()) {
      evaluator.value().release();
      if (openWaves.get() == 0) {
        evaluator.destroy(); // A plan may carry a large value, and the next one follows at once.
      } else {
        evaluator.unpersist(false);
      }
    }
  }

  private void cancel() {
    if (!context.sc().isStopped()) {
      context.cancelJobGroup(group);
    }
  }
}
