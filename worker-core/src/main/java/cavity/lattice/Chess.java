package cavity.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds out whether a periodic graph is bipartite, and which of its sites are even.
 *
 * <p>A walk that returns to the same site of some cell has an offset and a length. These pairs form
 * a group, and the graph is bipartite unless one of them has no offset and an odd length. If
 * another has an odd length, its translation swaps the classes, so each site is even in half of the
 * cells.
 */
final class Chess {
  private Chess() {}

  /** By site, in how many of two cells it is even: 0, 1 or 2. Empty if there is an odd cycle. */
  static Optional<int[]> evenHalves(Graph graph) {
    int[] halves = new int[graph.sites()];
    Place[] reached = new Place[graph.sites()];
    int[] distance = new int[graph.sites()];
    for (List<Integer> part : graph.parts()) {
      reached[part.get(0)] = graph.origin(part.get(0));
      List<BigInteger[]> returns = new ArrayList<>();
      for (int site : part) {
        for (int step = 0; step < graph.degree(site); step++) {
          Place next = graph.neighbour(reached[site], step);
          if (reached[next.site()] == null) {
            reached[next.site()] = next;
            distance[next.site()] = distance[site] + 1;
          }
          int length = distance[site] + 1 - distance[next.site()];
          returns.add(pair(next.seenFrom(reached[next.site()]), graph.dim(), length));
        }
      }
      boolean swaps = hasOddLength(returns);
      if (hasOddLength(withoutOffset(returns, graph.dim()))) {
        return Optional.empty();
      }
      // Only the even sites need a tree, so they are the smaller class.
      long odd = part.stream().filter(site -> distance[site] % 2 == 1).count();
      int even = 2 * odd < part.size() ? 1 : 0;
      part.forEach(site -> halves[site] = swaps ? 1 : distance[site] % 2 == even ? 2 : 0);
    }
    return Optional.of(halves);
  }

  private static BigInteger[] pair(Place offset, int dim, int length) {
    BigInteger[] pair = new BigInteger[dim + 1];
    for (int axis = 0; axis <= dim; axis++) {
      pair[axis] = BigInteger.valueOf(axis < dim ? offset.coordinate(axis) : length);
    }
    return pair;
  }

  private static boolean hasOddLength(List<BigInteger[]> pairs) {
    return pairs.stream().anyMatch(pair -> pair[pair.length - 1].testBit(0));
  }

  /** Generators of the pairs with no offset, by Euclid's algorithm along one axis after another. */
  private static List<BigInteger[]> withoutOffset(List<BigInteger[]> generators, int dim) {
    List<BigInteger[]> rest = generators;
    for (int axis = 0; axis < dim; axis++) {
      List<BigInteger[]> cleared = new ArrayList<>();
      BigInteger[] pivot = null;
      for (BigInteger[] pair : rest) {
        BigInteger[] other = pair;
        while (other != null && other[axis].signum() != 0) {
          BigInteger[] remainder = pivot == null ? null : remainder(pivot, other, axis);
          pivot = other;
          other = remainder;
        }
        if (other != null) {
          cleared.add(other);
        }
      }
      rest = cleared;
    }
    return rest;
  }

  private static BigInteger[] remainder(BigInteger[] of, BigInteger[] by, int axis) {
    BigInteger times = of[axis].divide(by[axis]);
    BigInteger[] remainder = new BigInteger[of.length];
    for (int i = 0; i < of.length; i++) {
      remainder[i] = of[i].subtract(times.multiply(by[i]));
    }
    return remainder;
  }
}
