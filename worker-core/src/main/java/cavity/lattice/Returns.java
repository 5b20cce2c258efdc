package cavity.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The walks in one part of a cell that return to the same site of some cell. Each has an offset and
 * a length, and these pairs form a group. Euclid's algorithm, along one axis after another, leaves
 * a triangular basis of its offsets, and generators of the pairs with no offset.
 */
final class Returns {
  private final int dim;
  private final int[] distance;
  private final List<BigInteger[]> generators = new ArrayList<>();
  private List<BigInteger[]> withoutOffset = generators;
  private BigInteger index = BigInteger.ONE;

  Returns(Graph graph, List<Integer> part) {
    dim = graph.dim();
    distance = new int[graph.sites()];
    Place[] reached = new Place[graph.sites()];
    reached[part.get(0)] = graph.origin(part.get(0));
    for (int site : part) {
      for (int step = 0; step < graph.degree(site); step++) {
        Place next = graph.neighbour(reached[site], step);
        if (reached[next.site()] == null) {
          reached[next.site()] = next;
          distance[next.site()] = distance[site] + 1;
        }
        int length = distance[site] + 1 - distance[next.site()];
        generators.add(pair(next.seenFrom(reached[next.site()]), length));
      }
    }
    for (int axis = 0; axis < dim; axis++) {
      clear(axis);
    }
  }

  /** The fewest steps from the part's first site to this site of any cell. */
  int distance(int site) {
    return distance[site];
  }

  /** Whether one has an odd length, whatever its offset. */
  boolean hasOddWalk() {
    return hasOddLength(generators);
  }

  /** Whether one has an odd length and no offset. */
  boolean hasOddCycle() {
    return hasOddLength(withoutOffset);
  }

  /**
   * The index of the offsets in Z^dim, or 0 if it is infinite. So many separate copies of the part
   * lie in the infinite graph.
   */
  BigInteger index() {
    return index;
  }

  private BigInteger[] pair(Place offset, int length) {
    BigInteger[] pair = new BigInteger[dim + 1];
    for (int axis = 0; axis <= dim; axis++) {
      pair[axis] = BigInteger.valueOf(axis < dim ? offset.coordinate(axis) : length);
    }
    return pair;
  }

  private boolean hasOddLength(List<BigInteger[]> pairs) {
    return pairs.stream().anyMatch(pair -> pair[dim].testBit(0));
  }

  private void clear(int axis) {
    List<BigInteger[]> cleared = new ArrayList<>();
    BigInteger[] pivot = null;
    for (BigInteger[] pair : withoutOffset) {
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
    withoutOffset = cleared;
    index = pivot == null ? BigInteger.ZERO : index.multiply(pivot[axis].abs());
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
