package cavity.job;

import cavity.plan.Runner;
import cavity.print.Terminal;
import cavity.result.Results;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A job with no run folder. If it fails or is interrupted, it still prints what it has proved. */
public record UnstoredRun(Job job, Runner runner, Terminal terminal) {
  private static final int SECONDS_TO_PRINT = 3;

  public Outcome complete(Outcome.Work work, Consumer<Outcome> printer) {
    Results results = new Results(job.problem());
    Thread worker = Thread.currentThread();
    CountDownLatch printed = new CountDownLatch(1);
    Shutdown.Hook hook = Shutdown.on(() -> stop(worker, printed));
    try (hook) {
      Outcome outcome;
      try {
        outcome = Outcome.of(job, results, work.run(runner, results));
      } catch (Exception | OutOfMemoryError e) {
        if (!results.best().isEmpty()) {
          terminal.say("stopped early; these are the best bounds so far");
          printer.accept(Outcome.of(job, results, Map.of()));
        }
        throw e;
      }
      printer.accept(outcome);
      return outcome;
    } finally {
      printed.countDown();
    }
  }

  private static void stop(Thread worker, CountDownLatch printed) {
    worker.interrupt();
    try {
      var unused = printed.await(SECONDS_TO_PRINT, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
