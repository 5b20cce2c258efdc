package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
import cavity.spark.YarnStandIn;
import cavity.spark.YarnStatus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in. A real YARN has not been tried. */
class YarnTest {
  private static final String JOB = "pressure --model hard-core --dim 2 --depth 5";

  @TempDir Path run;

  /** How often a command that succeeds registers with YARN, as the entry point runs it. */
  private static int registrations(String command, Object... arguments) {
    YarnStandIn.REGISTRATIONS.set(0);
    cavity(command, arguments).succeeded();
    YarnStatus.settle();
    return YarnStandIn.REGISTRATIONS.get();
  }

  @Test
  void inClusterModeEveryCommandThatSucceedsRegistersOnce() {
    Settings settings = new Settings(YarnStandIn.CLUSTER_MODE + " spark.default.parallelism=200");
    try (settings) {
      assertThat(registrations(JOB + " --out %s", run)).isOne();
      assertThat(registrations(JOB + " --out %s", run)).as("a finished job").isOne();
      assertThat(registrations(JOB + " --dry-run")).isOne();
    }
    assertThat(cavity("show %s", run).out()).contains("yarn, 3 cores");
    assertThat(registrations(JOB + " --dry-run")).as("away from YARN").isZero();
  }

  @Test
  void theBundledSparkSaysThatItLacksYarn() {
    Settings settings =
        new Settings(
            "spark.driver.host=127.0.0.1 spark.driver.bindAddress=127.0.0.1 spark.ui.enabled=false");
    try (settings) {
      cavity(JOB + " --master yarn --out %s", run).refused("set SPARK_HOME");
    }
    assertThat(run).isEmptyDirectory();
  }
}
