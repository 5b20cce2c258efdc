package cavity.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** It reads the released certificates of the independent checker's tests, and agrees with it. */
class CertificateReaderTest {
  private static final Path COVERED = Path.of("../checker/src/test/resources/covered");

  static List<Path> covered() throws IOException {
    try (Stream<Path> files = Files.list(COVERED)) {
      return files.sorted().toList();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("covered")
  void whatTheIndependentCheckerProvesHolds(Path file) {
    assertThat(CertificateReader.read(file))
        .isNotEmpty()
        .allSatisfy(certificate -> assertThat(certificate.fault()).isEmpty());
  }

  @Test
  void theExampleOfTheManualHolds() throws IOException {
    String page = Files.readString(Path.of("../docs/certificates.md"));
    assertThat(read(page.split("```(json)?", -1)[1]).fault()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hard-squares            | "version"          | "note":1,                      | 'note' is not
          hard-squares            | "point"            | "note":1,                      | 'note' is not
          hard-squares            | "dim"              | "cell":1,                      | 'cell' is not
          hard-squares            | "dim"              | "energies":{},                 | 'energies' is not
          hard-squares            | "upper"            | "note":1,                      | 'note' is not
          hard-squares            | "point"            | "step":"1/2",                  | several witnesses
          hard-squares            | "lambda"           | "lambda":"2",                  | repeats a key
          hard-squares            | "lambda"           | "\\u006cambda":"2",             | repeats a key
          hard-squares            | "lambda"           | "Lambda":"2",                  | 'Lambda' is not
          hard-squares            | "lambda"           | "mu":"0",                      | do not fit
          hard-squares            | "lambda"           | "beta":"1","temperature":"1",  | do not fit
          perfect-matchings       | "monomer_activity" | "lambda":"5",                  | do not fit
          perfect-matchings       | "monomer_activity" | "mu":"0",                      | do not fit
          proportional-plaquettes | "spins"            | "comment":"x",                 | 'comment' is not
          proportional-plaquettes | "spins"            | "Spins":["b","a"],             | 'Spins' is not
          proportional-plaquettes | "spins"            | "on":"sites",                  | only be edges
          """)
  void refusesWhatItWouldNotCheck(String name, String before, String added, String cause)
      throws IOException {
    assertRefused(resource(name).replace(before, added + before), cause);
  }

  @Test
  void refusesParametersThatAreNoObjectOrContradictEachOther() throws IOException {
    assertRefused(resource("ice").replace("{}", "\"lambda=2\""), "not an object");
    String other = resource("monomer-activity").replaceFirst("(\"lambda\":\")", "$15*");
    assertRefused(other, "do not fit");
  }

  private static void assertRefused(String json, String cause) {
    assertThatThrownBy(() -> read(json)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  private static Certificate read(String json) {
    return CertificateReader.read(json.getBytes(UTF_8)).get(0);
  }

  private static String resource(String name) throws IOException {
    return Files.readString(COVERED.resolve(name + ".json"));
  }
}
