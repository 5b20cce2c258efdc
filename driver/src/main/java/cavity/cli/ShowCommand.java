package cavity.cli;

import cavity.job.Activity;
import cavity.job.StoredCertificates;
import cavity.limit.Refusal;
import cavity.print.Format;
import cavity.print.Layout;
import cavity.print.Report;
import cavity.print.Terminal;
import cavity.store.Contents;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.table.TableName;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a stored run, and how it was made.")
final class ShowCommand implements Verb {
  private static final int MAX_WORD = 200;

  @Parameters(paramLabel = "RUN", description = "A run folder.")
  String run = "";

  @Mixin PrintOptions printing = new PrintOptions();
  @Mixin VerboseOption verbose = new VerboseOption();

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    Report report = printing.report();
    return Refusal.about(run, () -> show(new RunFolder(run, terminal::warn), report, terminal));
  }

  private static int show(RunFolder folder, Report report, Terminal terminal) {
    Activity activity = new Activity(terminal);
    Contents contents = activity.during("reading the run", folder::contents);
    JobFile job = contents.job();
    boolean isForPeople = report.format() == Format.TABLE;
    boolean isOverview = isForPeople && report.only() == null;
    StringWriter tables = new StringWriter();
    activity.run(
        "reading the run",
        () -> {
          if (isOverview) {
            printWhatIsWhole(contents, report, new PrintWriter(tables));
          } else {
            report.print(contents, new PrintWriter(tables));
          }
          contents.nameFaults();
          nameFaultyCertificates(folder, contents);
        });
    if (isForPeople) {
      describe(job, terminal.out());
    } else if (!job.isFinished()) {
      terminal.warn("the run is " + state(job));
    }
    boolean isNothingYet = isForPeople && !job.isFinished() && contents.isEmpty();
    terminal.out().print(isNothingYet ? "No round has been stored yet.\n" : tables);
    boolean isPartial =
        contents.hasLost(TableName.BOUNDS) || contents.hasLost(TableName.SURFACE_TERMS);
    return isOverview && isPartial ? ExitCode.BAD_INPUT : ExitCode.DONE;
  }

  /** The rounds stand in for bounds that are lost. */
  private static void printWhatIsWhole(Contents contents, Report report, PrintWriter out) {
    boolean needsRounds = contents.hasLost(TableName.BOUNDS) && contents.has(TableName.ROUNDS);
    new Report(
            report.format(),
            report.units(),
            needsRounds ? TableName.ROUNDS : null,
            report.columns())
        .print(contents::getOrEmpty, out);
  }

  private static void nameFaultyCertificates(RunFolder folder, Contents contents) {
    StoredCertificates stored = new StoredCertificates(folder, contents.job());
    folder.mention(stored.strays());
    stored.faults(contents.getOrEmpty(TableName.BOUNDS)).forEach(folder::warn);
  }

  private static void describe(JobFile job, PrintWriter out) {
    out.println(
        Layout.plain(
            "Command: cavity "
                + job.texts("command").stream()
                    .map(ShowCommand::quoted)
                    .collect(Collectors.joining(" "))));
    Layout.paragraph("State: " + state(job) + ", as of " + job.text("updated"), out);
    if (!job.text("versions/cavity").isEmpty()) {
      boolean isOnSpark = !job.text("versions/spark").isEmpty();
      Layout.paragraph(
          "Software: cavity "
              + job.text("versions/cavity")
              + (isOnSpark ? ", Spark " + job.text("versions/spark") : "")
              + ", Java "
              + job.text("versions/java"),
          out);
      Layout.paragraph(
          "Machine: "
              + (isOnSpark ? job.text("machine/master") : "without Spark")
              + ", "
              + job.text("machine/cores")
              + " cores, "
              + job.text("machine/driver_processor"),
          out);
    }
    out.println();
    if (!job.isFinished() && !job.texts("tables").isEmpty()) {
      out.println("The best so far:");
    }
  }

  private static String state(JobFile job) {
    String progress =
        job.text("progress/round").isEmpty()
            ? ""
            : "; " + job.text("progress/round") + " is " + job.text("progress/percent") + "% done";
    return job.text("state")
        + (job.text("reason").isEmpty() ? "" : " (" + job.text("reason") + ")")
        + progress;
  }

  /** The word as a shell needs it, so that the command can be pasted. */
  private static String quoted(String word) {
    String shown = word.length() > MAX_WORD ? word.substring(0, MAX_WORD) + "..." : word;
    return shown.matches("[\\w./:,=+@-]+") ? shown : "'" + shown.replace("'", "'\\''") + "'";
  }
}
