package cavity.solve;

import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.apriori.APriori;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a deepening job keeps to its time and its memory, and what it says of them. */
class DeepeningLimitsTest {
  private static final double HARD_SQUARES = 0.4074951012607;

  /** Onsager's value at K = 0.6. */
  private static final double ORDERED_ISING = 1.210132388288;

  private static final OptionalDouble ANY_WIDTH = OptionalDouble.empty();

  private Results results = blank(List.of(gas("hard-core", 2, "1")));

  private static Results blank(List<Model> sweep) {
    return new Results(Problem.of(Quantity.PRESSURE, sweep));
  }

  private Map<Integer, Shortfall> solve(
      String method, OptionalDouble width, double seconds, WorkClock runner) {
    Effort effort =
        Effort.of(
            results.problem(), method, OptionalInt.empty(), width, OptionalDouble.of(seconds));
    Map<Integer, Shortfall> shortfalls =
        new Solver(results.problem(), effort, runner).solve(results);
    assertThat(runner.clock()).isLessThanOrEqualTo(Math.max(1, seconds) + 1e-9);
    return shortfalls;
  }

  private Intersection.Row row() {
    return results.best().get(0).totals().get(0);
  }

  private List<String> rounds() {
    return results.best().stream().map(best -> best.narrowest().round()).toList();
  }

  @Test
  void aFirstRoundThatIsLateLeavesTheAPrioriBoundsAndALaterRunCarriesOn() {
    assertThat(solve("auto", OptionalDouble.of(1e-3), 5, new WorkClock(1e9)))
        .containsExactly(Map.entry(0, Shortfall.TIME));
    assertThat(rounds()).containsExactly(APriori.NAME);
    Fixtures.assertEncloses(row().bound().value(), HARD_SQUARES, 1e-12, 0.3);

    assertThat(solve("tree", OptionalDouble.of(1e-3), 5, new WorkClock(1))).isEmpty();
    assertThat(rounds().get(0)).startsWith("tree");
    Fixtures.assertEncloses(row().bound().value(), HARD_SQUARES, 1e-12, 1e-3);
  }

