package cavity.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.DoubleAdder;

/** Runs tasks on threads of this process. */
public final class ThreadEngine<V extends Serializable> implements Engine<V> {
  private final Evaluator<V> evaluator;
  private final int cores;
  private final ExecutorService threads;
  private final DoubleAdder progress = new DoubleAdder();

  public ThreadEngine(Plan<V> plan, int cores) {
    this.cores = cores;
    evaluator = new Evaluator<>(plan, cores);
    threads = Executors.newFixedThreadPool(cores, Threads::daemon);
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public Partial<V> run(List<Batch> wave) throws InterruptedException, ExecutionException {
    List<Callable<Partial<V>>> tasks = new ArrayList<>();
    for (Batch batch : wave) {
      tasks.add(
          () -> {
            Partial<V> part = evaluator.evaluate(batch);
            progress.add(batch.progress());
            return part;
          });
    }
    Partial<V> merged = new Partial<>();
    for (Future<Partial<V>> part : threads.invokeAll(tasks)) {
      merged.merge(evaluator.plan(), part.get());
    }
    return merged;
  }

  @Override
  public double progress() {
    return progress.sum() + evaluator.underway();
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
