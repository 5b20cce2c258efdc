package cavity.cli;

import cavity.input.LatticeFile;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.lattice.Portrait;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.store.JobFile;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say on which lattice. */
final class LatticeOptions {
  @Option(
      names = "--dim",
      paramLabel = "D",
      order = 3,
      description = "The lattice Z^D, from 1 to 8.")
  @Nullable String dim;

  @Option(
      names = "--lattice",
      paramLabel = "NAME",
      order = 4,
      description = "In place of --dim: " + Lattices.NAMES + ".")
  @Nullable String name;

  @Option(
      names = "--lattice-file",
      paramLabel = "FILE",
      order = 5,
      description = "Any periodic graph: the sites of a cell and their bonds, as JSON.")
  @Nullable String file;

  @Mixin GraphOptions graphs = new GraphOptions();

  private final OwnFiles files = OwnFiles.of("--lattice-file", "lattices");

  /** The lattice that the options must give. */
  Lattice required(Consumer<String> warn) {
    if (graphs.file != null && (dim != null || name != null || file != null)) {
      throw new Refusal(
          "--graph stands in place of a lattice, so leave out --dim, --lattice and --lattice-file");
    }
    return graphs.read(warn).orElseGet(() -> graphs.cut(infinite(warn)));
  }

  private Lattice infinite(Consumer<String> warn) {
    return given(warn)
        .or(() -> typedDim().stream().mapToObj(Lattice::hypercubic).findFirst())
        .or(graphs::implied)
        .orElseThrow(
            () ->
                new Refusal(
                    "--dim is missing; give a dimension from 1 to "
                        + Limits.DIM
                        + ", or --lattice, --lattice-file, --size or --graph"));
  }

  /** The lattice that a model's name implies. The options may repeat it, but not contradict it. */
  Lattice implied(String model, Lattice own, Consumer<String> warn) {
    if (!given(warn).orElse(own).equals(own) || typedDim().orElse(own.dim()) != own.dim()) {
      String option = file != null ? "--lattice-file" : name != null ? "--lattice" : "--dim";
      throw new Refusal(model + " is a model on " + own + ", so leave out " + option);
    }
    if (graphs.file != null) {
      throw new Refusal(model + " is a model on " + own + ", so leave out --graph");
    }
    return graphs.cut(own);
  }

  /** The lattice of a stored run. One that came from a file needs that file again. */
  Lattice stored(JobFile job, Consumer<String> warn) {
    if (graphs.isGiven()) {
      throw new Refusal(
          "--from: moments are of an infinite lattice; leave out --size, --periodic and --graph");
    }
    int storedDim = Integer.parseInt(job.text("job/dim"));
    String bonds = job.text("job/bonds");
    Optional<Lattice> known =
        bonds.isEmpty()
            ? Optional.of(Lattice.hypercubic(storedDim))
            : Lattices.OTHERS.stream().filter(each -> each.definition().equals(bonds)).findFirst();
    String definition = known.map(Lattice::definition).orElse(bonds);
    return given(warn)
        .or(() -> known)
        .filter(each -> each.definition().equals(definition))
        .filter(each -> typedDim().orElse(storedDim) == storedDim)
        .orElseThrow(
            () ->
                new Refusal(
                    known.isEmpty()
                        ? "--from: the run is on the lattice "
                            + Refusal.quote(job.text("job/lattice"))
                            + "; give the --lattice-file that it was made with"
                        : "--from: the run is on "
                            + known.get()
                            + (bonds.isEmpty() ? ", with --dim " + storedDim : "")
                            + "; leave out --dim, --lattice and --lattice-file"));
  }

  /** Shows what a file describes, since a mistyped bond is proved as readily as the right one. */
  void describe(Lattice lattice, Terminal terminal) {
    if (file != null) {
      terminal.say("the lattice " + lattice.whole() + " has " + Portrait.of(lattice.whole()));
    }
    graphs.describe(lattice, terminal);
  }

  /** That of a name or a file. A dimension beside it must be its own. */
  private Optional<Lattice> given(Consumer<String> warn) {
    String named = name;
    String path = file;
    if (named != null && path != null) {
      throw new Refusal("give either --lattice or --lattice-file, not both");
    }
    Lattice lattice;
    if (named != null) {
      lattice = Refusal.about("--lattice", () -> files.named(named, () -> Lattices.named(named)));
    } else if (path != null) {
      lattice =
          files.read(
              path, () -> LatticeFile.read(path, warning -> warn.accept(path + ": " + warning)));
    } else {
      return Optional.empty();
    }
    if (typedDim().orElse(lattice.dim()) != lattice.dim()) {
      throw new Refusal(lattice + " has dimension " + lattice.dim() + ", so leave out --dim");
    }
    return Optional.of(lattice);
  }

  private OptionalInt typedDim() {
    return Choices.whole("--dim", dim, 1, Limits.DIM);
  }
}
