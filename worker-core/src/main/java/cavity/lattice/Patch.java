package cavity.lattice;

import cavity.plan.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link Ball} of any periodic graph: the sites within a number of steps of one site, with a
 * table of their neighbours. They are numbered by distance, so the centre is 0.
 */
public final class Patch {
  private final int width;
  private final List<Place> places = new ArrayList<>();

  /** By distance: how many sites are no further. */
  private final int[] within;

  private final int[] neighbours;
  private final int[] sites;

  public Patch(Graph graph, int site, int radius) {
    this(graph, site, radius, Integer.MAX_VALUE);
  }

  /** Stops at the first radius at which it has more than {@code enough} sites. */
  public Patch(Graph graph, int site, int radius, int enough) {
    width = graph.maxDegree();
    Map<Place, Integer> numbers = new HashMap<>(Map.of(graph.origin(site), 0));
    places.add(graph.origin(site));
    int[] table = new int[0];
    int[] sizes = new int[radius + 1];
    int distance = 0;
    for (int v = 0; ; distance++) {
      sizes[distance] = size();
      boolean isLast = distance == radius || size() > enough;
      table = Arrays.copyOf(table, Math.multiplyExact(size() + 1, width));
      for (; v < sizes[distance]; v++) {
        Cancellation.poll();
        for (int step = 0; step < graph.degree(places.get(v).site()); step++) {
          Place next = graph.neighbour(places.get(v), step);
          Integer known = isLast ? numbers.get(next) : numbers.putIfAbsent(next, size());
          table[v * width + step] = known == null ? size() : known;
          if (known == null && !isLast) {
            places.add(next);
          }
        }
      }
      if (isLast) {
        break;
      }
    }
    Arrays.fill(table, size() * width, table.length, size());
    neighbours = table;
    sites = places.stream().mapToInt(Place::site).toArray();
    within = Arrays.copyOf(sizes, distance + 1);
  }

  /** About the heap that it takes for each site, while it is made. */
  public static double bytesPerSite(Graph graph) {
    return 120 + Integer.BYTES * (graph.dim() + 2 * graph.maxDegree());
  }

  /** About the time that it takes to make one, and a kernel's tables for its sites. */
  public static double seconds(Graph graph, int radius) {
    return graph.spread().sites(radius) * graph.maxDegree() * 3e-7;
  }

  public int size() {
    return places.size();
  }

  public int radius() {
    return within.length - 1;
  }

  /** How many sites are within this many steps of the centre. */
  public int within(int distance) {
    return within[distance];
  }

  public Place place(int v) {
    return places.get(v);
  }

  /** The number of v within its cell. */
  public int site(int v) {
    return sites[v];
  }

  /** The neighbour's number. All that lies outside is {@link #size}, and leads only to itself. */
  public int neighbour(int v, int step) {
    return neighbours[v * width + step];
  }

  /** By number, whether the region leaves a site free. Its root must be the centre. */
  public boolean[] free(Rooted rooted) {
    boolean[] free = new boolean[size() + 1];
    for (int v = 0, distance = 0; v < size(); v++) {
      distance += v == within[distance] ? 1 : 0;
      free[v] = !rooted.pins(places.get(v), distance);
    }
    return free;
  }
}
