package cavity.store;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that were copied into one another, as written today and by the second release. */
class MergedFoldersTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1/second-release");
  private static final String OUT = " --format csv --out %s";
  private static final String SQUARES =
      "pressure --model hard-core --dim 2 --lambda 1 --method corner --depth 2" + OUT;
  private static final String NEARBY =
      "pressure --model hard-core --dim 2 --lambda 1.01 --method tree --depth 3" + OUT;
  private static final String CUSTOM =
      "pressure --model-file %s --dim 2 --method corner --depth 2" + OUT;
  private static final double AT_ONE = 0.4074951;
  private static final double AT_NEARBY = 0.409754;

  @TempDir Path temporary;

  private Path run() {
    return temporary.resolve("run");
  }

  private Path other() {
    return temporary.resolve("other");
  }

  /** Like {@code cp -r FROM/. TO/}, for the files whose relative paths pass a test. */
  private static void copy(Path from, Path to, Predicate<String> test) throws IOException {
    for (Path file : Damage.files(from, "")) {
      String name = from.relativize(file).toString();
      if (test.test(name)) {
        Files.createDirectories(to.resolve(name).getParent());
        Files.copy(file, to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    copy(from, to, name -> true);
  }

  private static void make(boolean isReleased, String name, String job, Path run)
      throws IOException {
    if (isReleased) {
      copy(RELEASED.resolve(name), run);
    } else {
      cavity(job, run).succeeded();
    }
  }

  /** Writes hard squares in which a forbidden pair has this weight, always under one name. */
  private String custom(String weight) throws IOException {
    Path file = temporary.resolve("model.json");
    Files.writeString(file, "{spins: [empty, full], weights: [[1, 1], [1, " + weight + "]]}");
    return CUSTOM.replaceFirst("%s", file.toString());
  }

  private static Ran show(Path run) {
    return cavity("show %s --format csv", run);
  }

  private Path aside() {
    String[] homes = run().resolve("aside").toFile().list();
    assertThat(homes).hasSize(1);
    return run().resolve("aside").resolve(homes[0]);
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void theJobThatWasCopiedOverIsSetAsideWhole(boolean isOld, boolean isOtherOld)
      throws IOException {
    make(isOld, "squares", SQUARES, run());
    make(isOtherOld, "nearby", NEARBY, other());
    Ran squares = show(run());
    copy(other(), run());

    assertThat(show(run()).out()).isEqualTo(show(other()).out());
    assertThat(show(run()).err()).contains("files of another job", "ignored");
    cavity(SQUARES, run()).refused("another job");
    Ran again = cavity(NEARBY, run()).succeeded();
    again.encloses(0, AT_NEARBY, 0.08);
    assertThat(again.err())
        .contains("certificates/0-corner-2", "bounds, rounds, job.json", "aside/");
    assertThat(show(run())).isEqualTo(show(other()));

    assertThat(cavity(SQUARES, aside()).succeeded().out()).isEqualTo(squares.out());
    cavity("verify %s", aside()).succeeded();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "false,(copies|certificates)/.*",
    "false,(?!job.json).*",
    "false,bounds/.*",
    "true,(copies|certificates)/.*",
    "true,(?!job.json).*",
    "true,bounds/.*"
  })
  void aJobKeepsItsFolderWhateverIsCopiedIn(boolean isOld, String files) throws IOException {
    make(isOld, "nearby", NEARBY, run());
    make(isOld, "squares", SQUARES, other());
    Ran nearby = show(run());
    copy(other(), run(), name -> name.matches(files));

    assertThat(show(run()).out()).isEqualTo(nearby.out());
    assertThat(cavity(NEARBY, run()).succeeded().out()).isEqualTo(nearby.out());
    assertThat(show(run())).isEqualTo(nearby);
    assertThat(Damage.files(aside(), "bounds").get(0))
        .hasSameBinaryContentAs(other().resolve("bounds/part-00000.parquet"));
  }

  @Test
  void withoutJobJsonTheCommandSaysWhoseFolderItIs() throws IOException {
    copy(RELEASED.resolve("squares"), run());
    copy(RELEASED.resolve("nearby"), run());
    Files.delete(run().resolve("job.json"));
    show(run()).refused("several jobs");
    cavity(SQUARES, run()).succeeded().encloses(0, AT_ONE, 2e-6);
    show(aside()).succeeded().encloses(0, AT_NEARBY, 0.08);
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void modelsOfOneNameAreToldApart(boolean isOld, boolean isOtherOld) throws IOException {
    make(isOld, "namesake", custom("0.01"), run());
    make(isOtherOld, "custom", custom("0"), other());
    copy(other(), run());

    Path certificate = temporary.resolve("c.json");
    Ran again = cavity(custom("0") + " --certificate %s", run(), certificate).succeeded();
    again.encloses(0, AT_ONE, 2e-6);
    assertThat(again.err().contains("aside/unknown")).isEqualTo(isOld && isOtherOld);
    assertThat(cavity("verify %s", certificate).succeeded().out()).contains("0.40749");
    assertThat(cavity("verify %s", run()).succeeded().out()).doesNotContain("0.4089");
  }

  @Test
  void aReleasedTableOfAUsersModelNeedsARecordOfItsJob() throws IOException {
    cavity(custom("0"), run()).succeeded();
    copy(RELEASED.resolve("namesake"), run(), name -> name.matches("(copies/)?(bounds|rounds).*"));
    show(run()).succeeded().encloses(0, AT_ONE, 2e-6);
    cavity(custom("0"), run()).succeeded().encloses(0, AT_ONE, 2e-6);
  }

  @Tag("slow")
  @Test
  void latticesOfOneNameKeepTheirOwnMoments() throws IOException {
    Path file = temporary.resolve("mine.json");
    String job =
        "pressure --model matching --lattice-file %s --method series --format csv --depth ";
    Files.copy(Path.of("../conf/lattices/ladder.json"), file);
    Files.writeString(file, Files.readString(file).replace("ladder", "mine"));
    cavity(job + "12 --out %s", file, run()).succeeded();
    Files.writeString(
        file,
        Files.readString(Path.of("../conf/lattices/honeycomb.json")).replace("honeycomb", "mine"));
    Ran own = cavity(job + "6 --out %s", file, other()).succeeded();
    copy(other(), run(), name -> !name.startsWith("moments/"));

    assertThat(cavity("pressure --from %s --lattice-file %s --format csv", run(), file).bits())
        .isEqualTo(own.bits());
    assertThat(cavity(job + "6 --out %s", file, run()).succeeded().bits()).isEqualTo(own.bits());
  }

  /** The release has given λ = 1.01 the rows of λ = 1 here, and deleted their copies. */
  @Test
  void whatTheReleaseHasMixedIsComputedAgain() throws IOException {
    copy(RELEASED.resolve("mixed"), run());
    assertThat(show(run()).code()).isEqualTo(2);
    cavity(NEARBY, run()).succeeded().encloses(0, AT_NEARBY, 0.08);
  }

  @Test
  void aReleasedTableIsInDoubtIfAnotherJobsTablesAreGone() throws IOException {
    copy(RELEASED.resolve("nearby"), run());
    copy(RELEASED.resolve("squares"), run(), name -> name.startsWith("copies/job"));
    assertThat(cavity(NEARBY, run()).succeeded().err()).contains("may be another job's (bounds");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoFoldersOfOneJobGain(boolean isOld) throws IOException {
    String job =
        "pressure --model monomer-dimer --dim 1 --lambda 2 --method series" + OUT + " --width ";
    make(isOld, "chain", job + "2^-24", run());
    List<List<String>> narrow = show(run()).bits();
    cavity(job + "0.1", other()).succeeded();
    copy(other(), run());

    assertThat(show(run()).succeeded().err()).contains("several runs");
    assertThat(cavity(job + "0.1", run()).succeeded().bits()).isEqualTo(narrow);
    assertThat(show(run()).bits()).isEqualTo(narrow);
    assertThat(run().resolve("aside")).doesNotExist();
  }

  @Test
  void aPieceOfAnotherJobIsSetAside() throws IOException {
    cavity(NEARBY, run()).succeeded();
    String piece =
        "checkpoint/0123456789abcdef-tree_depth_3-0123456789abcdef-9d848378-ea97-4ad4-8ab3-e96a058dfb1f.piece";
    Files.createDirectory(run().resolve("checkpoint"));
    Files.writeString(run().resolve(piece), "theirs");
    assertThat(cavity(NEARBY, run()).succeeded().err()).contains("another job (checkpoint)");
    assertThat(aside().resolve(piece)).hasContent("theirs");
  }

  @Test
  void aCertificateOfAnotherJobIsSetAsideUnderAnyName() throws IOException {
    copy(RELEASED.resolve("squares"), run());
    Path theirs = Damage.files(RELEASED.resolve("namesake"), "certificates").get(0);
    for (int time = 0; time < 2; time++) {
      Files.copy(theirs, run().resolve("certificates/mine.json"));
      assertThat(cavity(SQUARES, run()).succeeded().err()).contains("(certificates/mine.json)");
    }
    assertThat(Damage.files(aside(), "mine.json")).hasSize(2);
  }

  @Test
  void diagonalBondsAreNotASecondAxis() throws IOException {
    String hard = "[[0, 0], [0, 3]]";
    String soft = "[[0, 0], [0, 1]]";
    Path axes = temporary.resolve("axes.json");
    Path diagonal = temporary.resolve("diagonal.json");
    Files.writeString(axes, "{spins: [a, b], H: [" + hard + ", " + soft + "]}");
    Files.writeString(diagonal, "{spins: [a, b], H: " + hard + ", diagonal_H: " + soft + "}");
    cavity(CUSTOM, axes, run()).succeeded();
    cavity(CUSTOM, diagonal, other()).succeeded();
    copy(other(), run(), name -> name.startsWith("certificates"));
    Ran verified = cavity("verify %s", run()).succeeded();
    assertThat(verified.out()).doesNotContain("diagonal_H");
    assertThat(verified.err()).contains("another job's (certificates/0-corner-2");
  }
}
