package cavity.marginal.tree;

import cavity.lattice.Graph;
import cavity.lattice.Place;
import cavity.lattice.Rooted;
import cavity.marginal.Probe;
import cavity.marginal.SafeSpin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tree of a spin system on any graph as it is defined, with no tuning and no rounding. */
final class LiteralGraphSpins {
  /** A site on the walk: the step by which it was left, and the spin that its earlier steps see. */
  private record Split(Place place, int step, int spin) {}

  private final SafeSpin model;
  private final Rooted rooted;
  private final Graph graph;
  private final int depth;
  private final int q;
  private final double[] weights;

  /** By matrix and two spins. */
  private final double[][][] bonds;

  /** By matrix, spin and end. */
  private final double[][][] leaves;

  private final List<Split> walk = new ArrayList<>();

  LiteralGraphSpins(SafeSpin model, Probe probe) {
    this.model = model;
    rooted = model.rooted(probe);
    graph = rooted.graph();
    depth = probe.depth();
    q = model.states();
    weights = IntStream.range(0, q).mapToDouble(a -> model.weight(a).upper()).toArray();
    bonds = new double[model.matrices()][q][q];
    leaves = new double[bonds.length][q][];
    for (int m = 0; m < bonds.length; m++) {
      for (int i = 0; i < q * q; i++) {
        bonds[m][i / q][i % q] = model.bondRatio(m, i / q, i % q, 0).upper();
        leaves[m][i / q] = new double[] {Double.POSITIVE_INFINITY, 0};
      }
    }
    for (int site = 0; site < graph.sites(); site++) {
      for (int back = 0; back < graph.degree(site); back++) {
        int m = model.matrix(graph.step(site, back));
        for (int a = 1; a < q; a++) {
          double[] factor = factor(m, a, leaf(site, back));
          leaves[m][a][0] = Math.min(leaves[m][a][0], factor[0]);
          leaves[m][a][1] = Math.max(leaves[m][a][1], factor[1]);
        }
      }
    }
  }

  /** The box of a site whose other neighbours may have any spins. */
  private double[] leaf(int site, int back) {
    double[] box = IntStream.range(0, 2 * q).mapToDouble(i -> weights[i / 2]).toArray();
    for (int step = 0; step < graph.degree(site); step++) {
      double[][] bond = bonds[model.matrix(graph.step(site, step))];
      for (int a = 1; step != back && a < q; a++) {
        double[] row = bond[a];
        var ratios =
            IntStream.range(0, q).mapToDouble(b -> row[b] / bond[0][b]).summaryStatistics();
        box[2 * a] *= ratios.getMin();
        box[2 * a + 1] *= ratios.getMax();
      }
    }
    return box;
  }

  double[] root() {
    return box(rooted.root());
  }

  private double[] box(Place v) {
    double[] box = IntStream.range(0, 2 * q).mapToDouble(i -> weights[i / 2]).toArray();
    for (int step = 0; step < graph.degree(v.site()); step++) {
      for (int a = 1; a < q; a++) {
        double[] factor = factor(v, step, a);
        box[2 * a] *= factor[0];
        box[2 * a + 1] *= factor[1];
      }
    }
    return box;
  }

  private double[] factor(Place v, int step, int a) {
    Graph.Step bond = graph.step(v.site(), step);
    int m = model.matrix(bond);
    Place u = graph.neighbour(v, step);
    Split split = walk.stream().filter(each -> each.place().equals(u)).findFirst().orElse(null);
    if (split != null || rooted.pins(u, walk.size() + 1)) {
      int b = split != null && bond.back() < split.step() ? split.spin() : 0;
      double ratio =
          split != null && bond.back() == split.step() ? 1 : bonds[m][a][b] / bonds[m][0][b];
      return new double[] {ratio, ratio};
    }
    if (walk.size() + 1 == depth) {
      return leaves[m][a];
    }
    walk.add(new Split(v, step, a));
    double[] child = box(u);
    walk.remove(walk.size() - 1);
    return factor(m, a, child);
  }

  /** The extremes over all corners of the box. */
  private double[] factor(int m, int a, double[] box) {
    double[] ends = {Double.POSITIVE_INFINITY, 0};
    for (int corner = 0; corner < 1 << q; corner += 2) {
      double top = 0;
      double bottom = 0;
      for (int b = 0; b < q; b++) {
        top += bonds[m][a][b] * box[2 * b + (corner >> b & 1)];
        bottom += bonds[m][0][b] * box[2 * b + (corner >> b & 1)];
      }
      ends[0] = Math.min(ends[0], top / bottom);
      ends[1] = Math.max(ends[1], top / bottom);
    }
    return ends;
  }
}
