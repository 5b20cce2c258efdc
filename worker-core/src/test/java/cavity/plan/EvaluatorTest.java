package cavity.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aLoneTaskHasAllTheCoresAndReportsWhileItRuns(int cores) throws InterruptedException {
    List<Evaluator<double[]>> evaluator = new ArrayList<>();
    List<Double> seen = new ArrayList<>();
    Task.Work<double[]> work =
        place -> {
          assertThat(Crew.threads()).isEqualTo(cores);
          place.advance(0.25);
          seen.add(evaluator.get(0).underway());
          return new double[0];
        };
    evaluator.add(
        new Evaluator<>(new Tasks<>("", List.of(new Task<>(1, 1, 1, work)), Codec.DOUBLES), cores));
    for (int task = 0; task < 2; task++) {
      evaluator.get(0).evaluate(new Batch(List.of(Subtree.whole(0)), 1, 1));
    }
    assertThat(seen).containsExactly(0.25, 0.25);
    assertThat(evaluator.get(0).underway()).isZero();
  }
}
