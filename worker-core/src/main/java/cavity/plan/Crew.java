package cavity.plan;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cores of one process, as its running tasks share them. A task hands the independent pieces of
 * a loop to {@link #share}, and the cores that have no task of their own help with them. So a lone
 * task fills the process, and the last task of a stage inherits the cores of those that have ended.
 *
 * <p>No value may depend on which thread ran a piece. Helpers spin for a moment between loops,
 * since waking one takes longer than many a product of matrices. They end when they are long idle.
 */
public final class Crew {
  private static final long SPIN_NANOS = 30_000;
  private static final long IDLE_NANOS = 1_000_000_000;

  /** The least work that is worth handing to a helper that spins, and to one that must be woken. */
  private static final double QUICK_SECONDS = 4e-6;

  private static final double WAKING_SECONDS = 1.5e-4;

  /** A few pieces for each thread even out their speeds. */
  private static final int PIECES_FOR_EACH = 4;

  /** The crew of a thread that has no task, or is in a shared loop already. */
  private static final Crew ALONE = new Crew(1);

  private static final ThreadLocal<Crew> OF_THREAD = ThreadLocal.withInitial(() -> ALONE);

  private final int cores;
  private final List<Helper> helpers;
  private final AtomicInteger tasks = new AtomicInteger();
  private final Queue<SharedLoop> loops = new ConcurrentLinkedQueue<>();

  public Crew(int cores) {
    this.cores = cores;
    helpers = IntStream.range(0, cores - 1).mapToObj(Helper::new).toList();
  }

  /** Runs a task on this thread, which may then share its loops with this crew. */
  public <V> V run(Supplier<V> task) {
    Crew before = OF_THREAD.get();
    OF_THREAD.set(this);
    tasks.incrementAndGet();
    try {
      return task.get();
    } finally {
      tasks.decrementAndGet();
      OF_THREAD.set(before);
    }
  }

  /** How many threads a loop of this thread would get now, its own included. */
  public static int threads() {
    return 1 + OF_THREAD.get().spare();
  }

  /** Into how many pieces a loop of so many estimated seconds is best cut now. */
  public static int pieces(double seconds) {
    if (seconds < 2 * QUICK_SECONDS || threads() == 1) {
      return 1;
    }
    if (seconds > 2 * WAKING_SECONDS) {
      return (int) Math.min(PIECES_FOR_EACH * threads(), seconds / WAKING_SECONDS);
    }
    return OF_THREAD.get().helpers.get(0).isSpinning ? 2 : 1;
  }

  /** Runs the action for each number below {@code count}, and returns when all have ended. */
  public static void share(int count, IntConsumer action) {
    Cancellation.poll();
    Crew crew = OF_THREAD.get();
    int wanted = Math.min(count - 1, crew.spare());
    if (wanted <= 0) {
      for (int piece = 0; piece < count; piece++) {
        Cancellation.poll();
        action.accept(piece);
      }
      return;
    }
    SharedLoop loop = new SharedLoop(count, action);
    crew.loops.add(loop);
    for (int i = 0; i < wanted; i++) {
      crew.helpers.get(i).call();
    }
    OF_THREAD.set(ALONE);
    loop.work();
    OF_THREAD.set(crew);
    crew.loops.remove(loop);
    loop.await(SPIN_NANOS);
  }

  /** The cores that have no task. */
  private int spare() {
    return Math.max(0, cores - Math.max(1, tasks.get()));
  }

  /** It works only while more cores are spare than its number. */
  private final class Helper {
    private final int number;
    private volatile boolean isSpinning;
    private @Nullable Thread thread;

    Helper(int number) {
      this.number = number;
    }

    /** A call that is missed costs only speed, since a task does the pieces that nobody takes. */
    void call() {
      if (!isSpinning) {
        wake();
      }
    }

    private synchronized void wake() {
      if (thread == null || !thread.isAlive()) {
        thread = Threads.daemon(this::serve);
        thread.start();
      } else {
        LockSupport.unpark(thread);
      }
    }

    private void serve() {
      long lastWork = System.nanoTime();
      for (long idle = 0; idle < IDLE_NANOS; idle = System.nanoTime() - lastWork) {
        isSpinning = idle < SPIN_NANOS;
        if (help()) {
          lastWork = System.nanoTime();
        } else if (isSpinning) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(IDLE_NANOS);
        }
      }
    }

    private boolean help() {
      for (SharedLoop loop : loops) {
        if (number < spare() && loop.isOpen()) {
          isSpinning = true;
          loop.work();
          return true;
        }
      }
      return false;
    }
  }
}
