package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@link RingMoments#climb} in doubles, which tells from which rung a ring is best reached. Every
 * number is taken relative to the lower bound on f, so that tiny differences keep their digits.
 *
 * <p>Any choice gives true bounds. But a witness of the layers method leaves the choice to its
 * check, and claims what this one gives. <b>So the rule is part of the format, and must not be
 * retuned.</b>
 */
public final class Rehearsal {
  /** A gap any narrower might not survive the step from doubles to intervals. */
  private static final double LEAST_GAP = 1e-3;

  /**
   * A forecast of a rung.
   *
   * @param turned whether it belongs to the turned network
   * @param top the log of its top, less the ring times the lower bound on f
   * @param rest the same for its rest
   * @param before the rung that it is reached from, unless it is a seed
   */
  public record Step(
      boolean turned, int ring, double top, double rest, int exponent, @Nullable Step before) {
    /** By how much its upper bound on f exceeds the lower one. */
    public double width() {
      return top / ring;
    }

    /** The rings from its seed's to its own. */
    public List<Integer> rings() {
      List<Integer> rings = before == null ? new ArrayList<>() : before.rings();
      rings.add(ring);
      return rings;
    }
  }

  /** One direction's channels, as the logs of ratios. */
  private record Slopes(double offset, double variance, double rest0, double rest2) {}

  private final Real growth;
  private final List<Slopes> directions;

  /** Takes the moments of a network, and of the turned one if that differs. No low may be 0. */
  public Rehearsal(List<RingMoments> moments) {
    growth = growth(moments.get(0));
    directions = moments.stream().map(this::slopes).toList();
  }

  private static Real growth(RingMoments psi) {
    return psi.low().over(psi.zero().norm()).bottom();
  }

  private Slopes slopes(RingMoments psi) {
    Spectrum zero = psi.zero();
    Spectrum two = psi.two();
    Real own = growth(psi);
    return new Slopes(
        log(own.over(growth)),
        Math.max(0, log(two.norm().over(zero.norm()).over(own.pow(2)))),
        log(zero.second().over(zero.norm())),
        log(two.second().over(two.norm())));
  }

  /** The log of an upper end, which keeps its digits near 1. */
  public static double log(Real ratio) {
    double value = ratio.upper().doubleValue();
    return value < 0.5
        ? StrictMath.log(value)
        : StrictMath.log1p(ratio.upper().subtract(BigDecimal.ONE).doubleValue());
  }

  public boolean isSymmetric() {
    return directions.size() == 1;
  }

  /** The width that rings without end would leave, but for the gap of T. */
  public double variance() {
    return directions.stream().mapToDouble(Slopes::variance).max().orElseThrow();
  }

  /** The greatest ratio of a rest to its top, among the channels. */
  public double ratio() {
    return StrictMath.exp(
        directions.stream()
            .mapToDouble(each -> Math.max(each.rest0, each.rest2))
            .max()
            .orElseThrow());
  }

  /** A rung of the network itself that is proven already. */
  public Step seed(Rung rung) {
    Real unit = growth.pow(rung.ring());
    Spectrum spectrum = rung.spectrum();
    double top = log(spectrum.norm().over(unit));
    double rest = log(spectrum.second().over(unit));
    return new Step(false, rung.ring(), top, rest, spectrum.exponent(), null);
  }

  /** The rung of this ring with the widest gap, from one of these rungs. */
  public Optional<Step> reach(List<Step> steps, int ring, boolean turned) {
    Slopes slopes = directions.get(turned ? 1 : 0);
    double m0 = StrictMath.exp(ring * slopes.rest0);
    double m2 =
        StrictMath.expm1(
            ring * slopes.variance + StrictMath.log1p(StrictMath.exp(ring * slopes.rest2)));
    double shift = ring * slopes.offset;
    Step best = null;
    double least = -LEAST_GAP - StrictMath.log1p(m0);
    for (Step from : steps) {
      if (from.exponent <= ring && (isSymmetric() || from.turned != turned)) {
        double excess =
            StrictMath.expm1(ring * from.top - from.ring * shift)
                + StrictMath.exp(ring * from.rest - from.ring * shift)
                - StrictMath.expm1(-from.ring * StrictMath.log1p(m0));
        double rest = StrictMath.log(Math.max(excess, 1e-300)) / from.ring;
        if (rest < least && excess < 1 - LEAST_GAP) {
          best = from;
          least = rest;
        }
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    double theta = StrictMath.exp(least);
    double top = StrictMath.log1p((m2 + theta * m0) / (1 - theta * (1 + m0)));
    return Optional.of(new Step(turned, ring, top + shift, least + shift, best.ring, best));
  }
}
