package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run folder at {@code s3a://}, through hadoop-aws and a real server. */
@Tag("slow")
class S3IT {
  private static final SparkHome SPARK = SparkHome.WITH_YARN_AND_S3;
  private static final String RUN = "s3a://" + S3Server.BUCKET + "/first";
  private static final String JOB_FILE = "first/job.json";

  @TempDir Path disk;
  @TempDir Path site;

  private Launch start(String command) throws IOException {
    Map<String, String> environment =
        Map.of("SPARK_CONF_DIR", site.toString(), "AWS_EC2_METADATA_DISABLED", "true");
    return SPARK.start(site, environment, Ran.words(command));
  }

  @Test
  void aKilledRunIsShownAndCarriedOnAndItsJobFileNeverVanishes() throws Exception {
    if (S3Server.program().isEmpty()) {
      String reason = "S3IT is skipped, so s3a:// is untested: SeaweedFS's weed is not on the PATH";
      System.err.println(reason); // Maven would only count it.
      abort(reason);
    }
    try (S3Server s3 = new S3Server(disk)) {
      SPARK.install();
      s3.awaitBucket();
      Files.writeString(site.resolve("spark-defaults.conf"), s3.settings());
      String job = ResumeIT.JOB + " --out " + RUN;

      try (Launch first = start(job + " --master local[1]")) {
        first.awaitWhileRunning(() -> s3.has(JOB_FILE));
        first.awaitWhileRunning(
            () -> {
              assertThat(s3.has(JOB_FILE)).isTrue();
              return s3.keys("first/checkpoint/").stream()
                      .filter(key -> key.endsWith("piece"))
                      .count()
                  >= 2;
            });
      }
      assertThat(start("show " + RUN).end().succeeded().out())
          .contains("State: unfinished", "% done");

      try (Launch second = start(job + " --master local[2]")) {
        Launch.await(
            () -> {
              assertThat(s3.has(JOB_FILE)).isTrue();
              return !second.process.isAlive();
            });
        Ran resumed = second.end().succeeded();
        assertThat(resumed.err()).contains("resuming").doesNotContain("cavity: warning");
        assertThat(resumed.bits()).isEqualTo(ResumeIT.unbroken());
      }
      assertThat(start("show --format csv " + RUN).end().succeeded().bits())
          .isEqualTo(ResumeIT.unbroken());
      assertThat(s3.keys("first/"))
          .filteredOn(key -> !key.endsWith("/"))
          .map(key -> key.split("/", -1)[1])
          .containsOnly("job.json", "bounds", "rounds", "copies");
    }
  }
}
