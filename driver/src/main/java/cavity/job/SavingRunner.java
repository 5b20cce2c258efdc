package cavity.job;

import cavity.plan.Journal;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.print.Terminal;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.spark.Cluster;
import cavity.store.Checkpoint;
import cavity.store.Holdings;
import cavity.store.JobFile;
import cavity.store.Pieces;
import cavity.store.RunFolder;
import cavity.store.StoreException;
import cavity.table.ResultTables;
import cavity.table.Tables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Runs plans with checkpoints, and stores the results between rounds.
 *
 * <p>A round is a run of plans, and it has finished when the results gain a round. The checkpoints
 * of its plans go once that is stored. Those of a round that was cut short stay for a later run,
 * until its method has gone as deep.
 */
final class SavingRunner implements Runner {
  /** Writing the tables takes a moment, so it waits for a plan that takes this much wall time. */
  private static final double SECONDS_WORTH_A_WRITE = 0.5;

  private static final double SECONDS_WORTH_A_WRITE_ON_SPARK = 3;

  /** Shorter plans add up. */
  private static final double SECONDS_BETWEEN_WRITES = 10;

  private static final int LONG_SWEEP = 100;
  private static final double WRITING_SHARE = 0.1;

  /** The work of a plan whose progress is worth a word. */
  private static final double LONG_SECONDS = 3;

  /** About what merging and writing the tables takes for each value of a sweep. */
  private static final double SECONDS_A_VALUE = 7e-4;

  private final Results results;
  private final RunFolder folder;
  private final JobFile file;
  private final Pieces pieces;
  private final RunRecord record;
  private final DriverRunner driver;
  private final Terminal terminal;
  private final List<String> stepsOfThisRound = new ArrayList<>();
  private final Set<String> stepsOfFinishedRounds = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private final Set<String> seenSteps = new HashSet<>();
  private final Map<String, Integer> finishedDepths = new HashMap<>();
  private int knownRounds;
  private boolean hasNews;
  private boolean hasResumed;
  private Stopwatch sinceWrite = new Stopwatch();

  /** The first write loads Parquet or Spark SQL, which counts as starting up. */
  private double firstWrite;

  private double lastWrite;

  /** The time that the last write is expected to take. The clock runs ahead by it. */
  private final double reserve;

  SavingRunner(
      Results results,
      RunFolder folder,
      JobFile file,
      RunRecord record,
      DriverRunner driver,
      Terminal terminal) {
    this.results = results;
    this.folder = folder;
    this.file = file;
    pieces = folder.pieces(file);
    this.record = record;
    this.driver = driver;
    this.terminal = terminal;
    knownRounds = results.rounds().size();
    reserve = SECONDS_A_VALUE * results.problem().sweep().size();
    lastWrite = reserve;
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    double end = clock() + seconds;
    noteFinishedRounds();
    Checkpoint<V> checkpoint = pieces.checkpoint(plan, step, this::warnOnce);
    boolean isNew = seenSteps.add(checkpoint.name());
    if (hasNews && isWorthAWrite(plan) && isAffordable(seconds)) {
      storeIfPossible();
    }
    Optional<List<V>> values = Optional.empty();
    try {
      values = driver.run(plan, step, journal(plan, step, checkpoint, isNew), end - clock());
      return values;
    } finally {
      stepsOfThisRound.add(checkpoint.name());
      if (values.isEmpty()) {
        stepsOfThisRound.clear();
      }
    }
  }

  private boolean isWorthAWrite(Plan<?> plan) {
    double worth =
        driver.started().isPresent() ? SECONDS_WORTH_A_WRITE_ON_SPARK : SECONDS_WORTH_A_WRITE;
    return plan.totalSeconds() / cores() > worth || sinceWrite.seconds() > SECONDS_BETWEEN_WRITES;
  }

  /** The tables of a long sweep take seconds. Until they are written, the checkpoints stay. */
  private boolean isAffordable(double secondsLeft) {
    return results.problem().sweep().size() < LONG_SWEEP
        || Math.min(secondsLeft, sinceWrite.seconds()) > lastWrite / WRITING_SHARE;
  }

