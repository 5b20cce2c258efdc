package cavity.benchmark;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.method.Stages;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Journal;
import cavity.plan.Plan;
import cavity.plan.Schedule;
import cavity.plan.Stopwatch;
import cavity.plan.ThreadEngine;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Methods;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Where a deep round of a transfer method spends its time, on one thread and on two. From that it
 * extrapolates, by Amdahl's law, to executors with more cores.
 */
public final class RoundStages {
  private static final int CORES_PER_EXECUTOR = 8;

  /** Assumed of Spark: the time to send a plan out and to collect its values. */
  private static final double PLAN_SECONDS = 0.1;

  /** A plan that has run. */
  private record Timed(String stage, int tasks, double seconds) {}

  /** A whole round. The rest is the driver's own work between the plans. */
  private record Run(List<Timed> plans, double rest) {
    Stream<Timed> of(String stage) {
      return plans.stream().filter(plan -> plan.stage().equals(stage));
    }

    double seconds(String stage) {
      return of(stage).mapToDouble(Timed::seconds).sum();
    }

    double total() {
      return rest + plans.stream().mapToDouble(Timed::seconds).sum();
    }
  }

  private RoundStages() {}

  public static void main(String[] arguments) {
    Model squares = Models.hardCore(Lattice.hypercubic(2), Rational.parse("2.5"));
    Model dimers = Models.monomerDimer(Lattice.hypercubic(3), Rational.ONE);
    Run unused = run("corner", squares, 64, 2); // The JIT warms up.
    report("corner", squares, 96);
    report("corner", squares, 160);
    unused = run("layers", dimers, 2, 2);
    report("layers", dimers, 2);
  }

  private static Run run(String method, Model model, int depth, int threads) {
    List<Timed> plans = new ArrayList<>();
    Stages timing =
        new Stages() {
          @Override
          public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
            Stopwatch watch = new Stopwatch();
            List<V> values =
                Schedule.QUIET
                    .run(
                        plan,
                        new ThreadEngine<>(plan, threads),
                        Journal.none(),
                        Double.POSITIVE_INFINITY)
                    .orElseThrow();
            plans.add(new Timed(plan.part().split(",", -1)[0], plan.roots(), watch.seconds()));
            return values;
          }
        };
    Stopwatch watch = new Stopwatch();
    var unused =
        Methods.named(method)
            .survey(Problem.of(Quantity.PRESSURE, List.of(model)), depth)
            .run(timing);
    return new Run(plans, watch.seconds() - plans.stream().mapToDouble(Timed::seconds).sum());
  }

  private static void report(String method, Model model, int depth) {
    Run one = run(method, model, depth, 1);
    Run two = run(method, model, depth, 2);
    System.out.printf(
        Locale.ROOT,
        "%n%s %d%n| Stage | Plans | Tasks | One thread | Two threads |%n",
        method,
        depth);
    for (String stage : one.plans().stream().map(Timed::stage).distinct().toList()) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.2f | %.2f |%n",
          stage,
          one.of(stage).count(),
          one.of(stage).mapToInt(Timed::tasks).sum(),
          one.seconds(stage),
          two.seconds(stage));
    }
    System.out.printf(Locale.ROOT, "| the driver | | | %.2f | %.2f |%n", one.rest(), two.rest());
    System.out.printf(Locale.ROOT, "| all | | | %.2f | %.2f |%n", one.total(), two.total());
    System.out.printf(Locale.ROOT, "serial: %.0f%%%n", 100 * serial(one.total(), two.total()));
    for (int cores : new int[] {CORES_PER_EXECUTOR, 100, 1000}) {
      double wall =
          one.rest()
              + one.plans().stream()
                  .mapToDouble(
                      plan ->
                          wall(
                              plan,
                              serial(one.seconds(plan.stage()), two.seconds(plan.stage())),
                              cores))
                  .sum();
      System.out.printf(
          Locale.ROOT,
          "on %d cores: %.1f s, %.1f times one core%n",
          cores,
          wall,
          one.total() / wall);
    }
  }

  /** The part that a second thread did not halve. */
  private static double serial(double one, double two) {
    return Math.max(0, Math.min(1, 2 * two / one - 1));
  }

  /** One executor's cores are threads of the driver, with no Spark. */
  private static double wall(Timed plan, double serial, int cores) {
    double task = plan.seconds() / plan.tasks() * (serial + (1 - serial) / CORES_PER_EXECUTOR);
    return Math.max(plan.seconds() / cores, task) + (cores > CORES_PER_EXECUTOR ? PLAN_SECONDS : 0);
  }
}
