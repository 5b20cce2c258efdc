package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.limit.Refusal;
import cavity.plot.Figure;
import cavity.plot.Figures;
import cavity.plot.PlotKind;
import cavity.print.Terminal;
import cavity.print.Units;
import cavity.store.RunFolder;
import cavity.table.Table;
import cavity.table.TableName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draw stored runs as SVG or PNG.")
final class PlotCommand implements Verb {
  @Parameters(paramLabel = "RUN", arity = "1..*", description = "Run folders.")
  List<String> runs = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "The picture, ending in .svg or .png.")
  String to = "";

  @Option(
      names = "--kind",
      paramLabel = "NAME",
      description =
          "band (against the swept parameter), convergence (the width against depth and time) or terms (the surface terms against k). Default: what suits the first run.")
  @Nullable String kind;

  @Option(names = "--units", paramLabel = "NAME", description = "nats (default), bits or exp.")
  String units = "nats";

  @Mixin VerboseOption verbose = new VerboseOption();

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    Path file = Refusal.about("--to " + to, this::target);
    Units chosenUnits = Choices.pick("--units", units, List.of(Units.values()));
    PlotKind chosen =
        kind == null
            ? PlotKind.suiting(table(runs.get(0), TableName.BOUNDS))
            : Choices.pick("--kind", kind, List.of(PlotKind.values()));
    Map<String, Table> tables = new LinkedHashMap<>();
    runs.forEach(run -> tables.put(run, table(run, chosen.table())));
    Figure figure = new Figures(tables, chosenUnits).draw(chosen);
    try {
      Files.write(file, to.toLowerCase(Locale.ROOT).endsWith(".svg") ? figure.svg() : figure.png());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ExitCode.DONE;
  }

  private Path target() {
    if (!to.matches("(?is).*\\.(svg|png)")) {
      throw new Refusal("the name must end in .svg or .png");
    }
    try {
      Path file = Path.of(to).toAbsolutePath();
      if (!Files.isDirectory(requireNonNull(file.getParent())) || Files.isDirectory(file)) {
        throw new Refusal("it must name a file in a folder that exists");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new Refusal("it is not a usable path: " + e.getReason());
    }
  }

  private static Table table(String run, TableName name) {
    return Refusal.about(
        run,
        () -> {
          RunFolder folder = new RunFolder(run);
          boolean finished = folder.job().isFinished();
          Table table = folder.get(name);
          if (table.lines().isEmpty()) {
            throw new Refusal("it has no " + name + " to draw" + (finished ? "" : " yet"));
          }
          return table;
        });
  }
}
