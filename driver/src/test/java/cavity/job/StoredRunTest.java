package cavity.job;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
import cavity.cli.Ran;
import cavity.store.WorkingDirectory;
import cavity.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a folder, in this JVM. */
class StoredRunTest {
  @TempDir Path temporary;

  private Path run() {
    return temporary.resolve("a run [1] 100%");
  }

  @Test
  @Tag("slow")
  void theBitsDoNotDependOnTheMasterOrTheSplit() {
    for (String job :
        List.of(
            "surface --model hard-core --dim 3 --lambda 0.3,1 --depth 9 --format csv",
            "density --model potts --states 3 --dim 2 --coupling 0.3 --depth 7 --format csv")) {
      List<List<String>> expected = cavity(job).succeeded().bits();
      assertThat(cavity(job + " --master local[1] --split-depth 0").succeeded().bits())
          .isEqualTo(expected);
      assertThat(cavity(job + " --master local[5] --split-depth 99").succeeded().bits())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --master local[2]"})
  void duckDbReadsWhatWasPrinted(String master) throws SQLException {
    Path run = temporary.resolve("run-12:30");
    Ran ran =
        cavity(
                "surface --model matching --dim 2 --lambda 1/3,1 --method series --depth 9 --k0 1 --format csv --out %s"
                    + master,
                run)
            .succeeded();
    try (Connection duck = duck();
        Statement sql = duck.createStatement()) {
      assertThat(query(sql, "lower", run, "bounds"))
          .isEqualTo(ran.column("lower").stream().map(Double::valueOf).toList());
      assertThat(query(sql, "upper", run, "rounds"))
          .isEqualTo(ran.column("upper").stream().map(Double::valueOf).toList());
      assertThat(query(sql, "lambda_exact", run, "bounds")).containsExactly("1/3", "1/3", "1", "1");
      assertThat(query(sql, "axis * 10 + k", run, "surface_terms"))
          .containsExactly(10, 11, 20, 21, 10, 11, 20, 21);
      assertThat(query(sql, "moment", run, "moments")).startsWith("1", "4", "28", "232");
    }
    assertThat(cavity("show %s --format csv", run)).isEqualTo(new Ran(0, ran.out(), ""));
    assertThat(run.toFile().list())
        .containsExactlyInAnyOrder(
            "job.json", "bounds", "rounds", "surface_terms", "moments", "copies");
    assertThat(cavity("show %s", run).out().contains("without Spark")).isEqualTo(master.isEmpty());
  }

  @Test
  @Tag("slow")
  void sparkSqlAndTheDriverWriteOneSchema() throws SQLException {
    String job = "surface --model matching --dim 2 --method series --depth 5 --out %s";
    cavity(job, temporary.resolve("driver")).succeeded();
    cavity(job + " --master local[2]", temporary.resolve("spark")).succeeded();
    try (Connection duck = duck();
        Statement sql = duck.createStatement()) {
      for (TableName table : EnumSet.range(TableName.BOUNDS, TableName.MOMENTS)) {
        assertOneSchema(sql, table);
        assertThat(query(sql, "DISTINCT job_id", temporary.resolve("spark"), table.toString()))
            .containsExactly("6a36c7fe0cac6bfb");
      }
      assertThat(
              query(
                  sql,
                  "SELECT decode(key) FROM parquet_kv_metadata('"
                      + temporary
                      + "/spark/bounds/*.parquet')"))
          .contains("org.apache.spark.version");
      String codecs = "SELECT DISTINCT compression FROM parquet_metadata('%s/*/*/*.parquet')";
      assertThat(query(sql, codecs.formatted(temporary))).containsExactly("UNCOMPRESSED");
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"count, COEFFICIENTS, 6", "density, SITES, 9"})
  void soDoTheyForTheTablesOfAGraphAndReadThemBack(String quantity, TableName table, int rows)
      throws SQLException {
    String job =
        quantity + " --model hard-core --size 3x3 --format csv --table " + table + " --out %s";
    String printed = cavity(job, temporary.resolve("driver")).succeeded().out();
    String onSpark = job + " --master local[2]";
    assertThat(cavity(onSpark, temporary.resolve("spark")).succeeded().out())
        .hasLineCount(rows + 1)
        .isEqualTo(printed);
    assertThat(cavity(onSpark, temporary.resolve("spark")).succeeded().out()).isEqualTo(printed);
    try (Connection duck = duck();
        Statement sql = duck.createStatement()) {
      assertOneSchema(sql, table);
    }
  }

  private void assertOneSchema(Statement sql, TableName table) throws SQLException {
    String schema =
        "SELECT concat_ws(' ', name, type, repetition_type, converted_type, logical_type) FROM parquet_schema('%s/*.parquet') WHERE type IS NOT NULL";
    assertThat(query(sql, schema.formatted(temporary.resolve("driver/" + table))))
        .hasSize(table.columns().size() + 1)
        .isEqualTo(query(sql, schema.formatted(temporary.resolve("spark/" + table))));
  }

  private static Connection duck() throws SQLException {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    return DriverManager.getConnection("jdbc:duckdb:", offline);
  }

  private static List<Object> query(Statement sql, String expression, Path run, String table)
      throws SQLException {
    return query(sql, "SELECT " + expression + " FROM '" + run.resolve(table) + "/*.parquet'");
  }

  private static List<Object> query(Statement sql, String query) throws SQLException {
    List<Object> values = new ArrayList<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getObject(1));
      }
    }
    return values;
  }

  @Test
  @Tag("slow")
  void aTableTooLargeForOneTaskKeepsItsOrder() {
    Ran ran =
        cavity(
                "surface --model matching --dim 1 --lambda 1:60:1 --depth 4 --k0 999 --master local[2] --table surface_terms --format csv --out %s",
                run())
            .succeeded();
    assertThat(cavity("show %s --table surface_terms --format csv", run()).out().equals(ran.out()))
        .isTrue();
    assertThat(ran.column("k")).hasSize(60_000);
  }

  @Test
  void aFolderWithOtherContentIsRefusedAndLeftAlone() throws IOException {
    Path thesis = Files.writeString(Files.createDirectory(run()).resolve("thesis.tex"), "mine");
    cavity("pressure --model matching --dim 2 --depth 3 --out %s", run()).refused("thesis.tex");
    cavity("pressure --model matching --dim 2 --depth 3 --out %s", thesis).refused("a file");
    cavity("pressure --model matching --dim 2 --depth 3 --out %s", thesis.resolve("below"))
        .refused("--out");
    assertThat(run().toFile().list()).containsExactly("thesis.tex");
    assertThat(thesis).hasContent("mine");
  }

  @Test
  void aFileManagersLitterIsNeitherRefusedNorDeleted() throws IOException {
    List<String> litter = List.of(".DS_Store", "Thumbs.db", "desktop.ini", "._run");
    for (String name : litter) {
      Files.writeString(Files.createDirectories(run()).resolve(name), "theirs");
    }
    cavity("pressure --model matching --dim 2 --depth 3 --out %s", run()).succeeded();
    assertThat(run().toFile().list()).containsAll(litter);
  }

  @Test
  void aColonStartsAUriOnlyBeforeASlash() {
    String job = "pressure --model matching --dim 2 --depth 3 --out %s";
    Settings settings = new Settings(WorkingDirectory.SETTING + "=" + temporary.toUri());
    try (settings) {
      cavity(job, "run-12:30").succeeded();
    }
    cavity("show file://%s", temporary.resolve("run-12:30")).succeeded();
    cavity(job, "nowhere://host/run").refused("nowhere");
    cavity(job, "").refused("--out");
  }

  @Test
  void aRerunPrintsOrCarriesOnAndAnotherJobIsRefused() throws IOException {
    String job = "surface --model hard-core --dim 2 --lambda 0.01,1 --format csv --out %s";
    Ran first = cavity(job + " --width 1e-2", run()).succeeded();
    List<String> rounds =
        cavity("show %s --table rounds --format csv", run()).out().lines().toList();
    Path notes =
        Files.writeString(
            Files.createDirectory(run().resolve("checkpoint")).resolve("notes.txt"), "mine");

    Ran again = cavity(job + " --width 0.01 --lambda 1/100,1.0 --split-depth 2", run());
    assertThat(again.succeeded().out()).isEqualTo(first.out());
    assertThat(first.err()).isEmpty();
    assertThat(again.err()).hasLineCount(1).contains("read from " + run() + ", not computed");
    assertThat(cavity(job + " --width 0.1", run()).err()).isEqualTo(again.err());
    cavity(job + " --width 1e-2 --lambda 2", run()).refused("another job");

    Ran deeper = cavity(job + " --width 1e-15", run()).succeeded();
    deeper.encloses(2, 0.06705523165977602, 1e-15);
    assertThat(deeper.err()).hasLineCount(1).contains("includes rounds that were read");
    assertThat(cavity("show %s --table rounds --format csv", run()).out().lines().toList())
        .startsWith(rounds.toArray(String[]::new))
        .hasSizeGreaterThan(rounds.size());
    assertThat(cavity("show %s --table surface_terms --format csv", run()).column("point"))
        .contains("0", "1");
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          density --model hard-core --dim 2 --depth 3              | of the command 'pressure'
          pressure --model matching --dim 2 --depth 3              | with --model 'hard-core';
          pressure --model hard-core --dim 3 --depth 3             | with --dim '2';
          pressure --model hard-core --lattice honeycomb --depth 3 | with --dim '2';
          pressure --model hard-core --dim 2 --depth 3 --lambda 2  | with --lambda '1';
          pressure --model hard-core --dim 2 --depth 3 --beta 2    | with no --beta;
          pressure --model hard-core --dim 2 --width 0.1           | with --method 'tree' and --depth '3';
          """)
  void aStoredJobThatDiffersNamesTheOption(String job, String words) {
    cavity("pressure --model hard-core --dim 2 --depth 3 --out %s", run()).succeeded();
    cavity(job + " --out %s", run()).refused("another job, " + words);
  }

  @Test
  void aStoredJobWithOtherWeightsNamesTheModelFile() {
    String job = "pressure --model-file ../conf/models/%s.json --dim 2 --depth 3 --out %s";
    cavity(job, "hard-core", run()).succeeded();
    cavity(job, "widom-rowlinson", run()).refused("other spins or weights in its --model-file");
    cavity(job + " --mu 1", "hard-core", run()).refused("with no --mu;");
  }

  @Test
  void aFolderThatIsNamedLikeAFilePointsToTheFormat() throws IOException {
    String job = "pressure --model hard-core --dim 2 --depth 3 --out %s";
    assertThat(cavity(job, temporary.resolve("e.csv")).succeeded().err()).contains("--format csv");
    cavity("show %s", temporary.resolve("e.csv")).succeeded();
    cavity(job, Files.createFile(temporary.resolve("e.JSON"))).refused("--format json");
  }

  @Test
  void storedMomentsAnswerForNewActivities() {
    cavity("pressure --model matching --dim 3 --method series --depth 11 --out %s", run())
        .succeeded();
    for (String quantity : List.of("pressure", "density")) {
      assertThat(
              cavity(quantity + " --from %s --lambda 3.14 --format csv", run()).succeeded().bits())
          .isEqualTo(
              cavity(
                      quantity
                          + " --model matching --dim 3 --method series --depth 11 --lambda 3.14 --format csv")
                  .bits());
    }
    cavity("surface --from %s", run()).refused("lacks the moments");
    cavity("pressure --from %s --dim 2", run()).refused("--dim 3");
  }

  @Test
  void aDamagedTableIsNamedAndThenRebuilt() throws IOException {
    String job = "pressure --model-file ../conf/models/hard-core.json --dim 2 --depth 7 --out %s";
    Ran first = cavity(job, run()).succeeded();
    assertThat(run().resolve("job.json")).content().contains("\"inf\"");
    Path part = run().resolve("bounds/part-00000.parquet");
    Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 900));
    assertThat(cavity("show %s", run()).succeeded().out()).endsWith(first.out());
    assertThat(cavity("show %s", run()).err()).contains("bounds is damaged, but its copy is whole");
    Files.delete(part);
    assertThat(cavity("show %s", run()).succeeded().err()).contains("bounds is missing");

    Ran again = cavity(job, run()).succeeded();
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(again.err()).contains("warning");
    assertThat(cavity("show %s", run()).succeeded().out())
        .contains("State: finished", "--depth 7")
        .endsWith(first.out());
  }

  @Test
  void aFailingWriteKeepsTheWorkAndSaysWhy() throws IOException {
    String job = "pressure --model matching --dim 3 --method tree --format csv --out %s --width ";
    cavity(job + "0.1", run()).succeeded();
    Files.delete(run().resolve("bounds/part-00000.parquet"));
    Files.delete(run().resolve("bounds"));
    Path obstacle = Files.createFile(run().resolve("bounds"));

    Ran failed = cavity(job + "0.01", run());
    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err()).contains("failed: cannot write bounds", "is in the way");
    failed.encloses(0, 0.7859660, 0.01);
    assertThat(run().resolve("checkpoint")).isNotEmptyDirectory();
    assertThat(cavity("show %s --table rounds", run()).out())
        .contains("State: failed (cannot write bounds");

    Files.delete(obstacle);
    assertThat(cavity(job + "0.01", run()).succeeded().bits()).isEqualTo(failed.bits());
  }
}
