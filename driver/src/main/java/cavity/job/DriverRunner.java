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
import org.jspecify.annotations.Nullable;

/** Runs small plans in this process, and starts Spark for the rest. */
public final class DriverRunner implements Runner, AutoCloseable {
  /** A plan shorter than this would end before Spark had started. */
  private static final double SMALL_SECONDS = 2;

  private final Master master;
  private final OptionalInt splitDepth;
  private final boolean verbose;
  private final Terminal terminal;
  private @Nullable Cluster cluster;
  private double startUp;

  public DriverRunner(Master master, OptionalInt splitDepth, boolean verbose, Terminal terminal) {
    this.master = master;
    this.splitDepth = splitDepth;
    this.verbose = verbose;
    this.terminal = terminal;
  }

  Master master() {
    return master;
  }

  OptionalInt splitDepth() {
    return splitDepth;
  }

  /** Starts Spark now if a master was named, so that planning knows the cores. */
  public void connect() {
    if (master.isNamed()) {
      var unused = cluster();
    }
  }

  /** Spark, started if it was not. All later plans run on it. */
  Cluster cluster() {
    if (cluster == null) {
      Stopwatch watch = new Stopwatch();
      cluster = new Cluster(master, verbose, terminal::warn);
      startUp += watch.seconds();
    }
    return cluster;
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    return run(plan, step, Journal.none(), seconds);
  }

  <V extends Serializable> Optional<List<V>> run(
      Plan<V> plan, Step step, Journal<V> journal, double seconds) {
    boolean here =
        cluster == null && !master.isNamed() && plan.totalSeconds() / cores() < SMALL_SECONDS;
    Engine<V> engine =
        here ? new ThreadEngine<>(plan, cores()) : cluster().engine(plan, step.title());
    try (ProgressDisplay display = new ProgressDisplay(terminal, step.title())) {
      return new Schedule(splitDepth, display).run(plan, engine, journal, seconds);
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
  public void remark(String line) {
    terminal.say(line);
  }

  @Override
  public double heap() {
    return master.heap();
  }

  @Override
  public double startUpSeconds() {
    return startUp;
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
