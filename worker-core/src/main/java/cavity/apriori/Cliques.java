package cavity.apriori;

import cavity.interval.Rational;
import cavity.lattice.Graph;
import cavity.lattice.Lattice;
import cavity.lattice.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Covers a lattice with cliques: sets of sites that are all neighbours of each other. Each clique
 * has a share, like all its translates, and the shares of those that hold a site add up to 1.
 */
final class Cliques {
  private final Graph graph;
  private final List<Set<Place>> around;

  /** By site of the cell, what its cliques so far lack of 1. */
  private final Rational[] open;

  /** By size, the sum of the cliques' shares for each site of the lattice. */
  private final Map<Integer, Rational> shares = new TreeMap<>();

  /** With {@code evenly}, all the largest cliques start with equal shares. The rest is greedy. */
  private Cliques(Graph graph, boolean evenly) {
    this.graph = graph;
    around =
        IntStream.range(0, graph.sites()).mapToObj(site -> Set.copyOf(neighbours(site))).toList();
    open = new Rational[graph.sites()];
    Arrays.fill(open, Rational.ONE);
    if (evenly) {
      take(largest(openSites()));
    }
    while (openSites().findAny().isPresent()) {
      int site = openSites().boxed().min(Comparator.comparingInt(this::choice)).orElseThrow();
      take(largest(IntStream.of(site)).subList(0, 1));
    }
  }

  /** The {@link #shares} of the cover that needs fewer cliques. */
  static Map<Integer, Rational> cover(Lattice lattice) {
    Graph graph = new Graph(lattice);
    return Stream.of(true, false)
        .map(evenly -> new Cliques(graph, evenly).shares)
        .min(
            Comparator.comparing(
                each -> each.values().stream().reduce(Rational.ZERO, Rational::plus)))
        .orElseThrow();
  }

  /** The check. It gives each clique the same share, the greatest that covers no site too often. */
  private void take(List<List<Place>> cliques) {
    Map<Integer, Long> times =
        cliques.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Place::site, Collectors.counting()));
    Rational share =
        Collections.min(
            times.entrySet().stream()
                .map(each -> open[each.getKey()].over(Rational.of(each.getValue())))
                .toList());
    times.forEach((site, count) -> open[site] = open[site].minus(share.times(Rational.of(count))));
    Rational perSite = share.over(Rational.of(graph.sites()));
    for (List<Place> clique : cliques) {
      for (int i = 0; i < clique.size(); i++) {
        Place last = clique.get(i);
        if (!clique.subList(0, i).stream().allMatch(other -> meet(other, last))) {
          throw new IllegalStateException("not a clique: " + clique);
        }
      }
      shares.merge(clique.size(), perSite, Rational::plus);
    }
  }

  private boolean meet(Place one, Place other) {
    return around.get(one.site()).contains(other.seenFrom(one));
  }

  /** The largest cliques of open sites that start at one of these. */
  private List<List<Place>> largest(IntStream starts) {
    List<List<Place>> found = new ArrayList<>();
    starts.forEach(
        site ->
            extend(
                List.of(graph.origin(site)),
                neighbours(site).stream().filter(this::isOpen).toList(),
                found));
    return found;
  }

  /** Adds candidates, which all meet the whole clique, while it may become as large as any. */
  private void extend(List<Place> clique, List<Place> candidates, List<List<Place>> found) {
    if (clique.size() > size(found)) {
      found.clear();
    }
    if (clique.size() >= size(found)) {
      found.add(clique);
    }
    int all = candidates.size();
    for (int i = 0; i < all && clique.size() + all - i >= size(found); i++) {
      Place next = candidates.get(i);
      extend(
          Stream.concat(clique.stream(), Stream.of(next)).toList(),
          candidates.subList(i + 1, all).stream().filter(other -> meet(next, other)).toList(),
          found);
    }
  }

  private static int size(List<List<Place>> found) {
    return found.isEmpty() ? 0 : found.get(0).size();
  }

  /** How many of a site's neighbours are open. */
  private int choice(int site) {
    int choice = 0;
    for (Place place : around.get(site)) {
      choice += isOpen(place) ? 1 : 0;
    }
    return choice;
  }

  private IntStream openSites() {
    return IntStream.range(0, open.length).filter(site -> open[site].signum() > 0);
  }

  private boolean isOpen(Place place) {
    return open[place.site()].signum() > 0;
  }

  private List<Place> neighbours(int site) {
    return IntStream.range(0, graph.degree(site))
        .mapToObj(step -> graph.step(site, step).to())
        .toList();
  }
}
