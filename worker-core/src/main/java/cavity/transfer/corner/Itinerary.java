package cavity.transfer.corner;

import cavity.interval.Real;
import cavity.transfer.corner.check.Mixture;
import cavity.transfer.corner.check.Tier;
import cavity.transfer.network.WholeTraces;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.Rehearsal;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.VectorMoments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for a ladder of rungs with several tops. It tries each ring with each number of tops,
 * from every rung so far, and keeps the one with the widest gap. It works in doubles, on the logs
 * of numbers over a lower bound on their growth.
 */
final class Itinerary {
  /** A gap any narrower might not survive the step from doubles to intervals. */
  private static final double LEAST_GAP = 1e-5;

  /** What doubles cannot resolve of a trace. */
  private static final double NOISE = 1e-12;

  /**
   * A forecast of a rung.
   *
   * @param turned whether it belongs to the turned network
   * @param tops in descending order
   * @param before the rung that it is reached from, unless that is the seed
   */
  record Stop(
      Mixture mixture, boolean turned, List<Double> tops, double rest, @Nullable Stop before) {
    int ring() {
      return mixture.ring();
    }

    /** The rungs from the first to its own. */
    List<Mixture> ladder() {
      List<Mixture> ladder = before == null ? new ArrayList<>() : before.ladder();
      ladder.add(mixture);
      return ladder;
    }

    private double trace(int n) {
      return tops.stream().mapToDouble(top -> StrictMath.exp(n * top)).sum()
          + StrictMath.exp(n * rest);
    }
  }

  /** A bound on the trace of so high a power, and the rung that gives it. */
  private record Source(double trace, int exponent, @Nullable Stop stop) {}

  private final Real reference;
  private final Real growth;
  private final boolean symmetric;
  private final List<Stop> stops = new ArrayList<>();

  /** Takes a lower bound on f. */
  Itinerary(Real lower, boolean symmetric) {
    reference = lower;
    growth = lower.withDigits(WholeTraces.DIGITS).exp().bottom();
    this.symmetric = symmetric;
  }

  /** All the rungs so far, in ascending order of their rings. */
  List<Stop> stops() {
    return stops.stream().sorted(Comparator.comparing(Stop::ring)).toList();
  }

  /** By how much the upper bound on f of each rung exceeds this lower one. */
  ToDoubleFunction<Stop> widths(Real lower) {
    double gain = lower.minus(reference).lower().doubleValue();
    return stop -> stop.tops.get(0) / stop.ring() - gain;
  }

  /**
   * Tries a ring, after the shorter ones of its tier.
   *
   * @param states their moments on it
   * @param seed the rung that serves it directly, if one does
   */
  void visit(Tier tier, int ring, boolean turned, Gram states, Optional<Rung> seed) {
    List<Source> sources = new ArrayList<>();
    // Rings only grow, so each spectrum reaches all the later ones.
    seed.filter(rung -> rung.ring() <= ring).ifPresent(rung -> sources.add(source(rung, ring)));
    stops.stream()
        .filter(stop -> stop.ring() < ring && (symmetric || stop.turned != turned))
        .forEach(stop -> sources.add(new Source(stop.trace(ring), stop.ring(), stop)));
    if (sources.isEmpty()) {
      return;
    }
    Real unit = growth.pow(ring);
    Mixture all = Pencil.of(tier, ring, states, unit);
    Gram gram = all.of(states);
    for (int count = 1; count <= gram.size(); count++) {
      List<VectorMoments> vectors = gram.first(count).apart();
      if (vectors.stream().allMatch(x -> x.m1().signum() > 0)) {
        reach(all.first(count), turned, vectors, unit, sources).ifPresent(stops::add);
      }
    }
  }

  private Source source(Rung seed, int ring) {
    Real trace = seed.spectrum().trace(ring).over(growth.pow(ring * seed.ring()));
    return new Source(trace.upper().doubleValue(), seed.ring(), null);
  }

  private static Optional<Stop> reach(
      Mixture mixture,
      boolean turned,
      List<VectorMoments> vectors,
      Real unit,
      List<Source> sources) {
    double[] quotients =
        vectors.stream().mapToDouble(x -> Rehearsal.log(x.m1().over(x.m0()).over(unit))).toArray();
    Source best =
        Collections.min(sources, Comparator.comparingDouble(from -> rest(from, quotients)));
    double rest = rest(best, quotients);
    if (!DoubleStream.of(quotients).allMatch(quotient -> rest < quotient - LEAST_GAP)) {
      return Optional.empty();
    }
    List<Double> tops = new ArrayList<>();
    for (int i = 0; i < quotients.length; i++) {
      VectorMoments x = vectors.get(i);
      double variance = StrictMath.expm1(Rehearsal.log(x.m0().times(x.m2()).over(x.m1().pow(2))));
      tops.add(quotients[i] + StrictMath.log1p(-variance / StrictMath.expm1(rest - quotients[i])));
    }
    tops.sort(Comparator.reverseOrder());
    return Optional.of(new Stop(mixture, turned, tops, rest, best.stop));
  }

  private static double rest(Source from, double[] quotients) {
    double taken = DoubleStream.of(quotients).map(x -> StrictMath.exp(from.exponent * x)).sum();
    return StrictMath.log(Math.max(0, from.trace - taken) + NOISE * from.trace) / from.exponent;
  }
}
