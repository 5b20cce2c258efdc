package cavity.marginal;

import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/** Runs one forest, and applies one formula to what it yields. */
public record ForestSurvey<V extends Serializable, M extends Marginals>(
    List<Model> sweep, Formula<M> formula, Forest<V, M> plan) implements Survey {
  @Override
  public List<Stage> outline() {
    return List.of(Stage.of(plan).named("subtrees"));
  }

  @Override
  public double nodes() {
    return plan.nodes();
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<String> probes =
        formula.probes().stream().map(probe -> probe.subject() + "@" + probe.depth()).toList();
    return derive(
        sweep, formula, plan.read(stages.run(plan, Stages.identity(sweep) + "\n" + probes)));
  }

  /** The findings for each model of the sweep, worked out as they are asked for. */
  public static <M extends Marginals> List<Findings> derive(
      List<Model> sweep, Formula<M> formula, M marginals) {
    return new AbstractList<>() {
      @Override
      public Findings get(int point) {
        Findings found = formula.derive(Reduced.of(sweep.get(point)), marginals, point);
        return new Findings(
            found.bounds(), found.pattern(), found.terms(), marginals.moments(), List.of());
      }

      @Override
      public int size() {
        return sweep.size();
      }
    };
  }
}
