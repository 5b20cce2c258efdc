package cavity.spark;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.plan.Batch;
import cavity.plan.Codec;
import cavity.plan.Engine;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;

class SparkEngineTest {
  private static final int LEVELS = 8;
  private static final AtomicInteger COMBINED_ON_THE_DRIVER = new AtomicInteger();

  /** Counts the leaves of a binary tree. */
  private record Leaves() implements Plan<double[]> {
    @Override
    public int roots() {
      return 1;
    }

    @Override
    public int[] split(Subtree subtree) {
      return subtree.level() < LEVELS ? new int[] {0, 1} : new int[0];
    }

    @Override
    public Worker<double[]> worker() {
      return subtree -> new double[] {seconds(subtree)};
    }

    @Override
    public double[] combine(Subtree subtree, List<double[]> children) {
      if (TaskContext.get() == null) {
        COMBINED_ON_THE_DRIVER.incrementAndGet();
      }
      return new double[] {children.get(0)[0] + children.get(1)[0]};
    }

    @Override
    public double seconds(Subtree subtree) {
      return 1 << (LEVELS - subtree.level());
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

  private static Batch leaf(int place) {
    Subtree node = Subtree.whole(0);
    for (int bit = LEVELS - 1; bit >= 0; bit--) {
      node = node.child((place >> bit) & 1, 2);
    }
    return new Batch(List.of(node), 1, 1);
  }

  @Test
  void neighboursAreCombinedOnTheExecutors() throws Exception {
    Leaves plan = new Leaves();
    List<Batch> wave = IntStream.range(0, 1 << LEVELS).mapToObj(SparkEngineTest::leaf).toList();
    try (Cluster cluster = new Cluster(Master.of("local[2]"), /* verbose= */ false);
        Engine<double[]> engine = cluster.engine(plan, "leaves")) {
      assertThat(engine.run(wave).roots(plan)).containsExactly(new double[] {1 << LEVELS});
    }
    // Grouped by index modulo n, all 255 inner nodes are left to the driver.
    assertThat(COMBINED_ON_THE_DRIVER).hasValueLessThan(LEVELS);
  }
}
