package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar under spark-submit, on a standalone cluster of real processes. */
class ClusterIT {
  private static final String JOB =
      "surface --model hard-core --dim 3 --lambda 0.3,1 --depth 11 --format csv";

  @TempDir static Path state;
  private static String master;

  @TempDir Path run;

  private static Ran cluster(String command) throws Exception {
    return new Launch(
            state,
            Map.of("CAVITY_CLUSTER_DIR", state.toString()),
            Launch.ROOT.resolve("submit/cluster"),
            Ran.words(command))
        .end();
  }

  private static Launch submit(String options, String job, Object... arguments) throws IOException {
    return Launch.start(
        "--properties-file conf/clusters/standalone.conf --master "
            + master
            + options
            + " -- "
            + job,
        arguments);
  }

  @BeforeAll
  static void start() throws Exception {
    master = cluster("start --port 0 --cores 2").succeeded().out().strip();
    assertThat(master).startsWith("spark://127.0.0.1:");
  }

  @AfterAll
  static void stop() throws Exception {
    List<ProcessHandle> daemons = daemons();
    cluster("stop").succeeded();
    assertThat(cluster("status").out()).contains("not running");
    Launch.await(
        () -> daemons.stream().noneMatch(daemon -> daemon.info().commandLine().isPresent()));
  }

  private static List<ProcessHandle> daemons() throws Exception {
    return cluster("status")
        .out()
        .lines()
        .filter(line -> line.contains("running as process"))
        .flatMap(line -> ProcessHandle.of(Long.parseLong(line.replaceAll(".* ", ""))).stream())
        .toList();
  }

  @Test
  @Tag("slow")
  void clientModeGivesTheLocalBits() throws Exception {
    Ran ran =
        submit(" --conf spark.default.parallelism=200", JOB + " --out %s", run).end().succeeded();
    assertThat(ran.err()).isEmpty();
    assertThat(ran.bits()).isEqualTo(Ran.cavity(JOB).bits());
    assertThat(Ran.cavity("show %s", run).out()).contains(master + ", 4 cores");
  }

  @Test
  @Tag("slow")
  void clusterModeGivesTheLocalBitsAndTheFolderSaysSo() throws Exception {
    // The driver runs in a worker's folder, where none of these relative paths leads anywhere.
    String job = "pressure --dim 2 --depth 9 --width 1e-30 --format csv --model-file ";
    Path model = Files.copy(Path.of("../conf/models/hard-core.json"), run.resolve("model.json"));
    Files.writeString(run.resolve("job.args"), job + "model.json --out out");
    List<String> words =
        Ran.words(
            "--properties-file %s --master %s --deploy-mode cluster --supervise"
                + " --conf spark.standalone.submit.waitAppCompletion=true -- @job.args",
            Launch.ROOT.resolve("conf/clusters/standalone.conf"), master);
    Path jar = Files.copy(Path.of("target/cavity.jar"), run.resolve("shared.jar"));
    Map<String, String> environment = Map.of("CAVITY_JAR", jar.toUri().toString());
    // The width is out of reach. If that counted as a failure, the driver would never end.
    new Launch(run, environment, Launch.ROOT.resolve("submit/cavity"), words).end().succeeded();
    try (Stream<Path> files = Files.walk(state)) {
      assertThat(files).anyMatch(file -> file.endsWith("shared.jar"));
    }
    Path out = run.resolve("out");
    assertThat(Ran.cavity("show %s", out).out()).contains("State: finished", master);
    assertThat(Ran.cavity("show %s --format csv", out).bits())
        .isEqualTo(Ran.cavity(job + "%s", model).bits());
  }

  @Test
  @Tag("slow")
  void dynamicAllocationNeedsNoWaitAndBlamesNobody() throws Exception {
    String elastic =
        " --conf spark.dynamicAllocation.enabled=true --conf spark.executor.cores=2"
            + " --conf spark.dynamicAllocation.shuffleTracking.enabled=true";
    Ran ran = submit(elastic, JOB).end().succeeded();
    assertThat(ran.err()).isEmpty();
    assertThat(ran.bits()).isEqualTo(Ran.cavity(JOB).bits());
  }

  @Test
  @Tag("slow")
  void aKilledExecutorAndEagerSpeculationChangeNoBit() throws Exception {
    String eager =
        " --conf spark.speculation.quantile=0.1 --conf spark.speculation.multiplier=0.5 --conf spark.speculation.efficiency.enabled=false";
    try (Launch launch = submit(eager, ResumeIT.JOB + " --out %s", run)) {
      launch.awaitPieces(run, 1);
      ProcessHandle executor =
          daemons().stream().flatMap(ProcessHandle::children).findFirst().orElseThrow();
      assertThat(executor.destroyForcibly()).isTrue();
      assertThat(launch.end().succeeded().bits()).isEqualTo(ResumeIT.unbroken());
    }
  }

  @Test
  @Tag("slow")
  void aFolderThatTheExecutorsCannotSeeIsRefusedBeforeTheWork() throws Exception {
    // Each process has a working directory of its own, just as each host has its own disk.
    List<String> words =
        Ran.words(JOB + " --master " + master + " --out file:/proc/self/cwd/private");
    new Launch(run, Map.of(), Launch.ROOT.resolve("submit/cavity"), words)
        .end()
        .refused("executors cannot see");
    assertThat(run).isEmptyDirectory();
  }
}
