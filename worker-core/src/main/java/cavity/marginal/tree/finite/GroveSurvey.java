package cavity.marginal.tree.finite;

import cavity.finite.FiniteMethod;
import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.marginal.Gas;
import cavity.marginal.Marginal;
import cavity.marginal.Reduced;
import cavity.marginal.SafeSpin;
import cavity.marginal.tree.finite.SiteRanges.Yield;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import cavity.quantity.Magnetisation;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The quantities that follow from the trees themselves, with no secants. */
final class GroveSurvey implements Survey {
  private final Problem problem;
  private final List<Reduced> sweep;
  private final Map<Yield, SiteRanges> plans = new EnumMap<>(Yield.class);

  GroveSurvey(Problem problem, int depth) {
    this.problem = problem;
    sweep = problem.sweep().stream().map(Reduced::of).toList();
    Grove grove = Grove.of(problem.model());
    needs(problem).forEach(wanted -> plans.put(wanted, grove.plan(sweep, wanted, depth)));
  }

  /** What it needs of the trees; nothing if the quantity needs its recipe instead. */
  static List<Yield> needs(Problem problem) {
    boolean isGas = Gas.isGas(problem.model());
    return switch (problem.quantity()) {
      case PRESSURE, COUNT -> List.of(Yield.SURPRISE);
      case DENSITY -> List.of(problem.isDetailed() ? Yield.EACH_MARGINAL : Yield.MARGINAL);
      case MAGNETISATION -> List.of(Yield.MARGINAL);
      case ENERGY -> isGas ? List.of(Yield.MARGINAL) : List.of();
      case ENTROPY -> isGas ? List.of(Yield.SURPRISE, Yield.MARGINAL) : List.of();
      case FREE_ENERGY, HEAT_CAPACITY, SURFACE -> List.of();
    };
  }

  @Override
  public List<Stage> outline() {
    return plans.values().stream().map(SiteRanges::stage).toList();
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Reading> readings = new ArrayList<>();
    sweep.forEach(model -> readings.add(new Reading(model)));
    plans.forEach(
        (wanted, plan) -> {
          List<double[]> values = stages.run(plan, wanted + Stages.identity(problem.sweep()));
          problem.points().forEach(at -> readings.get(at).take(plan, plan.read(values, at)));
        });
    return readings.stream().map(reading -> reading.findings(problem.quantity())).toList();
  }

  /** What the trees say of one model. */
  private static final class Reading {
    private final Reduced reduced;
    private final Model model;
    private Enclosure pressure = Enclosure.EVERYTHING;
    private List<Interval> densities = List.of();
    private Details details = Details.NONE;

    Reading(Reduced reduced) {
      this.reduced = reduced;
      model = reduced.model();
    }

    void take(SiteRanges plan, List<Interval> values) {
      if (plan.wanted() == Yield.SURPRISE) {
        Enclosure offset = Enclosure.of(reduced.pressureOffset());
        pressure = sum(values, 0, 1).times(model.lattice().perSite(1)).plus(offset).trimmed();
        return;
      }
      int states = reduced instanceof SafeSpin spins ? spins.states() : 1;
      Rational share = Rational.of(1, plan.graph().sites());
      densities =
          densities(
              IntStream.range(0, states)
                  .mapToObj(a -> sum(values, a, states).times(share).toInterval())
                  .toList());
      if (plan.wanted() == Yield.EACH_MARGINAL) {
        List<List<Interval>> bySite =
            IntStream.of(plan.graph().rank)
                .mapToObj(rank -> densities(values.subList(rank * states, (rank + 1) * states)))
                .toList();
        details =
            Details.ofSites(
                IntStream.range(0, densities.size())
                    .mapToObj(species -> bySite.stream().map(own -> own.get(species)).toList())
                    .toList());
      }
    }

    private List<Interval> densities(List<Interval> marginal) {
      return reduced.densities(new Marginal(marginal)).stream()
          .map(Interval.UNIT::intersect)
          .toList();
    }

    /** The exact sum of the values from one place on, in strides. */
    private static Enclosure sum(List<Interval> values, int from, int stride) {
      Enclosure sum = Enclosure.of(Interval.ZERO);
      for (int i = from; i < values.size(); i += stride) {
        sum = sum.plus(Enclosure.of(values.get(i)));
      }
      return sum;
    }

    Findings findings(Quantity quantity) {
      return switch (quantity) {
        case PRESSURE -> Findings.ofPressure(pressure, "");
        case COUNT -> FiniteMethod.inexactCount(model, pressure, "it comes from the cavity method");
        case ENERGY -> only(quantity, energy());
        case ENTROPY -> only(quantity, pressure.plus(energy().times(model.beta())));
        case MAGNETISATION -> only(quantity, Magnetisation.ofDensities(model, bounds()).value());
        default -> Findings.of(bounds(), Bulk.FULL).with(details);
      };
    }

    private List<Findings.Bound> bounds() {
      return IntStream.range(0, densities.size()).mapToObj(this::density).toList();
    }

    private Findings.Bound density(int species) {
      String name = model.species().get(species).name();
      return Findings.Bound.of(Quantity.DENSITY, name, Enclosure.of(densities.get(species)));
    }

    private Enclosure energy() {
      return ((Gas) reduced).energy(Enclosure.of(densities.get(0)));
    }

    private static Findings only(Quantity quantity, Enclosure value) {
      return Findings.of(List.of(Findings.Bound.of(quantity, null, value.trimmed())), Bulk.FULL);
    }
  }
}
