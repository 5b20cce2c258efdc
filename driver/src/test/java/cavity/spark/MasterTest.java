package cavity.spark;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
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
}
