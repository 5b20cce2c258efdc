import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The resources are certificates that cavity wrote at small depths, with the spaces taken out. */
@SuppressWarnings("DefaultPackage")
class CheckTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  /** The log of the hard-square constant (Baxter, OEIS A379041). */
  private static final BigDecimal HARD_SQUARES =
      new BigDecimal("0.40749510126068800045014681235865");

  @TempDir Path folder;

  private record Verdict(int code, String text) {
    void is(int expected, String words) {
      assertThat(code).as(text).isEqualTo(expected);
      assertThat(text).contains(words);
      if (code != 0) assertThat(text).hasLineCount(1);
    }
  }

  static Stream<Path> covered() throws IOException {
    return files(RESOURCES.resolve("covered"));
  }

  /** In the others, cavity's own rounding is over half of the claim's width, or an end is open. */
  static Stream<Path> tight() throws IOException {
    String loose =
        "(cold-energy|kings|two-axes-turned|two-colourings|phases-last-rung|surface-.*|cylinder-space)\\.json";
    return covered().filter(file -> !file.getFileName().toString().matches(loose));
  }

  static Stream<Path> released() throws IOException {
    return files(Path.of("../driver/src/test/resources/released-certificates"));
  }

  static Stream<Path> shipped() throws IOException {
    return files(Path.of("../certificates"));
  }

  @ParameterizedTest
  @MethodSource({"covered", "released", "shipped"})
  void provesEachCertificateButThoseOfTheLayersMethod(Path file) throws IOException {
    String json = Files.readString(file);
    if (!value(json, "method").equals("layers")) {
      check(file).is(0, "at least " + value(json, "lower"));
    } else {
      check(file).is(2, "the method layers is not covered");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hard-squares",
        "ising-critical",
        "two-axes-unlike-legs",
        "ice-density",
        "kings-entropy",
        "phases-joined",
        "cylinder-hexagons"
      })
  void doesNotProveANarrowerClaim(String name) throws IOException {
    doesNotProveANarrowerClaimOfAnyKind(RESOURCES.resolve("covered/" + name + ".json"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("tight")
  void doesNotProveANarrowerClaimOfAnyKind(Path file) throws IOException {
    String json = Files.readString(file);
    // Not less than half: cavity's own margin for rounding can be a third of a claim's width.
    String middle = quoted(end(json, "lower").add(end(json, "upper")).divide(new BigDecimal(2)));
    check(with(json, "lower", middle)).is(1, "the witness gives only");
    check(with(json, "upper", middle)).is(1, "the witness gives only");
  }

  /**
   * Two colours have two configurations. The cold Ising model is within e^-150 of its ground state.
   * The other values are those of rounds at depth 48, 16, 20 and 24.
   */
  @ParameterizedTest
  @CsvSource({
    "two-colourings, -1e-99, 1e-99",
    "cold-energy, -40.00000000000000000001, -39.99999999999999999999",
    "kings, 0.294640767816144, 0.294640767816145",
    "two-axes-turned, 0.734606573482357590, 0.734606573482357591",
    "phases-last-rung, 1.025792812694917, 1.025792812694918",
    "surface-dimers, -0.16144689169254498, -0.16144689169254497"
  })
  void doesNotProveAClaimThatJustMissesTheTruth(String name, String below, String above)
      throws IOException {
    check(with(resource(name), "lower", quoted(above))).is(1, "the witness gives only");
    check(with(resource(name), "upper", quoted(below))).is(1, "the witness gives only");
  }

  @Test
  void theShippedHardSquaresHaveFiftyDigits() throws IOException {
    String json = Files.readString(Path.of("../certificates/hard-squares.json"));
    assertThat(end(json, "upper").subtract(end(json, "lower"))).isLessThan(new BigDecimal("1e-50"));
  }

  @Test
  void runsFromItsSourceAndProvesTheExampleOfTheManual() throws Exception {
    Path file = Files.writeString(folder.resolve("example.json"), example("certificates.md"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process = new ProcessBuilder(java, "Check.java", file.toString()).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    new Verdict(process.waitFor(), text).is(0, "at least 0.403");
  }

  @ParameterizedTest
  @ValueSource(strings = {"corner-proof.md", "phases-proof.md", "surface.md", "cylinder.md"})
  void hasAMethodUnderEachHeadingOfTheProof(String page) throws IOException {
    List<String> headings =
        Pattern.compile("(?m)^(?:### |\\*\\*)((?:Lemma \\d|Step \\d|The lemma of)[^.\\n]*)")
            .matcher(Files.readString(Path.of("../docs", page)))
            .results()
            .map(heading -> "* " + heading.group(1) + ".")
            .toList();
    assertThat(headings).isNotEmpty();
    assertThat(Files.readString(Path.of("Check.java"))).contains(headings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lambda   | "1.000001"              | 1 | the witness gives only
          name     | "monomer-dimer"         | 1 | the witness gives only
          name     | "widom-rowlinson"       | 2 | wrong size
          ring     | ["5"]                   | 1 | ring is odd
          small    | ["5"]                   | 1 | small is odd
          length   | ["3"]                   | 1 | length is odd
          ladder   | ["10","13"]             | 1 | ladder is odd
          ladder   | ["4"]                   | 1 | ring 4 is too small
          ladder   | ["10","20","8"]         | 1 | ring 8 is too small
          length   | ["6"]                   | 2 | the seed is malformed
          ring     | ["28"]                  | 2 | ring is too large
          ladder   | ["10002"]               | 2 | ladder is too large
          ring     | ["4"],"steps":["1001"]  | 2 | steps is too large
          ring     | ["99999999999"]         | 2 | ring is too large
          lambda   | "exp(exp(exp(9)))"      | 2 | past the limit
          lambda   | "1e999999999"           | 2 | malformed
          lambda   | "1/(2-2)"               | 2 | a divisor may be 0
          lambda   | "-1"                    | 2 | not positive
          lambda   | "1","lambda":"2"        | 2 | a key is repeated
          lambda   | "1","field":"2"         | 2 | field is not covered
          name     | "hard-core","cell":"x"  | 2 | cell is not covered
          ring     | ["4"],"D":["1"]         | 2 | D is not covered
          dim      | 3                       | 2 | not covered
          version  | 3                       | 2 | not covered
          method   | "layers"                | 2 | not covered
          quantity | "surface"               | 2 | a shape goes with surface
          quantity | "length"                | 2 | not covered
          quantity | "density"               | 2 | witnesses must be 3
          lambda   | "2^3^2"                 | 2 | malformed
          lambda   | "1","\\u006cambda":"2"   | 2 | a key is repeated: lambda
          lambda   | "1","mu":"0"            | 2 | lambda is not covered
          lambda   | "1","beta":"1","temperature":"1" | 2 | beta is not covered
          dim      | 2,"energies":{}         | 2 | only custom
          version  | 1,"note":"x"            | 2 | note is not covered
          point    | 0,"note":"x"            | 2 | note is not covered
          point    | 0,"step":"1/2"          | 2 | a step goes with secants
          upper    | "1","note":"x"          | 2 | note is not covered
          upper    | "1","spin":"full"       | 1 | does not name the model's spins
          ring     | ["4"],"turned":["2"]    | 2 | turned is too large
          """)
  void rejectsAChange(String key, String value, int code, String words) throws IOException {
    check(with(squares(), key, value)).is(code, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          phases-last-rung    | last        | ["8"]             | 1 | the witness gives only
          phases-last-rung    | last        | ["215"]           | 1 | last is odd
          phases-last-rung    | small       | ["24"]            | 2 | small is no ring of the network
          phases-last-rung    | small       | ["14"]            | 2 | do not give the ring 14
          phases-last-rung    | squarings   | ["3"]             | 2 | do not give the ring 32
          phases-last-rung    | small       | ["32"],"C4":["1"] | 2 | C4 is not covered
          phases-joined       | vectors     | [1,0,1,0,1,0,1,0] | 1 | the witness gives only
          phases-joined       | vectors     | [1,0,0,1]         | 2 | too short
          phases-joined       | scales      | [0,0,0,0,0]       | 2 | too long
          phases-joined       | seed        | ["6"]             | 2 | no multiple of 4
          phases-joined       | tiers       | ["1","2"]         | 2 | tiers is too large
          phases-joined       | seed        | ["4"],"ring":["4"] | 2 | steps is missing
          phases-cylinder     | ring        | ["16"]            | 1 | the witness gives only
          heat-capacity       | step        | "1/2"             | 1 | the witness gives only
          heat-capacity       | step        | "1/1"             | 2 | the resolution is past the limit
          spin-mu-free-energy | A           | "-1.001"          | 1 | the witness gives only
          spin-mu-free-energy | A           | "-1","C":"0"      | 2 | C is not covered in spin_mu
          spin-mu-free-energy | beta        | "2","lambda":"1"  | 2 | lambda is not covered
          spin-mu-free-energy | beta        | "2","mu":"0"      | 2 | mu is not covered
          spin-mu-free-energy | beta        | "0"               | 2 | a divisor may be 0
          clock-magnetisation | field       | "acosh(1/2)"      | 2 | may be below 1
          clock-magnetisation | field       | "atanh(1)"        | 2 | a divisor may be 0
          kings-entropy       | quantity    | "magnetisation"   | 2 | the model has no magnetisation
          surface-dimers      | wall_ring_1 | ["14"]            | 2 | ring is too small
          surface-dimers      | wall_ring_1 | ["17"]            | 1 | wall_ring_1 is odd
          surface-dimers      | wall_rows   | ["9"]             | 2 | past the limit
          surface-dimers      | wall_rows   | ["0"]             | 2 | vector has a wrong size
          surface-dimers      | wall_ring_1 | [16],"wall_ring_2":[16],"wall_vector_2":[1] | 2 | only one wall
          surface-dimers      | quantity    | "pressure"        | 2 | a shape goes with surface
          surface-two-walls   | shape       | ["1/1","3/1"]     | 1 | the witness gives only
          surface-thin-strip  | lower       | "-9"              | 1 | the witness gives only [-Infinity
          surface-thin-strip  | upper       | "-0.7"            | 1 | the witness gives only
          cylinder-hexagons   | lambda      | "1.001"           | 1 | no vector was found that shows C <=
          cylinder-hexagons   | lambda      | "0.999"           | 1 | no vector was found that shows C >=
          cylinder-hexagons   | across      | ["2","-1"]        | 1 | determinant is not 1 or 2
          cylinder-hexagons   | level       | ["1"]             | 1 | does not meet condition 1
          cylinder-hexagons   | across      | ["-2","0"]        | 1 | does not meet condition 3
          cylinder-hexagons   | periods     | ["1"]             | 2 | past the limit
          cylinder-hexagons   | periods     | [4],"sides":[2,2] | 2 | sides is not covered
          cylinder-hexagons   | name        | "monomer-dimer"   | 1 | does not meet condition 2
          cylinder-hexagons   | name        | "kings"           | 2 | covered only on Z^2
          cylinder-hexagons   | method      | "corner"          | 2 | the corner method on the lattice
          cylinder-space      | sides       | ["3","2"]         | 1 | sides is odd
          cylinder-space      | upper       | "0"               | 1 | the witness gives only
          """)
  void rejectsAChangeInVersion2(String name, String key, String value, int code, String words)
      throws IOException {
    check(with(resource(name), key, value)).is(code, words);
  }

  @Test
  void rejectsAnAsymmetricState() throws IOException {
    String secondEntry = "(\"%s\":\\[\"-?\\d+\",\"-?\\d+)";
    check(squares().replaceFirst(secondEntry.formatted("A"), "$10")).is(1, "not symmetric");
    check(critical().replaceFirst(secondEntry.formatted("X"), "$10")).is(1, "not symmetric");
  }

  @Test
  void rejectsAStateOfFacesWhoseRowHasTwoHeads() throws IOException {
    String ones = with(with(resource("kings"), "C", "[1]"), "A", "[1,1,1]");
    check(ones).is(1, "a row of A has two heads");
  }

  @Test
  void rejectsAnAsymmetricLeftEdgeUnlessTheNetworkIsSymmetric() throws IOException {
    String axes = with(resource("two-axes-turned"), "C", "[1]");
    check(with(with(axes, "A", "[1,0,0,0]"), "B", "[1,1,0,0]")).is(1, "B is not symmetric");
    String kings = with(with(resource("kings"), "C", "[1]"), "A", "[1,0,0],\"B\":[1,1,0]");
    check(with(with(kings, "lower", "\"0\""), "upper", "\"1\"")).is(0, "Proved");
  }

  /** The second matrix is 1 above the first, but 1.5 for two spins a. That can cost up to 0.5. */
  @Test
  void plaquettesOfMatricesThatAreNotProportionalPayForTheDifference() throws IOException {
    String json = resource("proportional-plaquettes");
    String other = json.replace("[[\"1\",\"1\"]", "[[\"1.5\",\"1\"]");
    check(with(other, "lower", "\"-1.0925\"")).is(1, "the witness gives only");
    check(with(other, "lower", "\"-1.0926\"")).is(0, "Proved");
    check(json.replace("[\"1\",\"inf\"]", "[\"1\",\"1\"]")).is(2, "wrong size");
  }

  @Test
  void aLambdaBesideAMonomerActivityMustAgreeAndIsNotPrinted() throws IOException {
    String json = resource("monomer-activity");
    assertThat(check(json).text).contains("Proved", "monomer_activity").doesNotContain("lambda");
    check(with(json, "lambda", "\"5\"")).is(2, "lambda is not 1/monomer_activity^2");
    check(with(resource("perfect-matchings"), "monomer_activity", "\"0\",\"lambda\":\"5\""))
        .is(2, "lambda is not covered");
  }

  @Test
  void aCustomModelHasNoOtherKeysAndItsNamesCannotPassForMore() throws IOException {
    String json = resource("proportional-plaquettes");
    check(with(json, "h", "[\"0\",\"0\"],\"comment\":\"x\"")).is(2, "comment is not covered");
    check(json.replace("{}", "{\"mu\":\"1\"}")).is(2, "mu is not covered");
    check(with(json, "spins", "[\"a\",\"\\u0061\"]")).is(2, "a spin is repeated");
    check(with(json, "spins", "[\"a\",\"b], h: [1\\n\"]"))
        .is(0, "spins: [a, \"b], h: [1\\u000a\"]");
  }

  @Test
  void aSecantHoldsOnlyForItsOwnStepQuantityAndSpin() throws IOException {
    String json = resource("two-axes-energy");
    check(with(json, "step", "\"1/2\"")).is(1, "the witness gives only");
    check(with(json, "quantity", "\"entropy\"")).is(1, "the witness gives only");
    check(with(json, "quantity", "\"pressure\"")).is(2, "witnesses must be 1");
    check(with(resource("absent-spin-density"), "spin", "\"b\"")).is(1, "the witness gives only");
  }

  /** With lambda = exp(2), a full site has the energy -2 exactly. */
  @Test
  void anEnergyWithoutSecantsHasItsExactRange() throws IOException {
    String json = with(with(squares(), "quantity", "\"energy\""), "lambda", "\"exp(2)\"");
    check(with(with(json, "lower", "\"-2\""), "upper", "\"0\"")).is(0, "Proved");
    check(with(with(json, "lower", "\"-1.99\""), "upper", "\"0\"")).is(1, "gives only");
  }

  @Test
  void aBoundOnTheChannelCountsOnlyIfBothMatricesAreDefinite() throws IOException {
    check(with(critical(), "c", "[\"1\"]")).is(1, "the witness gives only");
    String minusIdentity =
        "["
            + String.join(",", Collections.nCopies(8, "-1")).replace(",", ",0".repeat(8) + ",")
            + "]";
    check(with(with(critical(), "c", "[\"1\"]"), "X", minusIdentity))
        .is(1, "the witness gives only");
  }

  @Test
  void rejectsEveryTruncation() throws IOException {
    String json = squares().strip();
    for (int n = 0; n < json.length(); n++) check(json.substring(0, n)).is(2, "JSON");
  }

  @Test
  void refusesLargeFilesAndStates() throws IOException {
    check("[".repeat(100_000)).is(2, "JSON");
    check(with(squares(), "C", "[" + "1,".repeat(257 * 257 - 1) + "1]")).is(2, "chi is past");
    check(with(squares(), "C", "[" + "9".repeat(39) + "]")).is(2, "an entry of C is past");
    for (String sizes : List.of("[26]", "[8],\"small\":[26]", "[14],\"length\":[14]")) {
      check(with(critical(), "ring", sizes)).is(2, "past the limit");
    }
    check(with(with(critical(), "ring", "[24]"), "steps", "[1000]")).is(2, "cylinder is past");
    Path large = folder.resolve("large.json");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength((128 << 20) + 1);
    }
    check(large).is(2, "128 MB");
  }

  @Test
  void readsAFileAsPeopleSaveItOrNamesTheCause() throws IOException {
    check("\uFEFF" + squares().replace(",", ",\r\n\t")).is(0, "Proved");
    check(Files.writeString(folder.resolve("wide.json"), squares(), UTF_16)).is(2, "UTF-8");
    check(folder.resolve("absent.json")).is(2, "absent.json");
    check("{\"format\":\"cavity certificates\",\"version\":1,\"certificates\":[]}").is(2, "list");
  }

  @Test
  void aMutatedFileNeverProvesAClaimThatMissesTheTruth() throws IOException {
    BigDecimal miss = new BigDecimal("1e-13");
    List<String> seeds =
        List.of(
            squares(),
            with(squares(), "lower", quoted(HARD_SQUARES.add(miss))),
            with(squares(), "upper", quoted(HARD_SQUARES.subtract(miss))));
    Random random = new Random(15);
    String alphabet = "0123456789-\"[]{},:.e\\ ";
    int[] codes = new int[3];
    for (int trial = 0; trial < 240; trial++) {
      StringBuilder text = new StringBuilder(seeds.get(trial % 3));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length()), letter = random.nextInt(alphabet.length());
        text.replace(
            at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
      }
      String json = text.toString();
      Verdict verdict = check(json);
      codes[verdict.code]++;
      if (verdict.code > 0)
        assertThat(verdict.text).hasLineCount(1).doesNotContain("Exception", "null");
      else assertThat(HARD_SQUARES).as(json).isBetween(end(json, "lower"), end(json, "upper"));
    }
    assertThat(codes).doesNotContain(0);
  }

  @Test
  void forbiddenPatternsNeedBothMirrorsAndMustFitAFace() throws IOException {
    String json = resource("no-block");
    String block = "[[[\"1\",\"1\"],[\"1\",\"1\"]]]";
    check(json.replace(block, "[[[\"1\",\"1\"],[\"1\",\"*\"]]]")).is(1, "lack a mirror");
    check(json.replace(block, "[[[\"0\",\"1\"]]]")).is(1, "lack a mirror");
    check(json.replace(block, "[[[\"1\",\"1\",\"1\"]]]")).is(2, "too long");
    check(json.replace(block, "[[[\"1\",\"2\"]]]")).is(2, "2 is not covered in forbidden");
    check(json.replace(block, "[[[\"*\"]]]")).is(2, "no configuration");
  }

  @Test
  void provesTheExampleOfTheCylinderMethodOnlyWithBondsThatTheMirrorKeeps() throws IOException {
    String json = example("cylinder.md").replaceAll("\\s*([:,])\\s+", "$1");
    check(json).is(0, "the lattice {sites: [A], bonds: [[A, A, [1, 0]],");
    String hard = "[[\"0\",\"0\"],[\"0\",\"inf\"]]";
    String soft = hard.replace("inf", "40");
    String custom =
        with(
                json,
                "name",
                "\"custom\",\"energies\":{\"spins\":[\"a\",\"b\"],\"h\":[\"0\",\"0\"],\"H\":[%s,%s,%s]}")
            .replace("\"lambda\":\"1\"", "");
    check(custom.formatted(hard, soft, hard)).is(0, "Proved");
    check(custom.formatted(soft, hard, hard)).is(1, "does not meet condition 3");
    check(json.replace("[\"-1\",\"1\"]", "[\"-1\",\"0\"]")).is(2, "is repeated");
  }

  /** The mirrors lie between the rows of Z^2. A period is two rows. */
  @Test
  void bondsCrossAMirrorOnlyIfTheyAreSemidefinite() throws IOException {
    String json =
        """
        {"format":"cavity certificates","version":2,"certificates":[{
        "model":{"name":"ising","dim":2,"parameters":{"coupling":"0.1","field":"0"}},
        "quantity":"pressure","claims":[{"lower":"0.65","upper":"0.71"}],
        "method":"cylinder","depth":2,"point":0,"witnesses":[{
        "along":[1,0],"across":[0,2],"image":[0,0,-1],"level":[1],"periods":[2],
        "position":[0,0],"decimals":[2],"lower":[281],"upper":[282,142]}]}]}
        """;
    check(json).is(0, "Proved");
    check(with(json, "coupling", "\"-0.1\"")).is(1, "does not meet condition 4");
  }

  /** The (2,7) run-length limit has the capacity 0.5174 bits (Zehavi and Wolf), or 0.3586 nats. */
  @Test
  void aChainAvoidsItsForbiddenWords() throws IOException {
    String json =
        """
        {"format":"cavity certificates","version":2,"certificates":[{
        "model":{"name":"custom","dim":1,"parameters":{},"energies":{
        "spins":["0","1"],"h":["0","0"],"H":[["0","0"],["0","0"]],
        "forbidden":[[["1","1"]],[["1","*","1"]],[["0","0","0","0","0","0","0","0"]]]}},
        "quantity":"pressure","claims":[{"lower":"0.3585","upper":"0.3587"}],
        "method":"cylinder","depth":1,"point":0,"witnesses":[{
        "position":[0],"decimals":[4],"lower":[3585],"upper":[3587]}]}]}
        """;
    check(json).is(0, "on Z^1");
    check(json.replace("[3585]", "[3587]")).is(1, "shows C >= 0.3587");
    check(json.replace("[3587]", "[3585]")).is(1, "shows C <= 0.3585");
    check(json.replace("[[\"1\",\"1\"]]", "[[\"1\"]]")).is(1, "no configuration");
  }

  private static String example(String page) throws IOException {
    Matcher example =
        Pattern.compile("(?s)```json(.*?)```").matcher(Files.readString(Path.of("../docs", page)));
    assertThat(example.find()).isTrue();
    return example.group(1);
  }

  private Verdict check(String json) throws IOException {
    return check(Files.writeString(folder.resolve("certificate.json"), json));
  }

  private static Verdict check(Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int code = Check.run(new PrintStream(bytes, true, UTF_8), file.toString());
    return new Verdict(code, bytes.toString(UTF_8));
  }

  private static String squares() throws IOException {
    return resource("hard-squares");
  }

  private static String critical() throws IOException {
    return resource("ising-critical");
  }

  private static String resource(String name) throws IOException {
    return Files.readString(RESOURCES.resolve("covered/" + name + ".json"));
  }

  /** Replaces the first value of a key. */
  private static String with(String json, String key, String value) {
    Matcher old = Pattern.compile(quoted(key) + ":(\\[[^]]*]|[^,}]*)").matcher(json);
    assertThat(old.find()).isTrue();
    return json.substring(0, old.start(1)) + value + json.substring(old.end(1));
  }

  private static String value(String json, String key) {
    Matcher found = Pattern.compile(quoted(key) + "\\s*:\\s*\"([^\"]*)").matcher(json);
    assertThat(found.find()).isTrue();
    return found.group(1);
  }

  private static BigDecimal end(String json, String key) {
    return new BigDecimal(value(json, key));
  }

  private static String quoted(Object text) {
    return "\"" + text + "\"";
  }

  private static Stream<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream();
    }
  }
}
