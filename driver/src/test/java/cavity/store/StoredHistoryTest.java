package cavity.store;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Settings;
import cavity.cli.Ran;
import cavity.store.FaultyFileSystem.Killed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Puts a folder through a seeded history of runs, rivals, kills and damage. Whatever it shows holds
 * the truth, and no end is ever worse than one that it has shown before.
 */
class StoredHistoryTest {
  private static final int STEPS = 30;
  private static final int NEVER = Integer.MAX_VALUE;

  /** Jobs on the chain, where rounds are quick. */
  private static final List<String> JOBS =
      List.of(
          "pressure --model monomer-dimer --dim 1 --lambda 2,6 --method series",
          "pressure --model hard-core --dim 1 --lambda 2,6 --method tree");

  /** For both, the pressure is log((1 + √(1 + 4λ)) / 2). */
  private static final List<BigDecimal> TRUTH =
      List.of(
          new BigDecimal("0.693147180559945309417232121458"),
          new BigDecimal("1.098612288668109691395245236923"));

  @TempDir Path run;

  private final Map<Integer, BigDecimal> highestLower = new HashMap<>();
  private final Map<Integer, BigDecimal> lowestUpper = new HashMap<>();
  private final List<String> history = new ArrayList<>();
  private Random random = new Random(0);
  private String job = "";

  /** Whether the folder may ask for a rerun before it can be shown. */
  private boolean mayBeUnreadable = true;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  @Tag("slow")
  void aFolderOnlyGains(int seed) throws IOException {
    random = new Random(seed);
    job = JOBS.get(seed % JOBS.size()) + " --format csv --out %s --width ";
    Settings settings = FaultyFileSystem.install();
    try (settings) {
      for (int step = 0; step < STEPS; step++) {
        double digits = 1 + step / 4.0;
        switch (random.nextInt(6)) {
          case 0 -> complete(digits);
          case 1, 2 -> disturbed(digits, NEVER, random.nextInt(40));
          case 3 -> disturbed(digits, random.nextInt(30), random.nextBoolean() ? NEVER : 40);
          default -> damage();
        }
        check();
      }
      complete(1);
      check();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
  void aFolderOnlyGainsInMoreHistories(int seed) throws IOException {
    aFolderOnlyGains(seed);
  }

  /** A width that is looser or tighter than what the folder has. */
  private String width(double digits) {
    return Double.toString(Math.pow(10, -digits * (0.4 + random.nextDouble())));
  }

  private void complete(double digits) {
    String width = width(digits);
    history.add("run to " + width);
    Ran ran = cavity(job + width, run);
    assertThat(ran.code()).as("%s%s", history, ran.err()).isZero();
    assertThat(ran.column("width")).allMatch(its -> Double.valueOf(its) <= Double.valueOf(width));
    hold(ran);
    mayBeUnreadable = false;
    check();
  }

  /** A run that a rival overtakes before one change to the disk, and that dies before another. */
  private void disturbed(double digits, int rivalAt, int deathAt) {
    String width = width(digits);
    history.add("run to " + width + ", rival at " + rivalAt + ", death at " + deathAt);
    AtomicInteger changes = new AtomicInteger();
    FaultyFileSystem.watch(
        change -> {
          int number = changes.getAndIncrement();
          if (number >= deathAt) {
            throw new Killed();
          } else if (number == rivalAt) {
            complete(digits);
          }
        });
    try {
      Ran ran = cavity(job + width, FaultyFileSystem.uri(run));
      assertThat(ran.code()).as("%s%s", history, ran.err()).isZero();
      mayBeUnreadable = false;
    } catch (Killed e) {
      // An object store replaces a file by deleting it first, so a table can be absent.
      mayBeUnreadable = true;
    }
  }

  /** Damages one file, or all files of one kind. */
  private void damage() throws IOException {
    if (mayBeUnreadable) {
      complete(1); // A second blow could take both a table and what it is rebuilt from.
    }
    List<String> kinds = List.of("bounds", "rounds", "moments", "job.json", "copies", "checkpoint");
    String kind = kinds.get(random.nextInt(kinds.size()));
    List<Path> files = Damage.files(run, kind);
    if (!files.isEmpty() && random.nextBoolean()) {
      files = List.of(files.get(random.nextInt(files.size())));
    }
    for (Path file : files) {
      Damage damage = List.of(Damage.values()).get(random.nextInt(Damage.values().length));
      history.add(damage + " " + run.relativize(file));
      damage.apply(file, random);
    }
    mayBeUnreadable = true;
  }

  private void check() {
    Ran shown = cavity("show %s --format csv", run);
    if (shown.code() == 0 && shown.out().lines().count() > 1) {
      hold(shown);
    } else {
      assertThat(mayBeUnreadable).as("%s%s", history, shown.err()).isTrue();
    }
  }

  /** Holds a table to the truth and to the best ends so far, which it then becomes. */
  private void hold(Ran table) {
    assertThat(table.column("point")).as("%s", history).containsExactly("0", "1");
    for (int point = 0; point < TRUTH.size(); point++) {
      BigDecimal lower = new BigDecimal(table.column("lower_exact").get(point));
      BigDecimal upper = new BigDecimal(table.column("upper_exact").get(point));
      assertThat(lower)
          .as("%s", history)
          .isBetween(highestLower.getOrDefault(point, lower), TRUTH.get(point));
      assertThat(upper)
          .as("%s", history)
          .isBetween(TRUTH.get(point), lowestUpper.getOrDefault(point, upper));
      highestLower.put(point, lower);
      lowestUpper.put(point, upper);
    }
  }
}
