package cavity.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The graph whose sites are the edges of another, joined where they share an end.
 *
 * <p>Each edge belongs to one of its ends, and is numbered in that end's cell and order. So pinning
 * the later sites of this graph pins the edges of the later ends, as the paper's Theorem 3 does.
 *
 * @param owners for each of its sites, the end to which that edge belongs
 */
record LineGraph(Graph graph, List<Integer> owners) {
  /** An edge belongs to its later end. */
  static LineGraph lexicographic(Graph base) {
    return of(
        base, (site, step) -> base.step(site, step).to().compareTo(base.origin(site)) < 0, true);
  }

  /**
   * An edge belongs to its even end. Where a translation swaps the classes, it is taken once for
   * each end. That gives two separate copies of the line graph, one for each choice of even sites.
   */
  static LineGraph chess(Graph base, int[] evenHalves) {
    return of(base, (site, step) -> evenHalves[site] > 0, false);
  }

  /** With {@code mixes}, the edges that a site owns meet the others that end there. */
  private static LineGraph of(Graph base, BiPredicate<Integer, Integer> owns, boolean mixes) {
    List<Integer> owners = new ArrayList<>();
    // By site, the edges that it owns, and then the others.
    List<List<Place>> stars = new ArrayList<>();
    IntStream.range(0, 2 * base.sites()).forEach(i -> stars.add(new ArrayList<>()));
    for (int site = 0; site < base.sites(); site++) {
      for (int step = 0; step < base.degree(site); step++) {
        if (owns.test(site, step)) {
          Place edge = base.origin(owners.size());
          Place end = base.step(site, step).to();
          owners.add(site);
          stars.get(2 * site).add(edge);
          stars.get(2 * end.site() + (mixes ? 0 : 1)).add(edge.seenFrom(end));
        }
      }
    }
    List<Lattice.Bond> bonds = new ArrayList<>();
    for (List<Place> star : stars) {
      for (int i = 0; i < star.size(); i++) {
        for (Place other : star.subList(i + 1, star.size())) {
          Place to = other.seenFrom(star.get(i));
          List<Integer> offset = IntStream.range(0, base.dim()).mapToObj(to::coordinate).toList();
          bonds.add(new Lattice.Bond(star.get(i).site(), to.site(), offset));
        }
      }
    }
    return new LineGraph(new Graph(base.dim(), owners.size(), bonds), owners);
  }
}
