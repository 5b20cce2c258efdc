package cavity.certificate;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.cli.Ran;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CylinderCertificateTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void theExampleOfTheManualHolds() throws IOException {
    assertThat(verify(lattice -> {}).succeeded().out())
        .startsWith("Proven: hard-core on triangular, lambda 1: pressure in nats");
  }

  @Test
  void aNameStandsForNoLattice() throws IOException {
    Ran renamed = verify(lattice -> lattice.put("name", "kagome")).succeeded();
    assertThat(renamed.out().replace('\n', ' '))
        .contains("a lattice called kagome (1 sites: 0-0[1, 0] 0-0[0, 1] 0-0[-1, 1])");
    Ran rewired = verify(lattice -> ((ArrayNode) lattice.at("/bonds/2/2")).set(0, "-2"));
    assertThat(rewired.code()).isOne();
    assertThat(rewired.out().replace('\n', ' ')).contains("its mirror fails");
  }

  @Test
  void aLatticeHasOneSpelling() throws IOException {
    String fault = "it must have name, sites and bonds, as text, and each bond once";
    verify(lattice -> lattice.put("comment", "square")).refused(fault);
    verify(lattice -> lattice.put("dim", 3)).refused(fault);
    verify(lattice -> ((ArrayNode) lattice.at("/bonds/2/2")).set(1, "0")).refused(fault);
    verify(lattice -> lattice.remove("sites")).refused("the key sites is missing");
  }

  /** The radius is the real root of x³ = x² + 1. */
  @Test
  void aRunLengthLimitIsCertifiedToFiftyDigits() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("run-length.json"),
            "{\"spins\": [\"a\", \"b\", \"c\"], \"weights\": [[0, 1, 0], [0, 0, 1], [1, 0, 1]]}");
    Path file = folder.resolve("chain.json");
    String job = "pressure --model-file %s --dim 1 --units bits --width 1e-50 --certificate %s";
    assertThat(cavity(job, model, file).succeeded().out()).contains("0.5514630897");
    assertThat(cavity("verify %s", file).succeeded().out()).contains("0.38224508584003564132");
  }

  @Tag("slow")
  @Test
  void aRunOnAUsersLatticeIsVerified() {
    Path run = folder.resolve("run");
    String job = "density --model hard-core --lattice-file %s --method cylinder --depth 3 --out %s";
    cavity(job, "../conf/lattices/square-octagon.json", run).succeeded();
    assertThat(cavity(job, "../conf/lattices/square-octagon.json", run).succeeded().err())
        .doesNotContain("warning");
    assertThat(cavity("verify %s", run).succeeded().out())
        .startsWith("Proven: hard-core on a lattice called square-octagon (4 sites:");
  }

  /** The example of docs/cylinder.md, with its lattice changed. */
  private Ran verify(Consumer<ObjectNode> change) throws IOException {
    String page = Files.readString(Path.of("../docs/cylinder.md"));
    JsonNode root = JSON.readTree(page.split("```json", -1)[1].split("```", -1)[0]);
    change.accept((ObjectNode) root.at("/certificates/0/model/lattice"));
    return cavity("verify %s", Files.writeString(folder.resolve("changed.json"), root.toString()));
  }
}
