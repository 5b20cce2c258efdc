package cavity.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatVersionTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-certificates");

  private static final String ENTRY =
      """
      {"model": {"name": "ising", "dim": 2, "parameters": {"coupling": "log(1+sqrt(2))/2"}},
       "quantity": "pressure", "method": "corner", "witnesses": [{"A": ["1"], "ring": ["2"]}]}
      """;

  @Test
  void whatWasReleasedIsWrittenAsVersionOneAgain() throws IOException {
    for (String name : ReleasedCertificatesTest.all()) {
      byte[] written = CertificateWriter.bytes(CertificateReader.read(RELEASED.resolve(name)));
      assertThat(new ObjectMapper().readTree(written).get("version").asInt()).as(name).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource({"22, 1", "24, 2"})
  void aRingThatFitsOnlyWithoutItsForbiddenWordsNeedsVersionTwo(int ring, int version)
      throws IOException {
    String entry =
        """
        {"model": {"name": "kings"}, "quantity": "pressure", "method": "corner",
         "witnesses": [{"A": [1, 1, 1], "C": [1], "ring": ["%d"], "steps": ["9"]}]}
        """;
    assertThat(FormatVersion.of(new ObjectMapper().readTree(entry.formatted(ring))))
        .isEqualTo(version);
  }

  @ParameterizedTest
  @CsvSource({
    "ising, ising, 1",
    "ising, clock, 2",
    "dim, lattice, 2",
    "coupling, resolution, 2",
    "sqrt, cosh, 2",
    "pressure, surface, 2",
    "corner, cylinder, 2",
    "ring, rings, 2"
  })
  void anythingNewNeedsVersionTwo(String old, String other, int version) throws IOException {
    JsonNode entry = new ObjectMapper().readTree(ENTRY.replace(old, other));
    assertThat(FormatVersion.of(entry)).isEqualTo(version);
  }
}
