package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import java.util.List;
import java.util.Map;

/**
 * An upper bound on Z(ring, length), as the sum of the squares in T_ring^(length/2), in doubles.
 */
public record Torus(Network network, int ring, int length, int digits)
    implements Measurement<Real> {
  @Override
  public String kind() {
    return "torus";
  }

  /** A tensor without signs is its own magnitude, and so needs no second task. */
  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the torus " + ring + "×" + length, cost.torus(ring, length));
    Price price = Prices.torus(cost, ring, length);
    Task<double[]> sum = price.task(place -> squares(network.values().scaled(false)));
    return network.hasSigns()
        ? List.of(sum, price.task(place -> squares(network.values().scaled(false).abs())))
        : List.of(sum);
  }

  private double[] squares(Dense values) {
    Dense power = power(RowMatrix.of(network.pattern(), values, ring), length / 2);
    return new double[] {power.dot(power)};
  }

  private static Dense power(Dense matrix, int exponent) {
    if (exponent == 1) {
      return matrix;
    }
    Dense root = power(matrix, exponent / 2);
    return exponent % 2 == 0 ? root.times(root) : matrix.times(root.times(root));
  }

  Rounding rounding() {
    return RowMatrix.rounding(network.pattern(), ring, length / 2);
  }

  @Override
  public Map<Measurement<Real>, Real> read(List<double[]> values) {
    double magnitude = values.get(values.size() - 1)[0];
    Real unit = Rounding.ofSkipped(network.pattern(), network.unit(digits).pow(ring * length));
    return Map.of(this, rounding().trace(values.get(0)[0], magnitude, unit));
  }
}
