package cavity.job;

import cavity.plan.Engine;
import cavity.plan.Journal;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Schedule;
import cavity.plan.Stopwatch;
import cavity.plan.ThreadEngine;
import cavity.print.ProgressDisplay;
import cavity.print.Terminal;
import cavity.spark.Cluster;
import cavity.spark.Master;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs plans on a named master. With none, it starts a local Spark only for long plans. */
public final class DriverRunner implements Runner, AutoCloseable {
  /**
   * Starting Spark and Spark SQL takes some ten seconds, and on one machine Spark is no faster than
   * threads. From this wall time on, that loses a plan under a tenth.
   */
  private static final double LONG_SECONDS = 120;

  /** A plan's title stands on the screen until its progress bar is due. */
  private static final double SECONDS_TO_THE_BAR = 0.3;

  private final Master master;
  private final OptionalInt splitDepth;
  private final boolean verbose;
  private final Terminal terminal;
  private final Activity activity;
  private final Stopwatch age = new Stopwatch();
  private @Nullable Cluster cluster;
  private double startUp;

  public DriverRunner(Master master, OptionalInt splitDepth, boolean verbose, Terminal terminal) {
    this.master = master;
    this.splitDepth = splitDepth;
    this.verbose = verbose;
    this.terminal = terminal;
    activity = new Activity(terminal);
  }

  Master master() {
    return master;
  }

  OptionalInt splitDepth() {
    return splitDepth;
  }

  Activity activity() {
    return activity;
  }

  /** Runs a job's own thinking, and says so on the terminal whenever no plan is running. */
  public <T> T planning(Supplier<T> work) {
    return activity.during("working", work);
  }

  /** Starts Spark now if a master was named, so that planning knows the cores. */
  public void connect() {
    if (master.isNamed()) {
      var unused = cluster();
    }
  }

  /** Spark, if it has been started. */
  Optional<Cluster> started() {
    return Optional.ofNullable(cluster);
  }

  private Cluster cluster() {
    if (cluster != null) {
      return cluster;
    }
    Stopwatch watch = new Stopwatch();
    Cluster fresh = activity.during("starting Spark", () -> new Cluster(master, verbose));
    cluster = fresh;
    activity.run("waiting for executors", () -> fresh.awaitExecutors(terminal::warn));
    startUp += watch.seconds();
    return fresh;
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    return run(plan, step, Journal.none(), seconds);
  }

  <V extends Serializable> Optional<List<V>> run(
      Plan<V> plan, Step step, Journal<V> journal, double seconds) {
    String title = plan.part().isEmpty() ? step.title() : step.title() + ", " + plan.part();
    Engine<V> engine =
        master.isNamed() || isLong(plan, seconds)
            ? cluster().engine(plan, title)
            : new ThreadEngine<>(plan, cores());
    return activity.during(title, () -> show(plan, title, engine, journal, seconds));
  }

  /** A threaded plan has few tasks with large values, which a local Spark would only copy. */
  private boolean isLong(Plan<?> plan, double seconds) {
    return plan.threaded() == 0 && Math.min(seconds, plan.totalSeconds() / cores()) >= LONG_SECONDS;
  }

  private <V extends Serializable> Optional<List<V>> show(
      Plan<V> plan, String title, Engine<V> engine, Journal<V> journal, double seconds) {
    Stopwatch watch = new Stopwatch();
    try (ProgressDisplay bar = new ProgressDisplay(terminal, title)) {
      DoubleConsumer progress =
          fraction -> {
            if (watch.seconds() > SECONDS_TO_THE_BAR) {
              activity.standAside();
              bar.accept(fraction);
            }
          };
      return new Schedule(splitDepth, progress).run(plan, engine, journal, seconds);
    }
  }

  @Override
  public int cores() {
    if (cluster != null) {
      return cluster.cores();
    }
    return master.promisedCores() > 0
        ? master.promisedCores()
        : Runtime.getRuntime().availableProcessors();
  }

  @Override
  public int coresPerHeap() {
    return cluster != null ? cluster.coresPerHeap() : master.coresPerHeap();
  }

  @Override
  public double heap() {
    return master.heap();
  }

  @Override
  public void remark(String line) {
    terminal.say(line);
  }

  @Override
  public double clock() {
    return age.seconds() - startUp;
  }

  @Override
  public void close() {
    if (cluster != null) {
      activity.run("stopping Spark", cluster::close);
    }
  }
}
