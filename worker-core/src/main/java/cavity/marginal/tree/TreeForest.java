package cavity.marginal.tree;

import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.marginal.Forest;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.plan.Codec;
import cavity.plan.Subtree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forest of the tree method: a root for each probe and each pass over the sweep. */
final class TreeForest implements Forest<double[], Marginals> {
  /** The cost of a subtree however small, and of setting a kernel up for a root. */
  private static final double SUBTREE_SECONDS = 2e-6;

  private static final double ROOT_SECONDS = 3e-4;

  private final List<Recursion> passes;
  private final List<Probe> probes;

  TreeForest(List<Recursion> passes, List<Probe> probes) {
    this.passes = passes;
    this.probes = probes;
  }

  private Recursion pass(Subtree subtree) {
    return passes.get(subtree.root() % passes.size());
  }

  private Probe probe(Subtree subtree) {
    return probes.get(subtree.root() / passes.size());
  }

  @Override
  public int roots() {
    return probes.size() * passes.size();
  }

  @Override
  public int[] split(Subtree subtree) {
    return pass(subtree).moves(probe(subtree), subtree);
  }

  @Override
  public Worker<double[]> worker() {
    return new Worker<>() {
      private @Nullable Worker<double[]> kernel;
      private int root;

      @Override
      public double[] evaluate(Subtree subtree) {
        if (kernel == null || root != subtree.root()) {
          kernel = null; // Frees its tables before the next are made.
          kernel = pass(subtree).kernel(probe(subtree));
          root = subtree.root();
        }
        return kernel.evaluate(subtree);
      }
    };
  }

  @Override
  public double[] combine(Subtree subtree, List<double[]> children) {
    return pass(subtree).combine(probe(subtree), subtree, children);
  }

  @Override
  public double seconds(Subtree subtree) {
    Probe probe = probe(subtree);
    Recursion pass = pass(subtree);
    // Below the root, walks have mostly left the region's edge, whatever the region.
    Region region = subtree.level() == 0 ? probe.region() : Bulk.SLIT;
    return (subtree.level() == 0
            ? ROOT_SECONDS + pass.mapSeconds(probe.depth()) / passes.size()
            : SUBTREE_SECONDS)
        + pass.secondsPerNode() * pass.nodes(region, pass.levels(probe, subtree));
  }

  @Override
  public double nodes() {
    return probes.stream()
        .mapToDouble(probe -> passes.get(0).nodes(probe.region(), probe.depth()))
        .sum();
  }

  @Override
  public double bytes() {
    return probes.stream().mapToDouble(probe -> passes.get(0).bytes(probe.depth())).max().orElse(0);
  }

  @Override
  public Codec<double[]> codec() {
    return Codec.DOUBLES;
  }

  @Override
  public Marginals read(List<double[]> roots) {
    int perPass = passes.get(0).points();
    return (probe, point) -> {
      int pass = point / perPass;
      double[] root = roots.get(probes.indexOf(probe) * passes.size() + pass);
      return passes.get(pass).marginal(probe, root, point % perPass);
    };
  }
}
