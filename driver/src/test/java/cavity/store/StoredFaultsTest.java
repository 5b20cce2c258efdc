package cavity.store;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Settings;
import cavity.cli.Ran;
import cavity.store.FaultyFileSystem.Killed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills, rivals, damage and failing disks, each on its own. */
class StoredFaultsTest {
  private static final String JOB =
      "pressure --model monomer-dimer --dim 3 --method series --format csv --out %s --width ";
  private static final String LOOSE = JOB + "1e-2";
  private static final String TIGHT = JOB + "1e-3";

  private final Settings settings = FaultyFileSystem.install();

  @TempDir Path run;

  @AfterEach
  void uninstall() {
    settings.close();
  }

  private Ran show(String table) {
    return cavity("show %s --format csv --table " + table, run);
  }

  /** From the first change that passes the test, every change to the disk fails. */
  private static void failFrom(Predicate<String> test, Runnable failure) {
    AtomicBoolean isBroken = new AtomicBoolean();
    FaultyFileSystem.watch(
        change -> {
          if (isBroken.get() || test.test(change)) {
            isBroken.set(true);
            failure.run();
          }
        });
  }

  private void killAt(Predicate<String> test, String command) {
    failFrom(
        test,
        () -> {
          throw new Killed();
        });
    assertThatThrownBy(() -> cavity(command, FaultyFileSystem.uri(run))).isInstanceOf(Killed.class);
  }

  @Test
  void aLooserRunKeepsTheCheckpointOfAnUnstoredRound() throws IOException {
    killAt(change -> change.contains("copies/moments"), TIGHT);
    List<Path> pieces = Damage.files(run, "checkpoint");
    cavity(LOOSE, run).succeeded();
    assertThat(Damage.files(run, "checkpoint")).isNotEmpty().isSubsetOf(pieces);

    AtomicInteger saved = new AtomicInteger();
    FaultyFileSystem.watch(change -> saved.addAndGet(change.matches("rename.*piece") ? 1 : 0));
    assertThat(cavity(TIGHT, FaultyFileSystem.uri(run)).succeeded().err()).contains("resuming");
    assertThat(saved).as("waves that were done again").hasValue(0);
    assertThat(run.resolve("checkpoint")).doesNotExist();
  }

