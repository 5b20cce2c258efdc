package cavity.marginal.tree.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Estimates the nodes of a graph's trees, which may stay far below their budget. It walks the trees
 * of some evenly spread sites while those are small, and extends their growth from there.
 */
final class TreeSizes {
  /** The sites are cut into so many equal parts, since the first have the largest trees. */
  static final int PARTS = 32;

  private static final int SAMPLES_IN_A_PART = 4;
  private static final double MOST_NODES = 2e5;

  /** The depths between two that are walked. */
  private static final int STRIDE = 2;

  private final SiteTree tree;
  private final int sites;
  private final boolean isPressure;

  /** By depth over the stride and by part, the mean size of a tree. */
  private final List<double[]> walked = new ArrayList<>();

  TreeSizes(SiteTree tree, int sites, boolean isPressure) {
    this.tree = tree;
    this.sites = sites;
    this.isPressure = isPressure;
  }

  /** By part, the mean size of a tree with a budget of 2^depth. */
  synchronized double[] at(int depth) {
    while (walked.size() < 3 || (lastDepth() < depth && total(walked.size() - 1) < MOST_NODES)) {
      walked.add(walk(walked.size() * STRIDE));
    }
    int index = Math.min(walked.size() - 1, Math.max(2, (depth + STRIDE - 1) / STRIDE));
    double growth = Math.max(1, total(index) / total(index - 2));
    double scale = StrictMath.pow(growth, (depth - index * STRIDE) / (2.0 * STRIDE));
    return DoubleStream.of(walked.get(index)).map(nodes -> Math.max(1, nodes * scale)).toArray();
  }

  private int lastDepth() {
    return (walked.size() - 1) * STRIDE;
  }

  private double total(int index) {
    return SAMPLES_IN_A_PART * DoubleStream.of(walked.get(index)).sum();
  }

  private double[] walk(int depth) {
    double[] means = new double[PARTS];
    int samples = PARTS * SAMPLES_IN_A_PART;
    int latest = -1;
    double nodes = 1;
    for (int sample = 0; sample < samples; sample++) {
      int site = (int) ((sample + 0.5) * sites / samples);
      if (site != latest && site < sites) {
        nodes = nodes(site, Math.scalb(1.0, depth));
        latest = site;
      }
      means[sample / SAMPLES_IN_A_PART] += nodes / SAMPLES_IN_A_PART;
    }
    return means;
  }

  private double nodes(int site, double budget) {
    long before = tree.nodes();
    var unused = isPressure ? tree.surprise(site, budget) : tree.marginal(site, budget);
    return (double) Math.max(1, tree.nodes() - before);
  }
}
