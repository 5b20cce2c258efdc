package cavity.marginal.window;

import cavity.method.Method;
import cavity.method.Probe;
import cavity.method.Survey;
import cavity.model.Gas;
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
public final class WindowMethod implements Method {
  @Override
  public String name() {
    return "window";
  }

  @Override
  public Optional<String> objection(Model model) {
    return model instanceof Gas && model.dim() <= 2
        ? Optional.empty()
        : Optional.of("treats only hard-core and monomer-dimer in 1 or 2 dimensions");
  }

  @Override
  public Survey<double[]> survey(List<Model> sweep, List<Probe> probes) {
    return new WindowSurvey(sweep.stream().map(Gas.class::cast).toList(), probes);
  }

  @Override
  public double roundingFloor() {
    return 1e-12;
  }

  /** Only the last axis: its terms are strips, which are cheap, and every axis has the same sum. */
  @Override
  public TermScheme terms(int dim, int depth) {
    int reach = Window.reach(dim, depth);
    return new TermScheme(depth, reach, List.of(dim), reach - 1);
  }
}
