package cavity.marginal.tree.graph;

import cavity.interval.Interval;
import cavity.lattice.Branching;
import cavity.marginal.Gas;
import cavity.marginal.walk.Folds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes of {@link LiteralGraphRecursion} with their rounding, for a list of activities. A value
 * holds the lower end for each activity and then its upper end.
 *
 * <p>A node is 1 / Π (1 + λ·s), where s is the sum of a group's children. All operands are
 * positive. A group of m children takes m + 3 roundings, λ's own included, and the quotient one
 * more. So with Δ children in g groups, a numerator of 1 ± (Δ + 3g + 4)·2⁻⁵³ outweighs them all.
 *
 * <p>A node below 2⁻¹⁰²² may come out as anything down to 0. Beside the 1 in its parent, that is
 * far less than one more rounding for any λ below 2⁹⁰⁰.
 */
final class GraphGasRule implements Folds {
  private final int lanes;
  private final double[] lambdas;

  /** The numerators of lower and upper ends. */
  private final double down;

  private final double up;

  /**
   * By levels left, laid out like a value: an open node's sum over its open group, and its product
   * over the earlier ones.
   */
  private final double[] sums;

  private final double[] products;

  /** By number of leaves: their sum. */
  private final double[] leaves;

  GraphGasRule(List<Gas> models, Branching branching, int depth) {
    lambdas = models.stream().mapToDouble(model -> model.activity().nearest()).toArray();
    lanes = 2 * lambdas.length;
    int degree = branching.graph().maxDegree();
    int groups =
        IntStream.range(0, branching.graph().sites())
            .map(site -> branching.groups(site).length)
            .max()
            .orElseThrow();
    double slack = ((degree + 3 * groups + 5) >> 1) * 0x1p-52;
    down = 1 - slack;
    up = 1 + slack;
    sums = new double[(depth + 2) * lanes];
    products = new double[sums.length];
    leaves = new double[(degree + 1) * lanes];
    for (int i = 0; i < lanes; i += 2) {
      double least = Math.max(0, leastLeaf(models.get(i / 2), branching));
      for (int n = 1; n <= degree; n++) {
        leaves[n * lanes + i] = n * least;
        leaves[n * lanes + i + 1] = n;
      }
    }
  }

  /** A leaf has at most Δ − 1 children, each at most 1. They weigh most in groups of their own. */
  private static double leastLeaf(Gas model, Branching branching) {
    int children = branching.graph().maxDegree() - 1;
    Interval lambda = model.activity().enclose();
    return (branching.excludes()
            ? Interval.ONE.over(Interval.ONE.plus(lambda)).pow(children)
            : Interval.ONE.over(Interval.ONE.plus(lambda.times(Interval.of(children)))))
        .lower();
  }

  /** A node's value from those of its children, group by group. */
  double[] node(List<List<double[]>> groups) {
    open(1);
    for (List<double[]> group : groups) {
      endGroup(1);
      for (double[] child : group) {
        IntStream.range(0, lanes).forEach(i -> sums[lanes + i] += child[i]);
      }
    }
    open(2);
    finish(1);
    return read(2);
  }

  /** The sum over the open group of the open node. */
  double[] read(int levels) {
    return Arrays.copyOfRange(sums, levels * lanes, (levels + 1) * lanes);
  }

  @Override
  public int length(int levels) {
    return lanes;
  }

  // The loops test at their ends, since most have one turn and the compiler then leaves them alone.

  @Override
  public void open(int levels) {
    int at = levels * lanes;
    int i = 0;
    do {
      sums[at + i] = 0;
      sums[at + i + 1] = 0;
      products[at + i] = 1;
      products[at + i + 1] = 1;
    } while ((i += 2) != lanes);
  }

  @Override
  public void leaves(int count) {
    int i = 0;
    do {
      sums[lanes + i] = leaves[count * lanes + i];
      sums[lanes + i + 1] = leaves[count * lanes + i + 1];
    } while ((i += 2) != lanes);
  }

  @Override
  public void endGroup(int levels) {
    int at = levels * lanes;
    int i = 0;
    do {
      products[at + i] = product(at, i);
      products[at + i + 1] = product(at, i + 1);
      sums[at + i] = 0;
      sums[at + i + 1] = 0;
    } while ((i += 2) != lanes);
  }

  @Override
  public void finish(int levels) {
    int at = levels * lanes;
    int i = 0;
    do {
      sums[at + lanes + i] += down / product(at, i + 1);
      sums[at + lanes + i + 1] += up / product(at, i);
    } while ((i += 2) != lanes);
  }

  @Override
  public void keep(int levels, long[] table, int to) {
    for (int i = 0; i != lanes; i += 2) {
      table[to + i] = Double.doubleToRawLongBits(down / product(levels * lanes, i + 1));
      table[to + i + 1] = Double.doubleToRawLongBits(up / product(levels * lanes, i));
    }
  }

  @Override
  public void recall(int levels, long[] table, int from) {
    int at = (levels + 1) * lanes;
    int i = 0;
    do {
      sums[at + i] += Double.longBitsToDouble(table[from + i]);
      sums[at + i + 1] += Double.longBitsToDouble(table[from + i + 1]);
    } while ((i += 2) != lanes);
  }

  /** The product with the open group in it. An empty group changes no bit. */
  private double product(int at, int lane) {
    return products[at + lane] * (1 + lambdas[lane >> 1] * sums[at + lane]);
  }
}
