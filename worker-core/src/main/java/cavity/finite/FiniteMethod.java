package cavity.finite;

import cavity.interval.Enclosure;
import cavity.lattice.Bulk;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattices;
import cavity.lattice.Piece;
import cavity.method.Method;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.quantity.Counts;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Optional;

/** A method for finite graphs. */
public abstract class FiniteMethod implements Method {
  /** Why it cannot treat a problem on a finite graph, if it cannot. */
  protected abstract Optional<String> finiteObjection(Problem problem);

  @Override
  public final Optional<String> objection(Problem problem) {
    Model model = problem.model();
    if (!model.lattice().isFinite()) {
      return Optional.of("needs a finite graph, from --graph or --size");
    }
    if (problem.quantity() == Quantity.SURFACE) {
      return Optional.of("needs an infinite lattice for a surface pressure");
    }
    if (problem.quantity() != Quantity.COUNT && model.lattice().graph().sites() == 0) {
      return Optional.of("needs a graph with a site, since all but the count is per site");
    }
    boolean isShare =
        List.of(Quantity.DENSITY, Quantity.MAGNETISATION).contains(problem.quantity());
    if (isShare && isShareOfEdges(model)) {
      if (problem.isDetailed()) {
        return Optional.of("has no table of sites for a model whose spins are on the edges");
      }
      if (model.lattice().graph().edges() == 0) {
        return Optional.of("needs a graph with an edge, since the spins are on the edges");
      }
    }
    return finiteObjection(problem).or(() -> overload(problem));
  }

  /** Whether a density is a share of the edges. That of dimers is the share of covered sites. */
  public static boolean isShareOfEdges(Model model) {
    return model.typed() instanceof EdgeWeights && model.species().get(0).name() != null;
  }

  public static boolean hasDiagonals(Model model) {
    return model.typed() instanceof SiteWeights sites && sites.diagonal() != null;
  }

  /** A piece of Z² with its diagonals, which are the bonds of the kinds 2 and 3. */
  public static FiniteGraph withDiagonals(Piece piece) {
    return piece.of(Lattices.SQUARE_WITH_DIAGONALS).lattice().graph();
  }

  /** The count that follows from a pressure, with the reason that it is only an interval. */
  public static Findings inexactCount(Model model, Enclosure pressure, String reason) {
    Findings.Bound count =
        Findings.Bound.of(Quantity.COUNT, null, Counts.ofPressure(model, pressure));
    return Findings.of(
        List.of(count.noting("This is an interval, not the exact count: " + reason + ".")),
        Bulk.FULL);
  }
}
