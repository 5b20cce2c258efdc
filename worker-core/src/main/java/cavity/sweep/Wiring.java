package cavity.sweep;

import cavity.model.EdgeWeights;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The gates of a model on a graph. Each gate is a pass over a vector, so a site's deeds are fused
 * into one, as long as its table stays small.
 */
final class Wiring {
  private static final int FUSED_MOVES = 1024;
  private static final int NONE = -1;

  private final Deed.Script script;
  private final Seats seats;
  private final int[] registers;
  private final BitSet taken = new BitSet();
  private final Map<List<Object>, Optional<MoveTable>> fused = new HashMap<>();
  private final Map<List<Object>, MoveTable> rearranged = new HashMap<>();

  Wiring(Weights weights, Multigraph graph, Seats seats) {
    this(weights, graph, seats, /* inHalves= */ false);
  }

  /** See {@link ChainSweep#inHalves}. */
  Wiring(Weights weights, Multigraph graph, Seats seats, boolean inHalves) {
    this.seats = seats;
    script =
        weights instanceof SiteWeights sites
            ? new SiteScript(sites, graph, inHalves)
            : new EdgeScript((EdgeWeights) weights, graph);
    registers = new int[graph.sites()];
    Arrays.fill(registers, NONE);
  }

  /** It must be asked for one site after another. */
  List<Gate> gatesOf(int site) {
    List<Gate> gates = new ArrayList<>();
    List<Deed> deeds = script.at(site);
    Deed open = deeds.get(0);
    for (Deed next : deeds.subList(1, deeds.size())) {
      Optional<Deed> both = fuse(open, next);
      if (both.isEmpty()) {
        gates.add(seat(open));
      }
      open = both.orElse(next);
    }
    gates.add(seat(open));
    return gates;
  }

  private Optional<Deed> fuse(Deed first, Deed second) {
    List<Integer> sites = new ArrayList<>(first.sites());
    List<Integer> places = new ArrayList<>();
    for (Integer site : second.sites()) {
      if (!sites.contains(site)) {
        sites.add(site);
      }
      places.add(sites.indexOf(site));
    }
    List<Integer> closed = new ArrayList<>(first.closed());
    closed.addAll(second.closed());
    MoveTable a = first.table();
    MoveTable b = second.table();
    int most = Math.max(FUSED_MOVES, Math.max(a.moves().size(), b.moves().size()));
    return fused
        .computeIfAbsent(List.of(a, b, places), unused -> a.then(b, places, most))
        .map(table -> new Deed(table, sites, closed));
  }

  /** A site that is opened and closed by one gate needs no register. */
  private Gate seat(Deed deed) {
    List<Integer> sites = deed.sites();
    Map<Integer, Integer> reads = new TreeMap<>();
    List<Integer> freed = new ArrayList<>();
    for (int c = 0; c < sites.size(); c++) {
      int register = registers[sites.get(c)];
      if (register != NONE) {
        reads.put(register, c);
        if (deed.closed().contains(sites.get(c))) {
          freed.add(register);
          taken.clear(register);
        }
      }
    }
    Map<Integer, Integer> writes = new HashMap<>();
    for (int c = 0; c < sites.size(); c++) {
      if (!deed.closed().contains(sites.get(c))) {
        int register = registerOf(sites.get(c), freed);
        writes.put(register, c);
        reads.putIfAbsent(register, NONE);
      }
    }
    List<Integer> read = List.copyOf(reads.values());
    List<Integer> written = new ArrayList<>();
    reads.keySet().forEach(register -> written.add(writes.getOrDefault(register, NONE)));
    MoveTable table =
        rearranged.computeIfAbsent(
            List.of(deed.table(), read, written), unused -> deed.table().rearranged(read, written));
    return new Gate(List.copyOf(reads.keySet()), table);
  }

  private int registerOf(int site, List<Integer> freed) {
    if (registers[site] == NONE) {
      int register = seats.choose(site, taken, freed);
      Outgrown.unless(register < Seats.MOST && !taken.get(register));
      registers[site] = register;
      taken.set(register);
    }
    return registers[site];
  }
}
