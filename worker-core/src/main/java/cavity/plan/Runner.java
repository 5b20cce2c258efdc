package cavity.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Runs plans somewhere. */
public interface Runner {
  /**
   * The values of the plan's roots, or empty if {@code seconds} ran out first.
   *
   * @param step what the plan is for
   */
  <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds);

  /** The cores that a large plan would get. */
  int cores();

  /** The heap of each process that runs tasks, in bytes. */
  double heap();

  /** How many of those cores share one heap. */
  default int coresPerHeap() {
    return cores();
  }

  /** Tells the user something about the job that is no part of its results. */
  default void remark(String line) {}

  /** The seconds since it was made, less those of starting up. A time limit is on this clock. */
  double clock();

  /**
   * Names a plan.
   *
   * @param title for people
   * @param identity text that two plans share only if all their values are equal
   */
  record Step(String title, String identity) {}

  /** Runs plans in this process, on all its cores. */
  static Runner inProcess() {
    Stopwatch watch = new Stopwatch();
    return new Runner() {
      @Override
      public <V extends Serializable> Optional<List<V>> run(
          Plan<V> plan, Step step, double seconds) {
        return Schedule.QUIET.run(plan, new ThreadEngine<>(plan, cores()), Journal.none(), seconds);
      }

      @Override
      public int cores() {
        return Runtime.getRuntime().availableProcessors();
      }

      @Override
      public double heap() {
        return (double) Runtime.getRuntime().maxMemory();
      }

      @Override
      public double clock() {
        return watch.seconds();
      }
    };
  }
}
