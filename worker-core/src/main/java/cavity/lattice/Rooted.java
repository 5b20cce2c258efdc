package cavity.lattice;

import java.io.Serializable;

/**
 * A region of a periodic graph, about a site of the origin's cell: its root.
 *
 * @param region the full graph; or with the sites after the root pinned; or, on a bipartite graph,
 *     only those of them that are an even number of steps from it
 */
public record Rooted(Graph graph, Bulk region, int site) implements Serializable {
  public Place root() {
    return graph.origin(site);
  }

  /** Whether a site is pinned, to which some walk of this many steps leads from the root. */
  public boolean pins(Place place, int steps) {
    return switch (region) {
      case FULL -> false;
      case LEXICOGRAPHIC -> place.compareTo(root()) > 0;
      case CHESS -> steps % 2 == 0 && place.compareTo(root()) > 0;
      case SLIT -> throw new IllegalStateException("only Z^d has a slit");
    };
  }
}
