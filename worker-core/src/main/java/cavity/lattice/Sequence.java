package cavity.lattice;

import cavity.interval.Interval;
import cavity.interval.Rational;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The spins of a cell in the order in which a pattern pins them, and how much each counts.
 *
 * <p>Pinning spins one after another multiplies the partition function by a marginal p each time.
 * The chess pattern on sites leaves the odd ones, each alone with its partition function Z₁. So in
 * reduced weights, for each site of the lattice,
 *
 * <pre>P = (Σ lone(j)·log Z₁(j) − Σ probed(j)·log p(j)) / divisor</pre>
 *
 * The full pattern pins nothing, and its counts give a mean over the spins.
 *
 * @param graph the graph that carries the spins: the lattice, or its line graph
 * @param pattern the one asked for; but the lexicographic for the chess, if there is an odd cycle
 * @param region what the pattern amounts to on that graph
 */
public record Sequence(
    Graph graph, Bulk pattern, Bulk region, List<Integer> probed, List<Integer> lone, int divisor)
    implements Serializable {
  private static final int KEPT = 32;

  /** Planning asks for the same few again and again, and their graphs remember what was counted. */
  private static final Map<Key, Sequence> LATEST = new LinkedHashMap<>();

  private record Key(Lattice lattice, boolean onEdges, Bulk pattern) {}

  public static synchronized Sequence of(Lattice lattice, boolean onEdges, Bulk pattern) {
    Sequence sequence = LATEST.computeIfAbsent(new Key(lattice, onEdges, pattern), Sequence::make);
    if (LATEST.size() > KEPT) {
      LATEST.remove(LATEST.keySet().iterator().next());
    }
    return sequence;
  }

  private static Sequence make(Key key) {
    Graph base = new Graph(key.lattice());
    int[] even = key.pattern() == Bulk.CHESS ? Chess.evenHalves(base).orElse(null) : null;
    if (even == null) {
      Graph graph = key.onEdges() ? LineGraph.lexicographic(base).graph() : base;
      boolean full = key.pattern() == Bulk.FULL;
      Bulk pattern = full ? Bulk.FULL : Bulk.LEXICOGRAPHIC;
      return reduced(graph, pattern, pattern, j -> 1, j -> 0, (full ? graph : base).sites());
    }
    if (!key.onEdges()) {
      return reduced(
          base, Bulk.CHESS, Bulk.CHESS, j -> even[j], j -> 2 - even[j], 2 * base.sites());
    }
    LineGraph edges = LineGraph.chess(base, even);
    return reduced(
        edges.graph(),
        Bulk.CHESS,
        Bulk.LEXICOGRAPHIC,
        j -> even[edges.owners().get(j)],
        j -> 0,
        2 * base.sites());
  }

  /** Cancels a common factor of the counts, which would only add roundings. */
  private static Sequence reduced(
      Graph graph,
      Bulk pattern,
      Bulk region,
      IntFunction<Integer> probed,
      IntFunction<Integer> lone,
      int divisor) {
    int common =
        IntStream.range(0, graph.sites())
            .flatMap(j -> IntStream.of(probed.apply(j), lone.apply(j)))
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.valueOf(divisor), BigInteger::gcd)
            .intValue();
    return new Sequence(
        graph,
        pattern,
        region,
        IntStream.range(0, graph.sites()).mapToObj(j -> probed.apply(j) / common).toList(),
        IntStream.range(0, graph.sites()).mapToObj(j -> lone.apply(j) / common).toList(),
        divisor / common);
  }

  /** The full pattern with one site for all that a symmetry of the graph makes alike. */
  public Sequence merged() {
    int[] counts = new int[graph.sites()];
    for (int site = 0; site < counts.length; site++) {
      counts[graph.symmetries().firstLike(site)] += probed.get(site);
    }
    return reduced(graph, pattern, region, j -> counts[j], lone::get, divisor);
  }

  /** The sites whose marginals are needed. */
  public IntStream probedSites() {
    return IntStream.range(0, probed.size()).filter(site -> probed.get(site) > 0);
  }

  public Rooted rooted(int site) {
    return new Rooted(graph, region, site);
  }

  /** Σ probed(j)·term(j) / divisor. */
  public Interval mean(IntFunction<Interval> term) {
    return mean(term, site -> Interval.ZERO);
  }

  /** (Σ probed(j)·ofProbed(j) + Σ lone(j)·ofLone(j)) / divisor. */
  public Interval mean(IntFunction<Interval> ofProbed, IntFunction<Interval> ofLone) {
    return sum(lone, ofLone).plus(sum(probed, ofProbed)).times(Rational.of(1, divisor).enclose());
  }

  private static Interval sum(List<Integer> counts, IntFunction<Interval> term) {
    return IntStream.range(0, counts.size())
        .filter(site -> counts.get(site) > 0)
        .mapToObj(site -> term.apply(site).times(Interval.of(counts.get(site))))
        .reduce(Interval.ZERO, Interval::plus);
  }
}
