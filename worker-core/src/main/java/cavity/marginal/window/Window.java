package cavity.marginal.window;

import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.lattice.Wall;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A finite part of the plane, as columns.
 *
 * @param columns from left to right, each a mask of the rows that have a site, the top row lowest
 * @param centre the origin's column
 * @param origin the origin's bit in it
 */
record Window(List<Long> columns, int centre, long origin) {
  private record Point(int x, int y) {
    List<Point> neighbours(int dim) {
      return List.of(
              new Point(x - 1, y), new Point(x + 1, y), new Point(x, y - 1), new Point(x, y + 1))
          .subList(0, 2 * dim);
    }
  }

  /**
   * The region's sites in a core, with the core's outer neighbours of one parity, less what is not
   * connected to the origin. The core is an ellipse twice as long as it is high. The region has
   * {@code height} of its rows: all below the origin, unless the region lies on both sides.
   */
  static Window of(Region region, int dim, int height, int parity) {
    long length = dim == 1 ? 2L * height + 1 : isTwoSided(region) ? height + 1 : 2L * height;
    Predicate<Point> inCore = p -> (long) p.x() * p.x() + 4L * p.y() * p.y() < length * length;
    Set<Point> sites = new HashSet<>(Set.of(new Point(0, 0)));
    Deque<Point> unexplored = new ArrayDeque<>(sites);
    while (!unexplored.isEmpty()) {
      for (Point p : unexplored.pop().neighbours(dim)) {
        boolean inWindow =
            inCore.test(p)
                || (((p.x() + p.y()) & 1) == parity && p.neighbours(dim).stream().anyMatch(inCore));
        if (inWindow
            && region.isFree(Arrays.copyOf(new int[] {p.x(), p.y()}, dim))
            && sites.add(p)) {
          unexplored.push(p);
        }
      }
    }
    return of(sites);
  }

  private static Window of(Set<Point> sites) {
    int top = sites.stream().mapToInt(Point::y).max().orElseThrow();
    TreeMap<Integer, Long> columns = new TreeMap<>();
    sites.forEach(p -> columns.merge(p.x(), 1L << (top - p.y()), (a, b) -> a | b));
    return new Window(List.copyOf(columns.values()), -columns.firstKey(), 1L << top);
  }

  private static boolean isTwoSided(Region region) {
    return region == Bulk.FULL || region == Bulk.SLIT;
  }

  /** How far along the last axis the lexicographic region's windows extend. */
  static int reach(int dim, int height) {
    return dim == 1 ? 2 * height + 1 : height;
  }

  /** The most rows that a standard region's windows have. */
  static int rows(Region region, int dim, int height) {
    if (dim == 1) {
      return 1;
    }
    if (region instanceof Wall wall && wall.axis() == dim && wall.side() < 0) {
      return Math.min(wall.k(), height) + 1;
    }
    return isTwoSided(region) ? height / 2 * 2 + 3 : region == Bulk.CHESS ? height + 2 : height + 1;
  }

  int rows() {
    return Long.SIZE - Long.numberOfLeadingZeros(columns.stream().reduce(0L, (a, b) -> a | b));
  }

  /** The column at this offset from the origin's; empty beyond the window. */
  long column(int x) {
    return centre + x < 0 || centre + x >= columns.size() ? 0 : columns.get(centre + x);
  }
}
