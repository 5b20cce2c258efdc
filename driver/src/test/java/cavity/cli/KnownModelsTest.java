package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Models with known pressures, from the command line to the proven digits.
 *
 * <p>The values are Baxter's for the hard squares, hexagons and honeycomb, Onsager's for Ising,
 * Lieb's for ice, Kasteleyn's for perfect matchings, and Chan and Rechnitzer's for kings. The
 * others come from a separate program for corner transfer matrices.
 */
class KnownModelsTest {
  @TempDir Path folder;

  /** The interval is as narrow as asked, and meets the value to one unit of its last digit. */
  private static void check(Ran ran, String value, String width) {
    BigDecimal known = new BigDecimal(value);
    BigDecimal lower = new BigDecimal(ran.succeeded().column("lower_exact").get(0));
    BigDecimal upper = new BigDecimal(ran.column("upper_exact").get(0));
    assertThat(known).isBetween(lower.subtract(known.ulp()), upper.add(known.ulp()));
    BigDecimal slope = ran.column("units").contains("exp") ? upper : BigDecimal.ONE;
    assertThat(upper.subtract(lower)).isLessThanOrEqualTo(new BigDecimal(width).multiply(slope));
    assertThat(ran.err().replaceFirst("^cavity: the lattice honeycomb has .*\\R", "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --model colouring --states 4 --dim 2                | 0.8484643116931      | 1e-12
      --model coloring --states 5 --dim 2                 | 1.178779580324468    | 1e-15
      --model kings --units exp                           | 1.342643951124601    | 1e-20
      --model ice                                         | 0.43152310867767     | 3e-3
      --model monomer-dimer --monomer-activity 0 --dim 2  | 0.29156090403082     | 3e-3
      --model ising --coupling log(1+sqrt(2))/2 --dim 2   | 0.92969539834161     | 3e-3
      --model hard-square --mu log(2)                     | 0.585079323553870701366 | 1e-20
      --model hard-core --lattice-file ../conf/lattices/honeycomb.json --units exp | 1.546440708787561 | 1e-4
      --model hard-hexagon                                | 0.33324272197618     | 2e-2
      """)
  void aNamedModel(String options, String value, String width) {
    check(cavity("pressure " + options + " --format csv --width " + width), value, width);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-couplings.json                | 0.74341145491476             | 1e-20
      blume-capel.json --beta 0.4       | 0.848522751677               | 1e-20
      blume-capel.json --temperature 2.5 | 0.848522751677              | 1e-13
      edge-covers.json                  | 1.32914101192906619747155850 | 1e-20
      kings.json --units exp            | 1.342643951124601            | 1e-15
      """)
  void anExample(String file, String value, String width) {
    check(
        cavity(
            "pressure --dim 2 --format csv --model-file ../conf/models/"
                + file
                + " --width "
                + width),
        value,
        width);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {spins: [empty, full], weights: [[1, 1], [1, 0]]}                 | 0.40749510126069
      {spins: [empty, full], H: [[0, 0], [0, inf]], h: [0, "-log(2)"]}  | 0.58507932355387
      {on: edges, spins: [bare, dimer], H: [[0, 0], [0, inf]]}          | 0.66279897283375
      {on: edges, spins: [bare, dimer], vertex_weights: [1, 1, 0, 0, 0]} | 0.66279897283375
      {spins: [r, g, b, y], H: [[inf,0,0,0], [0,inf,0,0], [0,0,inf,0], [0,0,0,inf]]} | 0.8484643116931
      """)
  void aFile(String json, String value) throws IOException {
    Path file = Files.writeString(folder.resolve("model.json"), json);
    check(
        cavity("pressure --dim 2 --format csv --width 1e-10 --model-file %s", file),
        value,
        "1e-10");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4})
  void dimersOnEdgesAreMonomerDimerInAnyDimension(int dim) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("model.json"),
            "{on: edges, spins: [bare, dimer], H: [[0, 0], [0, inf]]}");
    String job = "pressure --mu -2 --depth 7 --format csv --dim " + dim;
    Ran named = cavity(job + " --model matching --method series --depth 12").succeeded();
    cavity(job + " --model-file %s", file)
        .succeeded()
        .encloses(0, Double.parseDouble(named.column("lower").get(0)), 1e-2);
  }

  /** With diagonal bonds alone, Z² falls into two square lattices. */
  @Test
  void diagonalNeighboursAloneAreIsingAgain() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("model.json"),
            "{spins: [u, d], H: [[0, 0], [0, 0]], diagonal_H: [[-0.3, 0.3], [0.3, -0.3]], h: [-0.1, 0.1]}");
    check(
        cavity("pressure --dim 2 --format csv --width 1e-6 --model-file %s", file),
        "0.82125152937202",
        "1e-6");
  }

  @Test
  void everyExampleRunsWithoutAWarning() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../conf/models"))) {
      assertThat(files)
          .hasSizeGreaterThan(8)
          .map(file -> cavity("entropy --dim 2 --method corner --depth 4 --model-file %s", file))
          .allSatisfy(ran -> assertThat(ran.succeeded().err()).isEmpty());
    }
  }

  @Test
  void storedMomentsServeATemperatureAndTheEntropy() {
    Path run = folder.resolve("run");
    String series = " --model matching --dim 2 --method series --depth 8";
    String sweep = " --mu -1,1 --temperature 2 --format csv";
    cavity("pressure" + series + " --out %s", run).succeeded();
    assertThat(cavity("entropy --from %s" + sweep, run).succeeded().bits())
        .isEqualTo(cavity("entropy" + series + sweep).bits());
  }

  @Test
  void aRunIsKnownByItsModelAndNotByItsFile() throws IOException {
    String json = "{spins: [a, b], weights: [[1, 1], [1, sqrt(2)/3]]}";
    String job = "pressure --dim 2 --depth 5 --format csv --out %s --model-file %s --beta ";
    Path run = folder.resolve("run");
    Path one = Files.writeString(folder.resolve("one.json"), json);
    Path two = Files.writeString(folder.resolve("two.json"), json);
    Ran first = cavity(job + "pi/4", run, one).succeeded();
    assertThat(first.column("model_file")).containsExactly(one.toString());
    assertThat(Files.readString(run.resolve("job.json"))).contains("-log(sqrt(2)/3)", "\"pi/4\"");
    assertThat(cavity(job + "Pi/4", run, two).succeeded().bits()).isEqualTo(first.bits());
    cavity(job + "0.7853981633974483", run, one).refused("--out");
  }
}
