package cavity.marginal.series;

import cavity.lattice.Region;
import cavity.plan.Subtree;
import java.util.Arrays;

/**
 * Cuts the tree by the lattice's symmetries. While a walk has used only the first few axes, and the
 * region does not tell the others apart, the steps along all the others are alike: the positive
 * step along the next axis stands for them all.
 */
final class Symmetry {
  private Symmetry() {}

  /** The directions that are followed, one bit each, when this many axes are in use. */
  static int directions(int dim, int used) {
    int axes = (1 << used) - 1;
    return axes | axes << dim | (used < dim ? 1 << (dim + used) : 0);
  }

  /** How many directions this one stands for. */
  static int copies(int dim, int used, int direction) {
    return direction == dim + used ? 2 * (dim - used) : 1;
  }

  static int usedAfter(int dim, int used, int direction) {
    return direction == dim + used ? used + 1 : used;
  }

  /** The axes in use at a node. */
  static int used(Region region, int dim, Subtree node) {
    int used = region.fixedAxes(dim);
    for (int level = 0; level < node.level(); level++) {
      used = usedAfter(dim, used, node.move(level));
    }
    return used;
  }

  /** About the share of the walks of this length that are followed. For planning only. */
  static double share(int dim, int used, int length) {
    double[] weight = new double[dim + 2];
    weight[used] = 1;
    for (int step = 0; step < length; step++) {
      for (int axes = dim; axes >= used; axes--) {
        weight[axes + 1] += axes < dim ? weight[axes] / (2 * dim - 1) : 0;
        weight[axes] *= Math.max(0, 2 * axes - 1.0) / (2 * dim - 1);
      }
    }
    return Arrays.stream(weight).sum();
  }
}
