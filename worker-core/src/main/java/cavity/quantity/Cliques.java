package cavity.quantity;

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

/**
 * Covers a lattice with cliques: sets of sites that are all neighbours of each other. Each clique
 * has a share, like all its translates, and the shares of those that hold a site add up to 1.
 */
final class Cliques {
  private final Graph graph;
  private final List<Set<Place>> around;

  /** By site of the cell, what its cliques so far lack of 1. */
  private final Rational[] open;

  private Cliques(Lattice lattice) {
    graph = new Graph(lattice);
    around =
        IntStream.range(0, graph.sites()).mapToObj(site -> Set.copyOf(neighbours(site))).toList();
    open = new Rational[graph.sites()];
    Arrays.fill(open, Rational.ONE);
  }

  /** By size, the sum of the cliques' shares for each site of the lattice. */
  static Map<Integer, Rational> cover(Lattice lattice) {
    Cliques cliques = new Cliques(lattice);
    Map<Integer, Rational> shares = new TreeMap<>();
    while (cliques.openSites().findAny().isPresent()) {
      List<Place> clique = cliques.propose();
      shares.merge(clique.size(), cliques.take(clique).times(lattice.perSite(1)), Rational::plus);
    }
    return shares;
  }

  /** The check. It gives a clique the greatest share that covers no site too often. */
  private Rational take(List<Place> clique) {
    if (!IntStream.range(0, clique.size())
        .allMatch(i -> meetsAll(clique.get(i), clique.subList(0, i)))) {
      throw new IllegalStateException("not a clique: " + clique);
    }
    Map<Integer, Long> times =
        clique.stream().collect(Collectors.groupingBy(Place::site, Collectors.counting()));
    Rational share =
        Collections.min(
            times.entrySet().stream()
                .map(each -> open[each.getKey()].over(Rational.of(each.getValue())))
                .toList());
    clique.forEach(place -> open[place.site()] = open[place.site()].minus(share));
    return share;
  }

  private boolean meetsAll(Place place, List<Place> others) {
    return others.stream().allMatch(one -> around.get(one.site()).contains(place.seenFrom(one)));
  }

  /** A large clique of open sites, at the one that has the least choice. */
  private List<Place> propose() {
    int site = openSites().boxed().min(Comparator.comparingInt(this::choice)).orElseThrow();
    List<Place> near = neighbours(site).stream().filter(this::isOpen).toList();
    List<Place> best = List.of(graph.origin(site));
    for (Place second : near) {
      List<Place> clique = new ArrayList<>(List.of(graph.origin(site), second));
      for (Place next : near) {
        if (meetsAll(next, clique)) {
          clique.add(next);
        }
      }
      best = clique.size() > best.size() ? clique : best;
    }
    return best;
  }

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
