package cavity.transfer.helix;

import cavity.interval.Enclosure;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.plan.Stage;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The helices of a sweep, all with the same offsets, run leg by leg. */
record HelixSurvey(List<Helix> helices) implements Survey {
  /** The bound is good to 1e-7 at best, so later decimals are noise. */
  private static final int DECIMALS = 12;

  @Override
  public List<Stage> outline() {
    List<Stage> stages = new ArrayList<>();
    for (List<Helix> open = helices; !open.isEmpty(); ) {
      int leg = stages.size();
      Stage stage = Stage.of(plan(open.stream().map(Stretch::first).toList()));
      stages.add(stage.named("leg " + (leg + 1)));
      open = open.stream().filter(helix -> helix.legs() > leg + 1).toList();
    }
    return stages;
  }

  @Override
  public List<Findings> run(Stages stages) {
    Helix any = helices.get(0);
    String note =
        "The helix has the offsets "
            + Wrapping.best(any.model().lattice(), any.largest()).describe()
            + ".";
    return groups().stream()
        .flatMap(group -> bounds(group, stages).stream())
        .map(upper -> new Enclosure(null, upper.setScale(DECIMALS, RoundingMode.CEILING)))
        .map(pressure -> Findings.ofPressure(pressure, note))
        .toList();
  }

  /** Cuts the sweep so that the driver holds no more sketches than the largest helix has. */
  private List<List<Helix>> groups() {
    List<List<Helix>> groups = new ArrayList<>();
    double room = -1;
    for (Helix helix : helices) {
      if (helix.sketchBytes() > room) {
        groups.add(new ArrayList<>());
        room = Helix.MOST_STATES;
      }
      groups.get(groups.size() - 1).add(helix);
      room -= helix.sketchBytes();
    }
    return groups;
  }

  private static List<BigDecimal> bounds(List<Helix> group, Stages stages) {
    BigDecimal[] bounds = new BigDecimal[group.size()];
    List<Integer> open = IntStream.range(0, group.size()).boxed().toList();
    List<Stretch> stretches = group.stream().map(Stretch::first).toList();
    for (int number = 0; !open.isEmpty(); number++) {
      String models = Stages.identity(open.stream().map(i -> group.get(i).model()).toList());
      List<Leg> legs = stages.run(plan(stretches), models + "\nleg " + number);
      List<Integer> unfinished = new ArrayList<>();
      stretches = new ArrayList<>();
      for (int i = 0; i < legs.size(); i++) {
        int point = open.get(i);
        Leg leg = legs.get(i);
        bounds[point] = number == 0 ? leg.upper : leg.upper.min(bounds[point]);
        if (leg.sketch.length > 0) {
          unfinished.add(point);
          stretches.add(new Stretch(group.get(point), number + 1, leg.sketch));
        }
      }
      open = unfinished;
    }
    return List.of(bounds);
  }

  /** The same leg of several helices. */
  private static Tasks<Leg> plan(List<Stretch> stretches) {
    int legs = stretches.stream().mapToInt(each -> each.helix().legs()).max().orElseThrow();
    return new Tasks<>(
        legs == 1 ? "" : "leg " + (stretches.get(0).leg() + 1) + " of " + legs,
        stretches.stream().map(each -> each.task(stretches.size())).toList(),
        Leg.CODEC);
  }
}
