package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * An upper bound on Tr F¹⁶ for a {@link PairChannel}, as the sum of the squares in F⁸. The sum and,
 * if there are signs, its magnitude are a task each.
 */
public record PairTrace(PairChannel channel, int digits) implements Measurement<Real> {
  public static final int EXPONENT = 16;

  private static final int SQUARINGS = 3;

  @Override
  public String kind() {
    return "wall";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Price price = channel.price((double) SQUARINGS * channel.order());
    Task<double[]> sum = price.task(place -> squares(UnaryOperator.identity()));
    return channel.hasSigns()
        ? List.of(sum, price.task(place -> squares(Dense::abs)))
        : List.of(sum);
  }

  private double[] squares(UnaryOperator<Dense> entries) {
    Dense power = channel.writtenOut(entries);
    for (int i = 0; i < SQUARINGS; i++) {
      power = power.times(power);
    }
    return new double[] {power.dot(power)};
  }

  @Override
  public Map<Measurement<Real>, Real> read(List<double[]> values) {
    double magnitude = values.get(values.size() - 1)[0];
    return Map.of(
        this,
        channel.rounding(EXPONENT / 2).trace(values.get(0)[0], magnitude, Real.of(1, digits)));
  }
}
