package cavity.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
  @Test
  void theLauncherGivesJavaWhatTheBundledSparkWould() throws IOException {
    List<String> sparks =
        Stream.of(JavaModuleOptions.defaultModuleOptionArray())
            .filter(option -> !option.contains("sun.security.action"))
            .toList();
    assertThat(Files.readAllLines(Path.of("../conf/jvm.options")))
        .filteredOn(line -> !line.startsWith("#"))
        .containsExactlyInAnyOrderElementsOf(sparks);
  }
}
