package cavity.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.limit.Refusal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FiniteGraphTest {
  private static final FiniteGraph PATH = FiniteGraph.of(4, List.of(), new int[] {0, 1, 1, 2});

  @Test
  void loopsRepeatsAndTheOrderOfEdgesDoNotCount() {
    FiniteGraph untidy = FiniteGraph.of(4, List.of(), new int[] {2, 1, 3, 3, 1, 0, 1, 2});
    assertThat(untidy).isEqualTo(PATH).hasToString("4 sites and 2 edges");
    assertThat(IntStream.range(0, 2).map(step -> untidy.neighbour(1, step))).containsExactly(0, 2);
    assertThat(untidy.degree(3)).isZero();
  }

  @Test
  void theDigestTellsSitesNamesAndEdgesApart() {
    assertThat(
            List.of(
                PATH.digest(),
                FiniteGraph.of(3, List.of(), new int[] {0, 1, 1, 2}).digest(),
                FiniteGraph.of(4, List.of(), new int[] {0, 1, 1, 3}).digest(),
                FiniteGraph.of(4, List.of("a", "bc", "d", "e"), new int[] {0, 1, 1, 2}).digest(),
                FiniteGraph.of(4, List.of("ab", "c", "d", "e"), new int[] {0, 1, 1, 2}).digest()))
        .doesNotHaveDuplicates();
  }

  @Test
  void anEdgeNeedsItsSites() {
    assertThatThrownBy(() -> FiniteGraph.of(2, List.of(), new int[] {0, 2}))
        .isInstanceOf(Refusal.class)
        .hasMessage("a site of an edge must be from 0 to 1, not 2");
  }
}
