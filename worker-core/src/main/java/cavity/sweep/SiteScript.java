package cavity.sweep;

import cavity.interval.Exact;
import cavity.model.SiteWeights;
import cavity.sweep.MoveTable.Move;
import cavity.sweep.Multigraph.Ban;
import cavity.sweep.Multigraph.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Spins on sites. A site's register holds its spin. A site takes its spin, then weighs its links
 * and bans with earlier sites, and each site is summed over as soon as its last one is weighed.
 */
final class SiteScript implements Deed.Script {
  private static final int FREE = -1;

  private final SiteWeights weights;
  private final List<Exact> values;
  private final int q;
  private final boolean inHalves;
  private final Map<Integer, Integer> pins;
  private final Map<Integer, MoveTable> openings = new HashMap<>();
  private final Map<List<Integer>, MoveTable> bonds = new HashMap<>();
  private final Map<List<Integer>, MoveTable> bans = new HashMap<>();
  private final MoveTable closing;

  /** Each factor, under the last of its sites. */
  private final List<List<Deed>> factors = new ArrayList<>();

  /** Those that have come once, and are to come again. */
  private final List<Deed> halves = new ArrayList<>();

  /** For each site, how many of its factors are still to be weighed, and where the last one is. */
  private final int[] waiting;

  private final int[] lastNeeded;

  /** With {@code inHalves} each factor comes once more, when the first of its sites is closed. */
  SiteScript(SiteWeights weights, Multigraph graph, boolean inHalves) {
    this.inHalves = inHalves;
    this.weights = weights;
    values = WeightNames.values(weights);
    q = weights.spins().size();
    pins = graph.pins();
    waiting = new int[graph.sites()];
    lastNeeded = new int[graph.sites()];
    closing =
        new MoveTable(
            1,
            IntStream.range(0, q)
                .mapToObj(a -> new Move(List.of(a), List.of(0), inHalves ? List.of(a) : List.of()))
                .toList());
    for (int site = 0; site < graph.sites(); site++) {
      factors.add(new ArrayList<>(2));
    }
    graph.links().forEach(this::add);
    for (Ban ban : graph.bans()) {
      add(bans.computeIfAbsent(ban.spins(), this::ban), ban.sites());
    }
  }

  private void add(Link link) {
    List<Integer> ends =
        link.from() == link.to() ? List.of(link.from()) : List.of(link.from(), link.to());
    List<Integer> key = List.of(WeightNames.bond(weights, link.kind(), 0, 0), ends.size());
    add(bonds.computeIfAbsent(key, unused -> bond(link.kind(), ends.size())), ends);
  }

  private void add(MoveTable table, List<Integer> sites) {
    int last = Collections.max(sites);
    factors.get(last).add(new Deed(table, sites, List.of()));
    for (int site : sites) {
      waiting[site]++;
      lastNeeded[site] = Math.max(lastNeeded[site], last);
    }
  }

  /** The factors that free a register come first, which keeps the frontier small. */
  @Override
  public List<Deed> at(int site) {
    List<Deed> deeds = new ArrayList<>();
    MoveTable opening = openings.computeIfAbsent(pins.getOrDefault(site, FREE), this::opening);
    deeds.add(new Deed(opening, List.of(site), List.of()));
    closeIfDone(site, deeds);
    List<Deed> own = factors.set(site, List.of());
    own.sort(Comparator.comparingInt(factor -> lastNeeded[Collections.min(factor.sites())]));
    for (Deed factor : own) {
      deeds.add(factor);
      if (inHalves) {
        halves.add(factor);
      }
      for (int other : factor.sites()) {
        waiting[other]--;
        closeIfDone(other, deeds);
      }
    }
    return deeds;
  }

  private void closeIfDone(int site, List<Deed> deeds) {
    if (waiting[site] == 0) {
      for (Iterator<Deed> each = halves.iterator(); each.hasNext(); ) {
        Deed half = each.next();
        if (half.sites().contains(site)) {
          deeds.add(half);
          each.remove();
        }
      }
      deeds.add(new Deed(closing, List.of(site), List.of(site)));
    }
  }

  private MoveTable opening(int pin) {
    return new MoveTable(
        1,
        IntStream.range(0, q)
            .filter(a -> (pin == FREE || a == pin) && !values.get(a).isZero())
            .mapToObj(a -> new Move(List.of(0), List.of(a), List.of(a)))
            .toList());
  }

  private MoveTable bond(int kind, int ends) {
    Function<List<Integer>, Integer> name =
        spins -> WeightNames.bond(weights, kind, spins.get(0), spins.get(ends - 1));
    return new MoveTable(
        ends,
        words(ends).stream()
            .filter(spins -> !values.get(name.apply(spins)).isZero())
            .map(spins -> new Move(spins, spins, List.of(name.apply(spins))))
            .toList());
  }

  private MoveTable ban(List<Integer> banned) {
    return new MoveTable(
        banned.size(),
        words(banned.size()).stream()
            .filter(spins -> !spins.equals(banned))
            .map(spins -> new Move(spins, spins, List.of()))
            .toList());
  }

  private List<List<Integer>> words(int length) {
    List<List<Integer>> words = List.of(List.of());
    for (int i = 0; i < length; i++) {
      Outgrown.unless(words.size() * q <= MoveTable.LIMIT);
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> word : words) {
        for (int a = 0; a < q; a++) {
          List<Integer> next = new ArrayList<>(word);
          next.add(a);
          longer.add(next);
        }
      }
      words = longer;
    }
    return words;
  }
}
