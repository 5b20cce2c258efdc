package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.print.ProgressDisplay;
import cavity.print.Terminal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final double HARD_SQUARES = 0.4074951012606880;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      presure                                                   | did you mean pressure
      pressure --lamda 1                                        | did you mean --lambda
      pressure --model ising --dim 2 --coupling 0.2 -H 0.1      | -H shows the help, and takes no value; did you mean --field
      density --model ising --coupling 0.2 -h -0.1,1 --dim 2    | did you mean --field
      energy -h log(2) --model ising                            | did you mean --field
      -h 0.1 pressure --model ising                             | takes no value
      -v pressure --model hard-square                           | -v shows the version, and runs no command
      -V show run                                               | did you mean --verbose
      pressure -v                                               | did you mean --verbose
      pressure --depth                                          | --depth
      pressure --dim 2                                          | --model
      pressure --model hardcor --dim 2                          | hard-core, monomer-dimer
      pressure --model matching                                 | --dim is missing
      pressure --model matching --dim 9                         | from 1 to 8
      pressure --model matching --dim 1 --depth 1001            | from 1 to 1000
      pressure --model matching --dim 3 --depth 40              | 1e20
      pressure --model matching --dim 2 --depth 28 --method window | memory
      pressure --model matching --dim 2 --depth 99 --method window | memory
      pressure --model matching --dim 1 --depth 65 --method series | at most 64
      pressure --model hard-core --dim 3 --method window        | use tree
      pressure --model hard-core --dim 2 --method series        | use window, tree
      pressure --model matching --dim 2 --lambda -1             | --lambda: the activity must be 0, or from 1e-300 to 1e300, not -1
      pressure --model matching --dim 2 --lambda 1e301          | 1e300
      pressure --model matching --dim 2 --lambda 1e13 --method tree | at most 1e12; for monomer-dimer on Z^2 use corner
      pressure --model matching --dim 2 --lambda 1,,2           | not a number
      pressure --model matching --dim 2 --lambda 0:1:1e-9       | more than 10000
      pressure --model matching --dim 2 --lambda 1:0:1          | step
      pressure --model matching --dim 2 --monomer-activity 1e-151  | 1e-150 to 1e150
      pressure --model matching --dim 2 --monomer-activity 1 --lambda 1 | not both
      pressure --model dimer --lattice kagome                           | ; cylinder needs a mirror
      pressure --model hard-core --dim 2 --monomer-activity 1   | does not apply
      pressure --model ising --dim 2 --temperature 0,5          | not 0; '0,5' is read as a list
      pressure --model matching --dim 2 --lambda 0,1:1:0,1      | not with a decimal comma
      surface --model matching --dim 2 --shape 1,5x2            | dimension; '1,5' is read as a list
      pressure --model ising --dim 2                            | --coupling
      pressure --model ising --dim 2 --coupling 1e13            | overflow
      pressure --model ising --dim 2 --coupling 0:1:0.001 --field 0:1:0.01 | limit is 10000
      pressure --model potts --dim 2 --coupling 1 --states 17   | from 2 to 16
      pressure --model matching --dim 2 --width 0               | --width
      pressure --model matching --dim 2 --time-limit soon       | 90s, 10m or 6h
      pressure --model matching --dim 2 --format xml            | table, csv, json
      pressure --model matching --dim 2 --columns lower         | needs --format csv
      pressure --model ice --format csv --columns lower,uper    | 'uper' is not one of quantity, model
      pressure --model ice --format csv --columns lower,Lower   | lower is named twice
      show run --format csv --table moments --columns lower     | 'lower' is not one of model, dim
      pressure --model matching --dim 2 --master moon           | --master
      pressure --model matching --dim 2 --out nowhere://x/y     | --out
      pressure --from no/such/run                               | no run there
      surface --model matching --dim 2 --shape 1,2,3            | 2 sides
      surface --model matching --dim 2 --shape 1,0              | positive
      surface --model matching --dim 2 --k0 1001                | from 0 to 1000
      surface --model matching --dim 2 --k0 -1                  | from 0 to 1000
      @no-such-file                                             | no such file
      show no/such/run                                          | no run there
      pom.xml                                                   | needs an @
      plot no/such/run --to x.gif                               | must end in .svg
      """)
  void badInputGetsOneLineThatNamesTheCause(String command, String cause) {
    cavity(command).refused(cause);
  }

  @Test
  void aNumbersTextHasALimitAndCannotBreakTheLine() {
    cavity("pressure --model matching --dim 2 --lambda %s", "0." + "1".repeat(99))
        .refused("100 characters");
    cavity("pressure --model %s --dim 2", "two\nlines\033[31m").refused("two");
  }

  @Test
  void helpFitsATerminal() {
    for (String command :
        List.of(
            "--help",
            "pressure --help",
            "surface -h",
            "surface -h --k0 2",
            "-h pressure",
            "show -h run2",
            "help entropy",
            "show --help",
            "plot --help",
            "reproduce --help")) {
      assertThat(cavity(command).succeeded().out().lines())
          .hasSizeGreaterThan(4)
          .allMatch(line -> line.length() <= 80);
    }
    assertThat(cavity("--version").succeeded().out()).matches("cavity \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void listsAndRangesAreExact() {
    Ran ran =
        cavity(
                "pressure --model IndependentSet --dim 1 --depth 5 --format csv --lambda 0.1:0.3:0.1,27/16,1/3,0.2,2:3:0.75")
            .succeeded();
    assertThat(ran.column("lambda_exact"))
        .containsExactly("0.1", "0.2", "0.3", "1.6875", "1/3", "2", "2.75", "3");
  }

  @Test
  void twoListsFormTheirProductAndMayBeNegative() {
    Ran ran =
        cavity(
                "pressure --model ising --dim 1 --coupling -0.5,0.5 --field -1:0:1 --depth 60 --format csv")
            .succeeded();
    assertThat(ran.column("field_exact")).containsExactly("-1", "0", "-1", "0");
    ran.encloses(1, Math.log(2 * Math.cosh(0.5)), 1e-13);
  }

  @Test
  void unitsConvertOutwardAndSpareTheDensity() {
    String job = " --model hard-core --dim 2 --width 1e-6 --format csv --units ";
    cavity("pressure" + job + "exp").succeeded().encloses(0, Math.exp(HARD_SQUARES), 2e-6);
    cavity("pressure" + job + "bits").succeeded().encloses(0, HARD_SQUARES / Math.log(2), 2e-6);
    cavity("density" + job + "bits --width 1e-3").succeeded().encloses(0, 0.2265708154624, 1e-3);
  }

  @Test
  void aMonomerActivityShiftsThePressure() {
    cavity("pressure --model matching --dim 2 --monomer-activity 2 --depth 14 --format csv")
        .succeeded()
        .encloses(0, 0.3002625700236 + Math.log(2), 1e-7);
  }

  @Test
  void columnsArePickedAndOrdered() {
    String job = "pressure --model hard-square --lambda 0.5,1 --depth 5 --units bits --format ";
    Ran all = cavity(job + "csv").succeeded();
    Ran some = cavity(job + "csv --columns %s", "upper, Lambda-Exact,units,lower").succeeded();
    assertThat(some.out().lines()).hasSize(3).first().isEqualTo("upper,lambda_exact,units,lower");
    assertThat(some.bits()).isEqualTo(all.bits());
    assertThat(cavity(job + "json --columns depth,lambda").out())
        .contains("{\"depth\":5,\"lambda\":0.5}");
    assertThat(cavity(job + "csv --columns lower --dry-run").succeeded().column("method"))
        .containsExactly("tree");
  }

  @Test
  void jsonIsAnArrayOfRows() throws IOException {
    JsonNode rows =
        new ObjectMapper()
            .readTree(
                cavity("surface --model hard-core --dim 2 --depth 10 --k0 2 --format json")
                    .succeeded()
                    .out());
    assertThat(rows.findValuesAsText("quantity")).containsExactly("surface", "surface-partial-sum");
    assertThat(0.06705523166)
        .isBetween(rows.get(0).get("lower").asDouble(), rows.get(0).get("upper").asDouble());
    assertThat(rows.get(0).get("width").asDouble()).isLessThan(0.06);
  }

  @Test
  void theSurfaceReportStatesWhatItIs() {
    assertThat(cavity("surface --model hard-core --dim 3 --depth 6").succeeded().out())
        .contains("Normalisation:", "not the total", "slit form alone");
  }

  @Test
  void aPartialSumSaysWhatElseWentIntoIt() {
    assertThat(
            cavity(
                    "surface --model ising --dim 2 --coupling 0.2 --depth 6 --shape 1,3 --format csv")
                .succeeded()
                .out())
        .contains("includes H(s,s)", "sides [1, 3]");
  }

  @Test
  void aShapeThatMayBeOneNumberGetsAWarning() {
    String job = "surface --model hard-square --depth 3 --shape ";
    assertThat(cavity(job + "1,5").succeeded().err()).contains("--shape: '1,5'", "decimal comma");
    assertThat(cavity(job + "1x5").succeeded().err()).isEmpty();
  }

  @Test
  void aDryRunSaysWhenTheWidthIsOutOfReach() {
    assertThat(
            cavity("pressure --model hard-core --dim 3 --width 1e-10 --dry-run").succeeded().out())
        .contains("misses --width");
    assertThat(
            cavity("pressure --model hard-core --dim 2 --width 1e-6 --dry-run").succeeded().out())
        .doesNotContain("misses");
  }

  @Test
  void noOutputDependsOnTheLocale() {
    String command = "pressure --model ISING --dim 2 --coupling 0.2 --depth 8 --units BITS";
    List<Ran> expected =
        List.of(cavity(command).succeeded(), cavity(command + " --dry-run").succeeded());
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(List.of(cavity(command), cavity(command + " --dry-run"))).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aWidthThatIsNotReachedGivesTheBestBoundsAndExitCodeThree() {
    Ran ran =
        cavity(
            "pressure --model hard-core --dim 2 --method window --width 1e-9 --depth 12 --format csv");
    assertThat(ran.code()).isEqualTo(ExitCode.WIDTH_NOT_REACHED);
    assertThat(ran.err()).hasLineCount(1).contains("not reached");
    ran.encloses(0, HARD_SQUARES, 1e-4);
  }

  @Test
  void aDryRunEstimatesAJobOfDays() {
    Ran ran =
        cavity(
                "pressure --model matching --dim 3 --method series --depth 25 --dry-run --format csv")
            .succeeded();
    assertThat(Double.parseDouble(ran.column("core_seconds").get(0))).isBetween(5e4, 1e6);
    assertThat(Double.parseDouble(ran.column("estimated_width").get(0))).isBetween(2e-7, 2e-6);
  }

  @Test
  void aDryRunEstimatesTheSizeOfADeepCut() {
    Ran ran =
        cavity(
                "pressure --model matching --dim 3 --depth 16 --split-depth 11 --dry-run --format csv")
            .succeeded();
    assertThat(Double.parseDouble(ran.column("subtrees").get(0)))
        .isCloseTo(11_395_949, within(2e6));
  }

  @Test
  void theProgressBarShowsTheTimeLeftWithinTheTerminal() throws InterruptedException {
    StringWriter err = new StringWriter();
    try (ProgressDisplay display =
        new ProgressDisplay(
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), 80),
            "tree, depth 9")) {
      for (int step = 1; step < 1000 && !err.toString().matches("(?s).*\\d left.*"); step++) {
        display.accept(step / 1000.0);
        Thread.sleep(20);
      }
    }
    assertThat(err.toString())
        .containsPattern("tree, depth 9 +\\d+% .* \\d:\\d\\d:\\d\\d left")
        .endsWith("\r\033[K");
    assertThat(err.toString().replace("\033[K", "").lines()).allMatch(line -> line.length() < 80);
  }

  @Test
  void reproducesThePapersTable() {
    assertThat(cavity("reproduce --quick").succeeded().out())
        .contains("All 150 published figures agree.");
  }
}
