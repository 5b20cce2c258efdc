package cavity.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Graphs;
import cavity.limit.Limits;
import cavity.plan.Deadline;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  /** The shells are the lattices' coordination sequences. */
  @ParameterizedTest
  @CsvSource({
    "square, 4 8 12 16, chess, 8, 4",
    "cubic, 6 18 38 66, chess, 48, 6",
    "triangular, 6 12 18 24, lexicographic, 12, 3",
    "honeycomb, 3 6 9 12, chess, 6, 3",
    "kagome, 4 8 14 18, lexicographic, 4, 2",
    "bcc, 8 26 56 98, chess, 48, 8",
    "fcc, 12 42 92 162, lexicographic, 48, 4",
    "diamond, 4 12 24 42, chess, 24, 4"
  })
  void theNamedLatticesAreWhatTheyAreCalled(
      String name, String shells, String pattern, int symmetries, int cliques) {
    Lattice lattice = Lattices.named(name);
    Graph graph = new Graph(lattice);
    for (int site = 0; site < graph.sites(); site++) {
      Patch ball = new Patch(graph, site, 4);
      assertThat(IntStream.range(0, 4).mapToObj(r -> "" + (ball.within(r + 1) - ball.within(r))))
          .containsExactly(shells.split(" ", -1));
      assertThat(graph.symmetries().fixing(site)).hasSize(symmetries);
      assertThat(graph.symmetries().firstLike(site)).isZero();
      assertThat(graph.branching(true).groups(site)).hasSize(cliques);
    }
    assertThat(Sequence.of(lattice, false, Bulk.CHESS).pattern()).hasToString(pattern);
  }

  /** Planning takes a round's memory and its time to set up from this estimate. */
  @Test
  void theBallsOfALatticeWithLongBondsAreNotUnderestimated() {
    Graph graph = new Graph(Graphs.random(new Random(2), 3, 16, 40, 8));
    Patch ball = new Patch(graph, 0, Limits.DEPTH, 200_000);
    assertThat(graph.spread().sites(ball.radius()) / ball.size()).isBetween(0.8, 1.5);
  }

  @Test
  void makingABallEndsWhenItsTaskIsCancelled() {
    Graph graph = new Graph(Lattices.named("cubic"));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> graph.patch(0, 5)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void theSearchForSymmetriesEndsWithTheTimeAndLeavesNoHalfResult() {
    Symmetries symmetries = new Graph(Lattices.named("kagome")).symmetries();
    assertThat(Deadline.keep(() -> true, () -> symmetries.fixing(0))).isFalse();
    assertThat(symmetries.fixing(0)).hasSize(4);
  }

  @Test
  void theChessPatternIsTakenExactlyWhereNoBallHasAnOddCycle() {
    Random random = new Random(1);
    int bipartite = 0;
    for (int trial = 0; trial < 150; trial++) {
      Lattice lattice =
          Graphs.random(
              random, random.nextInt(1, 3), random.nextInt(1, 4), random.nextInt(1, 5), 2);
      Graph graph = new Graph(lattice);
      boolean even = graph.parts().stream().noneMatch(part -> hasOddCycle(graph, part.get(0)));
      assertThat(Chess.evenHalves(graph).isPresent()).as(lattice.definition()).isEqualTo(even);
      bipartite += even ? 1 : 0;
    }
    assertThat(bipartite).isBetween(50, 135);
  }

  /** An odd cycle shows as a bond within one shell. */
  private static boolean hasOddCycle(Graph graph, int site) {
    Patch ball = new Patch(graph, site, 24, 3_000);
    for (int r = 1; r <= ball.radius(); r++) {
      for (int v = ball.within(r - 1); v < ball.within(r); v++) {
        for (int step = 0; step < graph.degree(ball.site(v)); step++) {
          if (ball.neighbour(v, step) >= ball.within(r - 1)
              && ball.neighbour(v, step) < ball.within(r)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3", "8"})
  void theLineGraphOfZdHasTheEdgesAndPairsOfTheorem3(int dim) {
    Sequence later = Sequence.of(Lattice.hypercubic(dim), true, Bulk.LEXICOGRAPHIC);
    Sequence chess = Sequence.of(Lattice.hypercubic(dim), true, Bulk.CHESS);
    assertThat(later.probed()).hasSize(dim).containsOnly(1);
    assertThat(later.divisor()).isEqualTo(1);
    assertThat(chess.probed()).hasSize(2 * dim).containsOnly(1);
    assertThat(chess.divisor()).isEqualTo(2);
    assertThat(IntStream.range(0, dim).map(later.graph()::degree).sum())
        .isEqualTo(2 * dim * (2 * dim - 1));
  }

  @Test
  void aFiniteGraphIsSizedByItsWidestLevelAndNotByItsLast() {
    List<Lattice.Bond> complete =
        IntStream.range(0, 100)
            .filter(i -> i / 10 < i % 10)
            .mapToObj(i -> new Lattice.Bond(i / 10, i % 10, List.of(0)))
            .toList();
    // The levels have 9, 72, 504 and 3024 walks, and none from the tenth on.
    assertThat(new Graph(Graphs.of(complete)).branching(false).levelsWithin(1_000, 12))
        .isEqualTo(3);
  }

  @Test
  void sitesThatOnlyLookAlikeInTheCellAreToldApart() {
    // Both sites have two bonds to their own kind, but only the first lies on triangles of them.
    Graph graph = new Graph(Graphs.of("0 0 1; 0 0 2; 1 1 1; 1 1 3; 0 1 0"));
    assertThat(graph.symmetries().firstLike(1)).isEqualTo(1);
    assertThat(graph.symmetries().fixing(0)).hasSize(2);
  }
}
