package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.CollatzWielandt;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * An upper bound on ‖G‖ for the {@link PairChannel} G of a state without signs and itself, found as
 * that of a {@link Cylinder} is. It needs no gap. G has an entry of at least ¼, so underflow is
 * lost in one rounding.
 */
public record PairNorm(PairChannel channel, int digits) implements Measurement<Real> {
  private static final int STEPS = 100;

  /** A product with a vector waits for memory, and takes this many times its multiply-adds. */
  private static final double DRAG = 4;

  public PairNorm {
    if (channel.hasSigns() || !channel.upper().equals(channel.lower())) {
      throw new IllegalArgumentException("it must join a state without signs to itself");
    }
  }

  @Override
  public String kind() {
    return "wall";
  }

  @Override
  public List<Task<double[]>> tasks() {
    return List.of(channel.price(DRAG * 2 * STEPS).task(place -> iterate()));
  }

  private double[] iterate() {
    Dense matrix = channel.writtenOut(entries -> entries);
    double[] v = new double[matrix.rows()];
    Arrays.fill(v, 1);
    double ratio = 0;
    for (int step = 0; step < STEPS; step++) {
      ratio = CollatzWielandt.step(v, Dense.of(1, v).times(matrix).times(matrix).entries());
    }
    return new double[] {ratio};
  }

  @Override
  public Map<Measurement<Real>, Real> read(List<double[]> values) {
    Real factor = channel.rounding(2).then(new Rounding(1, 0)).factor(digits);
    Real norm = Real.of(values.get(0)[0], digits).times(factor).sqrt();
    return Map.of(this, norm.times(Real.of(Cylinder.MARGIN, digits)).top());
  }
}
