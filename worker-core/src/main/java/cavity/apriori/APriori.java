package cavity.apriori;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.Existence;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.quantity.Findings;
import cavity.quantity.FreeEnergy;
import cavity.quantity.HeatCapacity;
import cavity.quantity.Magnetisation;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * The bounds that need no work. No result is wider than these. The pressure lies between the {@link
 * MeanField} and the {@link Clusters}, and its slopes follow from convexity.
 */
public final class APriori {
  /** The source of an end that no round has improved. */
  public static final String NAME = "a priori";

  /** The steps of a secant, in its unit. The last is beyond the log of any weight. */
  private static final double LEAST_STEP = 0x1p-4;

  private static final double GREATEST_STEP = 0x1p44;

  private final Model model;
  private final Couplings couplings;
  private final Clusters clusters;
  private final Interval beta;

  /** The logs before β scales them, and after. */
  private final LogWeights typed;

  private final LogWeights logs;

  /** A lower bound on the pressure, or −∞. */
  private final double least;

  private APriori(Model model) {
    this.model = model;
    Weights pairs = model.typed() instanceof PatternWeights rule ? rule.pairs() : model.typed();
    couplings = Couplings.of(model.lattice(), pairs);
    clusters = Clusters.of(couplings);
    beta = model.beta().enclose();
    typed = LogWeights.of(pairs);
    logs = typed.atBeta(beta);
    least =
        model.typed() instanceof PatternWeights rule
            ? lightest(model, rule)
            : MeanField.bound(couplings, logs);
  }

  /**
   * The clusters may overlook patterns, which only raises their bounds, but the mean field may not.
   * If there is a configuration at all, each of its factors has at least its least value.
   */
  private static double lightest(Model model, PatternWeights rule) {
    return Existence.of(rule, model.lattice()) == Existence.SHOWN
        ? Range.energy(model, LogWeights::log).times(model.beta().enclose()).negate().lower()
        : Double.NEGATIVE_INFINITY;
  }

  /** A bound on each number that the quantity has. */
  public static List<Findings.Bound> bounds(Quantity quantity, Model model) {
    if (model.lattice().isFinite()) {
      return Extremes.bounds(quantity, model);
    }
    Function<Enclosure, List<Findings.Bound>> only =
        value -> List.of(Findings.Bound.of(quantity, null, value));
    return switch (quantity) {
      case PRESSURE -> only.apply(Enclosure.of(new APriori(model).pressure()));
      case SURFACE -> only.apply(surface(model));
      case COUNT -> only.apply(Enclosure.EVERYTHING);
      case ENERGY -> only.apply(Enclosure.of(new APriori(model).meanEnergy()));
      case ENTROPY -> only.apply(Enclosure.of(new APriori(model).entropy()));
      case DENSITY -> new APriori(model).densities();
      case FREE_ENERGY ->
          List.of(FreeEnergy.ofPressure(model, Enclosure.of(new APriori(model).pressure())));
      case MAGNETISATION ->
          List.of(Magnetisation.ofDensities(model, new APriori(model).densities()));
      case HEAT_CAPACITY -> only.apply(HeatCapacity.range(model));
    };
  }

  private Interval pressure() {
    return new Interval(least, clusters.pressure(logs));
  }

  /**
   * Joining boxes allows more matchings. For spins on sites it multiplies each weight by those of
   * the new bonds, whose logs lie between the least and the greatest.
   */
  private static Enclosure surface(Model model) {
    if (!(model.typed() instanceof SiteWeights sites && sites.isUniform())) {
      return new Enclosure(null, model.is(Family.MONOMER_DIMER) ? BigDecimal.ZERO : null);
    }
    List<Interval> bond = LogWeights.of(sites).atBeta(model.beta().enclose()).pairs().get(0);
    return Enclosure.of(bond.stream().reduce(Interval::hull).orElseThrow().negate());
  }

  /** Each spin's share of all spins is also what the others leave. */
  private List<Findings.Bound> densities() {
    List<Interval> shares = clusters.tallies(logs).stream().map(this::share).toList();
    List<Findings.Bound> bounds = new ArrayList<>();
    for (Model.Species species : model.species()) {
      List<Interval> others = new ArrayList<>(shares);
      Interval own = others.remove(species.spin());
      Interval left = others.stream().reduce(Interval.ONE, Interval::minus);
      Interval share = own.meets(left) ? own.intersect(left) : own;
      Interval scale = species.scale().times(couplings.spinsPerSite()).enclose();
      Interval density = share.times(scale).intersect(Interval.UNIT);
      bounds.add(Findings.Bound.of(Quantity.DENSITY, species.name(), Enclosure.of(density)));
    }
    return bounds;
  }

  private Interval share(Clusters.Tally tally) {
    Rational all = couplings.spinsPerSite();
    Interval counted = tally.least().over(all).enclose().hull(tally.most().over(all).enclose());
    return counted.intersect(slope(tilt -> tally.pressure(tilt).upper(), 1).over(all.enclose()));
  }

  private Interval meanEnergy() {
    double size =
        typed
            .tables()
            .flatMap(List::stream)
            .filter(log -> !LogWeights.isForbidden(log))
            .mapToDouble(log -> Math.abs(log.lower()))
            .reduce(1e-100, Math::max);
    DoubleUnaryOperator most =
        tilt -> clusters.pressure(typed.atBeta(beta.plus(Interval.of(tilt))));
    // One of the steps leads to β = 0, where the clusters lose least.
    double scale = Math.abs(beta.upper()) * size > 1 ? Math.abs(beta.upper()) : 1 / size;
    double unit = Math.scalb(scale, -Math.getExponent(scale * size));
    return Range.energy(model, LogWeights::log).intersect(slope(most, unit).negate());
  }

  /** It is P + β·energy, and at most the pressure at β = 0, which counts what is allowed. */
  private Interval entropy() {
    Interval spins = Interval.of(logs.spins()).log().times(couplings.spinsPerSite().enclose());
    double most = Math.min(spins.upper(), clusters.pressure(typed.atBeta(Interval.ZERO)));
    Interval counted = new Interval(0, most);
    return Double.isFinite(least)
        ? counted.intersect(pressure().plus(beta.times(meanEnergy())))
        : counted;
  }

  /** Encloses every slope at 0 of a convex pressure, from an upper bound on it at each tilt. */
  private Interval slope(DoubleUnaryOperator most, double unit) {
    return new Interval(-secant(tilt -> most.applyAsDouble(-tilt), unit), secant(most, unit));
  }

  /** The least secant to the right, or +∞. As the step grows, they fall and then rise. */
  private double secant(DoubleUnaryOperator most, double unit) {
    double best = Double.POSITIVE_INFINITY;
    for (double step = LEAST_STEP; step <= GREATEST_STEP && Double.isFinite(least); step *= 2) {
      double tilt = step * unit;
      Interval rise = Interval.of(most.applyAsDouble(tilt)).minus(Interval.of(least));
      double secant = rise.over(Interval.of(tilt)).upper();
      if (secant >= best) {
        break;
      }
      best = secant;
    }
    return best;
  }
}
