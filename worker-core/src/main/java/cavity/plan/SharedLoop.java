package cavity.plan;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A loop whose pieces any thread may take. The thread that made it waits for its end. */
final class SharedLoop {
  private final int count;
  private final IntConsumer action;
  private final Thread owner = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  SharedLoop(int count, IntConsumer action) {
    this.count = count;
    this.action = action;
  }

  /** Whether a piece is left to take. */
  boolean isOpen() {
    return next.get() < count;
  }

  /** Takes pieces until none is left. After a failure they are only counted. */
  void work() {
    for (int piece = next.getAndIncrement(); piece < count; piece = next.getAndIncrement()) {
      try {
        if (failure == null) {
          Cancellation.poll();
          action.accept(piece);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      if (ended.incrementAndGet() == count && !owner.equals(Thread.currentThread())) {
        LockSupport.unpark(owner);
      }
    }
  }

  /** Waits for the pieces that others have taken, spinning at first, and throws what one threw. */
  void await(long spinNanos) {
    long start = System.nanoTime();
    while (ended.get() < count) {
      if (System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
      }
    }
    Threads.rethrow(failure);
  }
}
