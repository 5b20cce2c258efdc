package cavity.marginal.tree.graph;

import cavity.interval.Interval;
import cavity.lattice.Graph;
import cavity.marginal.SafeSpin;
import cavity.marginal.tree.spin.Factor;
import cavity.marginal.tree.spin.SpinRule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link SpinRule} for any graph, with a matrix for each kind of bond. The boxes and the rounding
 * are the same. A <em>view</em> tells what a site sees along each step: a neighbour that is pinned
 * to a spin, a free one, or a bond that is cut.
 *
 * <p>A leaf is a site whose other neighbours may have any spins. That is a level narrower than one
 * about which nothing is known, at no cost. All leaves behind one matrix share the widest such
 * factor.
 */
final class GraphSpinRule {
  static final byte CUT = -1;

  final Graph graph;
  final int states;

  /** What a view holds for a free neighbour. A pinned one has its spin. */
  final byte free;

  /** By site of the cell and step. */
  final int[][] matrices;

  private final double[] weights;

  /** By matrix and spin. */
  private final Factor[][] factors;

  /** By matrix and view, laid out like a box: the factors of a pinned neighbour, or of a leaf. */
  private final double[][][] ready;

  GraphSpinRule(SafeSpin model, Graph graph) {
    this.graph = graph;
    states = model.states();
    free = (byte) states;
    matrices = new int[graph.sites()][];
    Arrays.setAll(
        matrices,
        j ->
            IntStream.range(0, graph.degree(j)).map(s -> model.matrix(graph.step(j, s))).toArray());
    weights = new double[2 * states];
    for (int a = 0; a < states; a++) {
      weights[2 * a] = Math.max(0, model.weight(a).lower());
      weights[2 * a + 1] = model.weight(a).upper();
    }
    factors = new Factor[model.matrices()][states];
    ready = new double[model.matrices()][states + 1][2 * states];
    IntStream.range(0, model.matrices()).forEach(matrix -> prepare(model, matrix));
    narrowLeaves();
  }

  private void prepare(SafeSpin model, int matrix) {
    List<Interval> links =
        IntStream.range(0, states).mapToObj(b -> model.bondRatio(matrix, 0, b, 0)).toList();
    for (int a = 1; a < states; a++) {
      int spin = a;
      List<Interval> ratios =
          IntStream.range(0, states).mapToObj(b -> model.bondRatio(matrix, spin, b, b)).toList();
      factors[matrix][a] = new Factor(ratios, links);
      for (int b = 0; b < states; b++) {
        ready[matrix][b][2 * a] = Math.max(0, ratios.get(b).lower()) * (1 - 0x1p-51);
        ready[matrix][b][2 * a + 1] = ratios.get(b).upper() * (1 + 0x1p-51);
      }
      ready[matrix][free][2 * a] = factors[matrix][a].unconstrained(0);
      ready[matrix][free][2 * a + 1] = factors[matrix][a].unconstrained(1);
    }
  }

  /** Until now a leaf's factors allow any spin, so they also cover a neighbour that is pinned. */
  private void narrowLeaves() {
    double[][] widest = new double[ready.length][2 * states];
    for (double[] hull : widest) {
      Arrays.setAll(hull, i -> i % 2 == 0 ? Double.POSITIVE_INFINITY : 0);
    }
    double[] scratch = new double[2 * states];
    for (int site = 0; site < matrices.length; site++) {
      for (int back = 0; back < matrices[site].length; back++) {
        byte[] view = new byte[matrices[site].length];
        Arrays.fill(view, free);
        view[back] = CUT;
        double[] factor = ones();
        multiplyByChild(factor, matrices[site][back], last(site, view, 0), scratch);
        double[] hull = widest[matrices[site][back]];
        Arrays.setAll(
            hull, i -> i % 2 == 0 ? Math.min(hull[i], factor[i]) : Math.max(hull[i], factor[i]));
      }
    }
    for (int matrix = 0; matrix < ready.length; matrix++) {
      ready[matrix][free] = widest[matrix];
    }
  }

  /** Factors that change nothing. */
  double[] ones() {
    double[] ones = new double[2 * states];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** A site's box before its children's factors, from the view that starts at this place. */
  double[] start(int site, byte[] views, int at) {
    return product(site, views, at, free - 1);
  }

  /** The box of a site on the last level. */
  double[] last(int site, byte[] views, int at) {
    return finish(product(site, views, at, free));
  }

  /** The factors are sorted, so the bits depend only on how many there are of each. */
  private double[] product(int site, byte[] views, int at, int greatestView) {
    int[] sorted = new int[matrices[site].length];
    int count = 0;
    for (int step = 0; step < sorted.length; step++) {
      if (views[at + step] != CUT && views[at + step] <= greatestView) {
        sorted[count++] = matrices[site][step] * (states + 1) + views[at + step];
      }
    }
    Arrays.sort(sorted, 0, count);
    double[] box = weights.clone();
    for (int i = 0; i < count; i++) {
      multiply(box, ready[sorted[i] / (states + 1)][sorted[i] % (states + 1)], 0);
    }
    return box;
  }

  /** Multiplies in ready factors, laid out like a box. */
  void multiply(double[] box, double[] factor, int at) {
    int i = 2;
    do {
      box[i] *= factor[at + i];
      box[i + 1] *= factor[at + i + 1];
    } while ((i += 2) != box.length);
  }

  /** Multiplies in a child's factor for spin {@code a}. */
  void multiplyByChild(double[] box, int matrix, int a, double[] child, double[] scratch) {
    box[2 * a] *= factors[matrix][a].bound(0, child, scratch);
    box[2 * a + 1] *= factors[matrix][a].bound(1, child, scratch);
  }

  /** Multiplies in the factors of a child that is the same for every spin. */
  void multiplyByChild(double[] box, int matrix, double[] child, double[] scratch) {
    for (int a = 1; a < states; a++) {
      multiplyByChild(box, matrix, a, child, scratch);
    }
  }

  /** Widens a product for underflow, in place. */
  double[] finish(double[] box) {
    for (int i = 2; i != box.length; i += 2) {
      box[i] = SpinRule.finishLower(box[i]);
      box[i + 1] = SpinRule.finishUpper(box[i + 1]);
    }
    return box;
  }
}
