package cavity.finite.exact;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The density at each site: the sum with that site's spin fixed, over Z. A site is covered by a
 * dimer unless all its edges are bare.
 */
record SitesSurvey(List<Model> sweep) implements Survey {
  @Override
  public List<Stage> outline() {
    return List.of(sweep.stream().map(SitesSurvey::stage).reduce(Stage::beside).orElseThrow());
  }

  private static Stage stage(Model model) {
    LogSums.Sum pinned = ExactMethod.sum(model, /* isFine= */ false).pinned(Map.of(0, 0));
    return LogSums.stage(List.of(pinned), "sites")
        .times(1 + (double) sites(model) * model.species().size());
  }

  private static int sites(Model model) {
    return model.lattice().graph().sites();
  }

  private static boolean isOfDimers(Model model) {
    return model.typed() instanceof EdgeWeights;
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<LogSums.Sum> sums = new ArrayList<>();
    for (Model model : sweep) {
      LogSums.Sum whole = ExactMethod.sum(model, /* isFine= */ false);
      sums.add(whole);
      for (Model.Species species : model.species()) {
        for (int site = 0; site < sites(model); site++) {
          sums.add(whole.pinned(whole.way().pins(site, isOfDimers(model) ? 0 : species.spin())));
        }
      }
    }
    Iterator<Optional<Enclosure>> logs =
        LogSums.run(sums, "sites", Stages.identity(sweep), stages).iterator();
    return sweep.stream().map(model -> read(model, logs)).toList();
  }

  private static Findings read(Model model, Iterator<Optional<Enclosure>> logs) {
    Enclosure whole = logs.next().orElseThrow(() -> ExactMethod.noConfiguration(model));
    List<List<Interval>> bySpecies = new ArrayList<>();
    List<Findings.Bound> means = new ArrayList<>();
    for (Model.Species species : model.species()) {
      List<Interval> densities = new ArrayList<>();
      for (int site = 0; site < sites(model); site++) {
        Interval share =
            logs.next().map(log -> log.minus(whole).toInterval().exp()).orElse(Interval.ZERO);
        densities.add(
            Interval.UNIT.intersect(isOfDimers(model) ? Interval.ONE.minus(share) : share));
      }
      Enclosure sum = densities.stream().map(Enclosure::of).reduce(Enclosure::plus).orElseThrow();
      Enclosure mean = sum.times(Rational.of(1, sites(model))).trimmed();
      bySpecies.add(densities);
      means.add(Findings.Bound.of(Quantity.DENSITY, species.name(), mean));
    }
    return Findings.of(means, Bulk.FULL).with(Details.ofSites(bySpecies));
  }
}
