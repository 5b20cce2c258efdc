package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Codec;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import cavity.plan.Unsplit;
import cavity.quantity.Findings;
import java.util.List;

/** A round of the corner method. Each model of the sweep is one task. */
record CornerPlan(List<Model> sweep, int chi) implements Unsplit<Conclusion>, Survey {
  @Override
  public int roots() {
    return sweep.size();
  }

  @Override
  public Worker<Conclusion> worker() {
    return subtree -> Search.run(sweep.get(subtree.root()), chi);
  }

  @Override
  public double seconds(Subtree subtree) {
    return Budget.of(sweep.get(subtree.root()), chi).seconds();
  }

  @Override
  public double bytes() {
    return sweep.stream()
        .map(model -> Budget.of(model, chi))
        .distinct()
        .mapToDouble(Budget::bytes)
        .max()
        .orElse(0);
  }

  @Override
  public Codec<Conclusion> codec() {
    return Conclusion.CODEC;
  }

  @Override
  public Plan<?> plan() {
    return this;
  }

  @Override
  public List<Findings> run(Stages stages) {
    return stages.run(this, Stages.identity(sweep)).stream().map(Conclusion::findings).toList();
  }
}
