package cavity.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Settings;
import cavity.limit.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasterTest {
  private static final String ELASTIC =
      "spark.dynamicAllocation.enabled=true spark.executor.cores=4 spark.dynamicAllocation.maxExecutors=50";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "local[6]                | spark.default.parallelism=200                       | 6    | 6",
        "local[6]                | spark.task.cpus=2                                   | 3    | 3",
        "local[6]                | spark.task.cpus=1.5                                 | 4    | 4",
        "local[6]                | spark.task.cpus=0.5                                 | 6    | 6",
        "spark://a:7077          | spark.executor.instances=125 spark.executor.cores=8 | 0    | 8",
        "local-cluster[3,2,1024] | ''                                                  | 6    | 2",
        "spark://a:7077          | spark.default.parallelism=200                       | 0    | 1",
        "spark://a:7077          | spark.cores.max=1000 spark.executor.cores=8         | 1000 | 8",
        "yarn                    | spark.executor.instances=125 spark.executor.cores=8 | 1000 | 8",
        "yarn                    | spark.executor.instances=9 spark.cores.max=2        | 9    | 1",
        "yarn                    | " + ELASTIC + "                                     | 200  | 4",
        "spark://a:7077          | " + ELASTIC + " spark.cores.max=1000                | 200  | 4",
        "spark://a:7077          | " + ELASTIC + " spark.cores.max=100                 | 100  | 4"
      })
  void theSettingsGiveTheShape(String url, String text, int cores, int coresPerHeap) {
    Settings settings = new Settings(text);
    try (settings) {
      assertThat(Master.of(url).promisedCores()).isEqualTo(cores);
      assertThat(Master.of(url).coresPerHeap()).isEqualTo(coresPerHeap);
    }
  }

  @ParameterizedTest
  @CsvSource({"4g,4096", "4Gi,4096", "4GiB,4096", "600,600", "2147483648b,2048"})
  void memoryIsReadAsSparkReadsIt(String size, double mebibytes) {
    Settings settings = new Settings("spark.executor.memory=" + size);
    try (settings) {
      assertThat(Master.of("yarn").heap()).isEqualTo(mebibytes * (1 << 20));
    }
  }

  @ParameterizedTest
  @CsvSource({"spark.executor.memory,1.5g", "spark.executor.memory,''", "spark.task.cpus,two"})
  void aSettingThatSparkWouldRefuseIsNamed(String name, String value) {
    Settings settings = new Settings(name + "=" + value);
    try (settings) {
      Master master = Master.of("yarn");
      assertThatThrownBy(name.endsWith("memory") ? master::heap : master::coresPerHeap)
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith(name);
    }
  }
}
