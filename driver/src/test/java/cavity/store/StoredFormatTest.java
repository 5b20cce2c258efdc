package cavity.store;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.cli.Ran;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of format version 1, which every release must open. Never regenerate them. */
class StoredFormatTest {
  private static final Path RUNS = Path.of("src/test/resources/format-1");
  private static final Path SURFACE = RUNS.resolve("surface");
  private static final String JOB =
      "surface --model monomer-dimer --dim 2 --lambda 1/3,1 --method series --k0 2 --format csv --out %s";

  @TempDir Path temporary;

  private Path copy(Path run) throws IOException {
    Path copy = temporary.resolve("copy <b>&");
    try (Stream<Path> files = Files.walk(run)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(run.relativize(file).toString()));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounds", "rounds", "surface_terms", "moments"})
  void everyTableOpensWhole(String table) throws IOException {
    Ran expected = new Ran(0, Files.readString(RUNS.resolve("surface-" + table + ".csv")), "");
    Ran shown = cavity("show %s --format csv --table " + table, SURFACE).succeeded();
    for (String column : expected.out().lines().findFirst().orElseThrow().split(",", -1)) {
      assertThat(shown.column(column)).as(column).isNotEmpty().isEqualTo(expected.column(column));
    }
    assertThat(cavity("show %s --table " + table, SURFACE).succeeded().out())
        .contains("State: finished", "monomer-dimer on Z^2");
  }

  @Test
  void itsJobIsRecognisedAndCarriesOn() throws IOException {
    Path run = copy(SURFACE);
    assertThat(cavity(JOB + " --width 0.01", run).succeeded().bits())
        .isEqualTo(cavity("show %s --format csv", SURFACE).bits());
    cavity(JOB + " --width 0.001", run).succeeded().encloses(2, -0.1614468916926, 1e-3);
    cavity("pressure --from %s --lambda 2 --format csv", SURFACE)
        .succeeded()
        .encloses(0, 0.9009400301863, 1e-2);
  }

  @ParameterizedTest
  @CsvSource({"squares,0.4074951", "custom,0.4074951", "namesake,0.408916"})
  void theSecondReleasesRunsOpenAndVerify(String name, double pressure) {
    Path run = RUNS.resolve("second-release").resolve(name);
    for (String table : List.of("bounds", "rounds")) {
      Ran shown = cavity("show %s --format csv --table " + table, run).succeeded();
      shown.encloses(0, pressure, 2e-6);
      assertThat(shown.err()).isEmpty();
    }
    assertThat(cavity("verify %s", run).succeeded().out()).startsWith("Proven");
  }

  @Test
  void anUnfinishedRunShowsItsProgress() {
    assertThat(cavity("show %s", RUNS.resolve("unfinished")).succeeded().out())
        .contains("State: unfinished (interrupted)", "% done", "best so far", "0.78");
    assertThat(cavity("show %s --format json", RUNS.resolve("unfinished")).succeeded().err())
        .contains("unfinished");
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Path run = copy(SURFACE);
    Files.writeString(run.resolve("job.json"), "{\"format_version\": 99}");
    cavity("show %s", run).refused("later release");
    Files.writeString(run.resolve("job.json"), "{\"format_ver");
    cavity("show %s", run).refused("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "band,activity λ",
    "convergence,width of the interval",
    "terms,distance k from the wall"
  })
  void plotsHaveLabelledAxesAndKeepNamesAsText(String kind, String label) throws Exception {
    Path svg = temporary.resolve("plot.svg");
    Path png = temporary.resolve("plot.PNG");
    cavity("plot %s %s --to %s --kind " + kind, SURFACE, copy(SURFACE), svg).succeeded();
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(label, " on Z²: ", "copy <b>&");
    cavity("plot %s --to %s --kind " + kind, SURFACE, png).succeeded();
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .contains(0xFF0072B2);
  }
}
