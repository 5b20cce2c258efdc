package cavity.marginal.tree.graph;

import cavity.interval.Interval;
import cavity.lattice.Branching;
import cavity.lattice.Graph;
import cavity.lattice.Patch;
import cavity.lattice.Region;
import cavity.lattice.Rooted;
import cavity.lattice.Walk;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import cavity.marginal.Marginal;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.walk.Walker;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The hard-core or monomer-dimer tree on any periodic graph, for many activities in one pass. A
 * move is a step, and a value is one of {@link GraphGasRule}.
 */
public final class GraphGasRecursion implements Recursion {
  /** More activities to a pass would leave the table too few entries. */
  private static final int PER_PASS = 16;

  /** For each node at which the walker stops, as measured on one core. */
  private static final double SECONDS = 3e-8;

  private static final Interval UNDERFLOW = Interval.around(Double.MIN_NORMAL);

  private final List<Gas> models;
  private final Graph graph;
  private final boolean hardCore;

  private GraphGasRecursion(List<Gas> models, Graph graph) {
    this.models = List.copyOf(models);
    this.graph = graph;
    hardCore = models.get(0) instanceof HardCore;
  }

  public static List<Recursion> passes(List<Gas> sweep) {
    Graph graph = sweep.get(0).graph();
    List<Recursion> passes = new ArrayList<>();
    for (int first = 0; first < sweep.size(); first += PER_PASS) {
      int end = Math.min(sweep.size(), first + PER_PASS);
      passes.add(new GraphGasRecursion(sweep.subList(first, end), graph));
    }
    return passes;
  }

  private Branching branching() {
    return graph.branching(hardCore);
  }

  private Rooted rooted(Probe probe) {
    return models.get(0).rooted(probe);
  }

  @Override
  public int points() {
    return models.size();
  }

  @Override
  public int[] moves(Probe probe, Subtree node) {
    return levels(probe, node) <= 1 ? new int[0] : walk(probe, node).openSteps();
  }

  private Walk walk(Probe probe, Subtree node) {
    Walk walk = new Walk(rooted(probe));
    for (int level = 0; level < node.level(); level++) {
      walk.step(node.move(level), branching().excluded(walk.site(), node.move(level)));
    }
    return walk;
  }

  @Override
  public Plan.Worker<double[]> kernel(Probe probe) {
    GraphGasRule rule = new GraphGasRule(models, branching(), probe.depth());
    Walker walker = new Walker(rooted(probe), branching(), probe.depth(), rule);
    return node -> {
      walker.evaluate(node);
      return rule.read(levels(probe, node) + 1);
    };
  }

  @Override
  public double[] combine(Probe probe, Subtree node, List<double[]> children) {
    Walk walk = walk(probe, node);
    int[] moves = walk.openSteps();
    List<List<double[]>> groups = new ArrayList<>();
    for (int group : branching().groups(walk.site())) {
      groups.add(
          IntStream.range(0, moves.length)
              .filter(i -> (group >> moves[i] & 1) != 0)
              .mapToObj(children::get)
              .toList());
    }
    return new GraphGasRule(models, branching(), 1).node(groups);
  }

  @Override
  public Marginal marginal(Probe probe, double[] root, int point) {
    Gas model = models.get(point);
    // The root has no parent to absorb an underflow.
    Interval value = new Interval(root[2 * point], root[2 * point + 1]).plus(UNDERFLOW);
    return model.marginal(
        hardCore
            ? Interval.ONE.over(Interval.ONE.plus(model.activity().enclose().times(value)))
            : value);
  }

  @Override
  public double nodes(Region region, int depth) {
    return branching().nodes(region, depth);
  }

  @Override
  public double secondsPerNode() {
    return SECONDS * Walker.share(branching()) * (0.6 + 0.4 * points());
  }

  @Override
  public double mapSeconds(int depth) {
    return Patch.seconds(graph, depth);
  }

  @Override
  public double bytes(int depth) {
    return Walker.bytes(graph, depth);
  }
}
