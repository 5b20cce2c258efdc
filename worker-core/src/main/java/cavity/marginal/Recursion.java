package cavity.marginal;

import cavity.lattice.Region;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * One model's tree, for as many points of a sweep as share a pass over it. A node's value is an
 * array of bounds whose layout is the recursion's own.
 */
public interface Recursion extends Serializable {
  /** How many points of the sweep it serves. */
  int points();

  /** The levels of the tree that are left below a node. */
  default int levels(Probe probe, Subtree node) {
    return probe.depth() - node.level();
  }

  /** The moves to a node's children; none within the levels that the kernel closes. */
  int[] moves(Probe probe, Subtree node);

  /** The evaluator for one thread. */
  Plan.Worker<double[]> kernel(Probe probe);

  /** A node's value from its children's, in the same operations as the kernel's. */
  double[] combine(Probe probe, Subtree node, List<double[]> children);

  Marginal marginal(Probe probe, double[] root, int point);

  /** The estimated nodes of a tree of this depth. */
  double nodes(Region region, int depth);

  /** The kernel's estimated time for each of those nodes. */
  double secondsPerNode();

  /** The estimated time to map the sites of a tree, which all passes over it share. */
  default double mapSeconds(int depth) {
    return 0;
  }

  /** The kernel's estimated heap. */
  double bytes(int depth);

  /**
   * The value of a node that the kernel cannot take itself, from the kernel's values of its
   * children.
   */
  default double[] fromChildren(Probe probe, Subtree node, Plan.Worker<double[]> kernel) {
    int[] moves = moves(probe, node);
    return combine(
        probe,
        node,
        Arrays.stream(moves)
            .mapToObj(move -> kernel.evaluate(node.child(move, moves.length)))
            .toList());
  }
}
