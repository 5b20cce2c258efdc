package cavity.plan;

import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a plan's batches on any number of threads. Workers and their tables are kept from task
 * to task, and no more of them run at once than fit in this JVM's heap.
 */
public final class Evaluator<V extends Serializable> implements Serializable {
  /** The part of a heap that workers may fill. */
  public static final double HEAP_SHARE = 0.7;

  private final Plan<V> plan;
  private final int cores;
  private transient @Nullable Pool<V> pool;

  private record Pool<V>(Semaphore seats, Crew crew, Queue<Seat<V>> idle, Queue<Desk> desks) {}

  private record Seat<V>(Plan.Worker<V> worker, Desk desk) {}

  /** A worker's place, with the seconds that it has reported in its current task. */
  private record Desk(DoubleAdder done) implements Workplace {
    @Override
    public void advance(double seconds) {
      done.add(seconds);
    }
  }

  /** For processes in which the job may use so many cores. */
  public Evaluator(Plan<V> plan, int cores) {
    this.plan = plan;
    this.cores = cores;
  }

  public Plan<V> plan() {
    return plan;
  }

  /** How many workers of so many bytes fit in a heap. */
  public static int seats(double bytes, double heap) {
    return (int) Math.min(1 << 16, HEAP_SHARE * heap / bytes);
  }

  public Partial<V> evaluate(Batch batch) throws InterruptedException {
    Pool<V> shared = pool();
    shared.seats().acquire();
    try {
      Seat<V> kept = shared.idle().poll();
      Seat<V> seat = kept == null ? newSeat(shared) : kept;
      Partial<V> partial;
      try {
        partial = shared.crew().run(() -> evaluate(batch, seat.worker()));
      } finally {
        seat.desk().done().reset();
      }
      shared.idle().add(seat);
      return partial;
    } finally {
      shared.seats().release();
    }
  }

  private Partial<V> evaluate(Batch batch, Plan.Worker<V> worker) {
    Partial<V> partial = new Partial<>();
    for (Subtree subtree : batch.subtrees()) {
      Cancellation.poll();
      partial.add(plan, subtree, worker.evaluate(subtree));
    }
    return partial;
  }

  private Seat<V> newSeat(Pool<V> shared) {
    Desk desk = new Desk(new DoubleAdder());
    shared.desks().add(desk);
    return new Seat<>(plan.worker(desk), desk);
  }

  /** The estimated seconds that this process's running tasks have reported as done. */
  public synchronized double underway() {
    return pool == null ? 0 : pool.desks().stream().mapToDouble(desk -> desk.done().sum()).sum();
  }

  /** Lets go of the workers' tables, for when something else still holds this object. */
  public synchronized void release() {
    pool = null;
  }

  private synchronized Pool<V> pool() {
    if (pool == null) {
      int seats = Math.max(1, seats(plan.bytes(), (double) Runtime.getRuntime().maxMemory()));

      pool =
          new Pool<>(
              new Semaphore(seats),
              new Crew(cores),
              new ConcurrentLinkedQueue<>(),
              new ConcurrentLinkedQueue<>());
    }
    return pool;
  }
}
