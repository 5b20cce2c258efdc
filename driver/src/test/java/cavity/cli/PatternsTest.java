package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
  private static final String NO_BLOCK = "../conf/models/no-block.json";

  @TempDir Path folder;

  private Path file(String keys) throws IOException {
    return Files.writeString(folder.resolve("rule.json"), "{spins: [0, 1], " + keys + "}");
  }

  @Test
  void aRuleWithMirrorsClosesAndHasACertificate() throws IOException {
    Path proof = folder.resolve("proof.json");
    Ran ran =
        cavity(
                "pressure --dim 2 --width 1e-12 --format csv --model-file %s --certificate %s",
                NO_BLOCK, proof)
            .succeeded();
    assertThat(Double.parseDouble(ran.column("lower").get(0)))
        .isBetween(0.649882974035, 0.64988297403626);
    assertThat(Double.parseDouble(ran.column("upper").get(0)))
        .isBetween(0.64988297403624, 0.649882974038);
    assertThat(cavity("verify %s", proof).succeeded().out())
        .contains("forbidden=[[[1, 1], [1, 1]]]");

    String text = Files.readString(proof);
    assertThat(text).containsPattern("\"version\" *: 2");
    for (String other :
        new String[] {"[[\"1\", \"1\"], [\"1\", \"0\"]]", "[[\"0\", \"0\"], [\"0\", \"0\"]]"}) {
      Files.writeString(
          proof, text.replaceFirst("(?s)(\"forbidden\" *: *\\[).*?] *] *]", "$1" + other + "]"));
      assertThat(cavity("verify %s", proof).code()).isEqualTo(1);
    }
  }

  @Test
  void aRuleWithNoMirrorSaysWhyItsEndsStayApart() throws IOException {
    Path hexagons = file("forbidden: [[[1, 1]], [[1], [1]], [[1, *], [*, 1]]]");
    Ran ran = cavity("pressure --dim 2 --depth 4 --format csv --model-file %s", hexagons);
    ran.succeeded().encloses(0, 0.33324272197618, 0.12);
    assertThat(ran.out()).contains("lack a mirror");
    cavity("pressure --dim 2 --method corner --model-file %s", hexagons).refused("use mirrored");
    cavity("pressure --dim 2 --method tree --model-file %s", NO_BLOCK)
        .refused("tree cannot heed forbidden patterns");
  }

  @Test
  void aStoredRunIsOfItsOwnPatterns() throws IOException {
    String job = "pressure --dim 2 --depth 2 --out %s --model-file %s";
    Path run = folder.resolve("run");
    cavity(job, run, NO_BLOCK).succeeded();
    cavity("verify %s", run).succeeded();
    cavity(job, run, file("forbidden: [[[0, 0], [0, 0]]]")).refused("--out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | forbidden: [[1, 1], [1, 1]]             | forbidden[0] must be a list of rows of spins
          2 | forbidden: [[[1, 1], [1]]]              | the rows of forbidden[0] differ in length
          2 | forbidden: [[[1, 0, 1]]]                | 1 high and 3 wide, but a pattern on Z^2 is at most 2 by 2
          1 | forbidden: [[[1], [1]]]                 | a pattern on Z^1 is one row
          1 | forbidden: [[[1, 2]]]                   | forbidden[0][0][1], '2', is not in spins
          1 | forbidden: [[[]]]                       | forbidden[0]
          1 | forbidden: [[]]                         | forbidden[0] must be a list of rows
          1 | forbidden: 11                           | forbidden must be a list
          3 | forbidden: [[[1, 1]]]                   | forbidden is for Z^1 and Z^2
          2 | forbidden: [[[1, 1]]], on: edges        | forbidden is for spins on sites
          2 | forbidden: [[[*]]]                      | the model has no configuration
          1 | forbidden: [[0, 0], [1, 1], [0, 1, 0]]  | the model has no configuration
          1 | weights: [[0, 1], [0, 0]]               | the model has no configuration
          2 | weights: [[1, 1], [0, 1]]               | weights must be symmetric
          1 | weights: [[1, 1], [0, 1]], on: edges    | weights must be symmetric
          """)
  void aBadRuleGetsOneLine(int dim, String keys, String cause) throws IOException {
    cavity("pressure --dim %s --model-file %s", dim, file(keys)).refused(cause);
  }
}
