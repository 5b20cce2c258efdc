package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Findings;
import java.util.List;

/** A round of the corner method. Each model of the sweep is one task. */
record CornerSurvey(List<Model> sweep, int chi) implements Survey {
  @Override
  public List<Stage> outline() {
    return List.of(Stage.of(plan()));
  }

  private Tasks<Conclusion> plan() {
    return new Tasks<>(
        "", sweep.stream().map(model -> task(model, chi)).toList(), Conclusion.CODEC);
  }

  private static Task<Conclusion> task(Model model, int chi) {
    Budget budget = Budget.of(model, chi);
    return new Task<>(budget.seconds(), budget.bytes(), 0, place -> Search.run(model, chi));
  }

  @Override
  public List<Findings> run(Stages stages) {
    return stages.run(plan(), Stages.identity(sweep)).stream().map(Conclusion::findings).toList();
  }
}
