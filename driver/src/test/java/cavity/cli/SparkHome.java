package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A user's own Spark, made of the jars that a pom in {@code src/test} names. */
enum SparkHome {
  OLDEST("spark-3.5", "2.12"),
  WITH_YARN_AND_S3("spark-yarn-s3", "2.13");

  /** Maven has Spark's jars but not its scripts. This one does what the real one comes to. */
  private static final String SUBMIT =
      """
      #!/usr/bin/env bash
      export SPARK_SCALA_VERSION=%s SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
      command=()
      while IFS= read -r -d '' word; do command+=("$word"); done < <(
        java -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@")
      exec java "${command[@]:2}"
      """;

  private final String folder;
  private final String scala;

  SparkHome(String folder, String scala) {
    this.folder = folder;
    this.scala = scala;
  }

  private Path home() {
    return Path.of("target", folder).toAbsolutePath();
  }

  Path jars() {
    return home().resolve("jars");
  }

  void install() throws IOException, InterruptedException {
    List<String> fetch =
        Ran.words(
            "-B -q -f driver/src/test/%s/pom.xml dependency:copy-dependencies"
                + " -DincludeScope=runtime -DoutputDirectory=%s",
            folder, jars());
    new Launch(Launch.ROOT, Map.of(), Path.of("mvn"), fetch).end().succeeded();
    Path script = Files.createDirectories(home().resolve("bin")).resolve("spark-submit");
    Files.writeString(script, SUBMIT.formatted(scala));
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  /** Starts the launcher with this Spark. */
  Launch start(Path directory, Map<String, String> environment, List<String> arguments)
      throws IOException {
    Map<String, String> all = new HashMap<>(environment);
    all.put("SPARK_HOME", home().toString());
    return new Launch(directory, all, Launch.ROOT.resolve("submit/cavity"), arguments);
  }
}
