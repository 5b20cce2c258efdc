package cavity.cli;

import cavity.job.Activity;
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
    return Refusal.about(
        run,
        () -> {
          Activity activity = new Activity(terminal);
          Contents contents =
              activity.during("reading the run", new RunFolder(run, terminal::warn)::contents);
          JobFile job = contents.job();
          StringWriter tables = new StringWriter();
          activity.run("reading the run", () -> report.print(contents, new PrintWriter(tables)));
          contents.nameFaults();
          if (report.format() == Format.TABLE) {
            describe(job, terminal.out());
          } else if (!job.isFinished()) {
            terminal.warn("the run is " + state(job));
          }
          boolean nothingYet =
              !job.isFinished()
                  && !contents.has(TableName.BOUNDS)
                  && report.format() == Format.TABLE;
          terminal.out().print(nothingYet ? "No round has been stored yet.\n" : tables);
          return ExitCode.DONE;
        });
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
