package cavity.transfer.cylinder;

import cavity.interval.Enclosure;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import cavity.transfer.cylinder.check.ClaimedLogs;
import cavity.transfer.cylinder.check.Rolling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One task for each model of a sweep. It shares its steps with the idle cores of its process. */
record CylinderSurvey(Layouts layouts, List<Model> sweep, int depth) implements Survey {
  /** What setting up a tube takes, for each of its steps. */
  private static final double STEP_SECONDS = 2e-4;

  /** Below this many states the threads share nothing. */
  private static final double THREADED_STATES = 3e4;

  private static final double THREADED = 0.9;

  @Override
  public List<Stage> outline() {
    return List.of(Stage.of(plan()).named("cylinders"));
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Witness> witnesses = stages.run(plan(), Stages.identity(sweep));
    return IntStream.range(0, sweep.size())
        .mapToObj(i -> findings(sweep.get(i), witnesses.get(i)))
        .toList();
  }

  private static Findings findings(Model model, Witness witness) {
    Rolling rolling = Rolling.of(model, witness);
    Enclosure pressure = rolling.pressure(ClaimedLogs.of(witness, rolling));
    String note = "";
    if (witness.has("sides")) {
      List<BigInteger> sides = witness.list("sides");
      note = "The cylinder's cross-section is " + sides.get(0) + " by " + sides.get(1) + ".";
    }
    return Findings.ofPressure(pressure, note).with(witness);
  }

  private Tasks<Witness> plan() {
    List<Task<Witness>> tasks = new ArrayList<>();
    for (Model model : sweep) {
      Witness layout = layouts.of(model, depth);
      Task.Work<Witness> work = place -> new TubeWork(model, layout).completed();
      tasks.add(task(model, layout, layouts.sizes(model, depth), work));
    }
    return new Tasks<>("", tasks, Witness.CODEC);
  }

  /**
   * Some work on the tubes of a witness, with its costs.
   *
   * @throws Refusal if a tube has no configuration, for then the lattice has none
   */
  static <V> Task<V> task(Model model, Witness witness, List<TubeSize> sizes, Task.Work<V> work) {
    int decimals = ClaimedLogs.decimals(witness, model.dim());
    double seconds = 0;
    double bytes = 0;
    double threaded = 0;
    for (TubeSize size : sizes) {
      if (size.states() == 0) {
        throw new Refusal(
            "the model has no configuration, since what it allows cannot fill " + model.lattice());
      }
      seconds +=
          STEP_SECONDS * size.steps() + RadiusSearch.seconds(size, model.dim() == 1, decimals);
      bytes += RadiusSearch.bytes(size, decimals);
      threaded = size.mostStates() > THREADED_STATES ? THREADED : threaded;
    }
    return new Task<>(seconds, bytes, threaded, work);
  }
}
