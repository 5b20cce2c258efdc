package cavity.benchmark;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.marginal.Probe;
import cavity.marginal.tree.TreeMethod;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import cavity.solve.Round;
import java.util.List;
import java.util.Locale;

/** The time of a surface job, against that of its distinct marginals taken one by one. */
public final class SurfaceCost {
  private static final int DEPTH = 13;
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  private SurfaceCost() {}

  public static void main(String[] arguments) {
    Problem problem =
        Problem.of(Quantity.SURFACE, List.of(Models.hardCore(Lattice.hypercubic(3), Rational.ONE)))
            .withK0(DEPTH);
    TreeMethod method = new TreeMethod();
    List<Probe> probes = method.formula(problem, DEPTH).probes();
    for (int trial = 0; trial < 4; trial++) {
      Stopwatch together = new Stopwatch();
      new Round(problem, method, DEPTH, problem.points())
          .run(Runner.inProcess(), FOREVER, new Results(problem));
      double seconds = together.seconds();
      Stopwatch singly = new Stopwatch();
      for (Probe probe : probes) {
        var unused =
            Runner.inProcess()
                .run(
                    method.forest(problem.sweep(), List.of(probe)),
                    new Runner.Step("", ""),
                    FOREVER);
      }
      System.out.printf(
          Locale.ROOT,
          "%d marginals: %.2f s together, %.2f times their time singly%s%n",
          probes.size(),
          seconds,
          seconds / singly.seconds(),
          trial == 0 ? " (warming up)" : "");
    }
  }
}
