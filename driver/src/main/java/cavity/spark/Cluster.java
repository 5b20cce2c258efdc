package cavity.spark;

import cavity.plan.Engine;
import cavity.plan.Plan;
import cavity.plan.Stopwatch;
import cavity.table.Table;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.Utils;

/** A started Spark application. */
public final class Cluster implements AutoCloseable {
  private static final double SECONDS_FOR_EXECUTORS = 30;
  private static final double SECONDS_TO_SETTLE = 1.5;

  private final Master master;
  private final JavaSparkContext context;
  private final Census census;

  /** Starts the application. Its executors may come later. */
  public Cluster(Master master, boolean verbose) {
    this.master = master;
    context = start(master, settings(master, verbose));
    census = Census.ofNewApplication();
  }

  private static JavaSparkContext start(Master master, SparkConf conf) {
    try {
      JavaSparkContext context = new JavaSparkContext(conf);
      YarnStatus.noteStart(master);
      return context;
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      if (master.needsOwnSpark() && String.valueOf(e.getMessage()).contains("parse Master URL")) {
        throw master.unsupported();
      }
      throw e;
    }
  }

  private static SparkConf settings(Master master, boolean verbose) {
    if (master.isOnLoopback()) {
      Utils.setCustomHostname("127.0.0.1"); // Spark then never looks up this machine's name.
    }
    SparkConf conf =
        new SparkConf().setMaster(master.url()).setIfMissing("spark.app.name", "cavity");
    setLogLevel(conf, verbose);
    Census.enlist(conf);
    // Parts of plans are small, and Kryo would need each of their classes registered.
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    // The driver needs every result that it asks for, so its heap is the only limit.
    conf.setIfMissing("spark.driver.maxResultSize", "0");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.isOnLoopback()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (master.isLocal()) {
      keepExecutor(conf);
    }
    if (!master.isLocal() && !conf.contains("spark.jars") && !Master.isSubmitted()) {
      conf.setJars(JavaSparkContext.jarOfClass(Cluster.class));
    }
    return conf;
  }

  /**
   * Spark ends an executor that is silent for two minutes, as on a sleeping laptop, or that runs
   * out of memory. A local executor is the driver itself, so a site's settings are overruled too.
   */
  private static void keepExecutor(SparkConf conf) {
    conf.set("spark.storage.blockManagerHeartbeatTimeoutMs", "3650d")
        .set("spark.network.timeout", "24d") // Its milliseconds must fit in an int.
        .set("spark.executor.heartbeat.maxFailures", String.valueOf(Integer.MAX_VALUE))
        .set("spark.executor.killOnFatalError.depth", "0");
  }

  /** Quiet, unless asked otherwise by the option or by spark.log.level. */
  private static void setLogLevel(SparkConf conf, boolean verbose) {
    String level = verbose ? "INFO" : conf.get("spark.log.level", "OFF");
    conf.set("spark.log.level", level);
    Configurator.setRootLevel(Level.toLevel(level));
  }

  /** The default split follows the cores, so let the executors register first. */
  public void awaitExecutors(Consumer<String> warnings) {
    if (master.isLocal()) {
      return;
    }
    if (master.isElastic()) {
      // No executor comes until there is a task for it.
      var unused = context.parallelize(new ArrayList<>(List.of(0)), 1).countAsync();
    }
    Stopwatch total = new Stopwatch();
    Stopwatch steady = new Stopwatch();
    int known = 0;
    while (total.seconds() < SECONDS_FOR_EXECUTORS
        && (known == 0 || steady.seconds() < SECONDS_TO_SETTLE)) {
      LockSupport.parkNanos(100_000_000);
      if (context.sc().isStopped()) {
        throw new IllegalStateException(
            "the master " + master.url() + " does not answer, or has ended the application");
      }
      int cores = census.mostCores();
      steady = cores == known ? steady : new Stopwatch();
      known = cores;
    }
    if (known == 0) {
      warnings.accept(
          "still waiting for an executor; the cluster may lack the cores or memory that were asked for");
    }
  }

  /** The cores that a large plan would get: those that were promised, or more if more came. */
  public int cores() {
    int registered = master.isElastic() ? census.mostCores() : census.cores();
    return Math.max(1, Math.max(master.promisedCores(), registered));
  }

  /** The cores that share one executor's heap. */
  public int coresPerHeap() {
    return census.largestExecutor() > 0 ? census.largestExecutor() : master.coresPerHeap();
  }

  public String sparkVersion() {
    return context.version();
  }

  public <V extends Serializable> Engine<V> engine(Plan<V> plan, String title) {
    return new SparkEngine<>(context, plan, title, this::cores, coresPerHeap());
  }

  /** Writes a table as one Parquet file in a new folder. */
  public void write(Table table, String folder) {
    SparkTables.write(context, table, folder);
  }

  /** Whether the executors see a file of the driver's machine under the same path. */
  public boolean seesFile(String path) {
    int tasks = 2 * Math.max(1, census.cores());
    return master.isLocal()
        || context
            .parallelize(new ArrayList<>(Collections.nCopies(tasks, path)), tasks)
            .map(each -> new File(each).isFile())
            .fold(true, (a, b) -> a && b);
  }

  @Override
  public void close() {
    context.close();
  }
}
