package cavity.job;

import cavity.interval.Digits;
import cavity.plan.Batch;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import cavity.plan.Waves;
import cavity.print.Layout;
import cavity.solve.Forecast;
import cavity.solve.Round;
import cavity.solve.Solver;
import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;

/** What a job is expected to cost and to give. It starts no Spark and writes nothing. */
public final class DryRun {
  /** Beyond this many subtrees, their number is extrapolated. */
  private static final int COUNTED = 20_000;

  private static final int DESCENTS = 1000;

  private DryRun() {}

  public static Table estimate(Job job, DriverRunner driver) {
    Forecast forecast = driver.planning(new Solver(job.problem(), job.effort(), driver)::forecast);
    Round round = forecast.round();
    Line line =
        count(round.plan(), driver)
            .set("method", round.method().name())
            .set("depth", round.depth())
            .set("cores", driver.cores())
            .set("core_seconds", round.work())
            .set("wall_seconds", round.wallSeconds(driver))
            .set("task_bytes", Math.rint(round.plan().bytes()))
            .set("estimated_width", forecast.width());
    return new Table(
        Column.list(
            """
            method:TEXT depth:INTEGER subtrees:DOUBLE tasks:DOUBLE cores:INTEGER core_seconds:DOUBLE
            wall_seconds:DOUBLE task_bytes:DOUBLE estimated_width:DOUBLE"""),
        List.of(line));
  }

  private static <V extends Serializable> Line count(Plan<V> plan, DriverRunner driver) {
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
    return new Line()
        .set("subtrees", Math.rint(subtrees * scale))
        .set("tasks", Math.rint(tasks * scale));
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

  /** Prints the job's estimate for people. */
  public static void print(Job job, Table estimate, PrintWriter out) {
    Line line = estimate.lines().get(0);
    double width = line.number("estimated_width");
    out.println("Estimates for the last round; nothing was computed or written.");
    Layout.columns(
        List.of(
            List.of("method", line.text("method") + ", depth " + line.text("depth")),
            List.of("subtrees", whole(line.number("subtrees"))),
            List.of("tasks", whole(line.number("tasks"))),
            List.of("cores", line.text("cores")),
            List.of("core-time", Layout.duration(line.number("core_seconds"))),
            List.of("time", Layout.duration(line.number("wall_seconds")) + ", start-up aside"),
            List.of("memory", whole(line.number("task_bytes") / 1e6) + " MB for each running task"),
            List.of("width", Digits.width(width))),
        out);
    if (width > job.effort().width().orElse(Double.POSITIVE_INFINITY)) {
      out.println("That misses --width. The run stops sooner if the bounds close far too slowly.");
    }
  }

  private static String whole(double number) {
    return String.format(Locale.ROOT, "%,.0f", Math.ceil(number));
  }
}
