package cavity.plan;

import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a plan's batches on any number of threads. Workers and their tables are kept from task
 * to task, and no more of them run at once than fit in this JVM's heap.
 */
public final class Evaluator<V extends Serializable> implements Serializable {
  /** The part of a heap that workers may fill. */
  public static final double HEAP_SHARE = 0.7;

  private final Plan<V> plan;
  private transient @Nullable Pool<V> pool;

  private record Pool<V>(Semaphore seats, Queue<Plan.Worker<V>> idle) {}

  public Evaluator(Plan<V> plan) {
    this.plan = plan;
  }

  public Plan<V> plan() {
    return plan;
  }

  /** How many workers fit in a heap of this many bytes. */
  public static int seats(Plan<?> plan, double heap) {
    return (int) Math.min(1 << 16, HEAP_SHARE * heap / plan.bytes());
  }

  public Partial<V> evaluate(Batch batch) throws InterruptedException {
    Pool<V> shared = pool();
    shared.seats().acquire();
    try {
      Plan.Worker<V> kept = shared.idle().poll();
      Plan.Worker<V> worker = kept == null ? plan.worker() : kept;
      Partial<V> partial = new Partial<>();
      for (Subtree subtree : batch.subtrees()) {
        Cancellation.poll();
        partial.add(plan, subtree, worker.evaluate(subtree));
      }
      shared.idle().add(worker);
      return partial;
    } finally {
      shared.seats().release();
    }
  }

  /** Lets go of the workers' tables, for when something else still holds this object. */
  public synchronized void release() {
    pool = null;
  }

  private synchronized Pool<V> pool() {
    if (pool == null) {
      int seats = Math.max(1, seats(plan, (double) Runtime.getRuntime().maxMemory()));
      pool = new Pool<>(new Semaphore(seats), new ConcurrentLinkedQueue<>());
    }
    return pool;
  }
}
