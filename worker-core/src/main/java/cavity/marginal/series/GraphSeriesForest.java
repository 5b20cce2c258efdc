package cavity.marginal.series;

import cavity.lattice.Branching;
import cavity.lattice.Bulk;
import cavity.lattice.Graph;
import cavity.lattice.Patch;
import cavity.lattice.Rooted;
import cavity.lattice.Walk;
import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.Probe;
import cavity.marginal.walk.Walker;
import cavity.model.Model;
import cavity.plan.Cancellation;
import cavity.plan.Codec;
import cavity.plan.Subtree;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The forest of the series method on any periodic graph, whose probes are all of the full region.
 * While symmetries fix a walk, one of its next steps stands for all that they make alike.
 */
final class GraphSeriesForest implements Forest<BigInteger[], MomentMarginals> {
  private static final double SUBTREE_SECONDS = 2e-5;
  private static final double ROOT_SECONDS = 2e-3;

  /** For each node at which the walker stops, as measured on one core. */
  private static final double SECONDS = 1e-7;

  /** A subtree that takes less than this is evaluated whole, whatever its symmetries. */
  private static final double QUICK = 2e-4;

  /** Only the driver needs the activities. */
  private final transient List<Model> sweep;

  private final Graph graph;
  private final List<Probe> probes;

  /** A node's walk, and the known symmetries that fix it. */
  private record Head(Walk walk, List<byte[]> symmetries) {}

  GraphSeriesForest(List<Model> sweep, List<Probe> probes) {
    this.sweep = sweep;
    this.probes = probes;
    graph = Gas.of(sweep.get(0)).graph();
  }

  @Override
  public int roots() {
    return probes.size();
  }

  private int levels(Subtree node) {
    return probes.get(node.root()).depth() - node.level();
  }

  private Branching branching() {
    return graph.branching(false);
  }

  private Rooted rooted(int root) {
    return new Rooted(graph, Bulk.FULL, probes.get(root).site());
  }

  private Head head(Subtree node) {
    Walk walk = new Walk(rooted(node.root()));
    List<byte[]> symmetries = graph.symmetries().fixing(walk.site());
    for (int level = 0; level < node.level(); level++) {
      symmetries = graph.symmetries().fixing(symmetries, walk.site(), node.move(level));
      walk.step(node.move(level), 0);
    }
    return new Head(walk, symmetries);
  }

  private int[] copies(Head head) {
    return graph.symmetries().copies(head.symmetries(), head.walk().site());
  }

  private int[] moves(Head head) {
    int[] copies = copies(head);
    return Arrays.stream(head.walk().openSteps()).filter(step -> copies[step] > 0).toArray();
  }

  @Override
  public int[] split(Subtree node) {
    return levels(node) <= 1 ? new int[0] : moves(head(node));
  }

  @Override
  public Worker<BigInteger[]> worker() {
    int longOrder = Moments.longOrder(graph.maxDegree());
    return new Worker<>() {
      private final MomentFolds folds = new MomentFolds(longOrder);
      private @Nullable Walker walker;
      private int root;

      @Override
      public BigInteger[] evaluate(Subtree node) {
        int levels = levels(node);
        Head head = head(node);
        if (levels > longOrder || (head.symmetries().size() > 1 && plainSeconds(levels) > QUICK)) {
          Cancellation.poll();
          int[] moves = moves(head);
          return combine(
              head,
              levels,
              Arrays.stream(moves)
                  .mapToObj(move -> evaluate(node.child(move, moves.length)))
                  .toList());
        }
        if (walker == null || root != node.root()) {
          walker = null; // Frees its tables before the next are made.
          root = node.root();
          walker = new Walker(rooted(root), branching(), probes.get(root).depth(), folds);
        }
        walker.evaluate(node);
        return Arrays.stream(folds.read(levels + 1))
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
      }
    };
  }

  @Override
  public BigInteger[] combine(Subtree node, List<BigInteger[]> children) {
    return combine(head(node), levels(node), children);
  }

  private BigInteger[] combine(Head head, int levels, List<BigInteger[]> children) {
    int[] copies = copies(head);
    return Moments.fromChildren(
        levels, children, Arrays.stream(moves(head)).map(step -> copies[step]).toArray());
  }

  /** The share of a node's subtree that its symmetries leave. */
  private double share(Subtree node) {
    return 1.0 / Math.max(1, head(node).symmetries().size());
  }

  private double plainSeconds(int levels) {
    return levels <= 1
        ? 0
        : SECONDS * Walker.share(branching()) * branching().nodes(Bulk.SLIT, levels);
  }

  @Override
  public double seconds(Subtree node) {
    return (node.level() == 0 ? ROOT_SECONDS + Patch.seconds(graph, levels(node)) : SUBTREE_SECONDS)
        + share(node) * plainSeconds(levels(node)) * (node.level() == 0 ? 1.6 : 1);
  }

  @Override
  public double nodes() {
    return IntStream.range(0, roots())
        .mapToObj(Subtree::whole)
        .mapToDouble(root -> share(root) * branching().nodes(Bulk.FULL, levels(root)))
        .sum();
  }

  @Override
  public double bytes() {
    return probes.stream().mapToDouble(probe -> Walker.bytes(graph, probe.depth())).max().orElse(0);
  }

  @Override
  public Codec<BigInteger[]> codec() {
    return Codec.INTEGERS;
  }

  @Override
  public MomentMarginals read(List<BigInteger[]> roots) {
    return MomentMarginals.of(sweep, probes, roots);
  }
}