  private void noteFinishedRounds() {
    if (results.rounds().size() > knownRounds) {
      results.rounds().stream()
          .skip(knownRounds)
          .map(Intersection::narrowest)
          .forEach(round -> finishedDepths.merge(round.method(), round.depth(), Math::max));
      knownRounds = results.rounds().size();
      stepsOfFinishedRounds.addAll(stepsOfThisRound);
      hasNews = true;
      stepsOfThisRound.clear();
    }
  }

  /** Ends the last round. Call it before the results gain rounds from elsewhere. */
  void endRounds() {
    noteFinishedRounds();
    stepsOfThisRound.clear();
  }

  boolean hasRunAPlan() {
    return !seenSteps.isEmpty();
  }

  /** A step that is not new has only this run's own pieces to resume from. */
  private <V extends Serializable> Journal<V> journal(
      Plan<V> plan, Step step, Checkpoint<V> checkpoint, boolean isNew) {
    boolean isLong = plan.totalSeconds() > LONG_SECONDS;
    return new Journal<>() {
      @Override
      public Partial<V> recover() {
        Partial<V> done = checkpoint.recover();
        double fraction = done.progress(plan) / plan.totalSeconds();
        if (fraction > 0 && isNew) {
          announce(step, (int) (100 * fraction + 1e-9), isLong);
        }
        record.progress(step.title(), fraction, isLong);
        return done;
      }

      @Override
      public void save(Partial<V> wave, double fraction) {
        if (checkpoint.save(wave)) {
          record.progress(step.title(), fraction, isLong);
        }
      }
    };
  }

  /** Of a chain of steps that are short or already done, only the first is named. */
  private void announce(Step step, int percent, boolean isLong) {
    if ((isLong && percent < 100) || !hasResumed) {
      terminal.say("resuming " + step.title() + (percent < 100 ? " at " + percent + "%" : ""));
    }
    hasResumed = true;
  }

  /** Stores what there is so far. A failing disk is worth a warning, but not the job's end. */
  private void storeIfPossible() {
    try {
      // The solver's own results must not change under it.
      Results snapshot = results.blank();
      snapshot.merge(results);
      store(snapshot, driver.started());
    } catch (StoreException e) {
      warnOnce(e.getMessage() + "; the job goes on");
    }
    hasNews = false;
    sinceWrite = new Stopwatch();
  }

  /** Merges the folder's tables into {@code all}, and stores that, through Spark SQL if given. */
  void store(Results all, Optional<Cluster> writer) {
    Stopwatch watch = new Stopwatch();
    var unused = StoredCertificates.add(all, folder);
    Function<Holdings, Tables> merge = holdings -> new ResultTables(Salvage.merge(all, holdings));
    record.setTables(
        driver
            .activity()
            .during(
                "writing the tables",
                () ->
                    writer.isPresent()
                        ? folder.store(file, merge, writer.get()::write, this::warnOnce)
                        : folder.store(file, merge)));
    pieces.discard(this::isSpent);
    stepsOfFinishedRounds.clear();
    lastWrite = watch.seconds();
    firstWrite = firstWrite == 0 ? Math.max(Double.MIN_NORMAL, lastWrite - reserve) : firstWrite;
  }

  /** Whether the stored rounds hold what a piece was saved for, or have overtaken it. */
  private boolean isSpent(Pieces.Piece piece) {
    return seenSteps.contains(piece.plan())
        ? stepsOfFinishedRounds.contains(piece.plan())
        : piece.depth() <= finishedDepths.getOrDefault(piece.method(), -1);
  }

  private void warnOnce(String warning) {
    if (warnings.add(warning)) {
      terminal.warn(warning);
    }
  }

  @Override
  public int cores() {
    return driver.cores();
  }

  @Override
  public int coresPerHeap() {
    return driver.coresPerHeap();
  }

  @Override
  public double heap() {
    return driver.heap();
  }

  @Override
  public void remark(String line) {
    driver.remark(line);
  }

  @Override
  public double clock() {
    return driver.clock() - firstWrite + reserve;
  }
}
