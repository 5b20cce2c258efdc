package cavity.transfer.corner;

import static cavity.transfer.corner.Planar.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.method.Lockstep;
import cavity.method.Stages;
import cavity.model.Model;
import cavity.plan.Journal;
import cavity.plan.Plan;
import cavity.plan.Schedule;
import cavity.plan.Stage;
import cavity.plan.ThreadEngine;
import cavity.transfer.network.Prices;
import cavity.transfer.search.Settling;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A round in stages against the same round in one task. */
class StagesTest {
  /** Runs each plan from its serial form on three threads, and notes it. */
  private static final class Recorder implements Stages {
    private final List<String> parts = new ArrayList<>();
    private final Set<String> identities = new HashSet<>();

    @Override
    public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
      assertThat(identities.add(identity)).as("%s is new", plan.part()).isTrue();
      assertThatCode(
              () -> new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(plan))
          .doesNotThrowAnyException();
      parts.add(plan.part());
      return Schedule.QUIET
          .run(plan, new ThreadEngine<>(plan, 3), Journal.none(), 1e9)
          .orElseThrow();
    }
  }

  private static Function<Stages, Conclusion> inSteps(Model model, int chi) {
    return stages -> new Search(model, chi, stages, /* stepSeconds= */ 1e-4).run();
  }

  @Test
  void modelsThatTakeDifferentPathsKeepTheirBitsSideBySide() {
    List<Model> models =
        List.of(
            model("hard-core", "0.3"),
            model("ising", "0.44,0"),
            model("ising", "0.6,0"),
            model("kings", "1"),
            model("couplings", "0.3,0.1"));
    Recorder recorder = new Recorder();
    assertThat(Lockstep.run(models.stream().map(model -> inSteps(model, 10)).toList(), recorder))
        .isEqualTo(models.stream().map(model -> Search.run(model, 10)).toList());
    assertThat(recorder.parts).hasSizeGreaterThan(20);
  }

  @Test
  void eachPartOfARoundIsAPlanAndIsMeasuredOnce() {
    Recorder recorder = new Recorder();
    var unused = inSteps(model("hard-core", "1"), 20).apply(recorder);
    assertThat(recorder.parts)
        .contains(
            "starts",
            "probe, from sweep 1",
            "precise search, from sweep 1",
            "channels",
            "small ring",
            "torus");
    assertThat(recorder.parts)
        .filteredOn(part -> part.startsWith("precise search"))
        .hasSizeGreaterThan(3);
  }

  @Test
  void theWallsAreMeasuredInPlansToo() {
    Model model = model("hard-core", "1");
    Aim aim = new SurfaceAim(List.of(Rational.ONE, Rational.of(2)));
    Recorder recorder = new Recorder();
    assertThat(CornerSurvey.round(model, 10, aim, recorder, /* step= */ 1e-4))
        .isEqualTo(CornerSurvey.round(model, 10, aim, Stages.IN_PLACE, Double.POSITIVE_INFINITY));
    assertThat(recorder.parts).containsSubsequence("wall's vector", "wall");
  }

  @Test
  void whatOneChainThrowsEndsThemAll() {
    Function<Stages, Conclusion> failing =
        stages -> {
          throw new Refusal("no");
        };
    assertThatThrownBy(
            () ->
                Lockstep.run(List.of(inSteps(model("hard-core", "1"), 8), failing), new Recorder()))
        .isInstanceOf(Refusal.class);
  }

  /** The estimates of the plans that really run are known exactly, so no clock is needed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "hard-core 0.1 128 'precise search'",
        "monomer-dimer 1 40 'precise search'",
        "ising 0.6,0 32 'fine traces'"
      })
  void aProspectForeseesTheStagesAndTheirWork(
      String name, String parameters, int chi, String stage) {
    Model model = model(name, parameters);
    List<Stage> foreseen = Prospect.stages(model, chi, true);
    double[] seconds = {0};
    Stages meter =
        new Stages() {
          @Override
          public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
            List<V> values = IN_PLACE.run(plan, identity);
            // A step of one sweep is priced at full size, which its matrices may not have reached.
            double size =
                values.get(0) instanceof Settling state && plan.part().contains("search")
                    ? (double) state.corners().chi() / chi
                    : 1;
            seconds[0] += plan.totalSeconds() * size * size * size;
            return values;
          }
        };
    var unused = new Search(model, chi, meter, Double.MIN_NORMAL).run();
    assertThat(foreseen).extracting(Stage::name).contains(stage);
    double inNoPlan = Prices.setUp(Budget.of(model, chi).cost(), Search.PROBE).seconds();
    double inPlans = foreseen.stream().mapToDouble(Stage::seconds).sum() - inNoPlan;
    // Next to nothing is near enough to next to nothing.
    assertThat((inPlans + 0.02) / (seconds[0] + 0.02)).isBetween(0.5, 2.0);
  }
}
