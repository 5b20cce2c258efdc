package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.number;

import cavity.interval.Real;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Hard-core below λ_c. A state of T is an independent set of a layer.
 *
 * @param vacuum the weight of an empty site and three of its bonds, a factor of T for each site
 * @param rate the slope 5(1 − p) of the tree's map at its fixed point p = 1/(1 + λp⁵). By Weitz's
 *     theorem no graph of degree 6 feels a boundary more than that tree does
 */
record HardCoreMixing(Real vacuum, Real activity, Real rate) implements Mixing {
  private static final int CHILDREN = 5;

  /** Empty unless the slope is below 1, which is so exactly when λ is below λ_c. */
  static Optional<Mixing> of(Real vacuum, Real activity) {
    Real one = number(1);
    double below = 0;
    for (double step = 0.5; step > 1e-9; step /= 2) {
      Real p = number(below + step);
      below += p.plus(activity.times(p.pow(CHILDREN + 1))).isBelow(one) ? step : 0;
    }
    // It has at most 29 decimals, so the rate is exact.
    Real rate = one.minus(number(below)).times(CHILDREN).top();
    return rate.isBelow(one)
        ? Optional.of(new HardCoreMixing(vacuum, activity, rate))
        : Optional.empty();
  }

  @Override
  public int maxArea() {
    return 16;
  }

  /**
   * T is similar to W·V, where W = λ^particles and V says whether two sets are disjoint. V is
   * applied to positive integers exactly. Only the ratios are rounded, three times each, and the
   * margin counts eight.
   */
  @Override
  public Real smallTorus(int rows, int columns) {
    IndependentSets sets = new IndependentSets(rows, columns);
    int area = rows * columns;
    double lambda = activity.toInterval().upper();
    double[] weight = DoubleStream.iterate(1, w -> w * lambda).limit(2L * area + 1).toArray();
    // The entries add up to about 2⁶⁰, so no entry of their image overflows.
    long[] vector = new long[sets.size()];
    Arrays.fill(vector, 1);
    vector[0] = 1L << 60;
    Real best = number(Double.MAX_VALUE);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      long[] image = sets.sumOverDisjoint(vector);
      Real ratio = greatestRatio(sets, image, vector, 2 * area);
      best = best.min(ratio);
      double after = 0;
      for (int set = 0; set < image.length; set++) {
        after += weight[sets.particles(set)] * (double) image[set];
      }
      if (ratio.upper().doubleValue() * 0x1p60 < SETTLED * after) {
        break;
      }
      for (int set = 0; set < image.length; set++) {
        double share = weight[sets.particles(set)] * (double) image[set] / after;
        vector[set] = 1 + (long) ((1 - INERTIA) * share * 0x1p60 + INERTIA * (double) vector[set]);
      }
    }
    return best.log().over(area).plus(vacuum.log().times(2));
  }

  private Real greatestRatio(IndependentSets sets, long[] image, long[] vector, int sites) {
    double[] byParticles = new double[sites + 1];
    for (int set = 0; set < image.length; set++) {
      int n = sets.particles(set);
      byParticles[n] = Math.max(byParticles[n], (double) image[set] / (double) vector[set]);
    }
    return IntStream.rangeClosed(0, sites)
        .mapToObj(n -> number(byParticles[n]).times(activity.pow(n)))
        .reduce(number(0), Real::max)
        .times(number(1 + 0x1p-50));
  }
}
