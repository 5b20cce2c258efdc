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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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

  static Stream<Path> shipped() throws IOException {
    return files(Path.of("../certificates"));
  }

  @ParameterizedTest
  @MethodSource("covered")
  void provesEachKindOfModelButNotANarrowerClaim(Path file) throws IOException {
    check(file).is(0, "Proved");
    String json = Files.readString(file);
    // Not less than half: cavity's own margin for rounding can be a third of a claim's width.
    String middle = quoted(end(json, "lower").add(end(json, "upper")).divide(new BigDecimal(2)));
    check(with(json, "lower", middle)).is(1, "the witness gives only");
    check(with(json, "upper", middle)).is(1, "the witness gives only");
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void provesTheShippedCertificatesInItsScopeAndDeclinesTheRest(Path file) throws IOException {
    String json = Files.readString(file).replaceAll("\\s", "");
    String beyond =
        "\"method\":\"(?!corner)|\"quantity\":\"(?!pressure)|\"kings\"|\"diagonal_H\"|\"H\":\\[\\[\\[";
    if (Pattern.compile(beyond).matcher(json).find()) {
      Verdict verdict = check(file);
      assertThat(verdict.code).as(verdict.text).isEqualTo(2);
    } else {
      check(file).is(0, "at least " + value(json, "lower"));
    }
  }

  @Test
  void theShippedHardSquaresHaveFiftyDigits() throws IOException {
    String json = Files.readString(Path.of("../certificates/hard-squares.json"));
    assertThat(end(json, "upper").subtract(end(json, "lower"))).isLessThan(new BigDecimal("1e-50"));
  }

  @Test
  void runsFromItsSourceInAtMost600Lines() throws Exception {
    assertThat(Files.readAllLines(Path.of("Check.java"))).hasSizeLessThanOrEqualTo(600);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String file = RESOURCES.resolve("beyond/kings.json").toString();
    Process process = new ProcessBuilder(java, "Check.java", file).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    new Verdict(process.waitFor(), text).is(2, "'kings' is not covered");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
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
          ring     | ["26"],"steps":["1"]    | 2 | past the limit
          ring     | ["22"],"steps":["1000"] | 2 | past the limit
          small    | ["26"]                  | 2 | past the limit
          ring     | ["99999999999"]         | 2 | past the limit
          lambda   | "exp(exp(exp(9)))"      | 2 | past the limit
          lambda   | "1e999999999"           | 2 | malformed
          lambda   | "1/(2-2)"               | 2 | a divisor may be 0
          lambda   | "-1"                    | 2 | not positive
          lambda   | "1","lambda":"2"        | 2 | a key is repeated
          lambda   | "1","field":"2"         | 2 | field is not covered
          name     | "hard-core","cell":"x"  | 2 | cell is not covered
          ring     | ["4"],"D":["1"]         | 2 | D is not covered
          dim      | 3                       | 2 | not covered
          version  | 2                       | 2 | not covered
          method   | "layers"                | 2 | not covered
          quantity | "density"               | 2 | not covered
          """)
  void rejectsAChange(String key, String value, int code, String words) throws IOException {
    check(with(squares(), key, value)).is(code, words);
  }

  @Test
  void rejectsAnAsymmetricState() throws IOException {
    String secondEntry = "(\"%s\":\\[\"-?\\d+\",\"-?\\d+)";
    check(squares().replaceFirst(secondEntry.formatted("A"), "$10")).is(1, "not symmetric");
    check(critical().replaceFirst(secondEntry.formatted("X"), "$10")).is(1, "not symmetric");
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
    Path large = folder.resolve("large.json");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength((32 << 20) + 1);
    }
    check(large).is(2, "32 MB");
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

  private Verdict check(String json) throws IOException {
    return check(Files.writeString(folder.resolve("certificate.json"), json));
  }

  private static Verdict check(Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int code = Check.run(new PrintStream(bytes, true, UTF_8), file.toString());
    return new Verdict(code, bytes.toString(UTF_8));
  }

  private static String squares() throws IOException {
    return Files.readString(RESOURCES.resolve("covered/hard-squares.json"));
  }

  private static String critical() throws IOException {
    return Files.readString(RESOURCES.resolve("covered/ising-critical.json"));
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
