package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
