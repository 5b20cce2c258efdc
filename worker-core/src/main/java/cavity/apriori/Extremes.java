package cavity.apriori;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.Weights;
import cavity.quantity.Counts;
import cavity.quantity.Findings;
import cavity.quantity.FreeEnergy;
import cavity.quantity.HeatCapacity;
import cavity.quantity.Magnetisation;
import cavity.quantity.Quantity;
import java.util.List;

/**
 * The a priori bounds of a finite graph. They need only the least and the greatest value of each
 * factor, and so nothing that grows with the graph.
 */
final class Extremes {
  private Extremes() {}

  static List<Findings.Bound> bounds(Quantity quantity, Model model) {
    return switch (quantity) {
      case PRESSURE -> only(quantity, pressure(model));
      case COUNT -> only(quantity, Counts.ofPressure(model, pressure(model)));
      case ENERGY -> only(quantity, Enclosure.of(Range.energy(model, LogWeights::log)));
      case ENTROPY -> only(quantity, Enclosure.of(logSpins(model).hull(Interval.ZERO)));
      case DENSITY ->
          model.species().stream()
              .map(each -> Findings.Bound.of(quantity, each.name(), Enclosure.of(Interval.UNIT)))
              .toList();
      case FREE_ENERGY -> List.of(FreeEnergy.ofPressure(model, pressure(model)));
      case MAGNETISATION ->
          List.of(Magnetisation.ofDensities(model, bounds(Quantity.DENSITY, model)));
      case HEAT_CAPACITY -> only(quantity, HeatCapacity.range(model));
      case SURFACE -> only(quantity, Enclosure.EVERYTHING);
    };
  }

  private static List<Findings.Bound> only(Quantity quantity, Enclosure value) {
    return List.of(Findings.Bound.of(quantity, null, value));
  }

  /** Z is at least the weight of one spin everywhere, and at most all times the greatest. */
  private static Enclosure pressure(Model model) {
    List<Weights.Factor> factors = model.factors();
    Interval most = logSpins(model);
    for (Weights.Factor factor : factors) {
      Interval logs =
          factor.logs().stream().map(Exact::enclose).reduce(Interval::hull).orElseThrow();
      most = most.plus(logs.times(factor.perSite().enclose()));
    }
    double least = Double.NEGATIVE_INFINITY;
    int fillers = model.typed().forbidden().isEmpty() ? model.typed().spins().size() : 0;
    for (int spin = 0; spin < fillers; spin++) {
      least = Math.max(least, logUniform(factors, spin));
    }
    return Enclosure.of(new Interval(least, most.upper()));
  }

  /** For each site, the log of the number of configurations, allowed or not. */
  private static Interval logSpins(Model model) {
    Weights.Factor single = model.typed().factors(model.lattice()).get(0);
    return Interval.of(single.values().size()).log().times(single.perSite().enclose());
  }

  /** For each site, a lower bound on the log of the weight of this spin everywhere. */
  private static double logUniform(List<Weights.Factor> factors, int spin) {
    int spins = factors.get(0).values().size();
    Interval sum = Interval.ZERO;
    for (Weights.Factor factor : factors) {
      List<Exact> met =
          switch (factor.name()) {
            case "h" -> List.of(factor.values().get(spin));
            case "H", "diagonal_H" -> List.of(factor.values().get(spin * spins + spin));
            default -> factor.values();
          };
      if (met.stream().anyMatch(Exact::isZero)) {
        return Double.NEGATIVE_INFINITY;
      }
      Interval logs =
          met.stream().distinct().map(LogWeights::log).reduce(Interval::hull).orElseThrow();
      sum = sum.plus(logs.times(factor.perSite().enclose()));
    }
    return sum.lower();
  }
}
