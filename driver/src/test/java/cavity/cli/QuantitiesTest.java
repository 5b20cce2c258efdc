package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The free energy, the magnetisation and the heat capacity, kelvin, and the μ of single spins. */
class QuantitiesTest {
  private static final String PLANE = " --dim 2 --format csv";

  @TempDir static Path folder;
  private static Path binding;
  private static Path species;

  @BeforeAll
  static void write() throws IOException {
    binding = Files.writeString(folder.resolve("binding.json"), "{spins: [empty, A], h: [0, -1]}");
    species =
        Files.writeString(
            folder.resolve("species.json"),
            "{spins: [empty, A, B], H: [[0, 0, 0], [0, 0.05, -0.05], [0, -0.05, 0.05]], h: [0, -0.05, 0]}");
  }

  /** The row is narrow, and meets the value to half a unit of its last digit. */
  private static void check(Ran ran, int row, String value, double width) {
    double lower = Double.parseDouble(ran.column("lower").get(row));
    double upper = Double.parseDouble(ran.column("upper").get(row));
    double slack = new BigDecimal(value).ulp().doubleValue() / 2;
    assertThat(Double.parseDouble(value)).isBetween(lower - slack, upper + slack);
    assertThat(upper - lower).isLessThanOrEqualTo(width);
  }

  /** The site is taken with the chance 1/(1 + exp(−(1 + μ)/T)). */
  @Test
  void strongBindingIsAnOrdinaryInput() {
    String job = "density --model-file %s --width 1e-9" + PLANE;
    check(
        cavity(job + " --temperature 0.025852 --mu=-1", binding).succeeded(),
        1,
        "0.5000000000",
        1e-9);
    Ran kelvin =
        cavity(job + " --temperature 300K --energy-unit eV --mu=-0.95", binding).succeeded();
    check(kelvin, 1, "0.87370", 1e-9);
    assertThat(kelvin.err()).isEmpty();
    assertThat(kelvin.column("kelvin_exact")).containsOnly("300");
    assertThat(kelvin.column("energy_unit")).containsOnly("eV");
    assertThat(kelvin.column("temperature")).allMatch(text -> text.startsWith("0.0258519997"));
  }

  /** All sites are bound, and all bonds are satisfied, to far more digits than a double has. */
  @ParameterizedTest
  @CsvSource({
    "free-energy, -2.50000000",
    "energy, -2.50000000",
    "magnetisation, 1.00000000",
    "heat-capacity, 0.00000000"
  })
  void bondsOfOneElectronVoltAtRoomTemperature(String quantity, String value) {
    String model = " --model ising --field 0.5 --temperature 300K --energy-unit eV --width 1e-6";
    check(cavity(quantity + model + PLANE).succeeded(), 0, value, 1e-6);
  }

  @Test
  void dimerIsMonomerDimerWithNoMonomers() {
    String rest = " --depth 2 --columns model,monomer_activity,lower_exact,upper_exact" + PLANE;
    assertThat(cavity("pressure --model dimer" + rest).succeeded())
        .isEqualTo(cavity("pressure --model monomer-dimer --monomer-activity 0" + rest));
  }

  @Test
  void theListsOfSpinsFormTheirProduct() {
    String job = "pressure --model widom-rowlinson --dim 1 --depth 60 --format csv --mu ";
    Ran ran = cavity(job + "B=7 --mu A=-0.1,-0.2 --mu B=-0.1").succeeded();
    assertThat(ran.column("mu_A")).containsExactly("-0.1", "-0.2");
    assertThat(ran.column("mu_B_exact")).containsOnly("-0.1");
    assertThat(ran.column("lambda")).containsOnly("");
    assertThat(ran.column("lower").get(0)).isEqualTo(cavity(job + "-0.1").column("lower").get(0));
    assertThat(cavity(job + "a=-0.1,-0.2,B=-0.1").bits()).isEqualTo(ran.bits());
    assertThat(cavity(job + "A=-0.1 --columns mu_A,model").out().lines())
        .containsExactly("mu_A,model", "-0.1,widom-rowlinson");
  }

