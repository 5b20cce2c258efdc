package cavity.plan;

import java.io.Serializable;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * Drives a plan to its end on an engine. Waves overlap, so that cores never wait for the last tasks
 * of one, and each is saved as it ends.
 *
 * @param progress hears the finished fraction of the plan several times a second
 */
public record Schedule(OptionalInt splitDepth, DoubleConsumer progress) {
  private static final int MAX_OPEN_WAVES = 32;
  private static final long TICK_MILLIS = 100;

  /** The default split, with nobody watching. */
  public static final Schedule QUIET = new Schedule(OptionalInt.empty(), fraction -> {});

  /** The values of the plan's roots, or empty if {@code seconds} ran out first. */
  public <V extends Serializable> Optional<List<V>> run(
      Plan<V> plan, Engine<V> engine, Journal<V> journal, double seconds) {
    Stopwatch watch = new Stopwatch();
    Partial<V> done = journal.recover();
    double total = plan.totalSeconds();
    double recovered = done.progress(plan);
    double saved = recovered;
    int cores = engine.cores();
    Waves<V> waves = new Waves<>(plan, done, cores, splitDepth);
    ExecutorService waiters = Executors.newCachedThreadPool(Threads::daemon);
    CompletionService<Partial<V>> ended = new ExecutorCompletionService<>(waiters);
    IdentityHashMap<Future<Partial<V>>, Integer> open = new IdentityHashMap<>();
    try (engine) {
      while (waves.hasNext() || !open.isEmpty()) {
        if (watch.seconds() > seconds) {
          return Optional.empty();
        }
        while (waves.hasNext() && hasRoom(open.values(), engine.cores())) {
          List<Batch> wave = waves.next();
          open.put(ended.submit(() -> engine.run(wave)), wave.size());
        }
        Future<Partial<V>> next = ended.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          open.remove(next);
          Partial<V> wave = next.get();
          saved += wave.progress(plan);
          journal.save(wave, Math.min(1, saved / total));
          done.merge(plan, wave);
        }
        progress.accept(Math.min(1, (recovered + engine.progress()) / total));
      }
      return Optional.of(done.roots(plan));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      throw new IllegalStateException("a task failed", e.getCause());
    } finally {
      waiters.shutdownNow();
    }
  }

  /** Whether another wave should be submitted, given the sizes of those still open. */
  public static boolean hasRoom(Collection<Integer> open, int cores) {
    int tasks = open.stream().mapToInt(Integer::intValue).sum();
    int largest = open.stream().mapToInt(Integer::intValue).max().orElse(0);
    return open.size() < MAX_OPEN_WAVES && tasks - largest < 2 * cores;
  }
}
