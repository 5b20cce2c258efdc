package cavity.certificate;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.cli.Ran;
import cavity.interval.Digits;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
  private static final String SQUARES =
      "pressure --model hard-core --dim 2 --method corner --depth 6";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final BigDecimal BAXTER =
      new BigDecimal("0.407495101260688000450146812358650454223675");

  @TempDir static Path folder;
  private static String sound;

  @BeforeAll
  static void certify() throws IOException {
    cavity(SQUARES + " --certificate %s", folder.resolve("sound.json")).succeeded();
    sound = Files.readString(folder.resolve("sound.json"));
  }

  private static Ran verify(String text) throws IOException {
    return cavity("verify %s", Files.writeString(folder.resolve("changed.json"), text));
  }

  private static Ran verifyChanged(Consumer<ObjectNode> change) throws IOException {
    JsonNode root = JSON.readTree(sound);
    change.accept((ObjectNode) root.at("/certificates/0"));
    return verify(root.toString());
  }

  private static void assertNotProven(Ran ran, String cause) {
    assertThat(ran.code()).as("%s", ran).isEqualTo(1);
    assertThat(ran.out().replace('\n', ' ')).startsWith("NOT PROVEN").contains(cause);
  }

  private static Consumer<ObjectNode> setting(String list, int index, String value) {
    return entry -> ((ArrayNode) entry.at("/witnesses/0/" + list)).set(index, value);
  }

  @Test
  void aSurfacePressureIsProvenForItsOwnShape() throws IOException {
    Path run = folder.resolve("wall");
    Path file = folder.resolve("wall.json");
    String job =
        "surface --model-file ../conf/models/two-couplings.json --dim 2 --shape 3x1 --depth 6";
    cavity(job + " --out %s --certificate %s", run, file).succeeded();
    String wall = Files.readString(file);
    assertThat(verify(wall).succeeded().out().replace('\n', ' '))
        .contains("sides [3, 1]", "-0.01579232");
    assertThat(cavity("verify %s", run).succeeded().out()).startsWith("Proven");
    assertNotProven(verify(wall.replace("3/1", "2/1")), "proves only");
    verify(wall.replace("\"3/1\",", "")).refused("a side for each axis");
  }

  @Test
  void aCertificateProvesWhatTheJobPrinted() throws IOException {
    String printed = cavity(SQUARES).succeeded().out();
    List<String> lines = verify(sound).succeeded().out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("Proven: hard-core on Z^2, lambda 1: pressure in nats");
    assertThat(printed)
        .contains(lines.get(1).substring(9), lines.get(2).substring(9))
        .contains("0.40749510126");
  }

  /**
   * The digits are Baxter's, and those that Li, Li and Chen, Chan and Rechnitzer, and the series
   * give.
   */
  @ParameterizedTest
  @CsvSource({
    "hard-squares,0.4074951012606880004501468123586504542236754,1e-50",
    "monomer-dimer-plane,0.66279897283374,1e-50",
    "kings,0.29464076,1e-30",
    "monomer-dimer-space,0.78596,1e-8"
  })
  void theShippedCertificatesHold(String name, String digits, double width) {
    List<String> ends =
        cavity("verify ../certificates/%s.json", name)
            .succeeded()
            .out()
            .lines()
            .skip(1)
            .map(line -> line.substring(9))
            .toList();
    assertThat(ends).hasSize(2).allMatch(end -> end.startsWith(digits));
    assertThat(Digits.read(ends.get(0), ends.get(1)).width()).isLessThan(width);
  }

  @Test
  void rejectsANarrowedClaimAnotherModelAnAsymmetricStateAndAnOddRing() throws IOException {
    for (String end : List.of("lower", "upper")) {
      assertNotProven(
          verifyChanged(entry -> ((ObjectNode) entry.at("/claims/0")).put(end, BAXTER.toString())),
          "proves only");
    }
    assertNotProven(verify(sound.replace("hard-core", "monomer-dimer")), "");
    assertNotProven(
        verifyChanged(
            entry -> ((ObjectNode) entry.at("/model/parameters")).put("lambda", "1.0000001")),
        "proves only");
    assertNotProven(verifyChanged(setting("A", 1, "12345")), "symmetric");
    assertNotProven(verifyChanged(setting("ring", 0, "7")), "must hold even numbers");
    assertNotProven(verifyChanged(setting("ring", 0, "1000000")), "ring");
    assertNotProven(verifyChanged(entry -> entry.put("method", "tree")), "no certificates");
  }

  @Test
  void printsWhatItProvedAndNoMore() {
    String verify = "verify ../checker/src/test/resources/covered/%s.json";
    assertThat(cavity(verify, "monomer-activity").succeeded().out())
        .contains("monomer_activity")
        .doesNotContain("lambda");
    assertThat(cavity(verify, "odd-names-density").succeeded().out().replace('\n', ' '))
        .contains("spins=[\"↑\", \"\\\"q\\\" \\\\ é\"]", "in every equilibrium state, spin \"↑\"");
  }

  @Test
  void refusesWhatCannotBeRead() throws IOException {
    verify(sound.substring(0, sound.length() / 2)).refused("cut short");
    verify("").refused("not a file of certificates");
    verifyChanged(entry -> ((ObjectNode) entry.at("/model/parameters")).put("coupling", "1"))
        .refused("do not fit");
    verifyChanged(entry -> entry.putArray("claims")).refused("claims is missing or empty");
    verifyChanged(setting("A", 0, "1".repeat(401))).refused("400 digits");
    cavity("verify %s", folder.resolve("none.json")).refused("no such file");
    try (RandomAccessFile large =
        new RandomAccessFile(folder.resolve("large.json").toFile(), "rw")) {
      large.setLength(CertificateReader.MAX_BYTES + 1);
    }
    cavity("verify %s", folder.resolve("large.json")).refused("128 MB");
  }

  @Test
  @Tag("slow")
  void aMutatedFileNeverProvesAFalseClaimOrCrashes() throws IOException {
    Random random = new Random(15);
    String compact = JSON.readTree(sound).toString();
    int passed = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(compact);
      int at =
          random.nextBoolean()
              ? random.nextInt(300)
              : text.length() - 1 - random.nextInt(text.length());
      String put =
          List.of("", "0", "7", "9", "-", "e", ".", "\"", "[", "}", ",", "null")
              .get(random.nextInt(12));
      Ran ran = verify(text.replace(at, at + random.nextInt(3), put).toString());
      assertThat(ran.err()).doesNotContain("failed:");
      if (ran.code() == 0 && ran.out().contains("hard-core on Z^2, lambda 1:")) {
        List<String> ends = ran.out().lines().skip(1).map(line -> line.substring(9)).toList();
        assertThat(BAXTER).isBetween(new BigDecimal(ends.get(0)), new BigDecimal(ends.get(1)));
        passed++;
      }
    }
    assertThat(passed).isBetween(1, 150);
  }

  @Test
  void aCertificateNeverReplacesTheJobsOwnModel() throws IOException {
    Path model =
        Files.copy(Path.of("../conf/models/blume-capel.json"), folder.resolve("mine.json"));
    cavity(
            "pressure --model-file %s --dim 2 --method corner --depth 2 --certificate %s/./mine.json",
            model, folder)
        .refused("the job reads that file");
    assertThat(model).hasSameBinaryContentAs(Path.of("../conf/models/blume-capel.json"));
  }

  @Test
  void saysWhenThereCanBeNoCertificate() {
    Path file = folder.resolve("never.json");
    cavity("pressure --model hard-core --dim 2 --depth 5 --certificate %s", file)
        .refused("method is tree, which gives none; use --method corner");
    cavity("surface --model hard-core --dim 2 --k0 2 --certificate %s", file)
        .refused("the surface terms have none; leave out k0");
    cavity("pressure --model hard-core --lattice fcc --depth 5 --certificate %s", file)
        .refused(
            "there is none for hard-core on fcc: corner treats only Z^2; layers treats only Z^3");
    cavity("energy --model ising --dim 3 --beta 0.2 --certificate %s", file)
        .refused(
            "ising on Z^3: corner treats only Z^2; layers bounds this pressure from one side only");
    cavity(SQUARES + " --certificate %s", folder.resolve("no/such.json"))
        .refused("folder that exists");
    cavity("verify src/test/resources/format-1/surface").refused("no certificates");
  }
}
