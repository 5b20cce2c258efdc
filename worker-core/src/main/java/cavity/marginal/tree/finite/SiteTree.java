package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import cavity.plan.Cancellation;
import java.io.Serializable;
import java.util.List;

/**
 * The cavity recursion from any site of a graph, for one thread.
 *
 * <p>A node pays one for each child, and the children share the rest of its budget equally. A node
 * that cannot pay is a leaf, for which any state of its children is allowed. The root always has
 * its children. So a tree has at most its budget of nodes, or the root's degree, besides the root.
 */
abstract class SiteTree {
  /** A node on this level is a leaf, so that a long path cannot overflow the stack. */
  static final int LAST_LEVEL = 500;

  /** A node with so many more steps than budget is a leaf without a look at its neighbours. */
  static final int SPARE_STEPS = 8;

  private static final int POLL_MASK = (1 << 18) - 1;

  private long nodes;

  /** A model's numbers, from which each thread makes its tree. */
  interface Seed extends Serializable {
    SiteTree on(Ranking graph);

    /** As measured on one core. */
    double secondsPerNode(Ranking graph);

    /** What two seeds share if their trees have about the same sizes. */
    String shape();
  }

  /** −log of the chance that a site is safe, when all earlier sites are. */
  abstract Interval surprise(int site, double budget);

  /** In the whole graph, the chance of the safe state; for a spin system, then of the others. */
  abstract List<Interval> marginal(int site, double budget);

  final void countNode() {
    if ((++nodes & POLL_MASK) == 0) {
      Cancellation.poll();
    }
  }

  /** The nodes of all its trees so far. */
  final long nodes() {
    return nodes;
  }
}
