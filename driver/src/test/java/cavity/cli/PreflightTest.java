package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
import cavity.print.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the launcher learns before it submits. Nothing here opens a connection. */
class PreflightTest {
  private static final String JOB = "pressure --model hard-core --dim 2 --depth 5";
  private static final String REMOTE = "--master spark://head.invalid:7077 --deploy-mode cluster";

  @TempDir Path folder;

  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void writeFiles() throws IOException {
    environment.put("SPARK_CONF_DIR", folder.toString());
    Files.writeString(folder.resolve("near"), "spark.master  spark://127.0.0.1:7077 \r\n");
    Files.writeString(folder.resolve("localhost"), "spark.master=spark://head.invalid:7077\n");
    Files.writeString(folder.resolve("job"), JOB + " --MASTER=spark://head.invalid:7077");
  }

  private Ran preflight(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Settings settings = new Settings("");
    try (settings) {
      int code =
          Preflight.run(
              new Terminal(new PrintWriter(out), new PrintWriter(err), 0),
              environment,
              Ran.words(command).stream().map(word -> word.replace("DIR", folder + "")).toList());
      return new Ran(code, out.toString(), err.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loopback | --executor-memory 8g -- JOB",
        "network  | --executor-memory 8g -- JOB --master spark://head.invalid:7077",
        "network  | --executor-memory 8g -- @DIR/job",
        "network  | --name local-test --master spark://head.invalid:7077 -- JOB",
        "loopback | --name master --verbose -- JOB",
        "loopback | --properties-file DIR/near -- JOB",
        "network  | --properties-file=DIR/localhost -- JOB",
        "network  | --properties-file DIR/near --extra-properties-file DIR/localhost -- JOB",
        "loopback | -c spark.master=local[2] --properties-file DIR/localhost -- JOB",
        "network  | --master spark://localhost.invalid:1 --conf spark.master=local -- JOB",
        "network  | --master spark://127.0.0.1:1,head.invalid:1 -- JOB",
        "loopback | --master spark://head.invalid:7077 -- JOB --master local[2]",
        "network  | " + REMOTE + " -- JOB --master local[2]"
      })
  void theAddressFollowsTheResolvedMaster(String expected, String command) {
    assertThat(preflight(command.replace("JOB", JOB)).succeeded().out()).startsWith(expected);
  }

  @Test
  void theDefaultsFileAndTheEnvironmentNameAMasterToo() throws IOException {
    environment.put("MASTER", "spark://head.invalid:7077");
    assertThat(preflight("-- " + JOB).out()).startsWith("network");
    Files.copy(folder.resolve("near"), folder.resolve("spark-defaults.conf"));
    assertThat(preflight("-- " + JOB).out()).startsWith("loopback");
  }

  @Test
  void aRemoteDriverGetsTheFilesAndTheWorkingDirectory() throws IOException {
    Path model = Files.copy(Path.of("../conf/models/hard-core.json"), folder.resolve("model.json"));
    Path job =
        Files.writeString(
            folder.resolve("job"), "pressure --dim 2 --depth 5 --model-file '" + model + "'");
    Ran here = Ran.cavity("@%s", job).succeeded();
    Ran answer = preflight(REMOTE + " -- @DIR/job --out run").succeeded();
    assertThat(answer.out()).contains("spark.cavity.directory=file:");
    assertThat(answer.err()).contains("cavity show");
    Files.delete(model);
    Files.delete(job);
    Settings settings = new Settings(answer.out().lines().skip(1).collect(Collectors.joining(" ")));
    try (settings) {
      assertThat(Ran.cavity("@%s", job)).isEqualTo(here);
    }
  }

  @Test
  void aRemoteDriverWritesTheCertificateWhereTheUserIs() {
    String job =
        "pressure --model hard-core --dim 2 --method corner --depth 2 --certificate c.json";
    assertThat(preflight(REMOTE + " -- " + job).succeeded().err()).contains("needs a disk");
    Settings shared = new Settings("spark.cavity.directory=" + folder.toUri());
    try (shared) {
      Ran.cavity(job).succeeded();
    }
    Ran.cavity("verify %s", folder.resolve("c.json")).succeeded();

    Settings apart = new Settings("spark.cavity.directory=" + folder.resolve("absent").toUri());
    try (apart) {
      Ran.cavity(job).refused("--certificate");
      assertThat(Ran.cavity(job + " --out %s", folder.resolve("run")).succeeded().err())
          .contains("cannot write c.json", "has the certificates");
    }
  }

  @Test
  void aStandaloneClusterIsSaidToNeedTheJar() {
    assertThat(preflight(REMOTE + " -- " + JOB).err()).contains("Ctrl-C", "CAVITY_JAR");
    environment.put("CAVITY_JAR", "hdfs:///cavity.jar");
    assertThat(preflight(REMOTE + " -- " + JOB).err()).hasLineCount(1);
  }

  @Test
  void aSitesDefaultsAreNotDroppedInSilence() throws IOException {
    String command = "--properties-file DIR/near -- " + JOB;
    environment.put("SPARK_HOME", folder.toString());
    assertThat(preflight(command).succeeded().err()).isEmpty();
    Files.writeString(folder.resolve("spark-defaults.conf"), "spark.yarn.queue physics\n");
    assertThat(preflight(command).succeeded().err()).contains("--load-spark-defaults");
    assertThat(preflight("--load-spark-defaults " + command).succeeded().err()).isEmpty();
  }

  @Test
  void badInputIsRefusedBeforeItIsSubmitted() {
    preflight(REMOTE + " -- pressure --dim 2 --model-file DIR/absent").refused("no such file");
    preflight(REMOTE + " -- @DIR/absent").refused("no such file");
    preflight(REMOTE + " -- " + JOB + " --dim 9").refused("--dim");
    preflight(REMOTE + " -- " + JOB + " --widht 1").refused("did you mean --width");
    preflight("--properties-file DIR/absent -- " + JOB).refused("properties file");
    preflight("--master -- " + JOB).refused("needs a value");
    preflight("--master yarn -- " + JOB).refused("set SPARK_HOME");
    environment.put("SPARK_HOME", folder.toString());
    assertThat(preflight("--master yarn -- " + JOB).succeeded().out()).startsWith("network");
  }
}
