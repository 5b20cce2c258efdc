package cavity.marginal.tree;

import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.MarginalMethod;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.Recursion;
import cavity.marginal.Reduced;
import cavity.marginal.SafeSpin;
import cavity.marginal.TermScheme;
import cavity.marginal.tree.gas.GasRecursion;
import cavity.marginal.tree.graph.GraphGasRecursion;
import cavity.marginal.tree.graph.GraphSpinRecursion;
import cavity.marginal.tree.spin.SpinRecursion;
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
  public String summary() {
    return "The levels of the cavity recursion. For any lattice";
  }

  @Override
  protected Optional<String> objection(Model model) {
    return Optional.empty();
  }

  @Override
  public Forest<double[], Marginals> forest(List<Model> sweep, List<Probe> probes) {
    return new TreeForest(
        sweep.stream().allMatch(Gas::amountsToGas)
            ? passes(sweep.stream().map(Gas::of).toList())
            : sweep.stream().map(TreeMethod::pass).toList(),
        probes);
  }

  private static List<Recursion> passes(List<Gas> sweep) {
    return sweep.get(0).lattice().isHypercubic()
        ? GasRecursion.passes(sweep)
        : GraphGasRecursion.passes(sweep);
  }

  /** At β = 0 a spin system may become a gas, or lose the differences between its bonds. */
  private static Recursion pass(Model model) {
    if (Gas.amountsToGas(model)) {
      return passes(List.of(Gas.of(model))).get(0);
    }
    SafeSpin spins = new SafeSpin(model);
    return Reduced.isPlain(model) ? new SpinRecursion(spins) : new GraphSpinRecursion(spins);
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
