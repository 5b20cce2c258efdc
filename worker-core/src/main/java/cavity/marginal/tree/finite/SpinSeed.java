package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import cavity.marginal.Reduced;
import cavity.marginal.SafeSpin;
import cavity.model.Model;
import cavity.model.Range;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The reduced weights of a spin system with the safe spin s, which is spin 0.
 *
 * @param bonds by the kind of bond
 * @param mostSteps the greatest degree at which the weights of a site and its bonds stay in the
 *     range that the rounding needs
 */
record SpinSeed(List<Interval> weights, List<Ratios> bonds, int mostSteps)
    implements SiteTree.Seed {
  /**
   * One matrix M.
   *
   * @param links by b, M(s,b) / M(s,s)
   * @param ratios by a and b, M(a,b) / M(s,b)
   * @param loops by a, M(a,a) / M(s,s)
   */
  record Ratios(List<Interval> links, List<List<Interval>> ratios, List<Interval> loops)
      implements Serializable {}

  static SpinSeed of(SafeSpin model, int kinds) {
    int q = model.states();
    IntFunction<Ratios> ofMatrix =
        matrix ->
            new Ratios(
                each(q, b -> model.bondRatio(matrix, 0, b, 0)),
                each(q, a -> each(q, b -> model.bondRatio(matrix, a, b, b))),
                each(q, a -> model.bondRatio(matrix, a, a, 0)));
    List<Ratios> matrices = each(model.matrices(), ofMatrix);
    return new SpinSeed(
        each(q, model::weight),
        each(kinds, kind -> matrices.get(model.matrixOfKind(kind))),
        mostSteps(model.model()));
  }

  private static <T> List<T> each(int count, IntFunction<T> value) {
    return IntStream.range(0, count).mapToObj(value).toList();
  }

  private static int mostSteps(Model model) {
    int steps = 0;
    for (int more = 1 << 20; more > 0; more /= 2) {
      steps += Range.overload(model, steps + more + 2, Reduced.MAX_SPREAD).isEmpty() ? more : 0;
    }
    return steps;
  }

  @Override
  public SiteTree on(Ranking graph) {
    return new SpinSiteTree(this, graph);
  }

  @Override
  public double secondsPerNode(Ranking graph) {
    return 3e-8 * weights.size() + (graph.isCached() ? 0 : 1.5e-7);
  }

  @Override
  public String shape() {
    return weights.size() + " spins, " + Integer.highestOneBit(Math.min(mostSteps, 64));
  }
}
