package cavity.sweep;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import cavity.interval.Exact;
import cavity.sweep.DoubleSweep.Lean;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Runs a sweep in decimals of any precision, with every rounding in one direction. */
public final class DecimalSweep {
  private final ObjectSums<BigDecimal> sums;

  /** Takes the weights by their {@link WeightNames}. None may be negative. */
  public DecimalSweep(GraphSweep sweep, List<Exact> values, int digits, Lean lean) {
    MathContext rounding =
        new MathContext(digits, lean == Lean.UP ? RoundingMode.CEILING : RoundingMode.FLOOR);
    List<BigDecimal> weights =
        values.stream()
            .map(value -> value.enclose(digits))
            .map(value -> lean == Lean.UP ? value.upper() : value.lower().max(ZERO))
            .toList();
    sums =
        new ObjectSums<>(
            sweep,
            weights,
            ZERO,
            ONE,
            (a, b) -> a.add(b, rounding),
            (a, b) -> a.multiply(b, rounding));
  }

  /** Bounds each entry of the image of a vector that has no negative one. */
  public List<BigDecimal> image(List<BigDecimal> vector) {
    return sums.image(vector);
  }
}
