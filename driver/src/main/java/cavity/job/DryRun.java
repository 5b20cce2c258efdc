package cavity.job;

import cavity.interval.Digits;
import cavity.plan.Batch;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Stage;
import cavity.plan.Subtree;
import cavity.plan.Waves;
import cavity.print.Layout;
import cavity.solve.Forecast;
import cavity.solve.Solver;
import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;

/** What a job is expected to cost and to give. It starts no Spark and writes nothing. */
public final class DryRun {
  /** Beyond this many subtrees, their number is extrapolated. */
  private static final int COUNTED = 20_000;

  private static final int DESCENTS = 1000;

  private final Job job;
  private final DriverRunner driver;
  private final Forecast forecast;
  private final List<Stage> stages;
  private final List<Count> counts;

  private record Count(double subtrees, double tasks) {}

  public DryRun(Job job, DriverRunner driver) {
    this.job = job;
    this.driver = driver;
    forecast = driver.planning(new Solver(job.problem(), job.effort(), driver)::forecast);
    stages = driver.planning(forecast.round()::rehearsedOutline);
    counts = stages.stream().map(this::count).toList();
  }

  /** The estimate in one row, for programs. */
  public Table table() {
    Line line =
        new Line()
            .set("method", forecast.round().method().name())
            .set("depth", forecast.round().depth())
            .set("subtrees", counts.stream().mapToDouble(Count::subtrees).sum())
            .set("tasks", counts.stream().mapToDouble(Count::tasks).sum())
            .set("cores", driver.cores())
            .set("core_seconds", stages.stream().mapToDouble(Stage::seconds).sum())
            .set(
                "wall_seconds",
                stages.stream().mapToDouble(stage -> stage.wallSeconds(driver)).sum())
            .set(
                "task_bytes",
                Math.rint(stages.stream().mapToDouble(Stage::bytes).max().orElseThrow()))
            .set("estimated_width", forecast.width())
            .set("stages", stages.stream().map(Stage::name).collect(Collectors.joining("; ")));
    return new Table(
        Column.list(
            """
            method:TEXT depth:INTEGER subtrees:DOUBLE tasks:DOUBLE cores:INTEGER core_seconds:DOUBLE
            wall_seconds:DOUBLE task_bytes:DOUBLE estimated_width:DOUBLE stages:TEXT"""),
        List.of(line));
  }

  private Count count(Stage stage) {
    Plan<?> plan = stage.plan();
    return plan == null
        ? new Count(Math.ceil(stage.tasks()), Math.ceil(stage.tasks()))
        : count(plan, stage.tasks() / plan.roots());
  }

  private <V extends Serializable> Count count(Plan<V> plan, double copies) {
    Waves<V> waves = new Waves<>(plan, new Partial<>(), driver.cores(), driver.splitDepth());
    double subtrees = 0;
    double tasks = 0;
    double seconds = 0;
    while (waves.hasNext() && subtrees < COUNTED) {
      Batch batch = waves.nextTask();
      tasks++;
      subtrees += batch.subtrees().size();
      seconds += batch.seconds();
    }
    double scale = 1;
    if (waves.hasNext()) {
      OptionalInt level = driver.splitDepth();
      scale =
          Math.max(
              1,
              level.isPresent()
                  ? nodesAt(plan, level.getAsInt()) / subtrees
                  : plan.totalSeconds() / seconds);
    }
    return new Count(Math.rint(subtrees * scale * copies), Math.rint(tasks * scale * copies));
  }

  /** Knuth's estimate of the size of a cut: the mean product of the fan-outs on random descents. */
  private static double nodesAt(Plan<?> plan, int level) {
    Random random = new Random(0);
    double sum = 0;
    for (int descent = 0; descent < DESCENTS; descent++) {
      Subtree node = Subtree.whole(random.nextInt(plan.roots()));
      double nodes = plan.roots();
      for (int[] moves = plan.split(node);
          moves.length > 0 && node.level() < level;
          moves = plan.split(node)) {
        nodes *= moves.length;
        node = node.child(moves[random.nextInt(moves.length)], moves.length);
      }
      sum += nodes;
    }
    return sum / DESCENTS;
  }

  /** Prints the estimate for people. */
  public void print(PrintWriter out) {
    Line line = table().lines().get(0);
    double width = line.number("estimated_width");
    out.println("Estimates for the last round; nothing was computed or written.");
    Layout.columns(
        List.of(
            List.of("method", line.text("method") + ", depth " + line.text("depth")),
            List.of("subtrees", whole(line.number("subtrees"))),
            List.of("tasks", whole(line.number("tasks"))),
            List.of("cores", line.text("cores")),
            List.of("core-time", Layout.duration(line.number("core_seconds"))),
            List.of(
                "time",
                Layout.duration(line.number("wall_seconds"))
                    + ", apart from start-up and some 3 s of compiling"),
            List.of("memory", whole(line.number("task_bytes") / 1e6) + " MB for each running task"),
            List.of("width", Digits.width(width))),
        out);
    if (stages.size() > 1) {
      out.println();
      printStages(out);
    }
    if (width > job.effort().width().orElse(Double.POSITIVE_INFINITY)) {
      out.println("That misses --width. The run stops sooner if the bounds close far too slowly.");
    }
  }

  private void printStages(PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("stage", "tasks", "core-time", "time", "memory"));
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      rows.add(
          List.of(
              stage.name(),
              whole(counts.get(i).tasks()),
              Layout.duration(stage.seconds()),
              Layout.duration(stage.wallSeconds(driver)),
              whole(stage.bytes() / 1e6) + " MB"));
    }
    Layout.columns(rows, out);
  }

  private static String whole(double number) {
    return String.format(Locale.ROOT, "%,.0f", Math.ceil(number));
  }
}
