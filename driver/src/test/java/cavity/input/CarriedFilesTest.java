package cavity.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriedFilesTest {
  @TempDir Path folder;

  @Test
  void nestedFilesOfAnySizeArriveWithoutTheDisk() throws IOException {
    String word = new BigInteger(800_000, new Random(1)).toString(16);
    Path inner = Files.writeString(folder.resolve("inner = λ.args"), word);
    Path outer = Files.writeString(folder.resolve("outer.args"), "pressure '@" + inner + "'");
    List<String> command = List.of("@" + outer);
    Map<String, String> settings = CarriedFiles.collect(() -> JobFiles.expand(command));
    assertThat(settings).hasSizeGreaterThan(2);
    Files.delete(inner);
    Files.delete(outer);
    settings.forEach(System::setProperty);
    try {
      assertThat(JobFiles.expand(command)).containsExactly("pressure", word);
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
  }
}
