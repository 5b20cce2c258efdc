package cavity.store;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.table.TableName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagingTest {
  @ParameterizedTest
  @CsvSource({"true,Permission denied", "false,did not arrive"})
  void theDriverWritesWhatSparkCannot(boolean isDenied, String cause, @TempDir Path run) {
    List<String> warnings = new ArrayList<>();
    Contents source =
        new RunFolder("src/test/resources/format-1/surface", warnings::add).contents();
    RunFolder folder = new RunFolder(run.toString(), warnings::add);
    folder.record(source.job());
    var unused =
        folder.store(
            source.job(),
            holdings -> source,
            (table, place) -> {
              if (isDenied) {
                throw new IllegalStateException("Permission denied");
              }
            },
            warnings::add);
    for (TableName name : TableName.values()) {
      assertThat(folder.contents().get(name).lines()).hasSameSizeAs(source.get(name).lines());
    }
    assertThat(warnings).singleElement().asString().contains("the driver wrote", cause);
  }
}
