package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.model.Family;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelOptionsTest {
  private static final String CSV = " --format csv";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --model hard-square                         | --model hard-core --dim 2
      --model Hard_Squares --dim 2 --activity 2   | --model hard-core --dim 2 --lambda 2
      --model hard-cube --fugacity=1.5d-3         | --model hard-core --dim 3 --lambda 0.0015
      --model hard-square --lambda 1.5*^-3,1//3   | --model hard-square --lambda 1.5×10^-3,1/3
      --model hard-square --lambda 0.5, 1, 2      | --model hard-square --lambda 0.5,1,2
      --model hard-square --lambda=0.5 1 2        | --model hard-square --lambda 0.5,1,2,
      --model hard-square --lambda [0.5, 1, 2]    | --model hard-square --lambda {0.5, 1, 2}
      --model hard-square --mu log(2),-log(4)     | --model hard-square --lambda 2,1/4
      --model hard-square --lambda 2 --beta 2,-1  | --model hard-square --lambda 4,1/2
      --model matching --dim 2 --mu 100 --beta 0  | --model matching --dim 2
      --model ising --dim 2 --beta 0.2, -0.1      | --model ising --dim 2 --coupling 0.2 -0.1
      --model potts --states 3 --dim 2 --temperature 4 --field 2 | --model potts --states 3 --dim 2 --coupling 0.25 --field 0.5
      --model ising --dim 2 --coupling 500 --temperature 2000    | --model ising --dim 2 --coupling 0.25
      --model-file ../conf/models/widom-rowlinson.json --dim 2 --mu 1 | --model widom-rowlinson --dim 2 --mu -0.6
      """)
  void twoWaysToSayOneThingGiveTheSameBits(String one, String other) {
    Ran first = cavity("pressure --depth 6 " + one + CSV).succeeded();
    assertThat(first.bits()).isEqualTo(cavity("pressure --depth 6 " + other + CSV).bits());
    assertThat(first.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --model hard-square --dim 3                        | is a model on Z^2
      --model kings --dim 3                              | is a model on Z^2
      --model colouring --dim 2                          | --states
      --model coloring --dim 2 --states 4 --method tree  | no safe spin
      --model hard-square --lambda 0.1:0.1:2             | from:to:step
      --model ising --dim 2 --coupling 0:0.05:1          | from:to:step
      --model ising --dim 2 --coupling log(-1)           | --coupling: 'log(-1)' takes the log
      --model hard-square --lambda --depth 3             | --lambda needs a value
      --model hard-square --lambda 1 --mu 0              | --lambda or --mu, not both
      --model hard-square --beta 1 --temperature 1       | --beta or --temperature, not both
      --model hard-square --temperature 0                | from 1e-30 to 1e30, not 0
      --model hard-square --beta 1e400                   | at most 1e30
      --model hard-square --lambda 1e-7 --beta 1e11      | times beta, is beyond 1e12
      --model hard-square --mu 1e300                     | h[1] = -1e300 is beyond 1e12
      --model ising --dim 2 --temperature 1e-13          | overflow
      --model ising --dim 2 --lambda 2                   | --mu, its log, applies to any model
      --model hard-square --lambda 0,5 --method series   | series
      --model-file ../conf/models/kings.json --dim 2 --field 1 | does not apply to --model-file
      --model-file ../conf/models/kings.json --dim 3     | diagonal_weights is for Z^2
      --model-file ../conf/models/two-couplings.json --dim 3 | one for each axis of Z^3, not 2
      --model-file ../conf/models/edge-covers.json --dim 3   | must have 7 entries on Z^3
      """)
  void whatCannotBeMeantIsRefused(String options, String cause) {
    cavity("pressure " + options).refused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pressure --temp 2           | did you mean --temperature?
      pressure -T 2               | did you mean --temperature?
      pressure --J=1              | did you mean --coupling?
      pressure --h 1              | did you mean --field?
      pressure --q 3              | did you mean --states?
      pressure --colors 3         | did you mean --states?
      pressure --tol 1e-9         | did you mean --width?
      pressure --digits 9         | did you mean --width?
      pressure --chi 16           | did you mean --depth?
      pressure --time 5           | did you mean --time-limit?
      pressure --file a           | did you mean --model-file?
      pressure --output a         | did you mean --out?
      pressure --dpeth 5          | did you mean --depth?
      pressure -dim 2             | did you mean --dim?
      pressure --time_limit 2     | did you mean --time-limit?
      pressure --L 8              | did you mean --size?
      pressure --k0 3             | after the command surface
      pressure --rho 3            | see --help
      plot a --to b.svg --out c   | did you mean --to?
      freeenergy                  | did you mean free-energy?
      specific-heat               | did you mean heat-capacity?
      help entropie               | did you mean entropy?
      """)
  void aHintNamesWhatMeansTheSame(String command, String hint) {
    cavity(command).refused(hint);
  }

  @Test
  void theHelpStatesTheModelsAndTheMethods() {
    Ran help = cavity("help pressure").succeeded();
    assertThat(help).isEqualTo(cavity("pressure --help"));
    assertThat(cavity("help")).isEqualTo(cavity("--help"));
    assertThat(help.out())
        .contains("H holds the energies", "−βf", "H = −K·σσ′ and h = −B·σ")
        .contains(Stream.of(Family.values()).map(family -> "\n  " + family + " ").toList())
        .contains("tree ", "series ", "window ", "corner ", "layers ", "helix ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --model hard-square --lambda 0,5       | 2 | --lambda: '0,5' is read as a list, not with a decimal comma
      --model hard-square --lambda 1,000     | 2 | thousands comma
      --model ising --dim 1 --coupling 0,4   | 2 | decimal comma
      --model ising --dim 1 --beta 1 --mu 1  | 1 | every spin but 'up'
      """)
  void aLikelySlipGetsOneWarning(String options, int rows, String warning) {
    Ran ran = cavity("pressure --depth 4 " + options + CSV).succeeded();
    assertThat(ran.column("lower")).hasSize(rows);
    assertThat(ran.err()).hasLineCount(1).startsWith("cavity: warning: ").contains(warning);
  }

  @Test
  void aTableHoldsTheSweptParameterAsItWasTyped() {
    String command = "energy --model hard-square --depth 4 --temperature 2,sqrt(2) --mu 1/3";
    Ran ran = cavity(command + CSV).succeeded();
    assertThat(ran.column("temperature_exact")).containsExactly("2", "sqrt(2)");
    assertThat(ran.column("temperature")).containsExactly("2.0", "" + Math.sqrt(2));
    assertThat(ran.column("mu_exact")).containsOnly("1/3");
    assertThat(cavity(command).out()).contains("temperature", "sqrt(2)").doesNotContain("lambda");
  }

  /** On the chain, P is the log of the root x of x² = z·x + 1, and monomers have the share z·P′. */
  @Test
  void aMonomerHasTheEnergyOfItsActivity() {
    String job = " --model matching --dim 1 --monomer-activity 9 --beta 0.5 --depth 60" + CSV;
    double energy = -Math.log(9) * 3 / Math.sqrt(13);
    cavity("energy" + job).succeeded().encloses(0, energy, 1e-13);
    cavity("entropy" + job)
        .succeeded()
        .encloses(0, Math.log((3 + Math.sqrt(13)) / 2) + energy / 2, 1e-13);
  }

  /** The spin 0 is the vacancy, so this μ takes away the energy 1.25 of each other spin. */
  @Test
  void aChemicalPotentialSparesTheVacancy() {
    double trace = 2 * Math.cosh(1) + 1;
    double root = (trace + Math.sqrt(Math.pow(trace - 2, 2) + 8)) / 2;
    cavity(
            "pressure --model-file ../conf/models/blume-capel.json --dim 1 --mu 1.25 --depth 200"
                + CSV)
        .succeeded()
        .encloses(0, Math.log(root), 1e-12);
  }
}
