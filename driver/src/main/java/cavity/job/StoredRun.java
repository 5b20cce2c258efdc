package cavity.job;

import cavity.input.GraphSource;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.result.Results;
import cavity.solve.Shortfall;
import cavity.store.Holdings;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.store.StoreException;
import cavity.store.Stray;
import cavity.table.ResultTables;
import cavity.table.Tables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A job with a run folder. It carries on from what the folder holds, and records how it ends. */
public final class StoredRun {
  private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|xlsx?|json)");

  private final Job job;
  private final RunFolder folder;
  private final DriverRunner driver;
  private final Terminal terminal;
  private final JobFile file;
  private final RunRecord record;
  private Optional<GraphSource> graph = Optional.empty();

  public StoredRun(Job job, String location, DriverRunner driver, Terminal terminal) {
    this.job = job;
    this.driver = driver;
    this.terminal = terminal;
    folder = Refusal.about("--out " + location, () -> new RunFolder(location, terminal::warn));
    file = job.describe();
    record = new RunRecord(folder, file, driver);
  }

  /** Has the folder keep a copy of the graph's file, if the job has one. */
  public StoredRun keeping(Optional<GraphSource> source) {
    graph = source;
    return this;
  }

  /**
   * Does the work that is left.
   *
   * @param printer gets the outcome before it is stored, so that a failing disk cannot lose it
   */
  public Outcome complete(Outcome.Work work, Consumer<Outcome> printer) {
    Optional<JobFile> earlier = open(this::earlierRun);
    earlier.ifPresent(this::sortOut);
    Holdings holdings = open(() -> earlier.map(folder::holdings).orElse(Holdings.NONE));
    holdings
        .faults()
        .forEach(
            (name, fault) ->
                folder.warn("its table " + name + " is " + fault + ", and will be rebuilt"));
    if (earlier.isEmpty()) {
      var unused = open(() -> folder.claim(file));
      adviceOnTheName().ifPresent(folder::warn);
    } else if (earlier.get().isFinished()
        && earlier.get().hasSameEffort(file)
        && holdings.isWhole()) {
      return repeat(earlier.get(), holdings, printer);
    } else {
      record.setTables(earlier.get().texts("tables"));
      if (!earlier.get().hasDigests()) {
        tolerate(() -> folder.adopt(earlier.get()));
      }
    }
    Shutdown.Hook hook = Shutdown.on(this::onInterrupt);
    try (hook) {
      return carryOn(work, holdings, printer);
    } catch (Refusal e) {
      tolerate(folder::withdraw);
      throw e;
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      if (!Shutdown.hasBegun()) {
        record.failed(e);
      }
      throw e;
    }
  }

  private Optional<JobFile> earlierRun() {
    try {
      return folder.earlierRunOf(file);
    } catch (Refusal e) {
      throw adviceOnTheName().map(advice -> new Refusal(e.getMessage() + ". " + advice)).orElse(e);
    }
  }

  /** A name such as e.csv is a folder like any other, but its user may have wanted a file. */
  private Optional<String> adviceOnTheName() {
    Matcher name = FILE_NAME.matcher(folder.toString());
    if (!name.matches()) {
      return Optional.empty();
    }
    String format = name.group(1).equalsIgnoreCase("json") ? "json" : "csv";
    return Optional.of(
        "--out makes a folder of Parquet tables; for one file, use --format "
            + format
            + " > FILE."
            + format);
  }

  /** Files of another job are not used even if they cannot be moved. */
  private void sortOut(JobFile earlier) {
    StoredCertificates certificates = open(() -> new StoredCertificates(folder, earlier));
    List<Stray> strays = open(() -> folder.strays(earlier, certificates.strays()));
    tolerate(() -> folder.setAside(strays));
  }

  /** Prints a finished run again, and mends any of its files from its twin. */
  private Outcome repeat(JobFile earlier, Holdings holdings, Consumer<Outcome> printer) {
    Outcome outcome = new Outcome(holdings, earlier.text("reason"));
    sayItIsRead();
    printer.accept(outcome);
    terminal.out().flush();
    Runnable mend =
        () ->
            folder.store(
                earlier,
                now ->
                    now.isWhole()
                        ? now
                        : new ResultTables(Salvage.merge(new Results(job.problem()), now)));
    if (!holdings.faults().isEmpty()) {
      mend.run();
    } else if (earlier.hasDigests()) {
      tolerate(mend);
    }
    restoreCertificates(holdings);
    return outcome;
  }

  private Outcome carryOn(Outcome.Work work, Holdings holdings, Consumer<Outcome> printer) {
    Results results = Salvage.startingPoint(job.problem(), holdings);
    SavingRunner runner = new SavingRunner(results, folder, file, record, driver, terminal);
    connect();
    graph.ifPresent(source -> tolerate(() -> folder.keepGraph(source.name(), source.path())));
    record.running();
    Map<Integer, Shortfall> shortfalls;
    try {
      shortfalls = new TreeMap<>(work.run(runner, results));
    } catch (Exception | OutOfMemoryError e) {
      if (!Shutdown.hasBegun()) {
        rescue(runner, results, holdings, printer);
      }
      throw e;
    }
    runner.endRounds();
    // The work may have started afresh, and the stored rounds may be better than its own.
    Salvage.merge(results, holdings).best().stream()
        .filter(best -> best.width() <= job.effort().width().orElse(0))
        .forEach(best -> shortfalls.remove(best.point()));
    Outcome outcome = Outcome.of(job, results, shortfalls);
    if (!holdings.isEmpty() && runner.hasRunAPlan()) {
      terminal.say("this result includes rounds that were read from " + folder);
    } else if (!holdings.isEmpty()) {
      sayItIsRead();
    }
    printer.accept(outcome);
    terminal.out().flush();
    runner.store(results, driver.started());
    record.finished(outcome.shortfall());
    restoreCertificates(outcome.tables());
    tolerate(folder::tidy);
    return outcome;
  }

  private void sayItIsRead() {
    terminal.say(
        "this result was read from " + folder + ", not computed; another --out computes it afresh");
  }

  /** It comes last, since a deeper round may have made them needless. */
  private void restoreCertificates(Tables tables) {
    double seconds =
        job.effort().deepens() ? job.effort().seconds() - driver.clock() : Double.POSITIVE_INFINITY;
    tolerate(() -> new Recertification(job, folder, driver).run(file, tables, seconds));
  }

  /** After a failure, prints and stores what was proved. Spark may be what failed. */
  private void rescue(
      SavingRunner runner, Results results, Holdings holdings, Consumer<Outcome> printer) {
    runner.endRounds();
    if (!Salvage.merge(results, holdings).best().isEmpty()) {
      terminal.say("stopped early; these are the best bounds so far");
      printer.accept(Outcome.of(job, results, Map.of()));
      tolerate(() -> runner.store(results, Optional.empty()));
    }
  }

  private void connect() {
    driver.connect();
    if (!driver.started().flatMap(on -> folder.localWitness().map(on::seesFile)).orElse(true)) {
      throw new Refusal(
          "--out "
              + folder
              + ": the executors cannot see this folder; use a shared disk or a URI such as hdfs://...");
    }
  }

  private <T> T open(Supplier<T> step) {
    return driver
        .activity()
        .during("reading the run", () -> Refusal.about("--out " + folder, step));
  }

  /** Runs a step that the result does not depend on. */
  private void tolerate(Runnable step) {
    try {
      step.run();
    } catch (StoreException e) {
      terminal.warn(Failures.describe(e));
    }
  }

  private void onInterrupt() {
    if (record.interrupt()) {
      terminal.say("interrupted; the same command carries on from " + folder);
    }
  }
}
