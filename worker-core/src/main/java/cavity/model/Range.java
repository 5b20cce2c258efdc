package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The sizes of weights. Only absurd ones are refused. Each method bears a range of its own, in
 * which its rounding argument holds, and has room for a factor of e more, which secants use.
 */
public final class Range {
  private static final double MAX_ENERGY = 1e12;

  /** A size that is at a limit passes, however it was rounded. */
  private static final double GRACE = 1 + 0x1p-20;

  /** Likewise for a spread, which doubles give only to 0.01 beside energies of 1e12. */
  private static final double ROOM = 0.05;

  /** The powers of ten within which a parameter must lie. Tables hold them as doubles. */
  private static final int ACTIVITY_DECADES = 300;

  private static final int SCALE_DECADES = 30;

  private Range() {}

  /** Returns the model, or refuses it. */
  public static Model check(Model model) {
    double beta = Math.abs(model.beta().nearest());
    for (Weights.Factor factor : model.typed().factors(model.lattice())) {
      if (factor.values().stream().allMatch(Exact::isZero)) {
        throw new Refusal(
            "the model has no configuration, since " + factor.name() + " forbids all");
      }
      for (int at = 0; at < factor.values().size(); at++) {
        Exact weight = factor.values().get(at);
        double size = weight.isZero() ? 0 : Math.abs(roughLog(weight));
        if (size * Math.max(1, beta) > MAX_ENERGY * GRACE) {
          throw new Refusal(
              "the weights would overflow, since "
                  + entry(factor, at, model)
                  + (size > MAX_ENERGY * GRACE ? "" : ", times beta,")
                  + " is beyond 1e12 in size");
        }
      }
    }
    return model;
  }

  private static String entry(Weights.Factor factor, int at, Model model) {
    int q = model.typed().spins().size();
    String place = factor.name().endsWith("H") ? at / q + "][" + at % q : "" + at;
    return factor.name() + "[" + place + "] = " + Energies.text(factor.values().get(at));
  }

  /** The log of a positive weight, for limits that have room to spare. */
  public static double roughLog(Exact weight) {
    double near = weight instanceof Rational ? weight.nearest() : 0;
    return near > 0 && Double.isFinite(near) ? StrictMath.log(near) : weight.log().nearest();
  }

  /** What a method needs that bears a {@link #spread} up to {@code most}, if the model lacks it. */
  public static Optional<String> overload(Model model, int most) {
    return overload(model, model.lattice().maxDegree() + 2, most);
  }

  /** The same where a matrix counts so many times. It works in doubles, since sweeps are long. */
  public static Optional<String> overload(Model model, int times, int most) {
    Map<String, Double> worst = new TreeMap<>();
    for (Weights.Factor factor : model.typed().factors(model.lattice())) {
      DoubleSummaryStatistics logs =
          factor.values().stream()
              .filter(weight -> !weight.isZero())
              .distinct()
              .mapToDouble(Range::roughLog)
              .summaryStatistics();
      double load = (logs.getMax() - logs.getMin()) * (factor.name().endsWith("H") ? times : 1);
      worst.merge(factor.name(), load, Math::max);
    }
    double spread = worst.values().stream().reduce(0.0, Double::sum);
    return spread * Math.abs(model.beta().nearest()) <= most + ROOM
        ? Optional.empty()
        : Optional.of(
            "needs the spread of h plus "
                + times
                + " times that of H, after beta, to be at most "
                + most);
  }

  /** How far apart the logs of the weights that meet at one spin can be. */
  public static Exact spread(Weights weights, Lattice lattice) {
    Map<String, Exact> worst = new TreeMap<>();
    for (Weights.Factor factor : weights.factors(lattice)) {
      worst.merge(
          factor.name(), load(factor, lattice), BinaryOperator.maxBy(Exact::compareRoughly));
    }
    return worst.values().stream().reduce(Rational.ZERO, Exact::plus);
  }

  private static Exact load(Weights.Factor factor, Lattice lattice) {
    int times = factor.name().endsWith("H") ? lattice.maxDegree() + 2 : 1;
    return extreme(factor, 1).minus(extreme(factor, -1)).times(Rational.of(times));
  }

  /** The log of the greatest value, or with a {@code sign} of −1 of the least. */
  private static Exact extreme(Weights.Factor factor, int sign) {
    return factor.logs().stream().max((a, b) -> sign * a.compareRoughly(b)).orElseThrow();
  }

  /**
   * Encloses the energy per site, since each factor's lies between its least and its greatest.
   *
   * @param log encloses the log of a weight
   */
  public static Interval energy(Model model, Function<Exact, Interval> log) {
    Interval energy = Interval.ZERO;
    for (Weights.Factor factor : model.typed().factors(model.lattice())) {
      Interval logs =
          factor.values().stream()
              .filter(weight -> !weight.isZero())
              .distinct()
              .map(log)
              .reduce(Interval::hull)
              .orElseThrow();
      energy = energy.minus(logs.times(factor.perSite().enclose()));
    }
    return energy;
  }

  /** Returns an activity, or refuses it. */
  public static Exact checkActivity(Exact activity) {
    return activity.isZero()
        ? activity
        : within("the activity must be 0, or", activity, ACTIVITY_DECADES);
  }

  /** It stands for the activity 1/z². */
  static Exact checkMonomerActivity(Exact z) {
    return z.isZero() ? z : within("the monomer activity must be 0, or", z, ACTIVITY_DECADES / 2);
  }

  /** Refuses a β or a temperature that is out of range. Other parameters pass. */
  static void checkScale(Parameter parameter, Exact value) {
    if (parameter == Parameter.TEMPERATURE) {
      var unused = within("the temperature must be", value, SCALE_DECADES);
    }
    if (parameter == Parameter.BETA
        && Math.abs(value.nearest()) > StrictMath.pow(10, SCALE_DECADES)) {
      throw new Refusal("beta may be at most 1e" + SCALE_DECADES + " in size, not " + value);
    }
  }

  private static Exact within(String demand, Exact value, int decades) {
    double most = StrictMath.pow(10, decades) * GRACE;
    double near = value.nearest();
    if (near > most || near * most < 1) {
      throw new Refusal(demand + " from 1e-" + decades + " to 1e" + decades + ", not " + value);
    }
    return value;
  }
}
