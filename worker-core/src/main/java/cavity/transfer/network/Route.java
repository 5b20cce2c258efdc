package cavity.transfer.network;

import cavity.interval.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The search for a ladder of rings. It rehearses {@link Channels#climb} in doubles, with every
 * number taken relative to the lower bound on f, so that tiny differences keep their digits.
 */
public final class Route {
  /** The largest ring of a ladder. */
  public static final int RING = 10_000;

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
  private final int small;
  private final List<Slopes> directions = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private Route(Real growth, int small) {
    this.growth = growth;
    this.small = small;
  }

  /**
   * A route without rungs, if the small ring shows the gaps of the channels.
   *
   * @param turned the same object for a symmetric network
   */
  public static Optional<Route> of(Channels rows, Channels turned, int small) {
    Route route = null;
    for (Channels channels : rows.equals(turned) ? List.of(rows) : List.of(rows, turned)) {
      Spectrum zero = channels.spectrum(0, small).orElse(null);
      Spectrum two = zero == null ? null : channels.spectrum(2, small).orElse(null);
      if (zero == null || two == null || channels.low(1).signum() <= 0) {
        return Optional.empty();
      }
      Real growth = channels.low(1).over(zero.top()).bottom();
      route = route == null ? new Route(growth, small) : route;
      route.directions.add(
          new Slopes(
              log(growth.over(route.growth)),
              Math.max(0, log(two.top().over(zero.top()).over(growth.pow(2)))),
              log(zero.rest().over(zero.top())),
              log(two.rest().over(two.top()))));
    }
    return Optional.ofNullable(route);
  }

  private static double log(Real ratio) {
    double value = ratio.upper().doubleValue();
    return value < 0.5
        ? StrictMath.log(value)
        : StrictMath.log1p(ratio.upper().subtract(BigDecimal.ONE).doubleValue());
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

  /** Adds a rung that is proven already. */
  public Step seed(Rung rung, boolean turned) {
    Real unit = growth.pow(rung.ring());
    Spectrum spectrum = rung.spectrum();
    double top = log(spectrum.top().over(unit));
    double rest = log(spectrum.rest().over(unit));
    steps.add(new Step(turned, rung.ring(), top, rest, spectrum.exponent(), null));
    return steps.get(steps.size() - 1);
  }

  /** Tries rings of every size, and returns a rung that is about the best. It needs a seed. */
  public Step best() {
    for (int ring = small; ring <= RING; ring += 2 + ring / 24 * 2) {
      for (int direction = 0; direction < directions.size(); direction++) {
        reach(ring, direction == 1).ifPresent(steps::add);
      }
    }
    double least = steps.stream().mapToDouble(Step::width).min().orElseThrow();
    return steps.stream()
        .filter(step -> step.width() <= least + 0.01 * Math.abs(least))
        .findFirst()
        .orElseThrow();
  }

  /** The rung of this ring with the widest gap, from the rungs so far. */
  private Optional<Step> reach(int ring, boolean turned) {
    Slopes slopes = directions.get(turned ? 1 : 0);
    double m0 = StrictMath.exp(ring * slopes.rest0);
    double m2 =
        StrictMath.expm1(
            ring * slopes.variance + StrictMath.log1p(StrictMath.exp(ring * slopes.rest2)));
    double shift = ring * slopes.offset;
    Step best = null;
    double least = -LEAST_GAP - StrictMath.log1p(m0);
    for (Step from : steps) {
      if (from.exponent <= ring && (directions.size() == 1 || from.turned != turned)) {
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

  /**
   * The proven rungs of a symmetric network, by ring: the seeds, and each even ring up to {@code
   * most} whose gap shows. Where a ring has two, the one with the lower top is kept.
   */
  public static NavigableMap<Integer, Rung> rungs(
      Channels channels, int small, List<Rung> seeds, int most) {
    if (!channels.turned().equals(channels)) {
      throw new IllegalArgumentException("the network is not symmetric");
    }
    List<Rung> all = new ArrayList<>(seeds);
    of(channels, channels, small).ifPresent(route -> route.prove(channels, all, most));
    all.sort(Comparator.comparing(rung -> rung.spectrum().top().upper()));
    NavigableMap<Integer, Rung> best = new TreeMap<>();
    all.forEach(rung -> best.putIfAbsent(rung.ring(), rung));
    return best;
  }

  private void prove(Channels channels, List<Rung> all, int most) {
    all.forEach(rung -> seed(rung, false));
    for (int ring = small; ring <= most; ring += 2) {
      Step step = reach(ring, false).orElse(null);
      if (step != null) {
        Optional<Rung> rung = channels.climb(small, all.get(steps.indexOf(step.before)), ring);
        rung.ifPresent(all::add);
        rung.ifPresent(any -> steps.add(step));
      }
    }
  }
}
