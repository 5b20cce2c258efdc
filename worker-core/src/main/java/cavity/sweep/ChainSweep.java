package cavity.sweep;

import cavity.interval.Exact;
import cavity.model.Matrix;
import cavity.model.PatternWeights;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.sweep.Multigraph.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The transfer matrix of an endless chain of equal cells.
 *
 * @param sweep a square matrix
 * @param cells how many cells it adds. It is more than 1 where a site waits for longer than a cell,
 *     so that each site can have a register of its own
 * @param inHalves whether each factor is taken as two square roots: one as soon as its sites are in
 *     the frontier, and one as the first of them leaves. That changes no eigenvalue. But an entry
 *     of the leading vector is then about the root of its state's chance, so one that is too small
 *     for a double does not matter
 */
public record ChainSweep(GraphSweep sweep, int cells, boolean inHalves) {
  /** Weights of spins on sites are halved if the logs of two of a kind are further apart. */
  private static final double STEEP = 8;

  /** The most cells that a link may span. */
  private static final int MOST_REACH = 32;

  /** That of Z¹ with forbidden words, for the names of its pairs. Nothing if it is too large. */
  public static Optional<ChainSweep> ofRow(PatternWeights weights) {
    return RowGate.of(weights)
        .flatMap(gate -> GraphSweep.repeating(List.of(gate)))
        .map(sweep -> new ChainSweep(sweep, 1, /* inHalves= */ false));
  }

  /**
   * Nothing if it is too large.
   *
   * @param seats for each site of a cell, in the order of the sweep, its place in the row of
   *     registers. They are distinct, and neighbours should be near each other
   * @param links each link of the chain once. Site s of the n-th cell has the number s + n·sites,
   *     and one end of each link is in cell 0
   */
  public static Optional<ChainSweep> of(Weights weights, List<Integer> seats, List<Link> links) {
    int last = links.stream().mapToInt(link -> Math.max(link.from(), link.to())).max().orElse(0);
    int reach = last / seats.size();
    if (reach > MOST_REACH) {
      return Optional.empty();
    }
    for (int cells = 1; cells <= reach + 1; cells++) {
      Optional<List<Gate>> gates = gates(weights, seats, links, reach, cells);
      if (gates.isPresent()) {
        int period = cells;
        return GraphSweep.repeating(gates.get())
            .map(sweep -> new ChainSweep(sweep, period, isSteep(weights)));
      }
    }
    return Optional.empty();
  }

  /** The values to run it with, for the weights that it was made of. */
  public List<Exact> values(Weights weights) {
    return WeightNames.values(weights instanceof PatternWeights rule ? rule.pairs() : weights)
        .stream()
        .map(value -> inHalves && !value.isZero() ? value.sqrt() : value)
        .toList();
  }

  /** Whether it would be taken in halves. */
  public static boolean isSteep(Weights weights) {
    return weights instanceof SiteWeights sites
        && Stream.concat(Stream.of(sites.single()), sites.bonds().stream().map(Matrix::entries))
            .map(kind -> kind.stream().filter(w -> !w.isZero()).mapToDouble(Range::roughLog))
            .map(DoubleStream::summaryStatistics)
            .anyMatch(logs -> logs.getMax() - logs.getMin() > STEEP);
  }

  /** Those of some cells in the middle of a piece so long that they do not feel its ends. */
  private static Optional<List<Gate>> gates(
      Weights weights, List<Integer> seats, List<Link> links, int reach, int cells) {
    int sites = seats.size();
    int length = (cells + 2 * reach) * sites;
    List<Link> piece = new ArrayList<>();
    for (int shift = 0; shift < length; shift += sites) {
      for (Link link : links) {
        if (shift + Math.max(link.from(), link.to()) < length) {
          piece.add(new Link(shift + link.from(), shift + link.to(), link.kind()));
        }
      }
    }
    Seats fixed = (site, taken, freed) -> seats.get(site % sites) * cells + site / sites % cells;
    List<Gate> gates = new ArrayList<>();
    try {
      Wiring wiring = new Wiring(weights, Multigraph.of(length, piece), fixed, isSteep(weights));
      for (int site = 0; site < (reach + cells) * sites; site++) {
        List<Gate> own = wiring.gatesOf(site);
        gates.addAll(site < reach * sites ? List.of() : own);
      }
    } catch (Outgrown e) {
      return Optional.empty();
    }
    return Optional.of(gates);
  }
}
