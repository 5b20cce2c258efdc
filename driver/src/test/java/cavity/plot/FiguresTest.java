package cavity.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.print.Units;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.solve.Effort;
import cavity.solve.Results;
import cavity.solve.Solver;
import cavity.table.ResultTables;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
  /** The texts of the picture, each between a > and a <. */
  private static String svg(PlotKind kind, Units units, String lambdas) throws IOException {
    Problem problem =
        Problem.of(
            Quantity.SURFACE,
            Arrays.stream(lambdas.split(",", -1))
                .<Model>map(text -> Models.hardCore(Lattice.hypercubic(2), Rational.parse(text)))
                .toList());
    Results results = new Results(problem);
    var unused =
        new Solver(problem, Effort.atDepth(problem, "tree", 4), Runner.inProcess()).solve(results);
    Figures figures =
        new Figures(Map.of("run", new ResultTables(results).get(kind.table())), units);
    return new String(figures.draw(kind).svg(), UTF_8).replaceAll("\\s*>\\s*", ">");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "1e-12", "1e12", "0,1", "1,1.000000000001", "0,1e-12,1e12"})
  void everyKindDrawsOneRoundOfFewOrExtremeValues(String lambdas) throws IOException {
    for (PlotKind kind : PlotKind.values()) {
      for (Units units : Units.values()) {
        assertThat(svg(kind, units, lambdas)).contains(">hard-core on Z²");
      }
    }
  }

  @Test
  void aLoneValueSitsOnARoundAxis() throws IOException {
    assertThat(svg(PlotKind.BAND, Units.NATS, "1")).contains(">0.8<", ">1.2<");
  }

  @Test
  void aZeroDoesNotCostALongSweepItsLogarithmicAxis() throws IOException {
    assertThat(svg(PlotKind.BAND, Units.NATS, "0,1e-3,1,1e3")).contains(">0.01<", ">100<");
  }
}
