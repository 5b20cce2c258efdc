package cavity.marginal.tree;

import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.MarginalMethod;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.SafeSpin;
import cavity.marginal.TermScheme;
import cavity.model.Model;
import java.util.List;
import java.util.Optional;

/** Encloses a marginal between Φ and Ψ. It treats every model with a safe state. */
public final class TreeMethod extends MarginalMethod<Marginals> {
  @Override
  public String name() {
    return "tree";
  }

  @Override
  protected Optional<String> objection(Model model) {
    return Optional.empty();
  }

  @Override
  public Forest<double[], Marginals> forest(List<Model> sweep, List<Probe> probes) {
    List<Recursion> passes =
        Gas.isGas(sweep.get(0))
            ? GasRecursion.passes(sweep.stream().map(Gas::of).toList())
            : sweep.stream()
                .<Recursion>map(model -> new SpinRecursion(new SafeSpin(model)))
                .toList();
    return new TreeForest(passes, probes);
  }

  @Override
  protected TermScheme terms(int dim, int depth) {
    return TermScheme.ofWalks(dim, depth);
  }
}
