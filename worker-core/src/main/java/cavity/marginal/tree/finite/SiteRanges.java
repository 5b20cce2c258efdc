package cavity.marginal.tree.finite;

import cavity.interval.Interval;
import cavity.plan.Cancellation;
import cavity.plan.Codec;
import cavity.plan.Stage;
import cavity.plan.Subtree;
import cavity.plan.Unsplit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The trees of every site, for each model of a sweep. A root is a range of sites for one model, and
 * the ranges depend on the graph and the depth alone. A value is a list of intervals, end by end.
 *
 * @param seconds by model and by part of the sites, the estimated time of one tree
 */
record SiteRanges(
    Ranking graph, List<SiteTree.Seed> seeds, Yield wanted, int depth, List<double[]> seconds)
    implements Unsplit<double[]> {
  private static final int MOST_RANGES = 8192;
  private static final int MOST_SITES = 128;

  /** A range's budgets add up to 2 to this power, unless a limit above comes first. */
  private static final int DEPTH_OF_A_RANGE = 20;

  /** What a range's value holds. */
  enum Yield {
    /** The sum of the sites' surprises, which over all sites is the log of the reduced Z. */
    SURPRISE,
    /** The sum of their marginals. */
    MARGINAL,
    /** Each site's marginal in turn. */
    EACH_MARGINAL
  }

  private int length() {
    int byBudget = Math.min(MOST_SITES, 1 << Math.max(0, DEPTH_OF_A_RANGE - depth));
    return Math.max(byBudget, (graph.sites() + MOST_RANGES - 1) / MOST_RANGES);
  }

  /** The roots of one model. */
  int ranges() {
    return Math.max(1, (graph.sites() + length() - 1) / length());
  }

  @Override
  public int roots() {
    return seeds.size() * ranges();
  }

  private int start(Subtree range) {
    return range.root() % ranges() * length();
  }

  private int end(Subtree range) {
    return Math.min(graph.sites(), start(range) + length());
  }

  @Override
  public double seconds(Subtree range) {
    int part = (int) ((long) start(range) * TreeSizes.PARTS / Math.max(1, graph.sites()));
    return Math.max(1, end(range) - start(range)) * seconds.get(range.root() / ranges())[part];
  }

  /** As {@link Stage#of}, in a time that does not grow with the ranges. */
  Stage stage() {
    double sum = seconds.stream().flatMapToDouble(DoubleStream::of).sum();
    double most = seconds.stream().flatMapToDouble(DoubleStream::of).max().orElseThrow();
    double all = sum * Math.max(1, graph.sites()) / TreeSizes.PARTS;
    return new Stage(part(), roots(), all, Math.min(all, most * length()), bytes(), 0, null);
  }

  @Override
  public double bytes() {
    return 1e6 + graph.bytes();
  }

  @Override
  public Codec<double[]> codec() {
    return Codec.DOUBLES;
  }

  @Override
  public Worker<double[]> worker() {
    return new Worker<>() {
      private int model;
      private @Nullable SiteTree tree;

      @Override
      public double[] evaluate(Subtree range) {
        if (tree == null || model != range.root() / ranges()) {
          model = range.root() / ranges();
          tree = seeds.get(model).on(graph);
        }
        return walk(tree, range).stream()
            .flatMapToDouble(each -> DoubleStream.of(each.lower(), each.upper()))
            .toArray();
      }
    };
  }

  private List<Interval> walk(SiteTree tree, Subtree range) {
    double budget = Math.scalb(1.0, depth);
    List<Interval> values = new ArrayList<>();
    for (int site = start(range); site < end(range); site++) {
      Cancellation.poll();
      List<Interval> own =
          wanted == Yield.SURPRISE
              ? List.of(tree.surprise(site, budget))
              : tree.marginal(site, budget);
      if (wanted == Yield.EACH_MARGINAL || values.isEmpty()) {
        values.addAll(own);
      } else {
        for (int i = 0; i < own.size(); i++) {
          values.set(i, values.get(i).plus(own.get(i)));
        }
      }
    }
    return values;
  }

  /** The intervals of one model, from the values of all roots, range after range. */
  List<Interval> read(List<double[]> values, int model) {
    return values.subList(model * ranges(), (model + 1) * ranges()).stream()
        .flatMap(
            ends ->
                IntStream.range(0, ends.length / 2)
                    .mapToObj(i -> new Interval(ends[2 * i], ends[2 * i + 1])))
        .toList();
  }
}
