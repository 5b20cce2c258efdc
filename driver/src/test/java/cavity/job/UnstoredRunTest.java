package cavity.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.print.Terminal;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Effort;
import cavity.solve.Solver;
import cavity.table.TableName;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class UnstoredRunTest {
  @Test
  void aRunThatIsCutShortPrintsItsFinishedRounds() {
    Problem problem =
        Problem.of(
            Quantity.PRESSURE, List.of(Models.hardCore(Lattice.hypercubic(2), Rational.ONE)));
    Job job = new Job(List.of(), problem, Effort.atDepth(problem, "tree", 12));
    StringWriter said = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(said), new PrintWriter(said), 0);
    List<Outcome> printed = new ArrayList<>();
    Outcome.Work work =
        (runner, results) -> {
          var unused = new Solver(problem, job.effort(), runner).solve(results);
          throw new CancellationException();
        };
    assertThatThrownBy(
            () -> new UnstoredRun(job, Runner.inProcess(), terminal).complete(work, printed::add))
        .isInstanceOf(CancellationException.class);
    assertThat(said.toString()).contains("best bounds so far");
    assertThat(printed).hasSize(1);
    Interval bounds =
        printed.get(0).tables().get(TableName.BOUNDS).lines().get(0).bounds().toInterval();
    assertThat(0.40749510126).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.width()).isLessThan(3e-3);
  }
}
