package cavity.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Digits;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Answer;
import cavity.result.Results;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterShapeTest {
  private final Problem dimers =
      Problem.of(Quantity.PRESSURE, List.of(Fixtures.gas("matching", 3, "1")));

  private Effort effort(double width, OptionalDouble seconds) {
    return Effort.of(dimers, "series", OptionalInt.empty(), OptionalDouble.of(width), seconds);
  }

  private Results deepRounds() {
    Results results = new Results(dimers);
    Findings deep = Findings.ofPressure(Digits.read("0.785962", "0.785969"), "");
    results.add(
        new Answer(0, "series", 18, Findings.ofPressure(Digits.read("0.78595", "0.78598"), ""), 1));
    results.add(new Answer(0, "series", 21, deep, 1));
    return results;
  }

  @ParameterizedTest
  @CsvSource({"2,2,8,2", "1000,1,4,1000", "1000,4,4,1000", "1000,40,4,250", "10000,8,16,10000"})
  void everyExecutorRunsAsManyTasksAsFitInItsHeap(int cores, int each, double gigabytes, int busy) {
    Round round = new Round(dimers, Methods.named("series"), 25, dimers.points());
    assertThat(round.wallSeconds(new SimulatedCluster(cores, each, gigabytes * (1 << 30))))
        .isCloseTo(round.work() / busy, Percentage.withPercentage(1));
  }

  @Test
  void tasksThatCannotBeSplitLeaveCoresIdle() {
    Problem plane = Problem.of(Quantity.PRESSURE, List.of(Fixtures.gas("matching", 2, "1")));
    Round round = new Round(plane, Methods.named("window"), 20, plane.points());
    assertThat(round.wallSeconds(new SimulatedCluster(1000, 1, 4e9))).isEqualTo(round.work() / 2);
  }

  @ParameterizedTest
  @CsvSource({"2,2,SLOW", "1000,4,TIME", "10000,8,TIME"})
  void aWidthThatIsHopelessOnALaptopIsPursuedOnACluster(int cores, int each, Shortfall reason) {
    SimulatedCluster cluster = new SimulatedCluster(cores, each, 8e9);
    assertThat(
            new Solver(dimers, effort(3e-7, OptionalDouble.empty()), cluster).solve(deepRounds()))
        .containsExactly(Map.entry(0, reason));
    assertThat(cluster.firstLongRound.startsWith("series")).isEqualTo(reason == Shortfall.TIME);
  }

  @ParameterizedTest
  @CsvSource({"2,2,20,22", "1000,4,24,26"})
  void theForecastGoesAsDeepAsTheClusterAffords(int cores, int each, int least, int most) {
    Solver solver =
        new Solver(
            dimers, effort(1e-7, OptionalDouble.empty()), new SimulatedCluster(cores, each, 8e9));
    assertThat(solver.forecast().round().depth()).isBetween(least, most);
  }

  @Test
  void aJobThatLeavesMostOfItsTimeSaysWhatTheNextRoundNeeds() {
    Results results = deepRounds();
    SimulatedCluster laptop = new SimulatedCluster(2, 2, 8e9);
    new Solver(dimers, effort(1e-6, OptionalDouble.of(200)), laptop).solve(results);
    assertThat(laptop.remarks)
        .singleElement()
        .asString()
        .contains("series, depth 22")
        .matches(".*--time-limit [0-9]{3,4}s");
  }

  @Test
  void aSlowFirstRoundIsNotTakenForASlowMachine() {
    Results results = new Results(dimers);
    Findings first = Fixtures.findings(Quantity.PRESSURE, dimers.model(), "series", 8);
    results.add(new Answer(0, "series", 8, first, 1000));
    SimulatedCluster laptop = new SimulatedCluster(2, 2, 8e9);
    new Solver(dimers, effort(1e-6, OptionalDouble.of(600)), laptop).solve(results);
    assertThat(laptop.firstLongRound).startsWith("series");
  }
}
