package cavity.job;

import static java.util.Objects.requireNonNull;

import cavity.limit.Refusal;
import cavity.plan.Journal;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.print.Terminal;
import cavity.solve.Results;
import cavity.spark.Cluster;
import cavity.store.Checkpoint;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.store.StoreException;
import cavity.table.ResultTables;
import cavity.table.StoredResults;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A job with a run folder. It carries on from what the folder holds, and records how it ends. */
public final class StoredRun implements Runner {
  /** Writing the tables takes a moment, so it waits for a round that is at least this long. */
  private static final double LONG_SECONDS = 3;

  private final Job job;
  private final RunFolder folder;
  private final DriverRunner driver;
  private final Terminal terminal;
  private final JobFile file;
  private Results results;
  private int storedAnswers;

  /** The first write loads Spark SQL, which counts as starting up. */
  private double firstWrite;

  private boolean interrupted;

  public StoredRun(Job job, String location, DriverRunner driver, Terminal terminal) {
    this.job = job;
    this.driver = driver;
    this.terminal = terminal;
    folder = Refusal.about("--out " + location, () -> new RunFolder(location));
    file = job.describe();
    results = new Results(job.problem());
  }

  /**
   * Does the work that is left.
   *
   * @param printer gets the outcome before it is stored, so that a failing disk cannot lose it
   */
  public Outcome complete(Outcome.Work work, Consumer<Outcome> printer) {
    Optional<JobFile> earlier = Refusal.about("--out " + folder, () -> folder.earlierRunOf(file));
    Optional<Outcome> finished = earlier.flatMap(this::restore);
    if (finished.isPresent()) {
      printer.accept(finished.get());
      return finished.get();
    }
    Refusal.about(
        "--out " + folder,
        () -> {
          folder.claim(file);
          return folder;
        });
    Shutdown.Hook hook = Shutdown.on(this::onInterrupt);
    try (hook) {
      start();
      Outcome outcome = Outcome.of(job, results, work.run(this, results));
      printer.accept(outcome);
      storeTables();
      file.set("progress", Map.of());
      record(JobFile.State.FINISHED, outcome.shortfall());
      folder.tidy();
      return outcome;
    } catch (Refusal e) {
      folder.withdraw();
      throw e;
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      if (!Shutdown.hasBegun()) {
        recordIfPossible(JobFile.State.FAILED, Failures.describe(e));
      }
      throw e;
    }
  }

  /** Takes up the stored rounds. It returns the outcome if they need nothing more. */
  private Optional<Outcome> restore(JobFile earlier) {
    try {
      Map<TableName, Table> tables =
          Arrays.stream(TableName.values()).collect(Collectors.toMap(name -> name, folder::get));
      Tables stored = name -> requireNonNull(tables.get(name));
      if (earlier.isFinished() && earlier.hasSameEffort(file)) {
        return Optional.of(new Outcome(stored, earlier.text("reason")));
      }
      results = StoredResults.restore(job.problem(), stored);
      storedAnswers = results.rounds().size();
      file.set("tables", earlier.texts("tables"));
    } catch (Refusal e) {
      terminal.warn(folder + ": " + e.getMessage() + "; its rounds will be done again");
    }
    return Optional.empty();
  }

  private void start() {
    Cluster cluster = driver.cluster();
    if (!folder.localWitness().map(cluster::seesFile).orElse(true)) {
      throw new Refusal(
          "--out "
              + folder
              + ": the executors cannot see this folder; use a shared disk or a URI such as hdfs://...");
    }
    file.set(
        "versions",
        new TreeMap<>(
            Map.of(
                "cavity",
                Version.number(),
                "spark",
                cluster.sparkVersion(),
                "java",
                System.getProperty("java.version"))));
    file.set(
        "machine",
        new TreeMap<>(
            Map.of(
                "master",
                driver.master().url(),
                "cores",
                cluster.cores(),
                "driver_processor",
                Processor.name())));
    record(JobFile.State.UNFINISHED, "running");
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    Stopwatch watch = new Stopwatch();
    double startUp = startUpSeconds();
    if (results.rounds().size() > storedAnswers && plan.totalSeconds() / cores() > LONG_SECONDS) {
      storeTables();
    }
    Checkpoint<V> checkpoint = folder.checkpoint(plan, step.identity(), terminal::warn);
    Journal<V> journal =
        new Journal<>() {
          @Override
          public Partial<V> recover() {
            Partial<V> done = checkpoint.recover();
            double fraction = done.progress(plan) / plan.totalSeconds();
            if (fraction > 0 && plan.totalSeconds() > LONG_SECONDS) {
              terminal.say("resuming " + step.title() + " at " + (int) (100 * fraction) + "%");
            }
            noteProgress(step, fraction);
            return done;
          }

          @Override
          public void save(Partial<V> wave, double fraction) {
            checkpoint.save(wave);
            noteProgress(step, fraction);
          }
        };
    return driver.run(plan, step, journal, seconds - watch.seconds() + startUpSeconds() - startUp);
  }

  private void noteProgress(Step step, double fraction) {
    file.set(
        "progress",
        new TreeMap<>(Map.of("round", step.title(), "percent", (int) (100 * fraction))));
    recordIfPossible(JobFile.State.UNFINISHED, "running");
  }

  private void storeTables() {
    Stopwatch watch = new Stopwatch();
    file.set("tables", folder.store(new ResultTables(results), driver.cluster()::write));
    storedAnswers = results.rounds().size();
    firstWrite = firstWrite == 0 ? watch.seconds() : firstWrite;
  }

  private synchronized void onInterrupt() {
    if (!file.isFinished()) {
      recordIfPossible(JobFile.State.UNFINISHED, "interrupted");
      terminal.say("interrupted; the same command carries on from " + folder);
    }
    interrupted = true;
  }

  private synchronized void record(JobFile.State state, String reason) {
    if (!interrupted) {
      folder.record(file.setState(state, reason));
    }
  }

  private void recordIfPossible(JobFile.State state, String reason) {
    try {
      record(state, reason);
    } catch (StoreException e) {
      // The state is only news. A disk that stays broken is reported when the tables are written.
    }
  }

  @Override
  public int cores() {
    return driver.cores();
  }

  @Override
  public void remark(String line) {
    driver.remark(line);
  }

  @Override
  public double heap() {
    return driver.heap();
  }

  @Override
  public double startUpSeconds() {
    return driver.startUpSeconds() + firstWrite;
  }
}
