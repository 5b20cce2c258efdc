package cavity.transfer.corner;

import cavity.method.Lockstep;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Plan;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import cavity.transfer.network.Price;
import cavity.transfer.network.Prices;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A round of the corner method. A few models go through the stages of their {@link Search} side by
 * side. If the round is short, or the sweep has tasks enough as it is, each model is one task.
 */
final class CornerSurvey implements Survey {
  /** A shorter round loses little to a kill, and would gain nothing from executors. */
  private static final double SHORT_SECONDS = 2;

  /** The driver holds the trial state of every model that goes through stages. */
  private static final int MOST_MODELS = 64;

  /** A shorter plan is not worth sending away or saving. */
  private static final double BRIEF_SECONDS = 0.02;

  private static final int SAMPLES = 5;

  private final List<Model> sweep;
  private final int chi;
  private final Aim aim;
  private final List<Budget> budgets;

  CornerSurvey(List<Model> sweep, int chi, Aim aim) {
    this.sweep = sweep;
    this.chi = chi;
    this.aim = aim;
    budgets = sweep.stream().map(model -> Budget.of(aim.searched(model), chi)).toList();
  }

  private boolean isInStages() {
    return sweep.size() <= MOST_MODELS
        && budgets.stream().anyMatch(budget -> budget.seconds() > SHORT_SECONDS);
  }

  @Override
  public List<Stage> outline() {
    Stage whole = Stage.of(wholeRounds()).named("whole rounds");
    return List.of(
        isInStages()
            ? new Stage(
                "stages",
                whole.tasks(),
                whole.seconds(),
                whole.longest(),
                whole.bytes(),
                Prices.THREADED,
                null)
            : whole);
  }

  /** A few models, spread over the sweep, stand for all. */
  @Override
  public List<Stage> rehearsedOutline() {
    int samples = Math.min(SAMPLES, sweep.size());
    Map<String, Stage> byName = new LinkedHashMap<>();
    for (int i = 0; i < samples; i++) {
      Model model = sweep.get((2 * i + 1) * sweep.size() / (2 * samples));
      List<Stage> own =
          new ArrayList<>(Prospect.stages(aim.searched(model), chi, aim.triesPhases()));
      if (aim.seconds(chi) > 0) {
        own.add(new Price(aim.seconds(chi), 0, 0).chain("walls", 2));
      }
      for (Stage stage : isInStages() ? own : List.of(asOneTask(own))) {
        byName.merge(stage.name(), stage.times((double) sweep.size() / samples), Stage::beside);
      }
    }
    return List.copyOf(byName.values());
  }

  private static Stage asOneTask(List<Stage> stages) {
    return stages.stream()
        .map(stage -> new Price(stage.seconds(), stage.bytes(), 0))
        .reduce(Price.NOTHING, Price::then)
        .chain("whole rounds", 1);
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Conclusion> conclusions =
        isInStages()
            ? Lockstep.run(sweep.stream().map(this::chain).toList(), stages)
            : stages.run(wholeRounds(), Stages.identity(sweep) + aim.identity());
    return IntStream.range(0, sweep.size())
        .mapToObj(i -> aim.findings(sweep.get(i), conclusions.get(i)))
        .toList();
  }

  private Tasks<Conclusion> wholeRounds() {
    List<Task<Conclusion>> tasks =
        IntStream.range(0, sweep.size())
            .mapToObj(i -> whole(sweep.get(i), budgets.get(i), aim))
            .toList();
    return new Tasks<>("", tasks, Conclusion.CODEC);
  }

  private static Task<Conclusion> whole(Model model, Budget budget, Aim aim) {
    return new Task<>(
        budget.seconds() + aim.seconds(budget.chi()),
        budget.bytes(),
        0,
        place -> round(model, budget.chi(), aim, Stages.IN_PLACE, Double.POSITIVE_INFINITY));
  }

  static Conclusion round(Model model, int chi, Aim aim, Stages stages, double step) {
    return aim.round(model, new Search(aim.searched(model), chi, stages, step));
  }

  private Function<Stages, Conclusion> chain(Model model) {
    double step = Budget.of(aim.searched(model), chi).stepSeconds();
    return stages -> round(model, chi, aim, ofModel(aim.searched(model), stages), step);
  }

  /** Names the model in each identity, and keeps brief plans at home. */
  private static Stages ofModel(Model model, Stages stages) {
    String name = Stages.identity(List.of(model));
    return new Stages() {
      @Override
      public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
        return (plan.totalSeconds() < BRIEF_SECONDS ? IN_PLACE : stages).run(plan, name + identity);
      }
    };
  }
}
