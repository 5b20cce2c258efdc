package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
    SparkHome.OLDEST.install();
    for (String method : List.of("tree", "window")) {
      String job =
          "surface --model matching --dim 2 --lambda 0.1:1:0.1 --depth 11 --format csv --method "
              + method;
      Path out = run.resolve(method);
      Ran ran =
          SparkHome.OLDEST
              .start(run, Map.of(), Ran.words(job + " --out %s", out))
              .end()
              .succeeded();
      assertThat(ran.err()).doesNotContain("incubator", " INFO ");
      assertThat(List.of(ran.bits(), Ran.cavity("show %s --format csv", out).bits()))
          .containsOnly(Ran.cavity(job).bits());
      assertThat(Ran.cavity("show %s", out).out()).contains("Spark 3.5");
    }
  }
}
