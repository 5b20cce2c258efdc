package cavity.finite;

import static java.util.Objects.requireNonNull;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.FiniteGraph;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums over every configuration of a small graph, in fractions. */
public final class BruteForce {
  private final Model model;
  private final FiniteGraph graph;
  private final Weights weights;
  private Rational count = Rational.ZERO;

  /** By spin and by the site or edge that has it, the sum of those configurations. */
  private final Rational[][] with;

  public BruteForce(Model model) {
    this.model = model;
    weights = model.weights();
    graph =
        FiniteMethod.hasDiagonals(model)
            ? FiniteMethod.withDiagonals(requireNonNull(model.lattice().piece()))
            : model.lattice().graph();
    int q = weights.spins().size();
    int[] spins = new int[weights instanceof EdgeWeights ? graph.edges() : graph.sites()];
    with = new Rational[q][spins.length];
    Arrays.stream(with).forEach(row -> Arrays.fill(row, Rational.ZERO));
    for (int number = 0; number < Math.pow(q, spins.length); number++) {
      for (int i = 0, rest = number; i < spins.length; i++, rest /= q) {
        spins[i] = rest % q;
      }
      Rational weight = (Rational) weight(spins);
      count = count.plus(weight);
      for (int i = 0; i < spins.length && !weight.isZero(); i++) {
        with[spins[i]][i] = with[spins[i]][i].plus(weight);
      }
    }
  }

  private Exact weight(int[] spins) {
    Exact weight = Rational.ONE;
    for (int spin : spins) {
      weight = weight.times(weights.single().get(spin));
    }
    if (weights instanceof EdgeWeights edges) {
      for (int site = 0; site < graph.sites() && !weight.isZero(); site++) {
        weight = weight.times(edges.atSite(edgesAt(site).map(edge -> spins[edge]).toArray()));
      }
      return weight;
    }
    SiteWeights sites = (SiteWeights) weights;
    for (int edge = 0; edge < graph.edges() && !weight.isZero(); edge++) {
      boolean isDiagonal = sites.diagonal() != null && graph.kind(edge) >= 2;
      weight =
          weight.times(
              (isDiagonal ? requireNonNull(sites.diagonal()) : sites.bond(graph.kind(edge)))
                  .at(spins[graph.from(edge)], spins[graph.to(edge)]));
    }
    return weight;
  }

  private IntStream edgesAt(int site) {
    return IntStream.range(0, graph.degree(site)).map(step -> graph.end(site, step) / 2);
  }

  public Rational count() {
    return count;
  }

  public Enclosure pressure() {
    return Enclosure.of(count.enclose(50).log().over(graph.sites()));
  }

  /** The density of one of the model's species at a site; for a share of edges, at an edge. */
  public Rational density(int species, int at) {
    Rational[] own = with[model.species().get(species).spin()];
    boolean isOfDimers = weights instanceof EdgeWeights && !FiniteMethod.isShareOfEdges(model);
    return (isOfDimers ? edgesAt(at) : IntStream.of(at))
        .mapToObj(place -> own[place])
        .reduce(Rational.ZERO, Rational::plus)
        .over(count);
  }

  public Rational meanDensity(int species) {
    int places = FiniteMethod.isShareOfEdges(model) ? graph.edges() : graph.sites();
    return IntStream.range(0, places)
        .mapToObj(at -> density(species, at))
        .reduce(Rational.ZERO, Rational::plus)
        .over(Rational.of(places));
  }

  public static boolean holds(Enclosure bounds, Rational truth) {
    return bounds.meets(Enclosure.of(truth.enclose(60)));
  }
}
