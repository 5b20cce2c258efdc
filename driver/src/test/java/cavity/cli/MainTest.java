package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({
    "yarn,           cluster, false, true",
    "yarn,           client,  false, false",
    "spark://a:7077, cluster, true,  true",
    "spark://a:7077, cluster, false, false",
    "spark://a:7077, client,  true,  false",
    "k8s://a,        cluster, true,  false"
  })
  void aMissedWidthIsASuccessOnlyWhereItWouldBeRetried(
      String master, String mode, boolean isSupervised, boolean isSuccess) {
    Settings settings =
        new Settings(
            "spark.master=%s spark.submit.deployMode=%s spark.driver.supervise=%s"
                .formatted(master, mode, isSupervised));
    try (settings) {
      assertThat(Main.isSuccess(ExitCode.WIDTH_NOT_REACHED)).isEqualTo(isSuccess);
      assertThat(Main.isSuccess(ExitCode.FAILED)).isFalse();
    }
  }

  @Test
  void theBundledSparkSaysThatItLacksYarn(@TempDir Path run) {
    Settings settings =
        new Settings(
            "spark.driver.host=127.0.0.1 spark.driver.bindAddress=127.0.0.1 spark.ui.enabled=false");
    try (settings) {
      Ran.cavity("pressure --model hard-core --dim 2 --depth 5 --master yarn --out %s", run)
          .refused("set SPARK_HOME");
    }
    assertThat(run).isEmptyDirectory();
  }
}
