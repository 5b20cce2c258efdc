package cavity.marginal.tree;

import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.MarginalMethod;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.Reduced;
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
    if (!Gas.amountsToGas(sweep.get(0))) {
      return new TreeForest(sweep.stream().map(TreeMethod::spins).toList(), probes);
    }
    List<Gas> gases = sweep.stream().map(Gas::of).toList();
    return new TreeForest(
        sweep.get(0).lattice().isHypercubic()
            ? GasRecursion.passes(gases)
            : GraphGasRecursion.passes(gases),
        probes);
  }

  private static Recursion spins(Model model) {
    SafeSpin reduced = new SafeSpin(model);
    return Reduced.isPlain(model) ? new SpinRecursion(reduced) : new GraphSpinRecursion(reduced);
  }

  @Override
  protected boolean treatsAnyGraph() {
    return true;
  }

  @Override
  protected TermScheme terms(int dim, int depth) {
    return TermScheme.ofWalks(dim, depth);
  }
}
