package cavity.transfer.network;

import static java.util.Objects.requireNonNull;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.CollatzWielandt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Upper bounds on a network's small tori and cylinders, in doubles. Each is computed once. */
public final class Tori {
  /**
   * Traces are raised by this much more than their error, so that other checkers can match them.
   */
  static final double TRACE_MARGIN = 1 + 0x1p-20;

  private static final double NORM_MARGIN = 1 + 0x1p-40;

  private final Network network;
  private final Pattern pattern;
  private final Dense values;
  private final int digits;
  private final Map<List<Integer>, Real> known = new HashMap<>();
  private final Map<List<Integer>, Real> norms = new HashMap<>();

  public Tori(Network network, int digits) {
    this.network = network;
    this.digits = digits;
    pattern = network.pattern();
    values = network.values().scaled(false);
  }

  /** An upper bound on Z(ring, length), as the sum of the squares in T_ring^(length/2). */
  public Real torus(int ring, int length) {
    Cost.require("the torus " + ring + "×" + length, Cost.of(pattern).torus(ring, length));
    return known.computeIfAbsent(List.of(ring, length), key -> computeTorus(ring, length));
  }

  private Real computeTorus(int ring, int length) {
    double size = Row.words(pattern.vertical(), ring);
    int half = length / 2;
    Rounding rounding =
        new Rounding(
            half * (RowMatrix.depth(pattern, ring) + (long) size),
            half * (RowMatrix.logTerms(pattern, ring) + Rounding.log2(size)));
    Dense power = power(RowMatrix.of(pattern, values, ring), half);
    Dense magnitude =
        network.hasSigns() ? power(RowMatrix.of(pattern, values.abs(), ring), half) : power;
    return rounding
        .square(power, magnitude, digits)
        .times(Real.of(TRACE_MARGIN, digits))
        .times(network.unit(digits).pow(ring * length))
        .top();
  }

  private static Dense power(Dense matrix, int exponent) {
    if (exponent == 1) {
      return matrix;
    }
    Dense root = power(matrix, exponent / 2);
    return exponent % 2 == 0 ? root.times(root) : matrix.times(root.times(root));
  }

  /**
   * An upper bound on ‖T_ring‖ for a tensor without signs, by Collatz and Wielandt: ‖T‖² is at most
   * the greatest (T²v)/v for any v > 0. Each step takes v to T²v, starting from all ones.
   */
  public Real cylinder(int ring, int steps) {
    if (!norms.containsKey(List.of(ring, steps))) {
      settle(ring, steps, Double.NEGATIVE_INFINITY);
    }
    return requireNonNull(norms.get(List.of(ring, steps)));
  }

  /**
   * Takes steps until one lowers the bound by no more than this share, but at most so many. Returns
   * how many it took.
   */
  public int settle(int ring, int most, double share) {
    Cost.require("the cylinder of " + ring, 2.0 * most * Cost.of(pattern).row(ring));
    if (network.hasSigns() || most < 1) {
      throw new IllegalArgumentException("a cylinder needs a step, and a tensor without signs");
    }
    Row row = new Row(pattern, values, ring);
    double[] v = new double[(int) Row.words(pattern.vertical(), ring)];
    Arrays.fill(v, 1);
    double ratio = Double.MAX_VALUE;
    int steps = 0;
    for (boolean falling = true; falling && steps < most; steps++) {
      double before = ratio;
      ratio = CollatzWielandt.step(v, row.apply(row.apply(Dense.of(1, v))).entries());
      falling = steps < ring / 4 || before - ratio > share * ratio;
    }
    Real factor = new Rounding(2L * row.depth() + 1, 2 * row.logTerms()).factor(digits);
    Real norm = Real.of(ratio, digits).times(factor).sqrt();
    norms.put(
        List.of(ring, steps),
        norm.times(Real.of(NORM_MARGIN, digits)).times(network.unit(digits).pow(ring)).top());
    return steps;
  }
}
