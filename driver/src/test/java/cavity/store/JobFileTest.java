package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  /** 2^-24, as Java 17 and Java 25 print it. */
  @ParameterizedTest
  @ValueSource(strings = {"5.9604644775390625E-8", "5.960464477539063E-8"})
  void theDigestTakesANumberAsItIsWritten(String width) {
    String keys = "{\"format_version\":1,\"effort\":{\"width\":" + width + "}";
    String digest = Sha256.hex((keys + "}").getBytes(UTF_8));
    String file = keys.replace(":", " : ") + ",\n \"digest\" : \"" + digest + "\"}";
    assertThat(JobFile.isSound(file.getBytes(UTF_8))).isTrue();
    assertThat(JobFile.isSound(file.replace("E-8", "E-9").getBytes(UTF_8))).isFalse();
  }

  @Test
  void theSecondReleasesDigestHolds() throws IOException {
    Path file = Path.of("src/test/resources/format-1/second-release/chain/job.json");
    assertThat(file).content().contains("5.9604644775390625E-8");
    assertThat(JobFile.isSound(Files.readAllBytes(file))).isTrue();
  }

  @Test
  void anyTextSurvives() throws IOException {
    List<String> command = List.of("λ 𝛽 \"a\\b\"\t\u0001/", "digest");
    JobFile job = JobFile.of(command, Map.of("digest", "of another kind"), Map.of("width", 1e-300));
    assertThat(JobFile.isSound(job.bytes())).isTrue();
    assertThat(JobFile.parse(job.bytes()).texts("command")).isEqualTo(command);
  }
}
