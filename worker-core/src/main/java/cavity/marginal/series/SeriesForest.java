package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.lattice.Growth;
import cavity.lattice.Region;
import cavity.lattice.Trail;
import cavity.marginal.Forest;
import cavity.marginal.Probe;
import cavity.marginal.grid.Grid;
import cavity.model.Model;
import cavity.plan.Codec;
import cavity.plan.Subtree;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forest of the series method: a root for each probe, whatever the activities. */
final class SeriesForest implements Forest<BigInteger[], MomentMarginals> {
  private static final double SUBTREE_SECONDS = 5e-6;
  private static final double ROOT_SECONDS = 2e-3;

  /** Only the driver needs the activities. */
  private final transient List<Model> sweep;

  private final int dim;
  private final List<Probe> probes;

  SeriesForest(List<Model> sweep, List<Probe> probes) {
    this.sweep = sweep;
    this.probes = probes;
    dim = sweep.get(0).dim();
  }

  @Override
  public int roots() {
    return probes.size();
  }

  private int levels(Subtree node) {
    return probes.get(node.root()).depth() - node.level();
  }

  private Region region(Subtree node) {
    return probes.get(node.root()).region();
  }

  @Override
  public int[] split(Subtree node) {
    if (levels(node) <= Grid.CLOSED_LEVELS) {
      return new int[0];
    }
    Trail trail = new Trail(region(node), dim);
    for (int level = 0; level < node.level(); level++) {
      trail.step(node.move(level));
    }
    int followed = Symmetry.directions(dim, Symmetry.used(region(node), dim, node));
    return Arrays.stream(trail.openDirections())
        .filter(move -> (followed >> move & 1) != 0)
        .toArray();
  }

  @Override
  public Worker<BigInteger[]> worker() {
    int longOrder = Moments.longOrder(2 * dim);
    return new Worker<>() {
      private @Nullable SeriesKernel kernel;
      private int root;

      @Override
      public BigInteger[] evaluate(Subtree node) {
        if (levels(node) > longOrder) {
          int[] moves = split(node);
          return combine(
              node,
              Arrays.stream(moves)
                  .mapToObj(move -> evaluate(node.child(move, moves.length)))
                  .toList());
        }
        if (kernel == null || root != node.root()) {
          kernel = null; // Frees its tables before the next are made.
          kernel = new SeriesKernel(dim, probes.get(node.root()));
          root = node.root();
        }
        return Arrays.stream(kernel.evaluate(node))
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
      }
    };
  }

  @Override
  public BigInteger[] combine(Subtree node, List<BigInteger[]> children) {
    int[] moves = split(node);
    int used = Symmetry.used(region(node), dim, node);
    return Moments.fromChildren(
        levels(node),
        children,
        Arrays.stream(moves).map(move -> Symmetry.copies(dim, used, move)).toArray());
  }

  @Override
  public double seconds(Subtree node) {
    Region region = region(node);
    int levels = levels(node);
    double share =
        Symmetry.share(
            dim, Symmetry.used(region, dim, node), Math.max(0, levels - Grid.CLOSED_LEVELS));
    double nodes =
        Growth.nodes(node.level() == 0 ? region : Bulk.SLIT, Growth.selfAvoiding(dim), levels);
    return (node.level() == 0 ? ROOT_SECONDS : SUBTREE_SECONDS)
        + share * nodes * SeriesKernel.secondsPerNode(dim, region);
  }

  @Override
  public double nodes() {
    return probes.stream()
        .mapToDouble(
            probe ->
                Growth.nodes(probe.region(), Growth.selfAvoiding(dim), probe.depth())
                    * Symmetry.share(dim, probe.region().fixedAxes(dim), probe.depth()))
        .sum();
  }

  @Override
  public double bytes() {
    return probes.stream().mapToDouble(probe -> SeriesKernel.bytes(dim, probe)).max().orElse(0);
  }

  @Override
  public Codec<BigInteger[]> codec() {
    return Codec.INTEGERS;
  }

  @Override
  public MomentMarginals read(List<BigInteger[]> roots) {
    return MomentMarginals.of(sweep, probes, roots);
  }
}
