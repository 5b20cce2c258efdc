package cavity.marginal.tree.graph;

import cavity.lattice.Branching;
import cavity.lattice.Graph;
import cavity.lattice.Patch;
import cavity.lattice.Region;
import cavity.lattice.Rooted;
import cavity.lattice.Walk;
import cavity.marginal.Marginal;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.SafeSpin;
import cavity.marginal.tree.spin.SpinRecursion;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SpinRecursion} on any periodic graph.
 *
 * <p>A site may have 30 neighbours and 16 spins, which is too many pairs for one move. So a level
 * takes two: a step, to a <em>bond</em>, and then the spin that the earlier siblings see. A site's
 * value is its box. A bond's value is its factors, laid out like a box.
 */
public final class GraphSpinRecursion implements Recursion {
  /** For each node above the leaves and each pair of spins, as measured on one core. */
  private static final double SECONDS = 8e-9;

  private final SafeSpin model;
  private transient @Nullable GraphSpinRule rule;

  public GraphSpinRecursion(SafeSpin model) {
    this.model = model;
  }

  /** Each pattern numbers a line graph in its own way. */
  private synchronized GraphSpinRule rule(Rooted rooted) {
    if (rule == null || rule.graph != rooted.graph()) {
      rule = new GraphSpinRule(model, rooted.graph());
    }
    return rule;
  }

  private static boolean isBond(Subtree node) {
    return node.level() % 2 == 1;
  }

  @Override
  public int points() {
    return 1;
  }

  @Override
  public int levels(Probe probe, Subtree node) {
    return probe.depth() - (node.level() + 1) / 2;
  }

  @Override
  public int[] moves(Probe probe, Subtree node) {
    if (!isBond(node) && levels(probe, node) <= 1) {
      return new int[0];
    }
    Rooted rooted = model.rooted(probe);
    Walk walk = walk(rooted, node);
    // Only the spins that still have weight need children, and the first child serves them all.
    double[] box = rule(rooted).start(walk.site(), view(rooted, node), 0);
    int[] spins = IntStream.range(1, model.states()).filter(a -> box[2 * a + 1] > 0).toArray();
    if (!isBond(node)) {
      return spins.length == 0 ? spins : walk.openSteps();
    }
    return node.move(node.level() - 1) == walk.openSteps()[0] ? new int[] {0} : spins;
  }

  /** The walk to a site, or to the site from which a bond leaves. */
  private static Walk walk(Rooted rooted, Subtree node) {
    Walk walk = new Walk(rooted);
    for (int level = 0; level + 1 < node.level(); level += 2) {
      walk.step(node.move(level), 0);
    }
    return walk;
  }

  /** What that site sees of its neighbours, and of the copies of those on its walk. */
  private byte[] view(Rooted rooted, Subtree node) {
    Walk walk = walk(rooted, node);
    byte[] view = new byte[rooted.graph().degree(walk.site())];
    for (int step = 0; step < view.length; step++) {
      int level = 2 * walk.whenTaken(step);
      int back = rooted.graph().step(walk.site(), step).back();
      if (level < 0) {
        view[step] = (byte) (walk.isPinned(step) ? 0 : model.states());
      } else if (back == node.move(level)) {
        view[step] = GraphSpinRule.CUT;
      } else {
        view[step] = (byte) (back < node.move(level) ? node.move(level + 1) : 0);
      }
    }
    return view;
  }

  @Override
  public Plan.Worker<double[]> kernel(Probe probe) {
    Rooted rooted = model.rooted(probe);
    GraphSpinKernel kernel = new GraphSpinKernel(rule(rooted), rooted, probe.depth());
    return node ->
        isBond(node) ? fromChildren(probe, node, kernel::evaluate) : kernel.evaluate(node);
  }

  @Override
  public double[] combine(Probe probe, Subtree node, List<double[]> children) {
    Rooted rooted = model.rooted(probe);
    GraphSpinRule own = rule(rooted);
    int site = walk(rooted, node).site();
    if (!isBond(node)) {
      double[] box = own.start(site, view(rooted, node), 0);
      children.forEach(factors -> own.multiply(box, factors, 0));
      return own.finish(box);
    }
    int matrix = own.matrices[site][node.move(node.level() - 1)];
    int[] spins = moves(probe, node);
    double[] factors = own.ones();
    double[] scratch = new double[factors.length];
    for (int i = 0; i < spins.length; i++) {
      if (spins[i] == 0) {
        own.multiplyByChild(factors, matrix, children.get(i), scratch);
      } else {
        own.multiplyByChild(factors, matrix, spins[i], children.get(i), scratch);
      }
    }
    return factors;
  }

  @Override
  public Marginal marginal(Probe probe, double[] root, int point) {
    return new SpinRecursion(model).marginal(probe, root, point);
  }

  /** The copies for further spins start where a walk can return to a sibling. */
  @Override
  public double nodes(Region region, int depth) {
    double copies = 1 + (model.states() - 2) * Math.max(0, 1 - 1 / growth());
    return model.graph().branching(false).nodes(region, depth, copies);
  }

  private double growth() {
    Branching branching = model.graph().branching(false);
    return Math.max(1, branching.walks(3) / Math.max(1, branching.walks(2)));
  }

  @Override
  public double secondsPerNode() {
    return SECONDS * model.states() * (model.states() - 1) / growth();
  }

  @Override
  public double mapSeconds(int depth) {
    return Patch.seconds(model.graph(), depth);
  }

  @Override
  public double bytes(int depth) {
    Graph graph = model.graph();
    return 4e6 + graph.spread().sites(depth) * (Patch.bytesPerSite(graph) + 20 + graph.maxDegree());
  }
}
