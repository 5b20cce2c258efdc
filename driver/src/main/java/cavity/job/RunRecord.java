package cavity.job;

import cavity.plan.Stopwatch;
import cavity.store.JobFile;
import cavity.store.JobFile.State;
import cavity.store.RunFolder;
import cavity.store.StoreException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps a folder's {@code job.json} up to date with how the run stands. */
final class RunRecord {
  /** A round can be a chain of many short steps, which need not each be reported. */
  private static final double SECONDS_BETWEEN_NEWS = 1;

  private final RunFolder folder;
  private final JobFile file;
  private final DriverRunner driver;
  private final String processor = Processor.name();
  private Stopwatch sinceNews = new Stopwatch();
  private String reportedRound = "";
  private boolean interrupted;

  RunRecord(RunFolder folder, JobFile file, DriverRunner driver) {
    this.folder = folder;
    this.file = file;
    this.driver = driver;
  }

  void setTables(List<String> names) {
    file.set("tables", names);
  }

  void running() {
    describeMachine();
    recordIfPossible(State.UNFINISHED, "running");
    sinceNews = new Stopwatch();
  }

  /** Spark may start at any round. */
  private void describeMachine() {
    Map<String, String> versions = new TreeMap<>();
    versions.put("cavity", Version.number());
    versions.put("java", System.getProperty("java.version"));
    driver.started().ifPresent(cluster -> versions.put("spark", cluster.sparkVersion()));
    Map<String, Object> machine = new TreeMap<>();
    machine.put("master", driver.started().isPresent() ? driver.master().url() : "none");
    machine.put("cores", driver.cores());
    machine.put("driver_processor", processor);
    file.set("versions", versions).set("machine", machine);
  }

  /** Notes how much of a step is saved. The start of a long round is always news. */
  void progress(String title, double fraction, boolean isLong) {
    file.set("progress", new TreeMap<>(Map.of("round", title, "percent", (int) (100 * fraction))));
    if ((isLong && !title.equals(reportedRound)) || sinceNews.seconds() > SECONDS_BETWEEN_NEWS) {
      reportedRound = title;
      running();
    }
  }

  void finished(String shortfall) {
    describeMachine();
    file.set("progress", Map.of());
    record(State.FINISHED, shortfall);
  }

  void failed(Throwable failure) {
    recordIfPossible(State.FAILED, Failures.describe(failure));
  }

  /** Ends the record, and tells whether that came before the run had finished. */
  synchronized boolean interrupt() {
    boolean isEarly = !file.isFinished();
    if (isEarly) {
      recordIfPossible(State.UNFINISHED, "interrupted");
    }
    interrupted = true;
    return isEarly;
  }

  private synchronized void record(State state, String reason) {
    if (!interrupted) {
      folder.record(file.setState(state, reason));
    }
  }

  private void recordIfPossible(State state, String reason) {
    try {
      record(state, reason);
    } catch (StoreException e) {
      // The state is only news. A disk that stays broken is reported when the tables are written.
    }
  }
}
