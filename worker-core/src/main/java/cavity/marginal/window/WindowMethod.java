package cavity.marginal.window;

import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.MarginalMethod;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.marginal.TermScheme;
import cavity.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * Encloses a hard-core or monomer-dimer marginal on Z^1 or Z^2. The depth is the window's height.
 *
 * <p>The lattice is bipartite, so deleting a site moves the marginal in a direction that the site's
 * parity fixes. One window is cut off from the rest of the region by odd sites alone and the other
 * by even sites alone, so their marginals lie on either side of the region's.
 */
public final class WindowMethod extends MarginalMethod<Marginals> {
  @Override
  public String name() {
    return "window";
  }

  @Override
  public String summary() {
    return "The window's height. For hard-core and monomer-dimer on Z² or Z¹";
  }

  @Override
  protected Optional<String> objection(Model model) {
    return Gas.isGas(model) && model.dim() <= 2
        ? Optional.empty()
        : Optional.of("treats only hard-core and monomer-dimer in 1 or 2 dimensions");
  }

  @Override
  public Forest<double[], Marginals> forest(List<Model> sweep, List<Probe> probes) {
    return new WindowForest(sweep.stream().map(Gas::of).toList(), probes);
  }

  @Override
  protected double marginalFloor() {
    return 1e-12;
  }

  /** Only the last axis: its terms are strips, which are cheap, and every axis has the same sum. */
  @Override
  protected TermScheme terms(int dim, int depth) {
    int reach = Window.reach(dim, depth);
    return new TermScheme(depth, reach, List.of(dim), reach - 1);
  }
}
