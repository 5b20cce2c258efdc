package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar on HDFS, and on YARN with the shipped settings. */
@Tag("slow")
class HadoopIT {
  private static final SparkHome SPARK = SparkHome.WITH_YARN_AND_S3;
  private static final double HARD_SQUARES = 0.407495101260688;

  /** What a site keeps in its spark-defaults.conf. No container starts without the first lines. */
  private static final String DEFAULTS =
      """
      spark.yarn.jars  local:%1$s/*
      spark.yarn.appMasterEnv.JAVA_HOME  %2$s
      spark.executorEnv.JAVA_HOME  %2$s
      spark.yarn.appMasterEnv.SPARK_LOCAL_IP  127.0.0.1
      spark.executorEnv.SPARK_LOCAL_IP  127.0.0.1
      spark.ui.enabled  false
      spark.yarn.am.waitTime  10min
      """;

  @TempDir static Path disks;
  @TempDir static Path site;
  private static HadoopCluster hadoop;

  @TempDir Path directory;

  @BeforeAll
  static void start() throws Exception {
    SPARK.install();
    hadoop = new HadoopCluster(disks);
    hadoop.describeIn(site);
    Files.writeString(
        site.resolve("spark-defaults.conf"),
        DEFAULTS.formatted(SPARK.jars(), System.getProperty("java.home")));
  }

  @AfterAll
  static void stop() {
    hadoop.stop();
  }

  private Ran submit(String mode, String job) throws Exception {
    String options =
        "--load-spark-defaults --properties-file %s --deploy-mode %s"
            + " --num-executors 1 --executor-cores 3 --executor-memory 1g -- ";
    return SPARK
        .start(
            directory,
            Map.of("SPARK_CONF_DIR", site.toString(), "HADOOP_CONF_DIR", site.toString()),
            Ran.words(options + job, Launch.ROOT.resolve("conf/clusters/yarn.conf"), mode))
        .end();
  }

  private static void assertSucceededAtOnce() throws Exception {
    Launch.await(
        () ->
            hadoop.lastApplication().getFinalApplicationStatus()
                != FinalApplicationStatus.UNDEFINED);
    ApplicationReport report = hadoop.lastApplication();
    assertThat(report.getFinalApplicationStatus())
        .as(report.getDiagnostics())
        .isEqualTo(FinalApplicationStatus.SUCCEEDED);
    assertThat(report.getCurrentApplicationAttemptId().getAttemptId()).isOne();
  }

  @Test
  void aRunOnHdfsIsStoredShownAndCarriedOn() throws Exception {
    String run = hadoop.uri("/runs/first");
    String job = "pressure --model hard-core --dim 2 --format csv --out " + run;
    Launch.start(job + " --width 1e-4 --master local[2]")
        .end()
        .succeeded()
        .encloses(0, HARD_SQUARES, 1e-4);
    Ran narrower = Launch.start(job + " --width 1e-8").end().succeeded();
    narrower.encloses(0, HARD_SQUARES, 1e-8);
    assertThat(narrower.err()).hasLineCount(1).contains("includes rounds that were read");
    assertThat(Launch.start("show --format csv " + run).end())
        .isEqualTo(new Ran(0, narrower.out(), ""));
    assertThat(hadoop.list(run))
        .containsExactlyInAnyOrder("job.json", "bounds", "rounds", "copies", "certificates");
  }

  @Test
  void clientModeGivesTheLocalBitsAndTheExitCode() throws Exception {
    String job =
        "surface --model hard-core --dim 3 --lambda 0.3,1 --depth 11 --width 1e-12 --format csv";
    Ran ran = submit("client", job);
    assertThat(ran.code()).as(ran.err()).isEqualTo(ExitCode.WIDTH_NOT_REACHED);
    assertThat(ran.bits()).isEqualTo(Ran.cavity(job).bits());
    assertSucceededAtOnce();
  }

  @Test
  void clusterModeSucceedsShortOfTheWidthAndAgainWithNothingToDo() throws Exception {
    Path model =
        Files.copy(Path.of("../conf/models/hard-core.json"), directory.resolve("model.json"));
    String job = "pressure --dim 2 --method corner --depth 4 --width 1e-40 --format csv";
    String remote = job + " --model-file model.json --certificate proof.json --out /runs/second";
    submit("cluster", remote).succeeded();
    assertSucceededAtOnce();
    String run = hadoop.uri("/runs/second");
    assertThat(Ran.cavity("show " + run).out()).contains("State: finished", "yarn, 3 cores");
    assertThat(Ran.cavity("show --format csv " + run).bits())
        .isEqualTo(Ran.cavity(job + " --model-file %s", model).bits());
    Ran.cavity("verify %s", directory.resolve("proof.json")).succeeded();

    // The finished job has no need of Spark, but YARN waits for it.
    submit("cluster", remote).succeeded();
    assertSucceededAtOnce();
  }
}
