package cavity.transfer.layers;

import cavity.interval.Enclosure;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import cavity.transfer.layers.check.LayersCheck;
import cavity.transfer.layers.check.Lumps;
import cavity.transfer.layers.check.Verdict;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One round. Trial tensors climb from each start in short steps, and gain one hidden state at a
 * time. Then come the corners of their networks, and last the checks. Each of these is a task.
 */
final class LayersSurvey implements Survey {
  /** The most trial tensors of one model that are carried on. */
  private static final int LEADS = 2;

  /** Two ascents whose values are this close have found the same tensor. */
  private static final double SAME = 1e-7;

  private final List<Model> sweep;
  private final int depth;

  /** Those of the costliest model, which stand for all in estimates. */
  private final LayerSizes typical;

  /** A search for the model at this point of the sweep. */
  private record Lead(int point, Start start, LayerSizes sizes, Ascent ascent) {
    Lead with(Ascent next) {
      return new Lead(point, start, sizes.with(next.hidden()), next);
    }
  }

  LayersSurvey(List<Model> sweep, int depth) {
    this.sweep = sweep;
    this.depth = depth;
    typical =
        Stream.of(sweep.get(0), sweep.get(sweep.size() - 1))
            .distinct()
            .map(model -> LayerSizes.of(Start.first(model).stack(), 1).upTo(depth))
            .max(Comparator.comparingDouble(LayerSizes::checkSeconds))
            .orElseThrow();
  }

  @Override
  public List<Stage> outline() {
    int starts =
        !typical.isOnSites() ? 1 : sweep.get(0).typed().spins().size() > Lumps.MOST ? 6 : 2;
    LayerSizes first = typical.with(1);
    List<Stage> stages = new ArrayList<>();
    stages.add(
        Stage.parallel(
            "starts",
            starts,
            starts * first.ascentSeconds(),
            first.searchBytes(),
            first.threaded()));
    for (int hidden = 2; hidden <= typical.hidden(); hidden++) {
      LayerSizes sizes = typical.with(hidden);
      double steps = Math.ceil((double) sizes.evaluations() / sizes.stepEvaluations());
      stages.add(
          Stage.chain(
              "search at depth " + hidden,
              steps,
              sizes.ascentSeconds(),
              sizes.searchBytes(),
              sizes.threaded()));
    }
    int networks = typical.networks();
    double seconds = IntStream.range(0, networks).mapToDouble(typical::networkSeconds).sum();
    stages.add(
        new Stage(
            "networks",
            networks,
            seconds,
            typical.networkSeconds(networks - 1),
            typical.searchBytes(),
            typical.threaded(),
            null));
    stages.add(
        Stage.parallel(
            "check", 1, typical.checkSeconds(), typical.checkBytes(), typical.threaded()));
    return stages.stream().map(stage -> stage.times(sweep.size())).toList();
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Lead> leads = leads(stages);
    List<Witness> witnesses = witnesses(stages, leads);
    return findings(leads, witnesses, verdicts(stages, leads, witnesses));
  }

  /** The search alone: by point, the witness of its best trial tensor, if it has found one. */
  Map<Integer, Witness> search(Stages stages) {
    List<Lead> leads = leads(stages);
    List<Witness> witnesses = witnesses(stages, leads);
    Map<Integer, Witness> best = new TreeMap<>();
    for (int i = 0; i < leads.size(); i++) {
      best.putIfAbsent(leads.get(i).point(), witnesses.get(i));
    }
    return best;
  }

  LayerSizes typical() {
    return typical;
  }

  private List<Lead> leads(Stages stages) {
    List<Lead> leads = begin(stages);
    for (int hidden = 1; hidden <= depth; hidden++) {
      leads = best(ascend(stages, leads, hidden));
    }
    return leads;
  }

  private List<Verdict> verdicts(Stages stages, List<Lead> leads, List<Witness> witnesses) {
    List<Task<Verdict>> checks = new ArrayList<>();
    for (int i = 0; i < leads.size(); i++) {
      Model model = leads.get(i).start().model();
      Witness witness = witnesses.get(i);
      LayerSizes sizes = leads.get(i).sizes();
      checks.add(
          new Task<>(
              sizes.checkSeconds(),
              sizes.checkBytes(),
              sizes.threaded(),
              place -> new LayersCheck(model, witness).verdict()));
    }
    // A stored verdict is taken on trust, so it is found only by the very witness that it judged.
    String subjects =
        IntStream.range(0, leads.size())
            .mapToObj(i -> leads.get(i).point() + " " + witnesses.get(i).digest())
            .collect(Collectors.joining("\n"));

    return run(stages, new Tasks<>("check", checks, Verdict.CODEC), subjects);
  }

  /** For each model, the verdict with the highest lower end. */
  private List<Findings> findings(
      List<Lead> leads, List<Witness> witnesses, List<Verdict> verdicts) {
    Findings none =
        Findings.ofPressure(Enclosure.EVERYTHING, "The layers method found no trial state.");
    List<Findings> findings = new ArrayList<>(Collections.nCopies(sweep.size(), none));
    for (int i = 0; i < leads.size(); i++) {
      Lead lead = leads.get(i);
      Verdict verdict = verdicts.get(i);
      Enclosure before = findings.get(lead.point()).value();
      if (verdict.pressure().isTighterBelow(before)
          || (before.lower() == null && verdict.pressure().isTighterAbove(before))) {
        Findings found = Findings.ofPressure(verdict.pressure(), note(lead, verdict));
        findings.set(lead.point(), found.with(witnesses.get(i)));
      }
    }
    return findings;
  }

