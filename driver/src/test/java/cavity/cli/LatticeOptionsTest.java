package cavity.cli;

import static cavity.cli.Ran.cavity;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeOptionsTest {
  private static final String HARD_CORE = "pressure --model hard-core --depth 12 --format csv ";
  private static final String EXAMPLES = "../conf/lattices/";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.lattice.json"), text);
  }

  @Test
  void aNameAndAFileGiveTheSameBits() {
    Ran named = cavity(HARD_CORE + "--lattice Honeycomb").succeeded();
    Ran filed =
        cavity(HARD_CORE + "--lattice-file %s --dim 2", EXAMPLES + "honeycomb.json").succeeded();
    named.encloses(0, 0.43595597344105, 1e-3);
    assertThat(named.err()).isEmpty();
    assertThat(filed.bits()).isEqualTo(named.bits());
    assertThat(filed.column("lattice")).containsExactly("honeycomb");
    assertThat(named.column("pattern")).containsExactly("chess");
    assertThat(cavity(HARD_CORE + "--lattice square").bits())
        .isEqualTo(cavity(HARD_CORE + "--dim 2").bits());
  }

  @Test
  void theOtherExamplesHaveTheirKnownValues() {
    cavity(HARD_CORE + "--lattice-file %s", EXAMPLES + "ladder.json")
        .encloses(0, Math.log(1 + Math.sqrt(2)) / 2, 1e-3);
    // Summing out the sites on the bonds leaves an Ising model with exp(2K) = cosh(2·0.3).
    double coupling = Math.log(Math.cosh(0.6)) / 2;
    Ran square =
        cavity("pressure --model ising --coupling %s --dim 2 --depth 14 --format csv", coupling);
    double plain = Double.parseDouble(square.column("lower").get(0));
    cavity(
            "pressure --model ising --coupling 0.3 --lattice-file %s --depth 12 --format csv",
            EXAMPLES + "lieb.json")
        .encloses(0, (plain + 2 * (Math.log(2) + coupling)) / 3, 5e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0, 0 | 0, 1 | shortest cycle 4; bipartite; connected
          0, 0 | 0, 0 | shortest cycle 3; not bipartite; not connected, in infinitely many pieces
          0, 0 | 0, 2 | shortest cycle 4; bipartite; not connected, in 2 pieces
          1, 0 | 0, 1 | shortest cycle 3; not bipartite; connected
          """)
  void aWrongOffsetInTheLatticeOfSquaresAndOctagonsShows(String side, String link, String facts)
      throws IOException {
    String text =
        """
        {name: 4.8.8, dim: 2, sites: [E, N, W, S], bonds: [[E, N, [%s]], [N, W, [0, 0]],
         [W, S, [0, 0]], [S, E, [0, 0]], [E, W, [1, 0]], [N, S, [%s]]]}"""
            .formatted(side, link);
    assertThat(cavity(HARD_CORE + "--lattice-file %s", file(text)).succeeded().err().lines())
        .containsExactly("cavity: the lattice 4.8.8 has 4 sites in a cell, of degree 3; " + facts);
  }

  @Test
  void hardHexagonsTakeTheLexicographicPattern() {
    Ran ran = cavity("pressure --model hard-hexagon --depth 12 --format csv").succeeded();
    ran.encloses(0, 0.33324272197618, 1e-2);
    assertThat(ran.column("pattern")).containsExactly("lexicographic");
  }

  @Test
  void aFileAsPeopleWriteItGivesTheCleanResult() throws IOException {
    String text =
        "\uFEFF{'Dim': 2.0, 'SITES': ['A ', 'B'], # two\r\n'bonds': [['A', 'B', [0, 0]],"
            + " ['A', 'B', [−1, 0]], ['B', 'A', [+1, 0]], ['A', 'B', [0, -1]],]}";
    Path path = Files.write(folder.resolve("mine.lattice.json"), text.getBytes(UTF_16LE));
    Ran ran = cavity(HARD_CORE + "--lattice-file %s", path).succeeded();
    assertThat(ran.bits()).isEqualTo(cavity(HARD_CORE + "--lattice honeycomb").bits());
    assertThat(ran.column("lattice")).containsExactly("mine");
    assertThat(ran.err()).contains("bonds[2] is bonds[1] in the other direction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dim: 1, sites: [A], bonds: [[A, C, [1]]]               | bonds[0] names the site 'C'
          dim: 1, sites: [A], bonds: [[A, A, [1]], [A, A, [1]]]  | bonds[1] repeats bonds[0]
          dim: 1, sites: [A], bonds: [[A, A, [1]], [A, A, [0]]]  | bonds[1] is a loop
          dim: 2, sites: [A], bonds: [[A, A, [1]]]               | bonds[0] has an offset of length 1
          dim: 1, sites: [A], bonds: [[A, A, [9]]]               | bonds[0] must be a whole number from -8
          dim: 1, sites: [A], bonds: [[A, A, [0.5]]]             | bonds[0] must be a whole number
          dim: 1, sites: [A], bonds: [[A, A, 1]]                 | bonds[0] must be two sites and an offset
          dim: 1, sites: [A], bonds: [[A, [A], [1]]]             | each site of bonds[0]
          dim: 1, sites: 2, bonds: [(0, 3, (1,))]                | bonds[0] names the site '3'
          dim: 1, sites: 2, bonds: [(0, 2, (1,))]                | bonds[0] names the site '0'
          dim: 1, sites: A, bonds: [(A, A, (1,))]                | sites, if it is no list of names
          dim: 1, sites: 1, bonds: [(0, 0, [1], a), (0, 0, [2])] | give a kind for every bond, or for none
          dim: 1, sites: 1, bonds: [(0,0,[1],a), (0,0,[-1],b)]   | but of another kind
          dim: 1, sites: [A], bonds: []                          | bonds is empty
          dim: 9, sites: [A], bonds: []                          | dim must be a whole number from 1 to 8
          dim: 1, sites: [A, A], bonds: []                       | sites[1], 'A', is repeated
          dim: 1, sites: [A]                                     | the key bonds is missing
          dim: 1, sites: [A], edges: []                          | the key 'edges' is not one of
          """)
  void aBadFileIsRefusedByItsEntry(String keys, String cause) throws IOException {
    cavity(HARD_CORE + "--lattice-file %s", file("{" + keys + "}")).refused(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'sites': 2, 'bonds': [(0, 1, [0, 0], 0), (0, 1, [-1, 0], 1), (0, 1, [0, -1], 2)]",
        "sites: 2, bonds: ((1,2,(0,0)), ( 1, 2, (-1, 0) ), (1, 2, (0, -1)))",
        "sites: (A(1), 'B)'), bonds: [(A(1), 'B)', (0, 0), x), (A(1), 'B)', (-1, 0), x), (A(1), 'B)', (0, -1), y)]"
      })
  void bondsMayBeTuplesAndSitesACount(String keys) throws IOException {
    assertThat(
            cavity(HARD_CORE + "--lattice-file %s", file("{dim: 2, " + keys + "}"))
                .succeeded()
                .bits())
        .isEqualTo(cavity(HARD_CORE + "--lattice honeycomb").bits());
  }

  @ParameterizedTest
  @CsvSource({
    "7, 2, 7, 'W, S', 'S, W, S'",
    "b, a, a, 'W, S', 'W, S, S'",
    "2, 0, 1, 'W, S, N', 'N, W, S'"
  })
  void bondsOfOneKindShareAMatrix(
      String first, String second, String third, String byKind, String byBond) throws IOException {
    String bonds =
        "{dim: 2, sites: 2, bonds: [(0, 1, [0, 0]%s), (0, 1, [-1, 0]%s), (0, 1, [0, -1]%s)]}";
    Ran plain = withMatrices(bonds.formatted("", "", ""), byBond).succeeded();
    String labelled = bonds.formatted("," + first, "," + second, "," + third);
    assertThat(withMatrices(labelled, byKind).succeeded().bits()).isEqualTo(plain.bits());
    assertThat(withMatrices(labelled, byKind + ", W").err()).contains("one for each kind of bond");
  }

  private Ran withMatrices(String lattice, String letters) throws IOException {
    String matrices =
        letters
            .replace("W", "[[1, 1], [1, 2]]")
            .replace("S", "[[1, 1], [1, 3]]")
            .replace("N", "[[1, 1], [1, 0]]");
    Path model =
        Files.writeString(
            folder.resolve("model.json"), "{spins: [a, b], weights: [" + matrices + "]}");
    return cavity(
        "pressure --depth 4 --format csv --lattice-file %s --model-file %s", file(lattice), model);
  }

  @Test
  void aFilePastTheLimitsIsRefused() throws IOException {
    String sites = IntStream.range(0, 65).mapToObj(i -> "s" + i).collect(Collectors.joining(","));
    cavity(HARD_CORE + "--lattice-file %s", file("{dim: 1, sites: [" + sites + "], bonds: []}"))
        .refused("from 1 to 64, not 65");
    String bonds =
        IntStream.range(0, 9)
            .mapToObj(x -> "[A, A, [1, " + x + "]]")
            .collect(Collectors.joining(","));
    cavity(HARD_CORE + "--lattice-file %s", file("{dim: 2, sites: [A], bonds: [" + bonds + "]}"))
        .refused("bonds[8] gives the site 'A' more than 16 neighbours");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    cavity(HARD_CORE + "--lattice fcc --dim 2").refused("fcc has dimension 3");
    cavity(HARD_CORE + "--lattice fcc --lattice-file x").refused("not both");
    cavity(HARD_CORE + "--lattice hexagonal").refused("honeycomb or triangular");
    cavity(HARD_CORE + "--lattice penrose").refused("not one of square");
    cavity("pressure --model hard-square --lattice kagome").refused("leave out --lattice");
    cavity("surface --model hard-core --lattice kagome").refused("only on Z^d");
  }

  @Test
  void storedMomentsAnswerOnlyForTheirOwnLattice() {
    String series = "pressure --model monomer-dimer --method series --depth 14 --format csv ";
    String lieb = EXAMPLES + "lieb.json";
    Path run = folder.resolve("lieb");
    cavity(series + "--lattice-file %s --out %s", lieb, run).succeeded();
    String again = "pressure --lambda 2 --format csv --from %s";
    assertThat(cavity(again + " --lattice-file %s", run, lieb).bits())
        .isEqualTo(cavity(series + "--lambda 2 --lattice-file %s", lieb).bits());
    cavity(again, run).refused("give the --lattice-file");
    cavity(again + " --lattice square", run).refused("give the --lattice-file");
    Path named = folder.resolve("kagome");
    Ran first = cavity(series + "--lattice kagome --out %s", named).succeeded();
    assertThat(cavity("pressure --format csv --from %s", named).bits()).isEqualTo(first.bits());
    assertThat(cavity("show %s --format csv", named).column("lattice")).containsExactly("kagome");
    cavity(again + " --lattice triangular", named).refused("the run is on kagome");
  }
}
