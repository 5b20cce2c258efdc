package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same jar on Spark 3.5, with Scala 2.12 and without the vector module. */
@Tag("slow")
class OlderSparkIT {
  @TempDir Path run;

  @Test
  void theUsersOwnSparkSubmitGivesTheSameBits() throws Exception {
    Path home = Path.of("target/spark-3.5").toAbsolutePath();
    List<String> fetch =
        Ran.words(
            "-B -q -f driver/src/test/spark-3.5/pom.xml dependency:copy-dependencies -DoutputDirectory=%s",
            home.resolve("jars"));
    new Launch(Launch.ROOT, Map.of(), Path.of("mvn"), fetch).end().succeeded();
    // Maven has Spark's jars but not its scripts. This one does what the real one comes to.
    Path script = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(
        script,
        """
        #!/usr/bin/env bash
        export SPARK_SCALA_VERSION=2.12 SPARK_LOCAL_IP=127.0.0.1
        command=()
        while IFS= read -r -d '' word; do command+=("$word"); done < <(
          java -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@")
        exec java "${command[@]:2}"
        """);
    assertThat(script.toFile().setExecutable(true)).isTrue();

    for (String method : List.of("tree", "window")) {
      String job =
          "surface --model matching --dim 2 --lambda 0.1:1:0.1 --depth 11 --format csv --method "
              + method;
      Path out = run.resolve(method);
      Ran ran =
          new Launch(
                  run,
                  Map.of("SPARK_HOME", home.toString()),
                  Launch.ROOT.resolve("submit/cavity"),
                  Ran.words(job + " --out %s", out))
              .end()
              .succeeded();
      assertThat(ran.err()).doesNotContain("incubator", " INFO ");
      assertThat(List.of(ran.bits(), Ran.cavity("show %s --format csv", out).bits()))
          .containsOnly(Ran.cavity(job).bits());
      assertThat(Ran.cavity("show %s", out).out()).contains("Spark 3.5");
    }
  }
}