  @Test
  void aDeeperRoundSweepsAwayThePiecesThatItOvertakes() throws IOException {
    killAt(change -> change.contains("copies/moments"), LOOSE);
    Path piece = Damage.files(run, "checkpoint").get(0);
    String name =
        piece.getFileName().toString().replaceFirst("-[0-9a-f]{16}-", "-0123456789abcdef-");
    List<Path> open =
        List.of(
            piece.resolveSibling(name.replaceFirst("series_depth_\\d+", "series_depth_60")),
            piece.resolveSibling(name.replaceFirst("series_depth_\\d+", "tree_depth_1")));
    for (Path file : List.of(piece.resolveSibling(name), open.get(0), open.get(1))) {
      Files.copy(piece, file);
    }
    cavity(TIGHT, run).succeeded();
    assertThat(Damage.files(run, "checkpoint")).isEqualTo(open);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piece", "copies/moments", "copies/bounds", "rounds/part", "bounds/part"})
  void aLooserRivalThatEndsLastLosesNothing(String moment) {
    AtomicBoolean hasMet = new AtomicBoolean();
    FaultyFileSystem.watch(
        change -> {
          if (change.contains(moment) && !hasMet.getAndSet(true)) {
            cavity(TIGHT, run).succeeded();
          }
        });
    cavity(LOOSE, FaultyFileSystem.uri(run)).succeeded();
    assertThat(hasMet).isTrue();
    show("bounds").succeeded().encloses(0, 0.7859660, 1e-3);
    String depth = show("bounds").column("depth").get(0);
    assertThat(show("rounds").column("depth")).contains(depth).doesNotHaveDuplicates();
    assertThat(show("moments").column("n")).contains(depth);
    assertThat(run.resolve("copies").toFile().list()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounds/", "rounds/", "moments/", "job.json", "copies/"})
  void aDamagedFileIsRestoredFromItsTwin(String file) throws IOException {
    cavity(TIGHT, run).succeeded();
    List<Ran> tables = List.of(show("bounds"), show("rounds"), show("moments"));
    Damage.destroy(run, file);
    assertThat(cavity(LOOSE, run).succeeded().err().contains("rebuilt"))
        .isEqualTo(!file.equals("copies/"));
    assertThat(List.of(show("bounds"), show("rounds"), show("moments"))).isEqualTo(tables);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounds", "rounds", "moments", "bounds rounds", "rounds moments"})
  void lostTablesAreRebuiltFromTheOthers(String tables) throws IOException {
    Ran tight = cavity(TIGHT, run).succeeded();
    for (String table : tables.split(" ", -1)) {
      Damage.destroy(run, table);
      show(table).refused(table + " is damaged");
    }
    assertThat(cavity(LOOSE, run).succeeded().bits()).isEqualTo(tight.bits());
    assertThat(show("bounds").bits()).isEqualTo(tight.bits());
    assertThat(show("rounds").column("depth")).containsAll(tight.column("depth"));
    assertThat(show("moments").column("moment")).startsWith("1", "6", "66");
    assertThat(cavity(LOOSE, run).err()).hasLineCount(1).contains("not computed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"series", "tree"})
  void lostSurfaceTermsComeBack(String method) throws IOException {
    String job = "surface --model matching --dim 2 --format csv --out %s --method " + method;
    Ran first = cavity(job + " --width 1e-3", run).succeeded();
    Ran terms = show("surface_terms");
    Damage.destroy(run, "surface_terms");
    assertThat(cavity(job + " --width 1e-3", run).succeeded().bits()).isEqualTo(first.bits());
    assertThat(show("surface_terms")).isEqualTo(terms);
    Damage.destroy(run, "surface_terms");
    assertThat(cavity(job + " --width 0.1", run).succeeded().bits()).isEqualTo(first.bits());
    assertThat(show("surface_terms").succeeded().column("k")).isNotEmpty();
  }

  @Test
  void showPrintsWhatIsWholeAndNamesTheRest() throws IOException {
    cavity(LOOSE, run).succeeded();
    String rounds = cavity("show %s --table rounds", run).out();
    Damage.destroy(run, "bounds");
    Damage.destroy(run, "moments/");
    Ran shown = cavity("show %s", run);
    assertThat(shown.code()).isEqualTo(2);
    assertThat(shown.out()).isEqualTo(rounds);
    assertThat(shown.err())
        .hasLineCount(2)
        .contains("bounds is damaged; run", "moments is damaged, but its copy is whole");
    show("bounds").refused("Whole tables: rounds, moments");

    Damage.destroy(run, "job.json");
    assertThat(show("moments").succeeded().column("moment")).startsWith("1", "6", "66");
    assertThat(show("moments").err()).contains("job.json is damaged", "bounds is damaged");
  }

  @Test
  void aFlippedBitNeverGoesUnnoticed() throws IOException {
    Ran first = cavity(LOOSE, run).succeeded();
    Path part = run.resolve("bounds/part-00000.parquet");
    byte[] sound = Files.readAllBytes(part);
    Random random = new Random(4);
    for (int flip = 0; flip < 10; flip++) {
      Damage.FLIP.apply(part, random);
      assertThat(show("bounds").err()).contains("bounds is damaged");
      assertThat(show("bounds").out()).isEqualTo(first.out());
      Files.write(part, sound);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"piece", "copies/rounds", "bounds/part"})
  void aDiskThatFillsUpCostsNoResultAndNothingStored(String moment) {
    Ran loose = cavity(LOOSE, run).succeeded();
    failFrom(
        change -> change.contains(moment),
        () -> {
          throw new UncheckedIOException(new IOException("No space left on device"));
        });
    Ran failed = cavity(TIGHT, FaultyFileSystem.uri(run));
    assertThat(failed.code()).isEqualTo(1);
    failed.encloses(0, 0.7859660, 1e-3);
    assertThat(failed.err().lines().filter(line -> !line.contains("were read from")))
        .allMatch(line -> line.startsWith("cavity: ") && line.endsWith("No space left on device"))
        .hasSizeBetween(1, 3);
    assertThat(show("bounds").bits()).isEqualTo(loose.bits());
    assertThat(cavity(TIGHT, run).succeeded().bits()).isEqualTo(failed.bits());
  }
}
