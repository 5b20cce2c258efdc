package cavity.cli;

import cavity.job.DriverRunner;
import cavity.job.DryRun;
import cavity.job.Job;
import cavity.job.Outcome;
import cavity.job.StoredRun;
import cavity.job.UnstoredRun;
import cavity.lattice.Bulk;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.print.Format;
import cavity.print.Report;
import cavity.print.Terminal;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Answer;
import cavity.solve.Effort;
import cavity.solve.Methods;
import cavity.solve.Solver;
import cavity.store.Contents;
import cavity.store.Identity;
import cavity.store.RunFolder;
import cavity.table.SpinPotentials;
import cavity.table.StoredResults;
import cavity.table.Table;
import cavity.table.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The command that bounds a quantity. Each has one of its own name. */
final class BoundCommand implements Verb {
  @Mixin ModelOptions models = new ModelOptions();
  @Mixin EffortOptions efforts = new EffortOptions();
  @Mixin PrintOptions printing = new PrintOptions();
  @Mixin CertificateOption certificate = new CertificateOption();
  @Mixin SparkOptions spark = new SparkOptions();

  @Option(
      names = "--pattern",
      paramLabel = "NAME",
      order = 24,
      description =
          "For the pressure: chess (default, where the lattice is bipartite) or lexicographic.")
  String pattern = "chess";

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      order = 30,
      description = "Store the run here, at any Hadoop URI. The same command again resumes it.")
  @Nullable String out;

  @Option(
      names = "--from",
      paramLabel = "FOLDER",
      order = 31,
      description = "Answer from the moments of a stored series run.")
  @Nullable String from;

  @Option(
      names = "--dry-run",
      order = 32,
      description = "Estimate the tasks, time, memory and width.")
  boolean dryRun;

  private final SurfaceOptions surface = new SurfaceOptions();
  private final ResolutionOption resolution = new ResolutionOption();
  private final Quantity quantity;

  /** They wait until the job is accepted, so that a refusal stays one line. */
  private final List<String> warnings = new ArrayList<>();

  private BoundCommand(Quantity quantity) {
    this.quantity = quantity;
  }

  static CommandSpec of(Quantity quantity) {
    BoundCommand command = new BoundCommand(quantity);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(quantity.toString());
    command.models.parameters.addTo(spec);
    if (quantity == Quantity.SURFACE) {
      spec.addMixin("surface", CommandSpec.forAnnotatedObject(command.surface));
    }
    if (quantity == Quantity.HEAT_CAPACITY) {
      spec.addMixin("resolution", CommandSpec.forAnnotatedObject(command.resolution));
    }
    if (quantity == Quantity.MAGNETISATION) {
      spec.aliases("magnetization");
    }
    spec.usageMessage()
        .description(quantity.description())
        .footer(HelpText.models(), HelpText.FILES_AND_LISTS, HelpText.methods());
    return spec;
  }

  private Problem problem(List<Model> sweep) {
    return surface
        .applyTo(resolution.applyTo(Problem.of(quantity, sweep)), warnings::add)
        .withPattern(Choices.pick("--pattern", pattern, List.of(Bulk.CHESS, Bulk.LEXICOGRAPHIC)));
  }

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    Report report = printing.report();
    try (DriverRunner driver = spark.runner(terminal)) {
      if (from != null) {
        return fromMoments(from, arguments, driver, report, terminal);
      }
      models.lattices.graphs.earlier = this::earlierJob;
      models.needsNoCoupling = report.only() == TableName.COEFFICIENTS;
      Problem problem = withTable(problem(models.sweep(warnings::add)), report.only());
      SpinPotentials.checkChosen(report.columns(), SpinPotentials.texts(problem.model()).keySet());
      Job job = new Job(arguments, problem, certified(efforts.effort(problem), problem));
      var unused = Refusal.about("--depth", () -> new Solver(problem, job.effort(), driver));
      remark(problem, terminal);
      if (dryRun) {
        return estimate(job, driver, report, terminal);
      }
      Outcome.Work work =
          (runner, results) -> {
            driver.connect();
            return driver.planning(() -> new Solver(problem, job.effort(), runner).solve(results));
          };
      return complete(job, work, driver, report, terminal);
    }
  }

  private Effort certified(Effort effort, Problem problem) {
    return certificate.narrow(effort, problem, out, models.inputs());
  }

  private Optional<Identity> earlierJob() {
    try {
      return Optional.ofNullable(out).map(at -> new RunFolder(at, warning -> {}).job().identity());
    } catch (Refusal e) {
      return Optional.empty(); // The run itself will name any fault of the folder.
    }
  }

  /** Two tables of a finite graph take work of their own, so they are made only if asked for. */
  private static Problem withTable(Problem problem, @Nullable TableName table) {
    Optional<TableName> own = TableName.ofDetails(problem.quantity());
    if (table != TableName.COEFFICIENTS && table != TableName.SITES) {
      return problem;
    }
    if (!own.equals(Optional.of(table)) || !problem.model().lattice().isFinite()) {
      Quantity owner = table == TableName.SITES ? Quantity.DENSITY : Quantity.COUNT;
      throw new Refusal(
          "--table " + table + " is for the command " + owner + ", with --size or --graph");
    }
    return Refusal.about("--table " + table, problem::withDetails);
  }

  private int fromMoments(
      String location,
      List<String> arguments,
      DriverRunner driver,
      Report report,
      Terminal terminal) {
    efforts.requireNone();
    if (dryRun) {
      throw new Refusal("--from answers at once, so --dry-run does not apply");
    }
    Contents run =
        Refusal.about(
            "--from " + location, () -> new RunFolder(location, warnings::add).contents());
    Table moments = Refusal.about("--from " + location, () -> storedMoments(run));
    Problem problem = problem(models.sweepOf(run.job(), warnings::add));
    List<Answer> answers =
        Refusal.about(
            "--from " + location,
            () -> Methods.fromMoments(StoredResults.moments(name -> moments), problem));
    remark(problem, terminal);
    Effort effort = Effort.atDepth(problem, answers.get(0).method(), answers.get(0).depth());
    Outcome.Work work =
        (runner, results) -> {
          answers.forEach(results::add);
          return Map.of();
        };
    return complete(
        new Job(arguments, problem, certified(effort, problem)), work, driver, report, terminal);
  }

  private void remark(Problem problem, Terminal terminal) {
    warnings.forEach(terminal::warn);
    models.lattices.describe(problem.model().lattice(), terminal);
  }

  private static Table storedMoments(Contents run) {
    Table moments = run.get(TableName.MOMENTS);
    if (moments.lines().isEmpty()) {
      throw new Refusal(
          "it holds no moments; only a run of monomer-dimer with --method series stores them");
    }
    return moments;
  }

  private static int estimate(Job job, DriverRunner driver, Report report, Terminal terminal) {
    DryRun estimate = new DryRun(job, driver);
    if (report.format() == Format.TABLE) {
      estimate.print(terminal.out());
    } else {
      report.whole().print(name -> estimate.table(), terminal.out());
    }
    return ExitCode.DONE;
  }

  private int complete(
      Job job, Outcome.Work work, DriverRunner driver, Report report, Terminal terminal) {
    Consumer<Outcome> printer = done -> report.print(done.tables(), terminal.out());
    Outcome outcome =
        out == null
            ? new UnstoredRun(job, driver, terminal).complete(work, printer)
            : new StoredRun(job, out, driver, terminal)
                .keeping(models.lattices.graphs.source())
                .complete(work, printer);
    certificate.write(outcome, out, terminal);
    if (outcome.shortfall().isEmpty()) {
      return ExitCode.DONE;
    }
    terminal.say(outcome.shortfall());
    return ExitCode.WIDTH_NOT_REACHED;
  }
}
