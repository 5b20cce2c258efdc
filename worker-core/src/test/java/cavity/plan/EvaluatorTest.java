package cavity.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
  /** Roots that cannot be split, and whose work is to tell the test about their place. */
  private record Whole(int roots, double bytes, Consumer<Workplace> work)
      implements Plan<double[]> {
    @Override
    public int[] split(Subtree subtree) {
      return new int[0];
    }

    @Override
    public Worker<double[]> worker() {
      throw new AssertionError("a worker gets its place");
    }

    @Override
    public Worker<double[]> worker(Workplace place) {
      return subtree -> {
        work.accept(place);
        return new double[] {place.threads()};
      };
    }

    @Override
    public double[] combine(Subtree subtree, List<double[]> children) {
      throw new AssertionError("there are no children");
    }

    @Override
    public double seconds(Subtree subtree) {
      return 1;
    }

    @Override
    public Codec<double[]> codec() {
      return Codec.DOUBLES;
    }
  }

  @ParameterizedTest
  @CsvSource({"8,1,0.001,8", "8,3,0.001,2", "8,20,0.001,1", "8,20,0.3,4", "1,1,0.001,1"})
  void workersShareTheCoresAndReportWhileTheyRun(int cores, int roots, double heap, int threads)
      throws InterruptedException {
    List<Evaluator<double[]>> evaluator = new ArrayList<>();
    List<Double> seen = new ArrayList<>();
    Consumer<Workplace> work =
        place -> {
          assertThat(place.threads()).isEqualTo(threads);
          place.advance(0.25);
          seen.add(evaluator.get(0).underway());
        };
    double bytes = heap * Runtime.getRuntime().maxMemory();
    evaluator.add(new Evaluator<>(new Whole(roots, bytes, work), cores));
    for (int task = 0; task < 2; task++) {
      evaluator.get(0).evaluate(new Batch(List.of(Subtree.whole(0)), 1, 1));
    }
    assertThat(seen).containsExactly(0.25, 0.25);
    assertThat(evaluator.get(0).underway()).isZero();
  }
}
