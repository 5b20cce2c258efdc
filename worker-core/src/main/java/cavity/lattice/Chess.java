package cavity.lattice;

import java.util.List;
import java.util.Optional;

/**
 * Finds out whether a periodic graph is bipartite, and which of its sites are even.
 *
 * <p>It is bipartite unless one of its {@link Returns} has no offset and an odd length. If another
 * has an odd length, its translation swaps the classes, so each site is even in half of the cells.
 */
final class Chess {
  private Chess() {}

  /** By site, in how many of two cells it is even: 0, 1 or 2. Empty if there is an odd cycle. */
  static Optional<int[]> evenHalves(Graph graph) {
    int[] halves = new int[graph.sites()];
    for (List<Integer> part : graph.parts()) {
      Returns returns = new Returns(graph, part);
      if (returns.hasOddCycle()) {
        return Optional.empty();
      }
      boolean swaps = returns.hasOddWalk();
      // Only the even sites need a tree, so they are the smaller class.
      long odd = part.stream().filter(site -> returns.distance(site) % 2 == 1).count();
      int even = 2 * odd < part.size() ? 1 : 0;
      part.forEach(site -> halves[site] = swaps ? 1 : returns.distance(site) % 2 == even ? 2 : 0);
    }
    return Optional.of(halves);
  }
}
