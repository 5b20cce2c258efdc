package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
  /** Unicode has no character here, so no font has it. */
  private static final String UNASSIGNED = Character.toString(0x378);

  @TempDir static Path folder;

  @BeforeAll
  static void store() {
    cavity("pressure --model hard-square --lambda 0.5,1 --depth 3 --out %s/run", folder)
        .succeeded();
  }

  private static Ran plot(String file, String options) {
    return cavity("plot %s/run --to %s " + options, folder, folder.resolve(file));
  }

  @Test
  void aLoneCurveGetsALegendIfItHasALabel() {
    plot("one.svg", "--label squares").succeeded();
    assertThat(folder.resolve("one.svg")).content().contains(">squares<");
    plot("two.svg", "--label squares --label cubes").refused("--label: there is one curve");
    assertThat(folder.resolve("two.svg")).doesNotExist();
  }

  /** Stores each job, and draws them all in one picture. */
  private static Ran plotOf(String file, String... jobs) {
    List<Path> paths = new ArrayList<>(List.of(folder.resolve(file)));
    for (String job : jobs) {
      Path run = folder.resolve(file + paths.size());
      cavity(job + " --out %s", run).succeeded();
      paths.add(run);
    }
    return cavity("plot --to %s" + " %s".repeat(jobs.length), paths.toArray()).succeeded();
  }

  @Test
  void whatAFigureCannotShowIsSaid() {
    String count = "count --model hard-core --size 3x3";
    assertThat(plotOf("counts.svg", count + " --lambda 1:3:1").err()).isEmpty();
    assertThat(folder.resolve("counts.svg")).content().doesNotContain("width of the interval");
    assertThat(plotOf("count.svg", count).err()).contains("no width to draw");
    String wall =
        "surface --model-file ../conf/models/two-couplings.json --dim 2 --beta 0.1,9 --method corner --depth 4";
    assertThat(plotOf("wall.svg", wall).err()).contains("an infinite end: 1 of 2");
  }

  @Test
  void runsInKelvinShareThatAxisAndNameTheirResolution() {
    String job = "heat-capacity --model ising --size 2 --temperature 200K,300K --energy-unit ";
    plotOf("kelvin.svg", job + "meV --coupling 12", job + "eV --coupling 0.012 --resolution 0.3");
    assertThat(folder.resolve("kelvin.svg")).content().contains("T/K<", "resolution 0.3");
  }

  @Test
  void aCharacterThatNoFontHasGetsAWarningWhereItIsLost() {
    assertThat(plot("a.png", "--title a" + UNASSIGNED).succeeded().err())
        .hasLineCount(1)
        .contains("no installed font has '" + UNASSIGNED + "'", ".svg");
    assertThat(plot("a.pdf", "--label " + UNASSIGNED).succeeded().err())
        .contains("no installed font");
    assertThat(plot("a.svg", "--title " + UNASSIGNED).succeeded().err()).isEmpty();
    assertThat(plot("b.png", "--title plain").succeeded().err()).isEmpty();
  }
}
