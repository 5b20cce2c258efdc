package cavity.marginal.tree.gas;

import cavity.interval.Interval;
import cavity.lattice.Ball;
import cavity.lattice.Growth;
import cavity.lattice.Region;
import cavity.lattice.Trail;
import cavity.marginal.Gas;
import cavity.marginal.Marginal;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.WalkGrid;
import cavity.plan.Plan;
import cavity.plan.Simd;
import cavity.plan.Subtree;
import java.util.ArrayList;
import java.util.List;

/**
 * The hard-core or monomer-dimer tree. Its shape does not depend on λ, so one pass serves many
 * activities. A value holds Φ for each of them, then Ψ for each.
 */
public final class GasRecursion implements Recursion {
  /** More activities to a pass would push the kernel's tables out of the cache. */
  private static final int PER_PASS = 64;

  // For each node and one activity, by dimension, as measured on one core.
  private static final double[] HARD_CORE_NANOS = {40, 0.5, 0.27, 0.08, 0.07, 0.06, 0.04, 0.025};
  private static final double[] MONOMER_DIMER_NANOS = {40, 0.5, 0.1, 0.03, 0.09, 0.06, 0.06, 0.055};

  private final List<Gas> models;
  private final GasRule rule;

  private GasRecursion(List<Gas> models) {
    this.models = List.copyOf(models);
    rule = new GasRule(models);
  }

  public static List<Recursion> passes(List<Gas> sweep) {
    List<Recursion> passes = new ArrayList<>();
    for (int first = 0; first < sweep.size(); first += PER_PASS) {
      passes.add(new GasRecursion(sweep.subList(first, Math.min(sweep.size(), first + PER_PASS))));
    }
    return passes;
  }

  @Override
  public int points() {
    return models.size();
  }

  @Override
  public int[] moves(Probe probe, Subtree node) {
    if (probe.depth() - node.level() <= Grid.CLOSED_LEVELS) {
      return new int[0];
    }
    Trail trail = new Trail(probe.region(), rule.dim());
    for (int level = 0; level < node.level(); level++) {
      for (int earlier = 0; rule.hardCore() && earlier < node.move(level); earlier++) {
        trail.takeNeighbour(earlier);
      }
      trail.step(node.move(level));
    }
    return trail.openDirections();
  }

  @Override
  public Plan.Worker<double[]> kernel(Probe probe) {
    return new GasKernel(rule, probe, Simd.AVAILABLE);
  }

  @Override
  public double[] combine(Probe probe, Subtree node, List<double[]> children) {
    return rule.node(probe.depth() - node.level(), children);
  }

  @Override
  public Marginal marginal(Probe probe, double[] root, int point) {
    Interval phi = Interval.of(root[point]);
    return models.get(point).marginal(phi.hull(Interval.of(root[points() + point])));
  }

  @Override
  public double nodes(Region region, int depth) {
    int dim = rule.dim();
    return Growth.nodes(
        region, rule.hardCore() ? Growth.weitz(dim) : Growth.selfAvoiding(dim), depth);
  }

  @Override
  public double secondsPerNode() {
    double alone = (rule.hardCore() ? HARD_CORE_NANOS : MONOMER_DIMER_NANOS)[rule.dim() - 1] * 1e-9;
    // Beyond Z^4 monomer-dimer has a short cut that serves a single activity only.
    double withoutShortCut = !rule.hardCore() && rule.dim() > 4 ? 2.5 : 1;
    return alone * (points() == 1 ? 1 : withoutShortCut * (1.2 + points() / 16.0));
  }

  @Override
  public double bytes(int depth) {
    int dim = rule.dim();
    return 8e6
        + (PlaneClosure.suits(rule, depth) ? PlaneClosure.BYTES : 0)
        + (GasKernel.isTuned(dim, depth)
            ? WalkGrid.bytes(dim, depth)
            : Ball.bytes(dim, depth - 1) + 12 * Ball.sites(dim, depth - 1));
  }
}
