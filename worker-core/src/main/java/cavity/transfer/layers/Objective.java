package cavity.transfer.layers;

import cavity.interval.Real;
import cavity.transfer.layers.check.Stack;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Tensor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An estimate of f₁ − f₀ and its gradient. Each call starts from the corners of the best before. It
 * has no value where the check would need a gap that it cannot show: with hidden states network 0
 * has signs, and nothing else then bounds it well.
 */
final class Objective implements Function<double[], Bfgs.Slope> {
  private static final int DIGITS = 30;

  private final Stack stack;
  private final LayerSizes sizes;
  private final Orbits orbits;
  private final List<Draft> sketches;
  private List<Corners> warm = List.of();
  private double best = Double.NEGATIVE_INFINITY;

  Objective(Stack stack, LayerSizes sizes) {
    this.stack = stack;
    this.sizes = sizes;
    orbits = new Orbits(stack, sizes.hidden());
    sketches =
        Stream.of(0, 1)
            .map(k -> new Draft(stack.column(k), sizes.hidden(), stack.states()))
            .toList();
  }

  @Override
  public Bfgs.Slope apply(double[] coordinates) {
    double[] b = orbits.tensor(coordinates);
    double[] slope = new double[b.length];
    double value = 0;
    List<Corners> settled = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      Draft sketch = sketches.get(k);
      Tensor tensor = sketch.network(b);
      double tolerance = sizes.tolerance();
      Corners corners =
          warm.isEmpty()
              ? sketch.settle(tensor, sizes.searchChi(k), tolerance)
              : warm.get(k).settle(tensor, sizes.searchChi(k), Draft.SWEEPS, tolerance);
      if (sizes.hidden() > 1
          && !(corners.residual(tensor) < Draft.UNSETTLED
              && (k == 1 || Correlation.of(corners) < sizes.maxCorrelation()))) {
        return new Bfgs.Slope(Double.NaN, new double[coordinates.length]);
      }
      int sign = 2 * k - 1;
      value += sign * corners.pressure(tensor);
      sketch.addSlope(b, corners.gradient(tensor), sign, slope);
      settled.add(corners);
    }
    if (value > best) {
      best = value;
      warm = settled;
    }
    return new Bfgs.Slope(value, orbits.coordinates(slope));
  }

  /** The lower bound on the pressure that a value stands for. */
  double pressure(double value) {
    double perTensor = value + sketches.get(1).logUnit() - sketches.get(0).logUnit();
    return Double.isFinite(perTensor)
        ? stack.pressure(Real.of(perTensor, DIGITS)).lower().doubleValue()
        : Double.NaN;
  }
}
