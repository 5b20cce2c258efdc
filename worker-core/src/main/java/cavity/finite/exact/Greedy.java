package cavity.finite.exact;

import cavity.lattice.FiniteGraph;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * Orders a graph by always taking the neighbour of the finished sites that widens the frontier
 * least. Of equals it takes the one with the most finished neighbours.
 */
final class Greedy {
  /** How further ties are broken. */
  enum Tie {
    OLDEST,
    NEWEST,
    RANDOM
  }

  /** A site as it stood when it was offered. A later offer of the same site is a better one. */
  private record Offer(int site, int growth, int contacts, long turn) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      if (growth != other.growth) {
        return Integer.compare(growth, other.growth);
      }
      return contacts != other.contacts
          ? Integer.compare(other.contacts, contacts)
          : Long.compare(turn, other.turn);
    }
  }

  private final FiniteGraph graph;
  private final Tie tie;
  private final Random random;
  private final PriorityQueue<Offer> offers = new PriorityQueue<>();
  private final boolean[] isDone;

  /** By site: its neighbours that are not done, and the finished sites that wait for it alone. */
  private final int[] open;

  private final int[] frees;
  private int width;
  private long turns;

  private Greedy(FiniteGraph graph, Tie tie, Random random) {
    this.graph = graph;
    this.tie = tie;
    this.random = random;
    isDone = new boolean[graph.sites()];
    open = new int[graph.sites()];
    frees = new int[graph.sites()];
    Arrays.setAll(open, graph::degree);
  }

  /**
   * The order for a simple graph; or nothing, as soon as its frontier is too wide.
   *
   * @param starts all sites. A connected part starts with its first among them
   */
  static Optional<int[]> order(FiniteGraph graph, int[] starts, Tie tie, Random random) {
    Greedy greedy = new Greedy(graph, tie, random);
    int[] order = new int[graph.sites()];
    int count = 0;
    for (int start : starts) {
      greedy.offer(start);
      while (!greedy.offers.isEmpty()) {
        int site = greedy.offers.remove().site();
        if (!greedy.isDone[site]) {
          greedy.take(site);
          order[count++] = site;
        }
        if (greedy.width > Orders.WIDEST) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(order);
  }

  private void take(int site) {
    isDone[site] = true;
    width += (open[site] > 0 ? 1 : 0) - frees[site];
    if (open[site] == 1) {
      creditLastNeighbour(site);
    }
    for (int step = 0; step < graph.degree(site); step++) {
      int other = graph.neighbour(site, step);
      open[other]--;
      if (!isDone[other]) {
        offer(other);
      } else if (open[other] == 1) {
        creditLastNeighbour(other);
      }
    }
  }

  private void creditLastNeighbour(int site) {
    for (int step = 0; step < graph.degree(site); step++) {
      int other = graph.neighbour(site, step);
      if (!isDone[other]) {
        frees[other]++;
        offer(other);
      }
    }
  }

  private void offer(int site) {
    long turn =
        switch (tie) {
          case OLDEST -> ++turns;
          case NEWEST -> --turns;
          case RANDOM -> random.nextInt();
        };
    int growth = (open[site] > 0 ? 1 : 0) - frees[site];
    offers.add(new Offer(site, growth, graph.degree(site) - open[site], turn));
  }
}