  @Test
  void aLongSweepKeepsTheSlicesThatEndedAndHasARowForEveryValue() {
    results =
        blank(
            IntStream.rangeClosed(1, 300).mapToObj(i -> gas("hard-core", 2, i + "/256")).toList());
    solve("tree", ANY_WIDTH, 5, new WorkClock(2e9, title -> title.contains("slice 1") ? 1 : 1e9));
    assertThat(rounds().subList(0, 256)).allMatch(round -> round.startsWith("tree"));
    assertThat(rounds().subList(256, 300)).containsOnly(APriori.NAME);
    Fixtures.assertEncloses(results.best().get(255).widest(), HARD_SQUARES, 1e-12, 0.05);

    assertThat(solve("tree", OptionalDouble.of(0.05), 5, new WorkClock(1))).isEmpty();
    assertThat(rounds()).allMatch(round -> round.startsWith("tree"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "series"})
  void aSampleTellsTheCostOfALongSweep(String name) {
    List<Model> sweep =
        IntStream.rangeClosed(1, 192).mapToObj(i -> gas("matching", 3, i + "/100")).toList();
    Problem problem = Problem.of(Quantity.PRESSURE, sweep);
    double whole = new Round(problem, Methods.named(name), 14, problem.points()).work();
    assertThat(Round.sliced(problem, Methods.named(name), 14, problem.points()).work())
        .isBetween(0.9 * whole, 1.1 * whole);
  }

  /** The layers need a millisecond for each answer, which left a long sweep no time for a round. */
  @Test
  void aMethodIsNotAskedForItsEndsBeforeItHasRun() {
    List<String> asked = new ArrayList<>();
    Method watched =
        (Method)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Method.class},
                (proxy, member, arguments) -> {
                  asked.add(member.getName());
                  return member.invoke(Methods.GENERAL, arguments);
                });
    Effort effort =
        new Effort("tree", List.of(watched), OptionalInt.empty(), ANY_WIDTH, OptionalDouble.of(5));
    new Solver(results.problem(), effort, new WorkClock(1e9)).solve(results);
    assertThat(asked).contains("survey").doesNotContain("givesBothEnds");
  }

  @Test
  void aMethodWhoseEstimateIsFarTooLowLeavesTheOthersTheirTime() {
    WorkClock runner = new WorkClock(2e9, title -> title.startsWith("window") ? 1e9 : 1);
    assertThat(solve("auto", OptionalDouble.of(1e-12), 20, runner)).isEmpty();
    assertThat(runner.clock()).isBetween(3.0, 7.0);
    Fixtures.assertEncloses(row().bound().value(), HARD_SQUARES, 1e-12, 1e-12);
  }

  private void useASweepUpToHardSquares() {
    results =
        blank(IntStream.rangeClosed(1, 40).mapToObj(i -> gas("hard-core", 2, i + "/40")).toList());
  }

  @Test
  void aFirstRoundMayOutlastItsAllowanceOnceASliceHasPaid() {
    useASweepUpToHardSquares();
    WorkClock runner = new WorkClock(2e9, title -> title.startsWith("corner") ? 20 : 1);
    assertThat(solve("auto", OptionalDouble.of(1e-15), 20, runner)).isEmpty();
    assertThat(runner.clock()).isBetween(9.0, 11.0);
    assertThat(rounds()).containsOnly("corner 8");
    Fixtures.assertEncloses(results.best().get(39).widest(), HARD_SQUARES, 1e-12, 1e-15);
  }

  @Test
  void aFirstRoundOfFewValuesThatIsCutLeavesSome() {
    useASweepUpToHardSquares();
    solve("corner", ANY_WIDTH, 7, new WorkClock(20));
    assertThat(rounds()).startsWith("corner 8").endsWith(APriori.NAME);
  }

  private static WorkClock outOfMemoryIn(String titles) {
    return new WorkClock(
        2e9,
        title -> {
          if (title.matches(titles)) {
            throw new IllegalStateException("a task failed", new OutOfMemoryError());
          }
          return 1;
        });
  }

  @Test
  void aRoundThatRunsOutOfMemoryLeavesTheJobToTheOtherMethods() {
    WorkClock runner = outOfMemoryIn("window.*");
    assertThat(solve("auto", OptionalDouble.of(1e-6), 20, runner)).isEmpty();
    assertThat(row().upperFrom()).startsWith("corner");
    assertThat(runner.remarks).singleElement().asString().contains("window", "out of memory");
  }

  @Test
  void aJobThatOnlyTheMemoryStopsSaysSo() {
    assertThat(
            solve(
                "tree", OptionalDouble.of(1e-4), 20, outOfMemoryIn("tree, depth (1[3-9]|[2-9].)")))
        .containsExactly(Map.entry(0, Shortfall.MEMORY));
    assertThat(rounds()).containsExactly("tree 12");
  }

  @Test
  void aJobOfWhichNoRoundFitsIsRefusedWithWhatItNeeds() {
    assertThatThrownBy(() -> solve("window", ANY_WIDTH, 20, new WorkClock(10, title -> 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("window, depth 1", "would need");
  }

  @Test
  void anyOtherFailureEndsTheJob() {
    WorkClock runner =
        new WorkClock(
            2e9,
            title -> {
              throw new IllegalStateException("a bug");
            });
    assertThatThrownBy(() -> solve("auto", ANY_WIDTH, 20, runner)).hasMessage("a bug");
  }

  private void useAnOrderedPhase() {
    results = blank(List.of(Models.ising(Lattice.hypercubic(2), Rational.of(3, 5), Rational.ZERO)));
  }

  /** Its first try stands for one that had to be compiled on a busy machine. */
  @Test
  void aLateMethodComesBackAsSoonAsTheOthersStall() {
    useAnOrderedPhase();
    AtomicInteger tries = new AtomicInteger();
    WorkClock runner =
        new WorkClock(
            2e9, title -> title.startsWith("corner") && tries.getAndIncrement() == 0 ? 1e9 : 1);
    assertThat(solve("auto", OptionalDouble.of(1e-15), 10, runner)).isEmpty();
    assertThat(runner.clock()).isBetween(3.0, 4.0);
    Fixtures.assertEncloses(row().bound().value(), ORDERED_ISING, 1e-11, 1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1000})
  void aBusyMachineIsNotTakenForBoundsThatDoNotClose(double slowness) {
    useAnOrderedPhase();
    solve("tree", ANY_WIDTH, 3, new WorkClock(slowness));
    assertThat(row().bound().note()).contains("time ran out").doesNotContain("slowly");
  }

  @Test
  void boundsThatHaveStalledAreNotBlamedOnTheTime() {
    useAnOrderedPhase();
    solve("tree", ANY_WIDTH, 0.7, new WorkClock(1));
    assertThat(row().bound().note()).contains("slowly").doesNotContain("time ran out");
  }
}
