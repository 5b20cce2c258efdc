package cavity.marginal.tree.finite;

import cavity.lattice.FiniteGraph;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose sites are numbered in the order in which they are removed, <b>hubs first</b>: each
 * has the greatest degree among those that are left. So no later tree meets a hub, and what is left
 * soon falls into small parts, whose trees are exact. It is all that a task needs of the graph.
 */
final class Ranking implements Serializable {
  /** A card's length is a multiple of 2 to this power. */
  static final int CARD_BITS = 2;

  /** About the steps that a core's own cache holds. */
  private static final int CACHED_STEPS = 100_000;

  /** By site, where its steps begin. */
  final int[] first;

  /** By step: the site that it reaches, the step that returns, and the kind of its bond. */
  final int[] target;

  final int[] back;
  final short[] kind;

  /** By site, a bound on every degree in the graph of that site and the later ones. */
  final int[] greatestDegree;

  /** By its number in the given graph, a site's number here. */
  final int[] rank;

  /** By site, where its card begins. */
  private final int[] cardOf;

  private transient int @Nullable [] cards;

  Ranking(FiniteGraph graph) {
    int sites = graph.sites();
    greatestDegree = new int[sites];
    rank = new int[sites];
    int[] order = hubsFirst(graph);
    first = new int[sites + 1];
    cardOf = new int[sites + 1];
    int[] stepOfEnd = new int[2 * graph.edges()];
    for (int v = 0; v < sites; v++) {
      first[v + 1] = first[v] + graph.degree(order[v]);
      cardOf[v + 1] = cardOf[v] + (((graph.degree(order[v]) >> CARD_BITS) + 1) << CARD_BITS);
      for (int step = first[v]; step < first[v + 1]; step++) {
        stepOfEnd[graph.end(order[v], step - first[v])] = step;
      }
    }
    target = new int[stepOfEnd.length];
    back = new int[stepOfEnd.length];
    kind = new short[stepOfEnd.length];
    for (int end = 0; end < stepOfEnd.length; end++) {
      int step = stepOfEnd[end];
      target[step] = rank[end % 2 == 0 ? graph.to(end / 2) : graph.from(end / 2)];
      back[step] = stepOfEnd[end ^ 1];
      kind[step] = (short) graph.kind(end / 2);
    }
  }

  /**
   * Fills {@link #rank} and {@link #greatestDegree}, and returns the order. A site waits in the
   * list of the degree that it had when it was last looked at, so the time is linear.
   */
  private int[] hubsFirst(FiniteGraph graph) {
    int[] degree = new int[graph.sites()];
    int[] next = new int[graph.sites()];
    int[] head = new int[graph.maxDegree() + 1];
    Arrays.fill(head, -1);
    for (int site = graph.sites() - 1; site >= 0; site--) {
      degree[site] = graph.degree(site);
      next[site] = head[degree[site]];
      head[degree[site]] = site;
    }
    int[] order = new int[graph.sites()];
    int removed = 0;
    for (int greatest = graph.maxDegree(); greatest >= 0; greatest--) {
      while (head[greatest] >= 0) {
        int site = head[greatest];
        head[greatest] = next[site];
        if (degree[site] < greatest) {
          next[site] = head[degree[site]];
          head[degree[site]] = site;
          continue;
        }
        greatestDegree[removed] = greatest;
        rank[site] = removed;
        order[removed++] = site;
        for (int step = 0; step < graph.degree(site); step++) {
          degree[graph.neighbour(site, step)]--;
        }
      }
    }
    return order;
  }

  int sites() {
    return rank.length;
  }

  int card(int site) {
    return cardOf[site];
  }

  /** For each site a card: its degree, and where the cards of its neighbours begin. */
  synchronized int[] cards() {
    if (cards == null) {
      cards = new int[cardOf[sites()]];
      for (int site = 0; site < sites(); site++) {
        cards[cardOf[site]] = first[site + 1] - first[site];
        for (int step = first[site]; step < first[site + 1]; step++) {
          cards[cardOf[site] + 1 + step - first[site]] = cardOf[target[step]];
        }
      }
    }
    return cards;
  }

  boolean hasLoop(int site) {
    for (int step = first[site]; step < first[site + 1]; step++) {
      if (target[step] == site) {
        return true;
      }
    }
    return false;
  }

  boolean isCached() {
    return target.length <= CACHED_STEPS;
  }

  /** Its own size, and that of a tree's marks. */
  double bytes() {
    return 36.0 * sites() + 14.0 * target.length;
  }
}
