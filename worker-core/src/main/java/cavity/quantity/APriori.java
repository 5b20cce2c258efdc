package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Weights;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The bounds that need no work. No result is wider than these. */
public final class APriori {
  /** The source of an end that no round has improved. */
  public static final String NAME = "a priori";

  private APriori() {}

  /** A bound on each number that the quantity has. */
  public static List<Findings.Bound> bounds(Quantity quantity, Model model) {
    Function<Enclosure, List<Findings.Bound>> only =
        value -> List.of(Findings.Bound.of(quantity, null, value));
    return switch (quantity) {
      case PRESSURE -> only.apply(pressure(model));
      case SURFACE -> only.apply(surface(model));
      case ENERGY -> only.apply(energy(model));
      case ENTROPY -> only.apply(entropy(model));
      case DENSITY ->
          model.species().stream()
              .map(each -> Findings.Bound.of(quantity, each.name(), density(model, each)))
              .toList();
    };
  }

  /** From above, every factor but the single spins' takes its greatest value. */
  private static Enclosure pressure(Model model) {
    Model scaled = model.normalised();
    List<Weights.Factor> factors = scaled.factors();
    Interval most =
        factors.get(0).values().stream()
            .map(Exact::enclose)
            .reduce(Interval.ZERO, Interval::plus)
            .log()
            .times(factors.get(0).perSite().enclose());
    for (Weights.Factor factor : factors.subList(1, factors.size())) {
      most = most.plus(logs(factor));
    }
    double least = Math.max(new MeanField(scaled).bound(), frozenEdges(scaled));
    return Enclosure.of(new Interval(least, most.upper()))
        .plus(Enclosure.of(model.logScale().enclose()));
  }

  /**
   * The best configuration of spins on edges in which every site has the same number of each of two
   * spins. The edges of Z^d fall into 2d perfect matchings, so every such number occurs.
   */
  private static double frozenEdges(Model model) {
    double best = Double.NEGATIVE_INFINITY;
    if (model.weights() instanceof EdgeWeights edges && !edges.vertex().isEmpty()) {
      Lattice lattice = model.lattice();
      for (int second = 0; second <= (lattice.isHypercubic() ? 2 * model.dim() : 0); second++) {
        int count = second;
        List<Exact> squares =
            lattice
                .degrees()
                .mapToObj(
                    degree -> IntStream.range(0, degree).map(i -> i < count ? 1 : 0).toArray())
                .map(
                    around ->
                        IntStream.of(around)
                            .mapToObj(edges.single()::get)
                            .reduce(edges.atSite(around).pow(Rational.of(2)), Exact::times))
                .toList();
        if (squares.stream().noneMatch(Exact::isZero)) {
          Exact logs = squares.stream().map(Exact::log).reduce(Rational.ZERO, Exact::plus);
          best = Math.max(best, logs.times(Rational.of(1, 2L * squares.size())).enclose().lower());
        }
      }
    }
    return best;
  }

  /** Joining boxes forbids some independent sets, and allows more matchings. */
  private static Enclosure surface(Model model) {
    return new Enclosure(
        model.is(Family.HARD_CORE) ? BigDecimal.ZERO : null,
        model.is(Family.MONOMER_DIMER) ? BigDecimal.ZERO : null);
  }

  private static Enclosure density(Model model, Model.Species species) {
    return Enclosure.of(
        model.typed().single().get(species.spin()).isZero() ? Interval.ZERO : Interval.UNIT);
  }

  /** Each factor's energy lies between its least and its greatest. */
  public static Enclosure energy(Model model) {
    return Enclosure.of(
        model.typed().factors(model.lattice()).stream()
            .map(APriori::logs)
            .reduce(Interval.ZERO, Interval::minus));
  }

  private static Enclosure entropy(Model model) {
    Interval most =
        Interval.of(model.typed().spins().size())
            .log()
            .times(model.factors().get(0).perSite().enclose());
    return Enclosure.of(most.hull(Interval.ZERO));
  }

  /** All that one kind of factor can add to the log of a weight, for each site. */
  private static Interval logs(Weights.Factor factor) {
    return factor.logs().stream()
        .map(Exact::enclose)
        .reduce(Interval::hull)
        .orElseThrow()
        .times(factor.perSite().enclose());
  }
}
