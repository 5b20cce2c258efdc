package cavity.marginal.window;

import cavity.interval.Interval;
import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.plan.Codec;
import cavity.plan.Simd;
import cavity.plan.Subtree;
import cavity.plan.Unsplit;
import java.util.List;

/** The window method's tasks: one for each probe, activity and parity. None can be split. */
final class WindowForest implements Forest<double[], Marginals>, Unsplit<double[]> {
  private final List<Gas> sweep;
  private final List<Probe> probes;
  private final int dim;
  private final Transfer transfer;

  WindowForest(List<Gas> sweep, List<Probe> probes) {
    this.sweep = sweep;
    this.probes = probes;
    dim = sweep.get(0).dim();
    transfer = Transfer.of(sweep.get(0));
  }

  @Override
  public int roots() {
    return 2 * sweep.size() * probes.size();
  }

  private Gas model(int root) {
    return sweep.get(root / 2 % sweep.size());
  }

  private Probe probe(int root) {
    return probes.get(root / 2 / sweep.size());
  }

  @Override
  public Worker<double[]> worker() {
    Sweeper sweeper = new Sweeper(Simd.AVAILABLE);
    return task -> {
      Gas model = model(task.root());
      Probe probe = probe(task.root());
      // A lower window is as valid, and at huge activities it keeps the weights within a double.
      int height = dim == 1 ? probe.depth() : Math.min(probe.depth(), Sweeper.maxRows(model) - 3);
      Interval p = sweeper.marginal(model, Window.of(probe.region(), dim, height, task.root() % 2));
      return new double[] {p.lower(), p.upper()};
    };
  }

  @Override
  public double seconds(Subtree task) {
    Probe probe = probe(task.root());
    int rows = Window.rows(probe.region(), dim, probe.depth());
    double columns = 4.0 * probe.depth();
    // Only the columns near the ellipse's middle have all the rows.
    double full =
        Math.min(columns, 10 + columns / Math.sqrt(Math.max(1, 4 * rows - 3 * probe.depth())) / 2);
    return 1e-4
        + columns * (3e-6 + rows * 4e-7)
        + full * states(rows) * rows * (rows > 20 ? 4e-10 : 3e-10);
  }

  private double states(int rows) {
    return transfer.states(rows / 2) * transfer.states(rows - rows / 2);
  }

  @Override
  public double nodes() {
    return 0;
  }

  @Override
  public double bytes() {
    return probes.stream()
        .mapToDouble(
            probe -> Sweeper.bytes(states(Window.rows(probe.region(), dim, probe.depth()))))
        .max()
        .orElse(0);
  }

  @Override
  public Codec<double[]> codec() {
    return Codec.DOUBLES;
  }

  @Override
  public Marginals read(List<double[]> roots) {
    return (probe, point) -> {
      int root = 2 * (probes.indexOf(probe) * sweep.size() + point);
      double[] even = roots.get(root);
      double[] odd = roots.get(root + 1);
      return sweep
          .get(point)
          .marginal(new Interval(even[0], even[1]).hull(new Interval(odd[0], odd[1])));
    };
  }
}