  @Test
  void aColumnOfASpinWithNoPotentialIsRefused() {
    String job = "pressure --model widom-rowlinson --dim 1 --depth 60 --format csv --mu ";
    cavity(job + "A=-0.1 --columns mu_C").refused("'mu_C'; the spins' own are mu_A, mu_A_exact");
    cavity(job + "-0.1 --columns mu_A").refused("no spin has a --mu of its own");
    assertThat(cavity(job + "-0.1 --columns mu_exact").column("mu_exact")).containsExactly("-0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pressure --model ising --temperature 300K                     | kelvin needs --energy-unit eV, meV
      pressure --model ising --temperature 300K --energy-unit MeV   | 'MeV' is not one of eV
      pressure --model ising --temperature 0K --energy-unit eV      | kelvin must be positive
      density --model widom-rowlinson --mu C=1                      | no spin 'C'; the spins are 'empty', 'A', 'B'
      density --model widom-rowlinson --mu A=1 --mu 2               | for all particles or for single spins
      density --model widom-rowlinson --mu A=1 --mu a=2             | named in two ways
      density --model widom-rowlinson --mu A=1 --lambda 2           | not both; give each spin a μ
      density --model widom-rowlinson --mu A=                       | --mu for 'A': '' is not a number
      energy --model hard-core --mu empty=1                         | 'empty' is no particle, and takes no mu
      pressure --model monomer-dimer --mu bare=1                    | give that of 'dimer'
      density --model dimer --mu 1                                  | --mu does not apply to dimer
      heat-capacity --model ising --beta 1 --resolution 0           | at least 1e-20 and below 1, not 0
      heat-capacity --model ising --beta 1 --resolution 1           | at least 1e-20 and below 1, not 1
      energy --model ising --beta 1 --resolution 0.1                | goes after the command heat-capacity
      free-energy --model ising --beta 0:1:0.5                      | beta cannot be 0
      magnetization --model hard-core                               | hard-core has no magnetisation
      """)
  void badInputGetsOneLine(String command, String cause) {
    cavity(command + " --dim 2").refused(cause);
  }

  @Test
  void aUnitWithNoKelvinGetsAWarning() {
    Ran ran = cavity("energy --model ising --dim 1 --depth 9 --temperature 300 --energy-unit eV");
    assertThat(ran.succeeded().err()).hasLineCount(1).contains("is 300 eV, and 300K is kelvin");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heat-capacity --model clock --states 5 --beta 0.1,0.2 --resolution 0.01 | --resolution 0.02 | --resolution '0.01' | inverse temperature
      free-energy --model-file SPECIES --temperature 9000K,9900K --energy-unit eV --mu A=-0.1 | --energy-unit meV | another --energy-unit | free energy in eV
      density --model-file SPECIES --mu A=-0.1,-0.2 --mu B=0.3 | --mu B=0.4 | --mu 'A=-0.1,-0.2 B=0.3' | μ(A)
      magnetization --model potts --states 3 --coupling tanh(0.2) --mu 2=0.1,0.2 | --mu 2=0.1 | --mu '2=0.1,0.2' | μ(2)
      """)
  void aRunIsStoredVerifiedAndDrawn(
      String command, String change, String difference, String label, @TempDir Path own)
      throws IOException {
    Path run = own.resolve("run");
    String job =
        command.replace("SPECIES", species.toString())
            + PLANE
            + " --method corner --depth 2 --out "
            + run;
    Ran first = cavity(job).succeeded();
    assertThat(cavity(job).succeeded().out()).isEqualTo(first.out());
    assertThat(cavity("show %s --format csv", run).succeeded())
        .isEqualTo(new Ran(0, first.out(), ""));
    assertThat(cavity("verify %s", run).succeeded().out()).contains("All 2 certificates hold");
    cavity(job + " " + change).refused(difference);
    cavity("plot %s --to %s", run, own.resolve("plot.svg")).succeeded();
    assertThat(Files.readString(own.resolve("plot.svg"))).contains(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heat-capacity | "1/1000"          | "1/2000"                    | 1
      heat-capacity | "1/1000"          | "1/1"                       | 1
      magnetisation | "up" : "0.1"      | "up" : "0.2"                | 1
      magnetisation | "up" : "0.1"      | "Up" : "0.1"                | 2
      free-energy   | "beta" : "0.25"   | "beta" : "0"                | 1
      free-energy   | "beta" : "0.25"   | "beta" : "0.25", "kelvin" : "3" | 2
      free-energy   | "beta" : "0.25"   | "beta" : "0.25", "mu" : "0" | 2
      """)
  void aChangedCertificateDoesNotHold(String quantity, String old, String other, int code)
      throws IOException {
    Path file = folder.resolve(quantity + ".json");
    String model = " --model ising --beta 0.25 --mu up=0.1 --method corner --depth 4";
    cavity(quantity + model + PLANE + " --certificate %s", file).succeeded();
    String sound = Files.readString(file);
    assertThat(sound).contains(old, "\"version\" : 2");
    cavity("verify %s", file).succeeded();
    assertThat(cavity("verify %s", Files.writeString(file, sound.replace(old, other))).code())
        .isEqualTo(code);
  }

  @Test
  void storedMomentsGiveTheHeatCapacity() {
    Path run = folder.resolve("moments");
    String series = " --model matching --method series --depth 10" + PLANE;
    cavity("free-energy" + series + " --out %s", run).succeeded();
    String other = " --lambda 0.1 --resolution 0.1";
    assertThat(cavity("heat-capacity --format csv --from %s" + other, run).bits())
        .isEqualTo(cavity("heat-capacity" + series + other).bits());
  }

  /** Onsager's. */
  @Tag("slow")
  @Test
  void theHeatCapacityOfTheOrderedPlane() {
    String job = "heat-capacity --model ising --temperature 2 --resolution 1e-4 --width 1e-6";
    Ran ran = cavity(job + PLANE).succeeded();
    check(ran, 0, "0.724871", 1e-6);
    assertThat(ran.column("resolution_exact")).containsExactly("0.0001");
    assertThat(ran.out()).contains("weighted mean of the heat capacity over β ± 0.0001·β");
  }

  /** Yang's. */
  @Tag("slow")
  @Test
  void aSmallFieldPicksOnePhase() {
    Ran ran =
        cavity("magnetisation --model ising --coupling 0.6 --field 1e-6 --width 1e-9" + PLANE);
    check(ran.succeeded(), 0, "0.973609", 1e-9);
    assertThat(ran.out()).doesNotContain("coexist");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "magnetisation --width 1e-9, 3, -0.973609",
    "density --method corner --depth 6, 0, 0.98680"
  })
  void withNoFieldTheNoteNamesTheCure(String command, int code, String end) {
    Ran ran = cavity(command + " --model ising --dim 2 --coupling 0.6");
    assertThat(ran.code()).isEqualTo(code);
    assertThat(ran.out().replace('\n', ' '))
        .contains(end, "Phases coexist", "A small field")
        .doesNotContain("time");
    assertThat(ran.err()).doesNotContain("needs --time-limit", "came first");
  }

  /** Three states are the Potts model at 3K/2, less K for each site. This is its critical point. */
  @Tag("slow")
  @Test
  void theCriticalClock() {
    Ran ran =
        cavity("pressure --model clock --states 3 --beta 2*log(1+sqrt(3))/3 --width 3e-3" + PLANE);
    check(ran.succeeded(), 0, "1.40015213674844", 3e-3);
  }

  /** The values are from a cylinder. */
  @Tag("slow")
  @Test
  void twoSpeciesThatOrder() {
    Ran ran =
        cavity("density --model-file %s --temperature 0.019 --width 1e-9" + PLANE, species)
            .succeeded();
    check(ran, 0, "0.0000143780", 1e-9);
    check(ran, 1, "0.499999039", 1e-9);
    check(ran, 2, "0.499986583", 1e-9);
  }
}
