package cavity.marginal.tree.finite;

import static java.util.Objects.requireNonNull;

import cavity.apriori.Memo;
import cavity.finite.FiniteMethod;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattice;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import cavity.marginal.Reduced;
import cavity.marginal.SafeSpin;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;

/** The graph that a model's trees walk, and what is known of their sizes. All rounds share it. */
final class Grove {
  /** What a root costs besides its nodes: logarithms and intervals. */
  private static final double NODES_OF_A_ROOT = 15;

  private static final Memo<Ground, Grove> LATEST = new Memo<>(1, Grove::new);

  private final Ranking ranking;
  private final int kinds;
  private final Map<String, TreeSizes> sizes = new ConcurrentHashMap<>();

  private record Ground(Lattice lattice, boolean hasDiagonals, boolean isLineGraph) {
    FiniteGraph graph() {
      if (hasDiagonals) {
        return FiniteMethod.withDiagonals(requireNonNull(lattice.piece()));
      }
      return isLineGraph ? lattice.graph().lineGraph() : lattice.graph();
    }
  }

  private Grove(Ground ground) {
    FiniteGraph graph = ground.graph();
    ranking = new Ranking(graph);
    kinds = graph.kinds();
  }

  static Grove of(Model model) {
    return LATEST.of(
        new Ground(model.lattice(), FiniteMethod.hasDiagonals(model), needsLineGraph(model)));
  }

  /** Spins on the edges are spins on the line graph. Dimers have a rule of their own. */
  static boolean needsLineGraph(Model model) {
    return model.typed() instanceof EdgeWeights && !Gas.amountsToGas(model);
  }

  /** The plan for models that all stand on this graph. */
  SiteRanges plan(List<Reduced> sweep, SiteRanges.Yield wanted, int depth) {
    List<SiteTree.Seed> seeds = sweep.stream().map(this::seed).toList();
    boolean isPressure = wanted == SiteRanges.Yield.SURPRISE;
    return new SiteRanges(
        ranking,
        seeds,
        wanted,
        depth,
        seeds.stream().map(seed -> seconds(seed, isPressure, depth)).toList());
  }

  private SiteTree.Seed seed(Reduced model) {
    return model instanceof Gas gas
        ? new GasSiteTree.GasSeed(gas instanceof HardCore, gas.activity().nearest())
        : SpinSeed.of((SafeSpin) model, kinds);
  }

  private double[] seconds(SiteTree.Seed seed, boolean isPressure, int depth) {
    TreeSizes own =
        sizes.computeIfAbsent(
            seed.shape() + isPressure,
            key -> new TreeSizes(seed.on(ranking), ranking.sites(), isPressure));
    return DoubleStream.of(own.at(depth))
        .map(nodes -> (nodes + NODES_OF_A_ROOT) * seed.secondsPerNode(ranking))
        .toArray();
  }
}
