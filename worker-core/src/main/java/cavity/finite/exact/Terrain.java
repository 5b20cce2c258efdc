package cavity.finite.exact;

import static java.util.Objects.requireNonNull;

import cavity.finite.FiniteMethod;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattice;
import cavity.lattice.Piece;
import cavity.model.Block;
import cavity.sweep.Multigraph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that ties a model's sites together: bonds, diagonals and forbidden patterns.
 *
 * @param graph with the diagonals, if they interact
 */
record Terrain(
    FiniteGraph graph, @Nullable Piece piece, boolean hasDiagonals, List<Block> forbidden)
    implements Serializable {
  static Terrain of(Lattice lattice, boolean hasDiagonals, List<Block> forbidden) {
    FiniteGraph graph =
        hasDiagonals
            ? FiniteMethod.withDiagonals(requireNonNull(lattice.piece()))
            : lattice.graph().withoutNames();
    return new Terrain(graph, lattice.piece(), hasDiagonals, forbidden);
  }

  /** The simple graph of the sites that share a factor. */
  FiniteGraph contacts() {
    IntStream.Builder ends = IntStream.builder();
    for (int edge = 0; edge < graph.edges(); edge++) {
      ends.add(graph.from(edge)).add(graph.to(edge));
    }
    for (Multigraph.Ban ban : bans(IntStream.range(0, graph.sites()).toArray())) {
      for (int i = 0; i < ban.sites().size(); i++) {
        for (int j = 0; j < i; j++) {
          ends.add(ban.sites().get(i)).add(ban.sites().get(j));
        }
      }
    }
    return FiniteGraph.of(graph.sites(), List.of(), ends.build().toArray());
  }

  /** With each site at its place. A link's number is that of its edge. */
  Multigraph numbered(int[] places) {
    List<Multigraph.Link> links = new ArrayList<>(graph.edges());
    for (int edge = 0; edge < graph.edges(); edge++) {
      int kind = hasDiagonals && graph.kind(edge) >= 2 ? Multigraph.DIAGONAL : graph.kind(edge);
      links.add(new Multigraph.Link(places[graph.from(edge)], places[graph.to(edge)], kind));
    }
    return new Multigraph(graph.sites(), links, bans(places), Map.of());
  }

  private List<Multigraph.Ban> bans(int[] places) {
    List<Multigraph.Ban> bans = new ArrayList<>();
    for (Block block : forbidden) {
      for (int corner = 0; corner < graph.sites(); corner++) {
        ban(block, corner, places).ifPresent(bans::add);
      }
    }
    return bans;
  }

  /**
   * A pattern counts only where all of it lies in the piece. Round a narrow torus it may meet
   * itself, and cannot occur if it then asks one site for two spins.
   */
  private Optional<Multigraph.Ban> ban(Block block, int corner, int[] places) {
    Piece box = requireNonNull(piece);
    Map<Integer, Integer> spins = new HashMap<>();
    for (int at = 0; at < block.spins().size(); at++) {
      List<Integer> offset = List.of(at % block.width(), at / block.width());
      int site = box.shifted(corner, offset.subList(0, box.sides().size()));
      int spin = block.spins().get(at);
      if (site < 0
          || (spin != Block.ANY && spins.computeIfAbsent(places[site], key -> spin) != spin)) {
        return Optional.empty();
      }
    }
    List<Integer> sites = spins.keySet().stream().sorted().toList();
    return Optional.of(new Multigraph.Ban(sites, sites.stream().map(spins::get).toList()));
  }
}
