package cavity.marginal.tree.spin;

import cavity.interval.Interval;
import cavity.lattice.Ball;
import cavity.lattice.Bulk;
import cavity.lattice.Directions;
import cavity.lattice.Growth;
import cavity.lattice.Region;
import cavity.lattice.Site;
import cavity.lattice.Trail;
import cavity.limit.Limits;
import cavity.marginal.Marginal;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.SafeSpin;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a spin system. A node's value is a box of {@link SpinRule}.
 *
 * <p>For its factor of Q(a), child i sees its parent split into pinned copies: the parent's edges
 * before i see spin a, those after i see the safe spin, and edge i is cut. A move is 16·i + a. The
 * first child has no edge before it, so one move serves every a.
 *
 * <p>The root of the slit region is <em>open</em>: a takes the safe spin too, and the edges after i
 * are cut.
 */
public final class SpinRecursion implements Recursion {
  /**
   * No node so close to the leaves meets its parent again, so its children are the same for all a.
   */
  static final int UNPINNED_LEVELS = 3;

  private final SafeSpin model;
  private transient @Nullable SpinRule rule;

  public SpinRecursion(SafeSpin model) {
    this.model = model;
  }

  static int direction(int move) {
    return move / Limits.SPINS;
  }

  static int spin(int move) {
    return move % Limits.SPINS;
  }

  static boolean isOpen(Probe probe, int level) {
    return level == 0 && probe.region() == Bulk.SLIT;
  }

  private synchronized SpinRule rule(Probe probe, Subtree node) {
    if (isOpen(probe, node.level())) {
      return SpinRule.open(model);
    }
    if (rule == null) {
      rule = SpinRule.of(model);
    }
    return rule;
  }

  @Override
  public int points() {
    return 1;
  }

  @Override
  public int[] moves(Probe probe, Subtree node) {
    boolean open = isOpen(probe, node.level());
    if (probe.depth() - node.level() <= (open ? 1 : UNPINNED_LEVELS)) {
      return new int[0];
    }
    int[] directions = trail(probe, node).openDirections();
    return Arrays.stream(directions)
        .flatMap(
            direction ->
                (direction == directions[0]
                        ? IntStream.of(0)
                        : IntStream.range(open ? 0 : 1, model.states()))
                    .map(a -> direction * Limits.SPINS + a))
        .toArray();
  }

  private Trail trail(Probe probe, Subtree node) {
    Trail trail = new Trail(probe.region(), model.dim());
    for (int level = 0; level < node.level(); level++) {
      trail.step(direction(node.move(level)));
    }
    return trail;
  }

  @Override
  public Plan.Worker<double[]> kernel(Probe probe) {
    Plan.Worker<double[]> kernel =
        model.states() == 2 && probe.depth() > UNPINNED_LEVELS
            ? new TwoSpinKernel(SpinRule.of(model), model.dim(), probe)
            : new SpinKernel(SpinRule.of(model), model.dim(), probe);
    return node ->
        isOpen(probe, node.level()) ? fromChildren(probe, node, kernel) : kernel.evaluate(node);
  }

  @Override
  public double[] combine(Probe probe, Subtree node, List<double[]> children) {
    SpinRule ofNode = rule(probe, node);
    Trail trail = trail(probe, node);
    double[] box = new double[2 * model.states()];
    double[] scratch = new double[box.length];
    ofNode.start(box, pins(probe, node, trail), 0);
    int[] moves = moves(probe, node);
    if (moves.length == 0) {
      ofNode.multiplyByLeaves(box, trail.openDirections().length);
    }
    for (int i = 0; i < moves.length; i++) {
      if (i == 0) {
        ofNode.multiplyByChild(box, children.get(i), scratch);
      } else {
        ofNode.multiplyByChild(box, spin(moves[i]), children.get(i), scratch);
      }
    }
    ofNode.finish(box);
    return box;
  }

  /** How many of the node's neighbours are pinned to each spin, by the region or by the walk. */
  private byte[] pins(Probe probe, Subtree node, Trail trail) {
    byte[] pins = new byte[model.states()];
    for (int direction = 0; direction < 2 * model.dim(); direction++) {
      int level = trail.whenTaken(direction);
      int edge = Directions.opposite(model.dim(), direction);
      if (level < 0) {
        pins[0] += (byte) (trail.beside(direction) == Site.PINNED ? 1 : 0);
      } else if (edge < direction(node.move(level))) {
        pins[spin(node.move(level))]++;
      } else if (edge > direction(node.move(level)) && !isOpen(probe, level)) {
        pins[0]++;
      }
    }
    return pins;
  }

  @Override
  public Marginal marginal(Probe probe, double[] root, int point) {
    List<Interval> q =
        IntStream.range(0, model.states())
            .mapToObj(a -> new Interval(root[2 * a], root[2 * a + 1]))
            .toList();
    if (isOpen(probe, 0)) {
      return Marginal.of(Interval.ONE.over(q.stream().reduce(Interval.ZERO, Interval::plus)));
    }
    return new Marginal(IntStream.range(0, q.size()).mapToObj(a -> probability(q, a)).toList());
  }

  /** Q(a) / Σ Q grows with Q(a) and falls with the others, so each end comes from one corner. */
  private static Interval probability(List<Interval> q, int a) {
    Interval others =
        IntStream.range(0, q.size())
            .filter(b -> b != a)
            .mapToObj(q::get)
            .reduce(Interval.ZERO, Interval::plus);
    Interval least = Interval.of(q.get(a).lower());
    Interval most = Interval.of(q.get(a).upper());
    return new Interval(
            least.over(least.plus(Interval.of(others.upper()))).lower(),
            most.over(most.plus(Interval.of(others.lower()))).upper())
        .intersect(Interval.UNIT);
  }

  @Override
  public double nodes(Region region, int depth) {
    double walks = Growth.selfAvoiding(model.dim());
    double copies = (1 + (walks - 1) * (model.states() - 1)) / walks;
    return Growth.nodes(region, walks, depth)
        * StrictMath.pow(copies, Math.max(0, depth - UNPINNED_LEVELS));
  }

  @Override
  public double secondsPerNode() {
    double walks = Growth.selfAvoiding(model.dim());
    // For each node with two levels left. Remembered factors cost the same for any number of spins.
    double seconds = model.states() == 2 ? 1.3e-8 : model.dim() <= 2 ? 5e-8 : 8e-8;
    return seconds / (walks * walks);
  }

  @Override
  public double bytes(int depth) {
    return 1e7
        + Ball.bytes(model.dim(), depth - 1)
        + Ball.sites(model.dim(), depth - 1) * (22 + model.states());
  }
}
