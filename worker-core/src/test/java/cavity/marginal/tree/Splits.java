package cavity.marginal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.Arrays;

/** Evaluates a tree in its subtrees. */
public final class Splits {
  private Splits() {}

  /** The root's value, which must be the same when the tree is split so many levels down. */
  public static double[] whole(Recursion tree, Probe probe, int split) {
    double[] value = tree.kernel(probe).evaluate(Subtree.whole(0));
    assertThat(inParts(tree, probe, tree.kernel(probe), Subtree.whole(0), split)).isEqualTo(value);
    return value;
  }

  private static double[] inParts(
      Recursion tree, Probe probe, Plan.Worker<double[]> kernel, Subtree node, int split) {
    int[] moves = node.level() < split ? tree.moves(probe, node) : new int[0];
    return moves.length == 0
        ? kernel.evaluate(node)
        : tree.combine(
            probe,
            node,
            Arrays.stream(moves)
                .mapToObj(
                    move -> inParts(tree, probe, kernel, node.child(move, moves.length), split))
                .toList());
  }
}
