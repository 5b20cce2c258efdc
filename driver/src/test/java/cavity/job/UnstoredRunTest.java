package cavity.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Models;
import cavity.plan.Codec;
import cavity.plan.Journal;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Schedule;
import cavity.plan.Subtree;
import cavity.print.Terminal;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Effort;
import cavity.solve.Solver;
import cavity.spark.Cluster;
import cavity.spark.Master;
import cavity.table.TableName;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class UnstoredRunTest {
  /** One task, which takes far more memory than it says. */
  private record Greedy() implements Plan<double[]> {
    @Override
    public int roots() {
      return 1;
    }

    @Override
    public int[] split(Subtree subtree) {
      return new int[0];
    }

    @Override
    public Worker<double[]> worker() {
      return subtree -> new double[Integer.MAX_VALUE];
    }

    @Override
    public double[] combine(Subtree subtree, List<double[]> children) {
      return children.get(0);
    }

    @Override
    public double seconds(Subtree subtree) {
      return 1;
    }

    @Override
    public double bytes() {
      return 1;
    }

    @Override
    public Codec<double[]> codec() {
      return Codec.DOUBLES;
    }
  }

  private final StringWriter said = new StringWriter();
  private final Terminal terminal = new Terminal(new PrintWriter(said), new PrintWriter(said), 0);

  /** Finishes a round, takes a step that fails, and checks that the round is printed. */
  private Throwable failureAfterARound(Runnable step) {
    Problem problem =
        Problem.of(
            Quantity.PRESSURE, List.of(Models.hardCore(Lattice.hypercubic(2), Rational.ONE)));
    Job job = new Job(List.of(), problem, Effort.atDepth(problem, "tree", 12));
    List<Outcome> printed = new ArrayList<>();
    Outcome.Work work =
        (runner, results) -> {
          var shortfalls = new Solver(problem, job.effort(), runner).solve(results);
          step.run();
          return shortfalls;
        };
    Throwable failure =
        catchThrowable(
            () -> new UnstoredRun(job, Runner.inProcess(), terminal).complete(work, printed::add));
    assertThat(said.toString()).contains("best bounds so far");
    assertThat(printed).hasSize(1);
    Interval bounds =
        printed.get(0).tables().get(TableName.BOUNDS).lines().get(0).bounds().toInterval();
    assertThat(0.40749510126).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.width()).isLessThan(3e-3);
    return failure;
  }

  @Test
  void aRunThatIsCutShortPrintsItsFinishedRounds() {
    Throwable failure =
        failureAfterARound(
            () -> {
              throw new CancellationException();
            });
    assertThat(failure).isInstanceOf(CancellationException.class);
  }

  @Test
  void aLocalSparkTaskThatRunsOutOfMemoryLeavesTheBoundsAndTheCause() {
    try (Cluster cluster = new Cluster(Master.of("local"), /* verbose= */ false)) {
      Greedy plan = new Greedy();
      Throwable failure =
          failureAfterARound(
              () -> {
                var unused =
                    Schedule.QUIET.run(
                        plan,
                        cluster.engine(plan, "greedy"),
                        Journal.none(),
                        Double.POSITIVE_INFINITY);
              });
      assertThat(Failures.describe(failure)).contains("out of memory", "CAVITY_JAVA_OPTIONS");
    }
  }
}
