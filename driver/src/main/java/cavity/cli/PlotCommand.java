package cavity.cli;

import cavity.job.Activity;
import cavity.limit.Refusal;
import cavity.plot.Figure;
import cavity.plot.Figures;
import cavity.plot.Picture;
import cavity.plot.PlotKind;
import cavity.print.Terminal;
import cavity.print.Units;
import cavity.store.Contents;
import cavity.store.RunFolder;
import cavity.table.Table;
import cavity.table.TableName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draw stored runs as SVG, PNG or PDF.")
final class PlotCommand implements Verb {
  @Parameters(paramLabel = "RUN", arity = "1..*", description = "Run folders.")
  List<String> runs = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "The picture, ending in .svg, .png or .pdf.")
  String to = "";

  @Option(
      names = "--kind",
      paramLabel = "NAME",
      description =
          "band (against the swept parameter), convergence (the width against depth and time), terms (the surface terms against k) or entropy-density (from a run of each). Default: what suits the runs.")
  @Nullable String kind;

  @Option(names = "--units", paramLabel = "NAME", description = "nats (default), bits or exp.")
  String units = "nats";

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "In place of the default title. An empty one leaves it out.")
  @Nullable String title;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description =
          "A curve's name in the legend. Repeat it for each curve, in order. An empty one leaves that curve unnamed.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--no-widths", description = "Leave out the panel of widths beside a band.")
  boolean noWidths;

  @Mixin VerboseOption verbose = new VerboseOption();

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    new Activity(terminal).run("drawing", () -> draw(terminal));
    return ExitCode.DONE;
  }

  private void draw(Terminal terminal) {
    Picture picture = Refusal.about("--to " + to, () -> Picture.of(to));
    Path file = Refusal.about("--to " + to, () -> OutputFile.checked(to));
    Units chosenUnits = Choices.pick("--units", units, List.of(Units.values()));
    Map<String, Contents> stored = new LinkedHashMap<>();
    for (String run : runs) {
      stored.put(run, Refusal.about(run, () -> new RunFolder(run, terminal::warn).contents()));
    }
    PlotKind chosen =
        kind == null
            ? PlotKind.suiting(List.copyOf(tables(stored, TableName.BOUNDS).values()))
            : Choices.pick("--kind", kind, List.of(PlotKind.values()));
    Map<String, Table> tables = tables(stored, chosen.table());
    Figures figures = new Figures(tables, chosenUnits);
    Figure figure = dressed(figures.draw(chosen, !noWidths));
    try {
      Files.write(file, picture.bytes(figure));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    figures.omission(chosen).ifPresent(terminal::warn);
    if (picture.drawsLetters()) {
      figure
          .missingCharacter()
          .ifPresent(
              missing ->
                  terminal.warn(
                      "no installed font has "
                          + Refusal.quote(missing)
                          + ", so it is drawn as a box; install one, or write an .svg, which keeps the text"));
    }
  }

  private Figure dressed(Figure plain) {
    Figure titled = title == null ? plain : plain.withTitle(title);
    return labels.isEmpty() ? titled : Refusal.about("--label", () -> titled.withLabels(labels));
  }

  private static Map<String, Table> tables(Map<String, Contents> stored, TableName name) {
    Map<String, Table> tables = new LinkedHashMap<>();
    stored.forEach((run, its) -> tables.put(run, Refusal.about(run, () -> table(its, name))));
    return tables;
  }

  private static Table table(Contents run, TableName name) {
    Table table = run.get(name);
    if (table.lines().isEmpty()) {
      throw new Refusal("it has no " + name + " to draw" + (run.job().isFinished() ? "" : " yet"));
    }
    return table;
  }
}
