package cavity.finite.exact;

import cavity.lattice.FiniteGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A breadth-first search of a whole graph, and the orders that follow from it. */
final class Ripple {
  private static final int UNSEEN = -2;
  private static final int ROOT = -1;

  private final FiniteGraph graph;
  private final int[] order;
  private final int[] parents;
  private int count;

  /**
   * Spreads from a row of sites at once, and then through the other connected parts.
   *
   * @param starts all sites. A further part starts with its first among them
   */
  Ripple(FiniteGraph graph, int[] row, int[] starts) {
    this.graph = graph;
    order = new int[graph.sites()];
    parents = new int[graph.sites()];
    Arrays.fill(parents, UNSEEN);
    spread(row);
    for (int start : starts) {
      if (parents[start] == UNSEEN) {
        spread(start);
      }
    }
  }

  private void spread(int... row) {
    int next = count;
    for (int site : row) {
      reach(site, ROOT);
    }
    for (; next < count; next++) {
      int site = order[next];
      for (int step = 0; step < graph.degree(site); step++) {
        if (parents[graph.neighbour(site, step)] == UNSEEN) {
          reach(graph.neighbour(site, step), site);
        }
      }
    }
  }

  private void reach(int site, int parent) {
    parents[site] = parent;
    order[count++] = site;
  }

  /** The sites as they were reached. From one side of a grid, that is row by row. */
  int[] order() {
    return order;
  }

  /** A shortest path from a site back to where its part started. */
  int[] pathFrom(int site) {
    return IntStream.iterate(site, each -> each != ROOT, each -> parents[each]).toArray();
  }

  /**
   * Depth first through the search's tree, small branches first. A tree's frontier is then log n.
   */
  int[] byBranches() {
    int[] sizes = new int[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      int site = order[i];
      sizes[site]++;
      if (parents[site] != ROOT) {
        sizes[parents[site]] += sizes[site];
      }
    }
    int[] places = new int[order.length];
    int[] result = new int[order.length];
    int free = 0;
    for (int site : order) {
      if (parents[site] == ROOT) {
        places[site] = free;
        free += sizes[site];
      }
      result[places[site]] = site;
      int place = places[site] + 1;
      for (int child : children(site, sizes)) {
        places[child] = place;
        place += sizes[child];
      }
    }
    return result;
  }

  private int[] children(int site, int[] sizes) {
    return IntStream.range(0, graph.degree(site))
        .mapToObj(step -> graph.neighbour(site, step))
        .filter(other -> parents[other] == site)
        .sorted(Comparator.comparingInt(child -> sizes[child]))
        .mapToInt(child -> child)
        .toArray();
  }
}
