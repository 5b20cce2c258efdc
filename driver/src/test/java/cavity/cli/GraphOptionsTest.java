package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphOptionsTest {
  private static final String PATH = "=1+1,b\nb,007\n007,d\n";

  @TempDir Path folder;

  @Test
  void anExactCountHasAllItsDigits() {
    Ran box = cavity("count --model hard-core --size 2x2 --lambda 1,1/3,1e50 --format csv");
    List<String> counts = List.of("7", "23/9", "2" + "0".repeat(49) + "4" + "0".repeat(49) + "1");
    assertThat(box.succeeded().column("lower_exact")).isEqualTo(counts);
    assertThat(box.column("upper_exact")).isEqualTo(counts);
    assertThat(box.column("width")).containsOnly("0");
    assertThat(box.column("dim")).containsOnly("0");
    assertThat(box.column("lattice")).containsOnly("2x2 box of Z^2");
    assertThat(box.err()).doesNotContain("stopped");
    assertThat(cavity("count --model dimer --graph ../conf/graphs/c60.txt").out())
        .contains("on c60: count", " 12500 ");
  }

  @Test
  void anyOtherCountSaysThatItIsAnInterval() {
    Ran ring = cavity("count --model ising --coupling 1 --size 1000 --periodic --format csv");
    double log = 1000 * Math.log10(2 * Math.cosh(1));
    BigDecimal lower = new BigDecimal(ring.succeeded().column("lower_exact").get(0));
    assertThat(lower.movePointLeft((int) log).doubleValue() / Math.pow(10, log % 1))
        .isBetween(1 - 1e-11, 1 + 1e-11);
    assertThat(ring.column("note").get(0)).contains("not the exact count");
  }

  /** Two spins and one bond have the energies ±1, so the heat capacity is β²/cosh²β, halved. */
  @Test
  void theQuantitiesOfASweepAreSharp() {
    String pair = " --model ising --size 2 --beta 0.7 --format csv";
    Ran capacity = cavity("heat-capacity --resolution 1e-8" + pair).succeeded();
    capacity.encloses(0, 0.49 / Math.pow(Math.cosh(0.7), 2) / 2, 1e-11);
    cavity("magnetisation" + pair).encloses(0, 0, 1e-12);
    cavity("energy" + pair).encloses(0, -Math.tanh(0.7) / 2, 1e-12);
  }

  @Test
  void sitesKeepTheirNamesAsText() throws IOException {
    Path file = Files.writeString(folder.resolve("path.csv"), PATH);
    for (String method : List.of("exact", "tree")) {
      Ran ran =
          cavity(
              "density --model hard-core --graph %s --table sites --format csv --method %s",
              file, method);
      assertThat(ran.succeeded().column("site")).containsExactly("'=1+1", "b", "'007", "d");
      ran.encloses(0, 3.0 / 8, 1e-13);
      ran.encloses(1, 2.0 / 8, 1e-13);
    }
  }

  @Tag("slow")
  @Test
  void aStoredJobKnowsItsGraphByContent() throws IOException {
    Path file = Files.writeString(folder.resolve("path.csv"), PATH);
    Path run = folder.resolve("run");
    String job =
        "count --model hard-core --lambda 1/3,2 --graph %s --table coefficients --format csv --out %s";
    Ran first = cavity(job, file, run).succeeded();
    assertThat(first.column("coefficient")).containsExactly("1", "4", "3", "1", "4", "3");
    assertThat(run.resolve("graph/path.csv")).hasContent(PATH);

    Ran renamed = cavity(job, Files.copy(file, folder.resolve("other.csv")), run).succeeded();
    assertThat(renamed.out()).isEqualTo(first.out());
    assertThat(renamed.err()).contains("not computed");
    // Another effort merges the stored rounds with its own.
    assertThat(cavity(job + " --time-limit 1m", file, run).succeeded().out())
        .isEqualTo(first.out());
    assertThat(cavity("show %s --format csv", run).column("lower_exact"))
        .containsExactly("8/3", "21");
    cavity("plot %s --to %s", run, folder.resolve("count.svg")).succeeded();

    Ran changed = cavity(job, Files.writeString(file, PATH + "d,b\n"), run);
    assertThat(changed.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(changed.err()).contains("another graph ('path', of 4 sites and 3 edges)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count --model hard-core --dim 2                             | needs a finite graph
          count --model hard-core --size 0x3                          | is not a size such as 8x8
          count --model hard-core --size 9999x9999                    | at most 5000000 sites
          count --model hard-core --size 3x3 --dim 3                  | 2 sides are given
          count --model hard-core --dim 2 --periodic                  | --periodic needs --size
          count --model hard-core --graph none.txt                    | there is no such file
          count --model hard-core --graph /dev/null                   | it is empty
          count --model hard-core --graph none.txt --dim 2            | in place of a lattice
          count --model kings --graph none.txt                        | leave out --graph
          count --model hard-core --size 3x3 --table sites            | for the command density
          count --model hard-core --size 3x3 --method corner          | only on an infinite lattice
          count --model colouring --states 3 --size 12x12x12          | finds no order
          pressure --model hard-core --dim 2 --method exact           | needs a finite graph
          pressure --model dimer --size 3x3                           | has no configuration
          pressure --model matching --monomer-activity 0:1:1 --size 3 | monomer_activity 0, so its count is 0
          surface --model hard-core --size 3x3                        | needs an infinite lattice
          pressure --model hard-core --size 3x3 --certificate no.json | there is none for
          """)
  void badInputGetsOneLine(String command, String cause) {
    cavity(command).refused(cause);
  }
}
