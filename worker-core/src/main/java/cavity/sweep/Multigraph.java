package cavity.sweep;

import java.util.List;
import java.util.Map;

/**
 * A finite graph, whose sites are numbered in the order in which they are swept. That order sets
 * the cost. Loops and repeated links count as they stand.
 *
 * @param bans for spins on sites, the words that may not occur
 * @param pins spins that are fixed: by the site's number, or for spins on edges by the link's place
 *     in its list. A pinned spin keeps its weights, so the sums over its values add up to Z
 */
public record Multigraph(int sites, List<Link> links, List<Ban> bans, Map<Integer, Integer> pins) {
  /** The kind of a link that takes the weights of diagonal neighbours. */
  public static final int DIAGONAL = -1;

  /**
   * A bond. The spin at {@code from} is the first index of its matrix.
   *
   * @param kind that of the lattice's bond, or {@link #DIAGONAL}
   */
  public record Link(int from, int to, int kind) {}

  /** These distinct sites may not have these spins all at once. */
  public record Ban(List<Integer> sites, List<Integer> spins) {}

  public static Multigraph of(int sites, List<Link> links) {
    return new Multigraph(sites, links, List.of(), Map.of());
  }

  public Multigraph pinned(Map<Integer, Integer> spins) {
    return new Multigraph(sites, links, bans, spins);
  }
}
