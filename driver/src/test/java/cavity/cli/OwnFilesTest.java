package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.input.LatticeFile;
import cavity.lattice.Lattices;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnFilesTest {
  @Test
  void anUnknownNamePointsToTheOptionForAFile() {
    cavity("pressure --model heisenberg --dim 2").refused("give your own with --model-file");
    cavity("pressure --model hard-core --lattice penrose")
        .refused("give your own with --lattice-file");
    cavity("pressure --model ../conf/models/kings.json --dim 2")
        .refused("did you mean --model-file ../conf/models/kings.json?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/cavity.jar", "driver/target/cavity.jar"})
  void anExampleIsFoundFromThePackageAndFromACheckout(String jar) {
    OwnFiles files =
        new OwnFiles("--lattice-file", OwnFiles.examples(Launch.ROOT.resolve(jar), "lattices"));
    Path lieb = Launch.ROOT.resolve("conf/lattices/lieb.json");
    assertThatThrownBy(() -> files.named("Lieb", () -> Lattices.named("Lieb")))
        .hasMessageEndingWith("; did you mean --lattice-file " + lieb + "?");
    assertThatThrownBy(
            () -> files.read("lieb.json", () -> LatticeFile.read("lieb.json", warning -> {})))
        .hasMessageEndingWith("no such file; did you mean --lattice-file " + lieb + "?");
  }
}
