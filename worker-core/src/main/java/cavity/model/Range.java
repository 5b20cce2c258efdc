package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * The range of weights in which the rounding arguments hold. A user's model must lie in it. The
 * methods have room for a factor of e more, which secants use.
 */
public final class Range {
  /** With that room on top, no reduced weight of a site and its bonds exceeds e^330. */
  private static final Rational MAX_SPREAD = Rational.of(300);

  private static final Rational MAX_SIZE = Rational.of(1_000_000_000_000L);

  private Range() {}

  /** Returns the model, or refuses it. */
  public static Model check(Model model) {
    for (Weights.Factor factor : model.typed().factors(model.lattice())) {
      if (factor.logs().isEmpty()) {
        throw new Refusal(
            "the model has no configuration, since " + factor.name() + " forbids all");
      }
      checkSize(factor, model);
    }
    List<Weights.Factor> factors = model.factors();
    factors.forEach(factor -> checkSize(factor, model));
    if (spread(model.weights(), model.lattice()).compareRoughly(MAX_SPREAD) > 0) {
      Weights.Factor worst =
          factors.stream()
              .max(
                  Comparator.comparing(
                      factor -> load(factor, model.lattice()), Exact::compareRoughly))
              .orElseThrow();
      throw new Refusal(
          "the weights would overflow, since "
              + entry(worst, extreme(worst, 1), model)
              + " and "
              + entry(worst, extreme(worst, -1), model)
              + "; the spread of h plus "
              + (model.lattice().maxDegree() + 2)
              + " times that of H may be at most "
              + MAX_SPREAD);
    }
    return model;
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

  private static void checkSize(Weights.Factor factor, Model model) {
    for (Exact log : factor.logs()) {
      if (!isSizeAtMost(log, MAX_SIZE)) {
        throw new Refusal(
            "the weights would overflow, since "
                + entry(factor, log, model)
                + " is beyond 1e12 in size");
      }
    }
  }

  private static String entry(Weights.Factor factor, Exact log, Model model) {
    int at = factor.values().stream().map(Exact::log).toList().indexOf(log);
    int q = model.typed().spins().size();
    String place = factor.name().endsWith("H") ? at / q + "][" + at % q : "" + at;
    return factor.name() + "[" + place + "] = " + log.negate();
  }

  /** Returns an activity, or refuses it. */
  public static Exact checkActivity(Exact activity) {
    if (!activity.isZero() && !isWithin(activity, MAX_SIZE)) {
      throw new Refusal("the activity must be 0, or from 1e-12 to 1e12, not " + activity);
    }
    return activity;
  }

  /** Refuses a β or a temperature that is out of range. Other parameters pass. */
  static void checkScale(Parameter parameter, Exact value) {
    if (parameter == Parameter.TEMPERATURE && !isWithin(value, MAX_SIZE)) {
      throw new Refusal("the temperature must be from 1e-12 to 1e12, not " + value);
    }
    if (parameter == Parameter.BETA && !isSizeAtMost(value, MAX_SIZE)) {
      throw new Refusal("beta may be at most 1e12 in size, not " + value);
    }
  }

  /** Refuses an activity that β or μ takes out of range. It goes by logs, which cannot overflow. */
  static void checkScaledActivity(Parameter parameter, Exact value, Exact beta) {
    boolean isMu = parameter == Parameter.MU;
    boolean isScaled = parameter == Parameter.LAMBDA && !beta.equals(Rational.ONE);
    if ((isMu || isScaled) && !value.isZero()) {
      Exact log = beta.times(isMu ? value : value.log());
      if (!isSizeAtMost(log, MAX_SIZE.log())) {
        throw new Refusal(
            "the activity, "
                + (isMu ? "exp(beta*mu)" : "lambda^beta")
                + ", must be from 1e-12 to 1e12, not "
                + log.exp());
      }
    }
  }

  private static boolean isSizeAtMost(Exact value, Exact most) {
    return value.compareRoughly(most) <= 0 && value.negate().compareRoughly(most) <= 0;
  }

  static Exact checkMonomerActivity(Exact activity) {
    if (!activity.isZero() && !isWithin(activity, Rational.of(1_000_000))) {
      throw new Refusal("the monomer activity must be 0, or from 1e-6 to 1e6, not " + activity);
    }
    return activity;
  }

  private static boolean isWithin(Exact activity, Rational most) {
    return activity.compareRoughly(most) <= 0
        && activity.times(most).compareRoughly(Rational.ONE) >= 0;
  }
}