  private String note(Lead lead, Verdict verdict) {
    List<Integer> classes = lead.start().classes();
    List<String> notes = new ArrayList<>();
    if (Collections.max(classes) + 1 < classes.size()) {
      notes.add(
          "The layers method put the spins into "
              + (Collections.max(classes) + 1)
              + " classes, which weakens its bound.");
    }
    if (lead.ascent().hidden() < depth) {
      notes.add(
          "The layers method can use no more than depth " + lead.ascent().hidden() + " here.");
    }
    if (!verdict.hasGap()) {
      notes.add("The layers method showed no gap, so its bound rests on a small ring.");
    }
    return String.join(" ", notes);
  }

  private List<Lead> begin(Stages stages) {
    List<Task<Ascent>> tasks = new ArrayList<>();
    List<Function<Ascent, Lead>> makers = new ArrayList<>();
    for (int point = 0; point < sweep.size(); point++) {
      for (Start start : Start.all(sweep.get(point))) {
        int index = point;
        LayerSizes sizes = LayerSizes.of(start.stack(), 1);
        tasks.add(
            new Task<>(
                sizes.ascentSeconds(),
                sizes.searchBytes(),
                sizes.threaded(),
                place -> start.begin()));
        makers.add(ascent -> new Lead(index, start, sizes, ascent));
      }
    }
    List<Ascent> found = run(stages, new Tasks<>("starts", tasks, Ascent.CODEC));
    return IntStream.range(0, found.size())
        .mapToObj(i -> makers.get(i).apply(found.get(i)))
        .toList();
  }

  /** Gives each lead this many hidden states if it can bear them, and takes steps until all end. */
  private List<Lead> ascend(Stages stages, List<Lead> before, int hidden) {
    List<Lead> leads = new ArrayList<>(before);
    for (int step = 1; ; step++) {
      List<Integer> open = new ArrayList<>();
      List<Task<Ascent>> tasks = new ArrayList<>();
      for (int i = 0; i < leads.size(); i++) {
        Start start = leads.get(i).start();
        Ascent ascent = leads.get(i).ascent();
        LayerSizes sizes = leads.get(i).sizes().upTo(hidden);
        boolean widens = step == 1 && sizes.hidden() == hidden && ascent.hidden() == hidden - 1;
        if (widens || ascent.left() > 0) {
          open.add(i);
          tasks.add(
              new Task<>(
                  sizes.stepSeconds(),
                  sizes.searchBytes(),
                  sizes.threaded(),
                  place -> widens ? ascent.widened(start.stack()) : ascent.next(start.stack())));
        }
      }
      if (open.isEmpty()) {
        return leads;
      }
      String part = "search at depth " + hidden + ", step " + step;

      List<Ascent> moved = run(stages, new Tasks<>(part, tasks, Ascent.CODEC));
      for (int i = 0; i < open.size(); i++) {
        leads.set(open.get(i), leads.get(open.get(i)).with(moved.get(i)));
      }
    }
  }

  /** For each model, the best few that are sound and differ. */
  private static List<Lead> best(List<Lead> leads) {
    List<Lead> kept = new ArrayList<>();
    Comparator<Lead> order =
        Comparator.comparingInt(Lead::point).thenComparingDouble(lead -> -lead.ascent().value());
    for (Lead lead :
        leads.stream().filter(each -> each.ascent().isSound()).sorted(order).toList()) {
      List<Lead> rivals =
          kept.subList(Math.max(0, kept.size() - LEADS), kept.size()).stream()
              .filter(other -> other.point() == lead.point())
              .toList();
      if (rivals.size() < LEADS
          && rivals.stream().allMatch(r -> r.ascent().value() > lead.ascent().value() + SAME)) {
        kept.add(lead);
      }
    }
    return kept;
  }

  private List<Witness> witnesses(Stages stages, List<Lead> leads) {
    List<Task<Witness>> tasks = new ArrayList<>();
    for (Lead lead : leads) {
      Start start = lead.start();
      Ascent ascent = lead.ascent();
      IntStream.range(0, lead.sizes().networks())
          .mapToObj(
              k ->
                  new Task<>(
                      lead.sizes().networkSeconds(k),
                      lead.sizes().searchBytes(),
                      lead.sizes().threaded(),
                      place -> start.network(ascent, k)))
          .forEach(tasks::add);
    }

    Iterator<Witness> parts = run(stages, new Tasks<>("networks", tasks, Witness.CODEC)).iterator();
    List<Witness> witnesses = new ArrayList<>();
    for (Lead lead : leads) {
      Map<String, List<BigInteger>> lists = new TreeMap<>();
      for (int k = 0; k < lead.sizes().networks(); k++) {
        lists.putAll(parts.next().lists());
      }
      witnesses.add(new Witness(lists));
    }
    return witnesses;
  }

  <V extends Serializable> List<V> run(Stages stages, Tasks<V> plan, String... more) {
    String identity = Stages.identity(sweep) + plan.part() + plan.roots() + List.of(more);
    return plan.roots() == 0 ? List.of() : stages.run(plan, identity);
  }
}
