package cavity.transfer.helix;

import cavity.plan.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Threads that share the independent pieces of a loop. The calling thread is one of them. */
final class Crew implements AutoCloseable {
  /** The states in a piece of a vector: enough to outweigh waking a thread. */
  private static final int PIECE = 1 << 16;

  private final int threads;
  private final ExecutorService others =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "cavity helix");
            thread.setDaemon(true);
            return thread;
          });

  /** Work on the states from one index up to another. */
  interface Piece {
    void run(int number, int from, int to);
  }

  Crew(int threads) {
    this.threads = threads;
  }

  /** How many pieces so many states make. It does not depend on the threads. */
  static int pieces(int states) {
    return (states + PIECE - 1) / PIECE;
  }

  void forPieces(int states, Piece piece) {
    forEach(pieces(states), i -> piece.run(i, i * PIECE, Math.min(states, (i + 1) * PIECE)));
  }

  /** Runs the action for each number below {@code count}, and returns when all have ended. */
  void forEach(int count, IntConsumer action) {
    AtomicInteger next = new AtomicInteger();
    Runnable share =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            Cancellation.poll();
            action.accept(i);
          }
        };
    List<Future<?>> shares = new ArrayList<>();
    while (shares.size() + 1 < Math.min(threads, count)) {
      shares.add(others.submit(share));
    }
    share.run();
    try {
      for (Future<?> other : shares) {
        other.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("a thread of the helix failed", e.getCause());
    }
  }

  @Override
  public void close() {
    others.shutdownNow();
  }
}
