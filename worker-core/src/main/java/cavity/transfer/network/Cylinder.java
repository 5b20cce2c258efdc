package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.plan.Workplace;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.CollatzWielandt;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * An upper bound on ‖T_ring‖ for a tensor without signs, by Collatz and Wielandt: ‖T‖² is at most
 * the greatest (T²v)/v for any v > 0. Each step takes v to T²v, starting from all ones.
 *
 * @param steps the most that it takes
 * @param share it ends at the first step that lowers the bound by no more than this part
 */
public record Cylinder(Network network, int ring, int steps, double share, int digits)
    implements Measurement<Cylinder.Bound> {
  /** The bound is raised by this much more than its error, so that other checkers can match it. */
  static final double MARGIN = 1 + 0x1p-40;

  /** The bound, and how many steps gave it. */
  public record Bound(Real norm, int steps) {}

  /** One that takes all its steps. */
  public static Cylinder of(Network network, int ring, int steps, int digits) {
    return new Cylinder(network, ring, steps, Double.NEGATIVE_INFINITY, digits);
  }

  @Override
  public String kind() {
    return "cylinder";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the cylinder of " + ring, 2.0 * steps * cost.row(ring));
    if (network.hasSigns() || steps < 1) {
      throw new IllegalArgumentException("a cylinder needs a step, and a tensor without signs");
    }
    Price price = Prices.cylinder(cost, ring, share > 0 ? Math.min(steps, ring) : steps);
    double stepSeconds = price.seconds() / steps;
    return List.of(price.task(place -> iterate(place, stepSeconds)));
  }

  /** The last ratio, and the number of steps. */
  private double[] iterate(Workplace place, double stepSeconds) {
    Row row = new Row(network.pattern(), network.values().scaled(false), ring);
    double[] v = new double[(int) Row.words(network.pattern().vertical(), ring)];
    Arrays.fill(v, 1);
    double ratio = Double.MAX_VALUE;
    int taken = 0;
    for (boolean falling = true; falling && taken < steps; taken++) {
      double before = ratio;
      ratio = CollatzWielandt.step(v, row.apply(row.apply(Dense.of(1, v))).entries());
      falling = taken < ring / 4 || before - ratio > share * ratio;
      place.advance(stepSeconds);
    }
    return new double[] {ratio, taken};
  }

  /** Two rows, and the division that gives the ratio. */
  Rounding rounding() {
    Rounding row = Row.rounding(network.pattern(), ring);
    return row.then(row).then(new Rounding(1, 0));
  }

  /** One that ended early is also the one of just so many steps. */
  @Override
  public Map<Measurement<Bound>, Bound> read(List<double[]> values) {
    Real norm = Real.of(values.get(0)[0], digits).times(rounding().factor(digits)).sqrt();
    Bound bound =
        new Bound(
            norm.times(Real.of(MARGIN, digits)).times(network.unit(digits).pow(ring)).top(),
            (int) values.get(0)[1]);
    Cylinder fixed = of(network, ring, bound.steps(), digits);
    return fixed.equals(this) ? Map.of(this, bound) : Map.of(this, bound, fixed, bound);
  }
}
