package cavity.marginal.tree;

import cavity.method.Method;
import cavity.method.Probe;
import cavity.method.Survey;
import cavity.model.Gas;
import cavity.model.Model;
import cavity.model.SpinSystem;
import java.util.List;
import java.util.Optional;

/** Encloses a marginal between Φ and Ψ. It treats every model. */
public final class TreeMethod implements Method {
  @Override
  public String name() {
    return "tree";
  }

  @Override
  public Optional<String> objection(Model model) {
    return Optional.empty();
  }

  @Override
  public Survey<double[]> survey(List<Model> sweep, List<Probe> probes) {
    List<Recursion> passes =
        sweep.get(0) instanceof Gas
            ? GasRecursion.passes(sweep.stream().map(Gas.class::cast).toList())
            : sweep.stream()
                .<Recursion>map(model -> new SpinRecursion((SpinSystem) model))
                .toList();
    return new TreeSurvey(passes, probes);
  }

  @Override
  public TermScheme terms(int dim, int depth) {
    return TermScheme.ofWalks(dim, depth);
  }
}
