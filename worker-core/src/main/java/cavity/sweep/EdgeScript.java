package cavity.sweep;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.sweep.MoveTable.Move;
import cavity.sweep.Multigraph.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Spins on edges. A site's weight depends only on how many of its edges have each spin, so its
 * register holds that tally of its edges so far. Spins that change no weight of a site are not
 * counted: for matchings the tally says whether the site is covered. A site gives spins to its
 * edges to later sites, and is then closed.
 */
final class EdgeScript implements Deed.Script {
  private static final int FREE = -1;

  /**
   * The most weights in all the arrivals. They grow as the cube of the degree if edges interact.
   */
  private static final int MOST_FACTORS = 200_000;

  private final EdgeWeights weights;
  private final Multigraph graph;
  private final List<Exact> values;
  private final int q;
  private final Map<List<List<Integer>>, Tallies> known = new HashMap<>();
  private final Map<List<Object>, MoveTable> tables = new HashMap<>();

  /** The numbers of the links, under the first of their sites. */
  private final List<List<Integer>> links = new ArrayList<>();

  /** For each site, the tallies that it can have by now. */
  private final List<Tallies> tallies;

  private int factors;

  EdgeScript(EdgeWeights weights, Multigraph graph) {
    this.weights = weights;
    this.graph = graph;
    values = WeightNames.values(weights);
    q = weights.spins().size();
    Tallies none = known.computeIfAbsent(List.of(Collections.nCopies(q, 0)), Tallies::new);
    tallies = new ArrayList<>(Collections.nCopies(graph.sites(), none));
    for (int site = 0; site < graph.sites(); site++) {
      links.add(new ArrayList<>(2));
    }
    for (int number = 0; number < graph.links().size(); number++) {
      Link link = graph.links().get(number);
      links.get(Math.min(link.from(), link.to())).add(number);
    }
  }

  @Override
  public List<Deed> at(int site) {
    List<Deed> deeds = new ArrayList<>();
    for (int number : links.get(site)) {
      Link link = graph.links().get(number);
      int other = Math.max(link.from(), link.to());
      int pin = graph.pins().getOrDefault(number, FREE);
      Tallies here = tallies.get(site);
      tallies.set(site, here.next());
      Tallies there = tallies.get(other);
      tallies.set(other, there.next());
      boolean isLoop = other == site;
      MoveTable table =
          tables.computeIfAbsent(
              List.of(here, there, pin, isLoop), unused -> edge(here, there, pin, isLoop));
      deeds.add(new Deed(table, isLoop ? List.of(site) : List.of(site, other), List.of()));
    }
    Tallies last = tallies.get(site);
    MoveTable closing = tables.computeIfAbsent(List.of(last), unused -> closing(last));
    deeds.add(new Deed(closing, List.of(site), List.of(site)));
    return deeds;
  }

  /** A loop arrives twice at one site. */
  private MoveTable edge(Tallies here, Tallies there, int pin, boolean isLoop) {
    Outgrown.unless((long) q * here.list.size() * there.list.size() <= MoveTable.LIMIT);
    List<Move> moves = new ArrayList<>();
    for (int a = 0; a < q; a++) {
      if (pin != FREE && a != pin) {
        continue;
      }
      for (Arrival one : here.arrivals(a)) {
        for (Arrival two : there.arrivals(a)) {
          List<Integer> product = new ArrayList<>(List.of(a));
          product.addAll(one.product);
          product.addAll(two.product);
          if (!isLoop) {
            moves.add(new Move(List.of(one.from, two.from), List.of(one.to, two.to), product));
          } else if (one.to == two.from) {
            moves.add(new Move(List.of(one.from), List.of(two.to), product));
          }
        }
      }
    }
    return new MoveTable(isLoop ? 1 : 2, moves);
  }

  private MoveTable closing(Tallies last) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < last.list.size(); i++) {
      List<Integer> product =
          weights.vertex().isEmpty()
              ? List.of()
              : List.of(WeightNames.vertex(weights, last.list.get(i).get(1)));
      if (isAllowed(product)) {
        moves.add(new Move(List.of(i), List.of(0), product));
      }
    }
    return new MoveTable(1, moves);
  }

  private boolean isAllowed(List<Integer> product) {
    return product.stream().noneMatch(name -> values.get(name).isZero());
  }

  private boolean interact(int a, int b) {
    return !weights.pair().at(a, b).equals(Rational.ONE);
  }

  /** The weights that an edge of this spin adds to a site with this tally. */
  private List<Integer> pairs(List<Integer> tally, int a) {
    List<Integer> product = new ArrayList<>();
    for (int b = 0; b < q; b++) {
      int times = interact(a, b) ? tally.get(b) : 0;
      product.addAll(Collections.nCopies(times, WeightNames.pair(weights, a, b)));
    }
    return product;
  }

  /** The tally after one more edge, unless the site's weight is then bound to be zero. */
  private Optional<List<Integer>> after(List<Integer> tally, int a) {
    List<Exact> vertex = weights.vertex();
    boolean hasVertex = !vertex.isEmpty();
    List<Integer> next = new ArrayList<>(tally);
    if ((hasVertex && a == 1) || IntStream.range(0, q).anyMatch(b -> interact(a, b))) {
      next.set(a, tally.get(a) + 1);
    }
    boolean isLost =
        values.get(a).isZero()
            || !isAllowed(pairs(tally, a))
            || (hasVertex && vertex.stream().skip(next.get(1)).allMatch(Exact::isZero));
    return isLost ? Optional.empty() : Optional.of(next);
  }

  /** What an edge does to the register of one of its sites. */
  private record Arrival(int from, int to, List<Integer> product) {}

  /** The tallies that so many edges can have. A register holds a place in this list. */
  private final class Tallies {
    private final List<List<Integer>> list;
    private final List<List<Arrival>> arrivals = new ArrayList<>();
    private Tallies next = this;

    Tallies(List<List<Integer>> list) {
      this.list = list;
    }

    /** Those of one more edge. */
    Tallies next() {
      if (arrivals.isEmpty()) {
        Map<List<Integer>, Integer> places = new LinkedHashMap<>();
        for (int a = 0; a < q; a++) {
          arrivals.add(new ArrayList<>());
          for (int i = 0; i < list.size(); i++) {
            Optional<List<Integer>> tally = after(list.get(i), a);
            if (tally.isPresent()) {
              int place = places.computeIfAbsent(tally.get(), unused -> places.size());
              List<Integer> product = pairs(list.get(i), a);
              factors += product.size();
              Outgrown.unless(factors <= MOST_FACTORS);
              arrivals.get(a).add(new Arrival(i, place, product));
            }
          }
        }
        next = known.computeIfAbsent(List.copyOf(places.keySet()), Tallies::new);
        Outgrown.unless(known.size() <= Seats.MOST);
      }
      return next;
    }

    /** They are known once {@link #next} has been called. */
    List<Arrival> arrivals(int spin) {
      return arrivals.get(spin);
    }
  }
}
