package cavity.plan;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** Where the tasks of one plan run: threads of this process, or a cluster. */
public interface Engine<V extends Serializable> extends AutoCloseable {
  /** The cores that are available now. */
  int cores();

  /** Evaluates a wave and reduces it to one part. Several threads call this at once. */
  Partial<V> run(List<Batch> wave) throws InterruptedException, ExecutionException;

  /** The {@link Batch#progress} of ended tasks, and what running ones report. For display only. */
  double progress();

  /** Stops any tasks that still run. */
  @Override
  void close();
}
