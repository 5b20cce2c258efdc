package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import java.math.BigDecimal;
import java.util.List;

/**
 * The heat capacity at a resolution r, which is (P(β + rβ) − 2P(β) + P(β − rβ))/r².
 *
 * <p>That is β² times the mean of P″ over β ± rβ, weighted by a triangle. No finite number of
 * pressures bounds P″ at one point, so the step is part of the question, and is never chosen.
 */
public record HeatCapacity(Rational resolution) implements Recipe {
  public static final Rational DEFAULT_RESOLUTION = Rational.of(1, 1000);

  /** The pressure is convex in β. */
  private static final Enclosure RANGE = new Enclosure(BigDecimal.ZERO, null);

  private static final Rational FINEST = Rational.of(new BigDecimal("1e-20"));

  /** A certificate's step has room for this. */
  private static final int MAX_BITS = 300;

  /** Returns a resolution, or refuses it. */
  public static Rational checked(Rational resolution) {
    if (resolution.compareTo(FINEST) < 0 || resolution.compareTo(Rational.ONE) >= 0) {
      throw new Refusal(
          "the resolution is a part of beta, so it must be at least 1e-20 and below 1, not "
              + resolution);
    }
    if (resolution.denominator().bitLength() > MAX_BITS) {
      throw new Refusal("the resolution may have at most 90 decimals");
    }
    return resolution;
  }

  /** What holds at every resolution. With one energy, the pressure is linear in β. */
  public static Enclosure range(Model model) {
    boolean hasOneEnergy =
        model.typed().factors(model.lattice()).stream()
            .allMatch(factor -> factor.logs().size() == 1);
    return hasOneEnergy || model.beta().isZero() ? Enclosure.of(Interval.ZERO) : RANGE;
  }

  @Override
  public int tilts(Model model) {
    return 2;
  }

  @Override
  public List<Model> tilted(Model model, Rational step) {
    return List.of(scaled(model, checked(step).negate()), scaled(model, step));
  }

  /** The model at β(1 + part). */
  static Model scaled(Model model, Rational part) {
    return model.with(model.typed().atBeta(model.beta().times(Rational.ONE.plus(part))));
  }

  @Override
  public Findings derive(Tilting tilting) {
    Rational step = tilting.step();
    Enclosure capacity = tilting.gap(0).times(Rational.ONE.over(step)).intersect(RANGE);
    Findings.Bound bound =
        Findings.Bound.of(Quantity.HEAT_CAPACITY, null, capacity.trimmed())
            .noting("This is a weighted mean of the heat capacity over β ± " + step + "·β.");
    return tilting.proving(List.of(bound));
  }

  @Override
  public Rational step(Model model, double ofPressure) {
    return resolution;
  }

  @Override
  public double width(double ofPressure) {
    return 4 * ofPressure / resolution.times(resolution).nearest();
  }
}
