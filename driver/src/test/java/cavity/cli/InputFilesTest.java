package cavity.cli;

import static cavity.cli.Ran.cavity;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFilesTest {
  private static final String MODEL =
      """
      {"spins": ["vidé", "plein"],
       "H": [[0, 0], [0, "inf"]],
       "h": [0, 0.5]}
      """;

  @TempDir Path folder;

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a file.txt"), bytes);
  }

  private Ran density(String model) throws IOException {
    return density(model.getBytes(UTF_8));
  }

  private Ran density(byte[] model) throws IOException {
    return cavity("density --dim 2 --depth 7 --model-file %s", save(model));
  }

  private static List<byte[]> savings(String text) {
    List<byte[]> all = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String variant :
          List.of(
              "\uFEFF" + text,
              text.replace("\n", "\r\n"),
              text.replace('\n', '\r'),
              text.replace(' ', '\u00A0'))) {
        all.add(variant.getBytes(Charset.forName(charset)));
      }
    }
    return all;
  }

  @Test
  void aModelFileReadsTheSameHoweverItIsSaved() throws IOException {
    Ran clean = density(MODEL).succeeded();
    assertThat(clean.out()).contains("vidé");
    for (byte[] saved : savings(MODEL)) {
      assertThat(density(saved)).isEqualTo(clean);
    }
    for (String infinity : List.of("\"Infinity\"", "\"∞\"", "\"+INF\"", "Infinity", "inf", "∞")) {
      assertThat(density(MODEL.replace("\"inf\"", infinity))).isEqualTo(clean);
    }
    assertThat(
            density(
                MODEL.replace("é", "e\u0301").replace("spins", "Spins").replace("0.5", "\"1/2\"")))
        .isEqualTo(clean);
    assertThat(density("// A 6\" gas\n" + MODEL.replace("0.5]", "0.5,], # [1, 2]\n")))
        .isEqualTo(clean);
    density(MODEL.getBytes(Charset.forName("windows-1252"))).refused("line 1 is not valid UTF-8");
  }

  @Test
  void aModelFileMayBeAsPythonOrAWordProcessorQuotesIt() throws IOException {
    Ran clean = density(MODEL).succeeded();
    assertThat(density(MODEL.replace("\"inf\"", "inf").replace('"', '\''))).isEqualTo(clean);
    assertThat(density(MODEL.replaceAll("\"(.*?)\"", "“$1”"))).isEqualTo(clean);
    assertThat(density("/* It's\n \"soft\" */" + MODEL.replace("0.5", "1//2"))).isEqualTo(clean);
    assertThat(density("```json\n" + MODEL.replace("{", "{comment: \"\\lambda\n= 1\", ") + "```"))
        .isEqualTo(clean);
    assertThat(density(MODEL.replace("\"plein\"", "\"A' # B\"")).out()).contains("A' # B");
  }

  @Test
  void aCommentMayBeInAnotherCodePage() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    String model = MODEL.replace("é", "e");
    Ran clean = density(model).succeeded();
    for (String start : List.of("{ # Rényi’s\n", "{ // É\n", "{\"Comment\" : \"café\", ")) {
      assertThat(density(model.replace("{", start).getBytes(windows))).isEqualTo(clean);
    }
    String job = "pressure --model hard-square --depth 4";
    assertThat(cavity("@%s", save(("# Rényi\n" + job).getBytes(windows))))
        .isEqualTo(cavity(job).succeeded());
    cavity("@%s", save((job + "\n--out été").getBytes(windows)))
        .refused("line 2 is not valid UTF-8");
  }

  @Test
  void allowedPairsUnderHAreStillEnergiesButGetAWarning() throws IOException {
    String model = "{spins: [empty, full], H: [[1, 1], [1, 0]]}";
    Ran ran = density(model).succeeded();
    assertThat(ran.err()).hasLineCount(1).contains("H holds energies", "0/1 matrix", "weights");
    Ran shifted = density("{spins: [empty, full], H: [[0, 0], [0, -1]]}");
    assertThat(shifted).isEqualTo(new Ran(0, ran.out(), ""));
    assertThat(density(model.replace("H", "weights")).succeeded().err()).isEmpty();
  }

  @Test
  void aListInAFileGetsAWarningIfItMayHoldADecimalComma() throws IOException {
    String model = "{spins: [a, 'b 1,5', c], H: [[0,0,0], [0,0,2], [0,2,0]], h: %s} # [1, 2,5]";
    Ran clean = density(model.formatted("[0, 1, 5]")).succeeded();
    assertThat(clean.err()).isEmpty();
    Ran doubtful = density(model.formatted("[0, 1,5]")).succeeded();
    assertThat(doubtful.out()).isEqualTo(clean.out());
    assertThat(doubtful.err()).hasLineCount(1).contains("a file.txt: '1,5'", "decimal comma");
    density(model.formatted("[0, 0, 1,5]")).refused("not 4; '1,5' is read as a list");
    assertThat(
            cavity("@%s", save("pressure --model hard-square --depth 3 --mu 1,2".getBytes(UTF_8)))
                .err())
        .contains("--mu: '1,2'");
  }

  @Test
  void everyHeadingNamesTheFile() throws IOException {
    Path model = save(MODEL.getBytes(UTF_8));
    assertThat(
            cavity("surface --dim 2 --depth 4 --model-file %s", model)
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.contains(" on Z^2")))
        .hasSize(3)
        .allMatch(line -> line.contains(model.toString()));
  }

  @Test
  void aJobFileReadsTheSameHoweverItIsSaved() throws IOException {
    Ran clean = cavity("pressure --model hard-core --dim 2 --lambda [1,2] --depth 6").succeeded();
    for (byte[] saved :
        savings(
            "# L'été \npressure --model 'hard-core' \\\n --DIM=2 --lambda \"1, 2\" # two\n--depth 9\n")) {
      assertThat(cavity("@%s --depth 6", save(saved))).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [0, "inf"]     | [1, "inf"]        | H[1][0] is 1 and H[0][1] is 0
      [0, "inf"]     | [0]               | H[1] must have 2 entries
      "inf"          | NaN               | H[1][1]: 'NaN'
      "inf"          | "-inf"            | H[1][1]
      "inf"          | null              | H[1][1]
      "inf"          | [1]               | H[1][1] must be a single value
      "inf"          | -9e12             | overflow, since H[1][1] = -9e12
      0.5            | 1e400             | overflow, since h[1]
      "h"            | "hh"              | 'hh'
      "h"            | "weights"         | H or weights, not both
      "h": [0, 0.5]  | site_weights: [1, -2]  | site_weights[1]: a weight is exp(-energy)
      "h": [0, 0.5]  | site_weights: [1, inf] | site_weights[1]: 'inf'
      "h": [0, 0.5]  | site_weights: [1]      | site_weights must have 2 entries
      "h": [0, 0.5]  | site_weights: [0, 0]   | no configuration
      "h": [0, 0.5]  | on: faces              | sites or edges
      "h"            | "vertex_weights"  | for spins on edges
      0.5            | "log(0)"          | h[1]: 'log(0)' takes the log
      0.5            | log(1 + 2)        | an expression with spaces has no quotes
      "h"            | "H"               | Duplicate field 'H'
      "plein"        | "vidé"            | spins[1]
      0.5]}          | 0.5]} more        | text outside the braces
      0.5]}          | 0.5]              | not valid JSON at line
      """)
  void aBadModelFileGetsALineThatNamesTheEntry(String part, String replacement, String cause)
      throws IOException {
    density(MODEL.replace(part, replacement)).refused(cause);
  }

  @Test
  void filesBeyondTheLimitsAreRefused() throws IOException {
    density(new byte[(1 << 20) + 1]).refused("1 MB");
    density("[".repeat(100_000)).refused("lists");
    density("{spins: " + "[".repeat(990) + "]".repeat(990) + "}").refused("a single value");
    density("\\' ".repeat(300_000)).refused("not valid JSON");
    density("[".repeat(1500) + "]".repeat(1500)).refused("its lists lie more than 1000 deep");
    density("{" + "a".repeat(60_000) + ": 1}").refused("a key or a value in it is far too long");
    density("").refused("one JSON object");
    density(MODEL.replace("\"plein\"", "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16"))
        .refused("16 spins");
    cavity("@%s", save("pressure --model 'hard-core\n".getBytes(UTF_8)))
        .refused("line 1 has a quote");
    cavity("@%s", save("a'b'".repeat(200_000).getBytes(UTF_8))).refused("unknown command");
    cavity("@%s", save("# Only a comment".getBytes(UTF_8))).refused("no command");
    Path loop = folder.resolve("loop");
    cavity("@%s", Files.writeString(loop, "'@" + loop + "'")).refused("itself");
  }

  @Test
  void aSpinsNameStaysText() throws IOException {
    Path model =
        save(
            MODEL
                .replace("vidé", "=1+\\\"a\\\",2")
                .replace("plein", "-1\\u001b[31m")
                .getBytes(UTF_8));
    assertThat(
            cavity("density --dim 2 --depth 4 --format csv --model-file %s", model)
                .succeeded()
                .out())
        .contains(",\"'=1+\"\"a\"\",2\",", ",'-1");
    assertThat(cavity("density --dim 2 --depth 4 --model-file %s", model).succeeded().out())
        .contains("-1\\u001b[31m")
        .doesNotContain("\033");
  }

  @Test
  void theExamplesRun() throws IOException {
    try (Stream<Path> jobs = Files.list(Path.of("../conf/jobs"))) {
      assertThat(jobs).isNotEmpty().allSatisfy(job -> cavity("@%s --dry-run", job).succeeded());
    }
    cavity("pressure --dim 2 --depth 14 --format csv --model-file ../conf/models/hard-core.json")
        .succeeded()
        .encloses(0, 0.40749510126, 2e-3);
    assertThat(
            cavity(
                    "density --dim 2 --depth 6 --format csv --model-file ../conf/models/widom-rowlinson.json")
                .succeeded()
                .column("spin"))
        .containsExactly("empty", "A", "B");
  }
}
