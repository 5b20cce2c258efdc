package cavity.job;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.cli.Ran;
import cavity.store.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCertificatesTest {
  private static final String SQUARES =
      "pressure --model hard-core --dim 2 --method corner --depth 6";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "density --model potts --states 3 --dim 2 --coupling 0.3 --field 0.5",
        "entropy --model ising --dim 2 --temperature 5,6",
        "energy --model monomer-dimer --dim 2 --monomer-activity sqrt(2)",
        "pressure --model kings --mu -1",
        "pressure --model-file ../conf/models/widom-rowlinson.json --dim 2 --mu -1,-2 --beta 0.5"
      })
  void aRunKeepsTheCertificatesOfAnyQuantity(String job, @TempDir Path own) throws IOException {
    String command = job + " --method corner --depth 4 --out %s";
    cavity(command, own.resolve("run")).succeeded();
    String proven = cavity("verify %s", own.resolve("run")).succeeded().out();
    assertThat(proven).startsWith("Proven").doesNotContain("no certificate covers");
    cavity(command + " --certificate %s", own.resolve("run"), own.resolve("c.json")).succeeded();
    assertThat(cavity("verify %s", own.resolve("c.json")).succeeded().out()).isEqualTo(proven);
  }

  @Test
  void aRoundThatTheAPrioriBoundsBeatKeepsItsCertificate(@TempDir Path own) {
    Path file = own.resolve("c.json");
    Ran ran =
        cavity(
            "density --model ice --method corner --depth 2 --out %s --certificate %s",
            own.resolve("run"), file);
    assertThat(ran.succeeded().err()).contains("no certificate covers 4 ends, from a priori");
    assertThat(cavity("verify %s", file).succeeded().out()).startsWith("Proven");
    assertThat(cavity("verify %s", own.resolve("run")).succeeded().out()).startsWith("Proven");
  }

  @Test
  void aRunWhoseTableIsNotCoveredDoesNotHold(@TempDir Path run) throws IOException {
    cavity(SQUARES + " --lambda 0.5,1 --out %s", run).succeeded();
    try (Stream<Path> files = Files.list(run.resolve("certificates"))) {
      Files.delete(files.findFirst().orElseThrow());
    }
    Ran ran = cavity("verify %s", run);
    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.out()).contains("no certificate covers 2 ends, from corner 6");
  }

  @ParameterizedTest
  @EnumSource(Damage.class)
  void aRerunRestoresACertificate(Damage damage, @TempDir Path run) throws IOException {
    String job =
        "density --model hard-core --dim 2 --lambda 0.5,1 --method corner --depth 3 --out %s";
    Ran first = cavity(job, run).succeeded();
    Path file = Damage.files(run, "certificates").get(1);
    byte[] whole = Files.readAllBytes(file);
    damage.apply(file, new Random(2));
    String fault =
        damage == Damage.DELETE ? "corner 3 is missing" : file.getFileName() + " is damaged";
    Ran shown = cavity("show %s", run).succeeded();
    assertThat(shown.out()).endsWith(first.out());
    assertThat(shown.err()).hasLineCount(1).contains(fault);
    assertThat(cavity("verify %s", run).err()).contains("run the job's command again");

    Ran again = cavity(job, run).succeeded();
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(again.err()).contains("done again to restore");
    assertThat(file).hasBinaryContent(whole);
    assertThat(Damage.files(run, "certificates")).hasSize(2);
    assertThat(cavity("verify %s", run).succeeded().err()).isEmpty();
    assertThat(cavity(job, run).err()).doesNotContain("warning");
  }

  @Test
  void aDamagedCertificateOfNoRoundIsKeptOutOfSight(@TempDir Path run) throws IOException {
    cavity(SQUARES + " --out %s", run).succeeded();
    Files.writeString(run.resolve("certificates/0-corner-200-00000000.json"), "{");
    assertThat(cavity(SQUARES + " --out %s", run).succeeded().err()).doesNotContain("done again");
    assertThat(run.resolve("certificates/0-corner-200-00000000.json.damaged")).hasContent("{");
    cavity("verify %s", run).succeeded();
  }

  @Test
  void theCertificateOfAnotherCustomModelDoesNotCoverARun(@TempDir Path own) throws IOException {
    // The spins differ only in their order, so both runs have the same pressure.
    Map<String, String> models = Map.of("one", "[[1,1],[1,0]]", "other", "[[0,1],[1,1]]");
    for (String name : models.keySet()) {
      Path file =
          Files.writeString(
              own.resolve(name + ".json"), "{spins: [a, b], weights: " + models.get(name) + "}");
      cavity(
              "pressure --model-file %s --dim 2 --method corner --depth %s --out %s",
              file, name.equals("one") ? 2 : 6, own.resolve(name))
          .succeeded();
    }
    Files.move(own.resolve("one/certificates"), own.resolve("aside"));
    Files.move(own.resolve("other/certificates"), own.resolve("one/certificates"));
    Ran ran = cavity("verify %s", own.resolve("one"));
    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.out()).contains("no certificate covers 2 ends").doesNotContain("Proven");
    assertThat(ran.err()).contains("another job's (certificates/0-corner-6");
  }
}
