package cavity.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Weights;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HubTest {
  private static final Weights REPELLING =
      new EdgeWeights(
          List.of("a", "b"),
          List.of(Rational.ONE, Rational.ONE),
          Matrix.of(2, (a, b) -> a + b == 2 ? Rational.of(1, 2) : Rational.ONE),
          List.of());

  private static Optional<GraphSweep> star(int leaves) {
    List<Multigraph.Link> links =
        IntStream.rangeClosed(1, leaves).mapToObj(leaf -> new Multigraph.Link(0, leaf, 0)).toList();
    return GraphSweep.of(REPELLING, Multigraph.of(leaves + 1, links), 1e6);
  }

  /** With k edges of the second spin, their pairs weigh 2^(−k(k−1)/2). */
  @Test
  void edgesThatInteractAreSweptAtASmallHubAndDeclinedAtALargeOne() {
    Enclosure sum = FineSweep.logSum(star(3).orElseThrow(), WeightNames.values(REPELLING));
    assertThat(sum.meets(Enclosure.of(Exact.parse("log(1+3+3/2+1/8)").enclose(50)))).isTrue();
    assertThat(sum.width()).isLessThan(1e-25);
    assertThat(star(400)).isEmpty();
  }
}
