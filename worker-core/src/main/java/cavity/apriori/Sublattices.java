package cavity.apriori;

import cavity.lattice.Lattice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A periodic division of the spins into classes, by how many of each thing one period has.
 *
 * @param sites the sites of the lattice
 * @param sizes the spins of each class
 * @param links the pairs of spins that interact
 * @param stars for spins on edges, the sites by the classes of their edges, in ascending order
 */
record Sublattices(
    int sites, List<Integer> sizes, Map<Link, Integer> links, Map<List<Integer>, Integer> stars) {
  /** Two distinct spins, which may be of one class, and the number of the matrix between them. */
  record Link(int first, int second, int matrix) {
    static Link of(int one, int other, int matrix) {
      return new Link(Math.min(one, other), Math.max(one, other), matrix);
    }

    boolean isLoop() {
      return first == second;
    }
  }

  /** A colouring of the cells: that of the cell x has the digits f·x mod m, one for each form f. */
  record Period(int modulus, List<List<Integer>> forms) {
    int colours() {
      return forms.stream().mapToInt(form -> modulus).reduce(1, (a, b) -> a * b);
    }

    /** The colour at an offset from a cell of this colour. */
    int moved(int colour, List<Integer> offset) {
      int moved = 0;
      int place = 1;
      for (List<Integer> form : forms) {
        int digit = colour / place;
        for (int axis = 0; axis < offset.size(); axis++) {
          digit += form.get(axis) * offset.get(axis);
        }
        moved += place * Math.floorMod(digit, modulus);
        place *= modulus;
      }
      return moved;
    }
  }

  /** One class for each spin of the cell and each colour. */
  static Sublattices of(Couplings couplings, Period period) {
    List<Lattice.Bond> bonds = couplings.lattice().bonds();
    int cell = couplings.lattice().sites().size();
    int sites = period.colours() * cell;
    Map<Link, Integer> links = new LinkedHashMap<>();
    List<List<Integer>> edgesAt = new ArrayList<>();
    IntStream.range(0, sites).forEach(site -> edgesAt.add(new ArrayList<>()));
    int edges = period.colours() * bonds.size();
    for (int edge = 0; edge < edges; edge++) {
      int colour = edge / bonds.size();
      int kind = edge % bonds.size();
      Lattice.Bond bond = bonds.get(kind);
      int from = colour * cell + bond.from();
      int to = period.moved(colour, bond.offset()) * cell + bond.to();
      if (couplings.onEdges()) {
        edgesAt.get(from).add(edge);
        edgesAt.get(to).add(edge);
      } else {
        links.merge(Link.of(from, to, couplings.matrices().get(kind)), 1, Integer::sum);
      }
    }
    if (!couplings.onEdges()) {
      return new Sublattices(sites, Collections.nCopies(sites, 1), links, Map.of());
    }
    Map<List<Integer>, Integer> stars = new LinkedHashMap<>();
    for (List<Integer> star : edgesAt) {
      stars.merge(star, 1, Integer::sum);
      for (int i = 0; i < star.size(); i++) {
        for (int j = 0; j < i; j++) {
          links.merge(Link.of(star.get(i), star.get(j), 0), 1, Integer::sum);
        }
      }
    }
    return new Sublattices(sites, Collections.nCopies(edges, 1), links, stars);
  }

  int classes() {
    return sizes.size();
  }

  /** How many pairs of spins that interact are of one class, for each site. */
  double loops() {
    return links.keySet().stream().filter(Link::isLoop).mapToInt(links::get).sum() / (double) sites;
  }

  /** The coarser division in which each class has joined the one of this number. */
  Sublattices merged(IntUnaryOperator joins) {
    int[] joined = new int[IntStream.range(0, classes()).map(joins).max().orElse(-1) + 1];
    for (int i = 0; i < classes(); i++) {
      joined[joins.applyAsInt(i)] += sizes.get(i);
    }
    Map<Link, Integer> fewerLinks = new LinkedHashMap<>();
    links.forEach(
        (link, count) ->
            fewerLinks.merge(
                Link.of(joins.applyAsInt(link.first), joins.applyAsInt(link.second), link.matrix),
                count,
                Integer::sum));
    Map<List<Integer>, Integer> fewerStars = new LinkedHashMap<>();
    stars.forEach(
        (star, count) ->
            fewerStars.merge(
                star.stream().map(joins::applyAsInt).sorted().toList(), count, Integer::sum));
    return new Sublattices(sites, IntStream.of(joined).boxed().toList(), fewerLinks, fewerStars);
  }
}
