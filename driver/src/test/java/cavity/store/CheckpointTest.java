package cavity.store;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.Probe;
import cavity.marginal.tree.TreeMethod;
import cavity.model.Models;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Subtree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();
  private final Plan<double[]> plan =
      new TreeMethod()
          .forest(
              List.of(Models.hardCore(Lattice.hypercubic(2), Rational.ONE)),
              List.of(new Probe(Bulk.FULL, 8)));

  private Checkpoint<double[]> open(String identity) {
    return open(pieces(folder.toString(), "one"), identity);
  }

  private Checkpoint<double[]> open(Pieces pieces, String identity) {
    return pieces.checkpoint(plan, new Runner.Step("tree, depth 8", identity), warnings::add);
  }

  private Pieces pieces(String location, String model) {
    return new RunFolder(location, warnings::add)
        .pieces(JobFile.of(List.of(), Map.of("model", model), Map.of()));
  }

  private Partial<double[]> quarter(int move) {
    Subtree child = Subtree.whole(0).child(move, 4);
    Partial<double[]> part = new Partial<>();
    part.add(plan, child, plan.worker().evaluate(child));
    return part;
  }

  private double recovered(String identity) {
    return open(identity).recover().progress(plan) / plan.totalSeconds();
  }

  @Test
  void aDamagedPieceIsDroppedWithAWarning() throws IOException {
    IntStream.range(0, 4).forEach(move -> open("job").save(quarter(move)));
    assertThat(open("job").recover().roots(plan))
        .containsExactly(plan.worker().evaluate(Subtree.whole(0)));
    assertThat(recovered("another job")).isZero();

    List<Path> pieces =
        Arrays.stream(folder.resolve("checkpoint").toFile().listFiles())
            .map(file -> file.toPath())
            .toList();
    byte[] flipped = Files.readAllBytes(pieces.get(0));
    flipped[flipped.length - 1] ^= 1;
    Files.write(pieces.get(0), flipped);
    Files.write(pieces.get(1), new byte[0]);
    assertThat(recovered("job")).isEqualTo(0.5);
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("damaged"));
  }

  @Test
  void aPieceServesOnlyItsJobUnlessItIsOfARelease() throws IOException {
    open("plan").save(quarter(0));
    assertThat(open(pieces(folder.toString(), "other"), "plan").recover().progress(plan)).isZero();

    Path piece = folder.resolve("checkpoint").toFile().listFiles()[0].toPath();
    Files.move(piece, piece.resolveSibling(piece.getFileName().toString().split("-", 3)[2]));
    assertThat(recovered("plan")).isEqualTo(0.25);
  }

  @Test
  void aWaveThatCannotBeSavedGoesWithTheNext() throws IOException {
    Checkpoint<double[]> checkpoint = open("job");
    Path obstacle = Files.createFile(folder.resolve("checkpoint"));
    checkpoint.save(quarter(0));
    checkpoint.save(quarter(1));
    Files.delete(obstacle);
    checkpoint.save(quarter(2));
    assertThat(recovered("job")).isEqualTo(0.75);
    assertThat(warnings).singleElement().asString().contains("cannot save");
  }
}
