package cavity.lattice;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One line of facts on the infinite graph, by which a user can see that a bond was mistyped. */
public final class Portrait {
  /** The steps that the search for a cycle may take, which is a fraction of a second. */
  private static final int MAX_STEPS = 1_000_000;

  private final Lattice lattice;
  private final Graph graph;
  private int steps;

  private Portrait(Lattice lattice) {
    this.lattice = lattice;
    graph = new Graph(lattice);
  }

  /** Such as "2 sites in a cell, of degree 3; shortest cycle 6; bipartite; connected". */
  public static String of(Lattice lattice) {
    Portrait portrait = new Portrait(lattice);
    return String.join(
        "; ", portrait.sites(), portrait.shortestCycle(), portrait.classes(), portrait.pieces());
  }

  private String sites() {
    Map<Integer, Long> counts =
        lattice
            .degrees()
            .boxed()
            .collect(Collectors.groupingBy(degree -> degree, TreeMap::new, Collectors.counting()));
    return graph.sites()
        + (graph.sites() == 1 ? " site" : " sites")
        + counts.entrySet().stream()
            .map(
                each ->
                    (counts.size() == 1 ? "" : each.getValue() + " ")
                        + "of degree "
                        + each.getKey())
            .collect(Collectors.joining(", ", " in a cell, ", ""));
  }

  /**
   * With n sites in a cell, a graph that has a cycle has one of length 4n at most. The worst case
   * is a walk round two loops of the cell and the path between them, and round both in reverse.
   */
  private String shortestCycle() {
    for (int radius = 1; radius <= 2 * graph.sites(); radius++) {
      int shortest = Integer.MAX_VALUE;
      for (int site = 0; site < graph.sites(); site++) {
        shortest = Math.min(shortest, shortestCycle(site, radius));
        if (steps > MAX_STEPS) {
          return "no cycle shorter than " + (2 * radius - 1);
        }
      }
      if (shortest < Integer.MAX_VALUE) {
        return "shortest cycle " + shortest;
      }
    }
    return "no cycle";
  }

  /**
   * Where no cycle is shorter than 2·radius − 1, the walks of fewer steps form a tree. Two walks
   * that first meet in the last step close a cycle of that length or of one more. A cycle through
   * an earlier site of the cell is left to that site.
   */
  private int shortestCycle(int site, int radius) {
    Set<Place> inner = Set.of();
    Set<Place> shell = Set.of(graph.origin(site));
    boolean meet = false;
    for (int distance = 0; distance < radius; distance++) {
      Set<Place> outer = new HashSet<>();
      for (Place place : shell) {
        for (int step = 0; step < graph.degree(place.site()) && steps++ < MAX_STEPS; step++) {
          Place next = graph.neighbour(place, step);
          if (shell.contains(next)) {
            return 2 * radius - 1;
          }
          meet |= next.site() >= site && !inner.contains(next) && !outer.add(next);
        }
      }
      inner = shell;
      shell = outer;
    }
    return meet ? 2 * radius : Integer.MAX_VALUE;
  }

  private String classes() {
    return Chess.evenHalves(graph).isPresent() ? "bipartite" : "not bipartite";
  }

  private String pieces() {
    List<BigInteger> copies =
        graph.parts().stream().map(part -> new Returns(graph, part).index()).toList();
    if (copies.contains(BigInteger.ZERO)) {
      return "not connected, in infinitely many pieces";
    }
    BigInteger pieces = copies.stream().reduce(BigInteger.ZERO, BigInteger::add);
    return pieces.equals(BigInteger.ONE) ? "connected" : "not connected, in " + pieces + " pieces";
  }
}
