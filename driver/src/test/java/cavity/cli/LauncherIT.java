package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
  /** In the manual, a command after a prompt and the output that follows it. */
  private static final Pattern EXAMPLE =
      Pattern.compile("^\\$ (submit/cavity .*)\\n((?:(?!\\$ |```).*\\n)*)", Pattern.MULTILINE);

  @TempDir Path folder;

  private Ran shell(Map<String, String> environment, String script) throws Exception {
    return new Launch(folder, environment, Path.of("bash"), List.of("-ec", script)).end();
  }

  @ParameterizedTest
  @CsvSource({"README.md,3", "docs/surface.md,1"})
  @Tag("slow")
  void theExamplesPrintWhatTheManualShows(String page, int fewest) throws Exception {
    Files.createSymbolicLink(folder.resolve("submit"), Launch.ROOT.resolve("submit"));
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Launch.ROOT.resolve(page))).results().toList();
    assertThat(examples).hasSizeGreaterThanOrEqualTo(fewest);
    for (MatchResult example : examples) {
      assertThat(shell(Map.of(), example.group(1)))
          .as(example.group(1))
          .isEqualTo(new Ran(0, example.group(2), ""));
    }
  }

  @Test
  void theUmaskHoldsForEveryFile() throws Exception {
    String script =
        """
        umask 077
        "$ROOT/submit/cavity" pressure --model hard-core --dim 2 --depth 5 --out runs/12:30 > /dev/null
        test -f runs/12:30/bounds/part-00000.parquet
        find runs ! -perm 700 ! -perm 600
        """;
    assertThat(shell(Map.of("ROOT", Launch.ROOT.toString()), script)).isEqualTo(new Ran(0, "", ""));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"''", "--master local[2]"})
  void aDiskThatTakesNoMoreCostsOneLineAndNoResult(String master) throws Exception {
    // The limit lets job.json through, but no table and no codec's native code.
    String script =
        """
        set -f
        ulimit -f 3
        export CAVITY_JAVA_OPTIONS=-Dspark.sql.parquet.compression.codec=none
        "$ROOT/submit/cavity" pressure --model hard-core --dim 2 --depth 12 --format csv --out run $MORE
        """;
    Ran ran = shell(Map.of("ROOT", Launch.ROOT.toString(), "MORE", master), script);
    assertThat(ran.code()).isEqualTo(ExitCode.FAILED);
    assertThat(ran.err()).hasLineCount(1).contains("cannot write rounds", "too large");
    ran.encloses(0, 0.40749510126, 3e-3);
  }

  @Test
  void theClassesComeFromTheBuildsArchive() throws Exception {
    String script = "\"$ROOT/submit/cavity\" --version | grep ' cavity.cli.Main '";
    Map<String, String> environment =
        Map.of("ROOT", Launch.ROOT.toString(), "CAVITY_JAVA_OPTIONS", "-Xlog:class+load");
    assertThat(shell(environment, script).succeeded().out()).contains("shared objects file");
  }

  @Test
  void aRefusalIsTheOnlyLine() throws Exception {
    Launch.start("pressure --model Blume_Capel --dim 2")
        .end()
        .refused("did you mean --model-file conf/models/blume-capel.json?");
  }

  @Test
  @Tag("slow")
  void aHostWhoseNameDoesNotResolveStillRunsLocally() throws Exception {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
    shell(
            Map.of(
                "CAVITY_JAVA_OPTIONS",
                "-Djdk.net.hosts.file=" + hosts,
                "LC_ALL",
                "C",
                "ROOT",
                Launch.ROOT.toString()),
            "\"$ROOT/submit/cavity\" pressure --model hard-core --dim 2 --depth 12 --master local --format csv --out $'caf\\303\\251'; test -d $'caf\\303\\251/bounds'")
        .succeeded()
        .encloses(0, 0.40749510126, 3e-3);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "cavity.package",
      matches = ".+",
      disabledReason = "needs -Pdist")
  void thePackageRunsFromAnyFolderThroughALink() throws Exception {
    String script =
        """
        mkdir 'a folder' bin && tar -xzf "$PACKAGE" -C 'a folder'
        ln -s "$PWD"/'a folder'/cavity-*/submit/cavity bin/real && ln -s real bin/cavity
        bin/cavity --driver-memory 1g -- pressure --model hard-core --dim 2 --depth 12 --out run > /dev/null
        (bin/cavity pressure --model hard-core --lattice lieb 2>&1 || true) | grep -q 'a folder/cavity-.*/conf/lattices/lieb.json'
        bin/cavity show run --format csv
        """;
    shell(Map.of("PACKAGE", System.getProperty("cavity.package")), script)
        .succeeded()
        .encloses(0, 0.40749510126, 3e-3);
  }
}
