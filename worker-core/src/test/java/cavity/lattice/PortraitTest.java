package cavity.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.lattice.Lattice.Bond;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortraitTest {
  private static Lattice lattice(List<Bond> bonds) {
    int last =
        bonds.stream().mapToInt(bond -> Math.max(bond.from(), bond.to())).max().orElseThrow();
    return new Lattice(
        "mine",
        bonds.get(0).offset().size(),
        IntStream.rangeClosed(0, last).mapToObj(Integer::toString).toList(),
        bonds);
  }

  /** From its two sites and its offset, with spaces between. */
  private static Bond bond(String text) {
    List<Integer> parts = Arrays.stream(text.split(" ", -1)).map(Integer::valueOf).toList();
    return new Bond(parts.get(0), parts.get(1), parts.subList(2, parts.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z^1        | 1 site in a cell, of degree 2; no cycle; bipartite; connected
          Z^8        | 1 site in a cell, of degree 16; shortest cycle 4; bipartite; connected
          triangular | 1 site in a cell, of degree 6; shortest cycle 3; not bipartite; connected
          honeycomb  | 2 sites in a cell, of degree 3; shortest cycle 6; bipartite; connected
          kagome     | 3 sites in a cell, of degree 4; shortest cycle 3; not bipartite; connected
          bcc        | 1 site in a cell, of degree 8; shortest cycle 4; bipartite; connected
          diamond    | 2 sites in a cell, of degree 4; shortest cycle 6; bipartite; connected
          """)
  void knowsTheNamedLattices(String name, String facts) {
    assertThat(Portrait.of(Lattices.named(name))).isEqualTo(facts);
  }

  /** The last is the Laves graph, whose cell is a tetrahedron. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 2                          | no cycle; bipartite; not connected, in 2 pieces
          0 0 2, 0 0 3                   | shortest cycle 4; not bipartite; connected
          0 0 1 1, 0 0 1 -1              | shortest cycle 4; bipartite; not connected, in 2 pieces
          0 0 1, 1 1 3                   | no cycle; bipartite; not connected, in 4 pieces
          0 1 1, 1 2 1, 2 0 -2           | cycle 3; not bipartite; not connected, in infinitely many pieces
          0 0 1, 0 1 0                   | 1 of degree 1, 1 of degree 3; no cycle; bipartite; connected
          0 0 1 0, 0 1 0 0, 1 2 0 0, 2 2 0 1 | shortest cycle 12; bipartite; connected
          0 1 0 0 0, 0 2 0 0 0, 0 3 0 0 0, 1 2 1 0 0, 2 3 0 1 0, 3 1 0 0 1 | cycle 10; bipartite; connected
          """)
  void speaksOfTheInfiniteGraphAndNotOfItsCell(String bonds, String facts) {
    List<Bond> listed = Arrays.stream(bonds.split(", ", -1)).map(PortraitTest::bond).toList();
    assertThat(Portrait.of(lattice(listed))).endsWith(facts);
  }

  @Test
  void givesALowerBoundWhereTheShortestCycleIsOutOfReach() {
    Random random = new Random(1);
    List<Bond> bonds = new ArrayList<>();
    for (int site = 0; site < 64; site++) {
      for (int ahead : new int[] {1, 3, 7, 15, 25, 31, 45, 53}) {
        bonds.add(new Bond(site, (site + ahead) % 64, random.ints(8, -8, 9).boxed().toList()));
      }
    }
    assertThat(Portrait.of(lattice(bonds)))
        .isEqualTo(
            "64 sites in a cell, of degree 16; no cycle shorter than 7; bipartite; connected");
  }
}
