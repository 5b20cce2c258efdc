package cavity.sweep;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.sweep.Multigraph.Ban;
import cavity.sweep.Multigraph.Link;
import java.util.stream.IntStream;

/** The partition function as it is defined: one term for each configuration. */
public final class BruteSum {
  private BruteSum() {}

  /** The weights must be fractions. */
  public static Rational of(Weights weights, Multigraph graph) {
    int q = weights.spins().size();
    int[] spins = new int[weights instanceof SiteWeights ? graph.sites() : graph.links().size()];
    Exact sum = Rational.ZERO;
    for (int code = 0; code < Math.pow(q, spins.length); code++) {
      for (int i = 0, rest = code; i < spins.length; i++, rest /= q) {
        spins[i] = rest % q;
      }
      if (graph.pins().entrySet().stream().allMatch(pin -> spins[pin.getKey()] == pin.getValue())) {
        Exact weight =
            weights instanceof SiteWeights sites
                ? onSites(sites, graph, spins)
                : onEdges((EdgeWeights) weights, graph, spins);
        for (int spin : spins) {
          weight = weight.times(weights.single().get(spin));
        }
        sum = sum.plus(weight);
      }
    }
    return (Rational) sum;
  }

  private static Exact onSites(SiteWeights weights, Multigraph graph, int[] spins) {
    for (Ban ban : graph.bans()) {
      if (ban.sites().stream().map(site -> spins[site]).toList().equals(ban.spins())) {
        return Rational.ZERO;
      }
    }
    Exact weight = Rational.ONE;
    for (Link link : graph.links()) {
      var matrix =
          link.kind() == Multigraph.DIAGONAL ? weights.diagonal() : weights.bond(link.kind());
      weight = weight.times(matrix.at(spins[link.from()], spins[link.to()]));
    }
    return weight;
  }

  private static Exact onEdges(EdgeWeights weights, Multigraph graph, int[] spins) {
    Exact weight = Rational.ONE;
    for (int site = 0; site < graph.sites(); site++) {
      IntStream.Builder around = IntStream.builder();
      for (int edge = 0; edge < spins.length; edge++) {
        Link link = graph.links().get(edge);
        for (int end : new int[] {link.from(), link.to()}) {
          if (end == site) {
            around.add(spins[edge]);
          }
        }
      }
      weight = weight.times(weights.atSite(around.build().toArray()));
    }
    return weight;
  }
}
