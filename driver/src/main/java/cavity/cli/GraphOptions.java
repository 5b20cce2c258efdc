package cavity.cli;

import cavity.input.GraphSource;
import cavity.lattice.Lattice;
import cavity.lattice.Piece;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.store.Identity;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make the lattice finite. */
final class GraphOptions {
  @Option(
      names = "--size",
      paramLabel = "AxB",
      order = 6,
      description = "A finite box of the lattice, in cells, such as 8x8. It implies --dim.")
  @Nullable String size;

  @Option(names = "--periodic", order = 7, description = "That box is a torus.")
  boolean isPeriodic;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      order = 8,
      description =
          "In place of a lattice, a finite graph: a list of edges, DIMACS, Matrix Market, graph6, GraphML or GML.")
  @Nullable String file;

  private @Nullable GraphSource source;

  /** The earlier job in the run folder, if there is one. */
  Supplier<Optional<Identity>> earlier = Optional::empty;

  /** The graph of a file. If the earlier job has the same under another name, that name stays. */
  Optional<Lattice> read(Consumer<String> warn) {
    String path = file;
    if (path == null) {
      return Optional.empty();
    }
    if (size != null || isPeriodic) {
      throw new Refusal("--graph gives the whole graph, so leave out --size and --periodic");
    }
    GraphSource opened = Refusal.about("--graph " + path, () -> GraphSource.open(path));
    source = opened;
    Lattice graph =
        Refusal.about(
            "--graph " + path, () -> opened.read(note -> warn.accept(path + ": " + note)));
    return earlier
        .get()
        .filter(job -> job.text("bonds").equals(graph.definition()))
        .map(job -> Lattice.finite(job.lattice(), graph.graph()))
        .or(() -> Optional.of(graph));
  }

  /** The file that has been read. */
  Optional<GraphSource> source() {
    return Optional.ofNullable(source);
  }

  /** The lattice that the size implies. */
  Optional<Lattice> implied() {
    return sides().map(sides -> Lattice.hypercubic(sides.size()));
  }

  /** The piece that is asked for, or else the whole lattice. One side stands for all. */
  Lattice cut(Lattice whole) {
    if (size == null && isPeriodic) {
      throw new Refusal("--periodic needs --size; without both, the lattice is infinite");
    }
    return sides()
        .map(sides -> sides.size() == 1 ? Collections.nCopies(whole.dim(), sides.get(0)) : sides)
        .map(sides -> Refusal.about("--size", () -> new Piece(whole, sides, isPeriodic).lattice()))
        .orElse(whole);
  }

  private Optional<List<Integer>> sides() {
    return Optional.ofNullable(size).map(text -> Refusal.about("--size", () -> Piece.sides(text)));
  }

  boolean isGiven() {
    return size != null || isPeriodic || file != null;
  }

  /** Shows what was read, since a misread file is counted as readily as the right one. */
  void describe(Lattice lattice, Terminal terminal) {
    if (file != null) {
      terminal.say("the graph " + lattice + " has " + lattice.graph());
    }
  }
}
