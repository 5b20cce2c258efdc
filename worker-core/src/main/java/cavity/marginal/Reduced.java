package cavity.marginal;

import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.lattice.Graph;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.lattice.Rooted;
import cavity.lattice.Sequence;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.SiteWeights;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A model as the cavity methods see it.
 *
 * <p>It has a safe state: empty, unmatched, or the safe spin. Weights are <em>reduced</em> so that
 * the lattice with every site in that state weighs 1, and the offsets undo the reduction.
 */
public interface Reduced extends Serializable {
  /** With the room for secants on top, no reduced weight of a site and its bonds exceeds e^330. */
  int MAX_SPREAD = 300;

  /** Reduces a model to which there is no {@link #objection}. */
  static Reduced of(Model model) {
    return Gas.amountsToGas(model) ? Gas.of(model) : new SafeSpin(model);
  }

  /** Why the model has no such form, if it has none. */
  static Optional<String> objection(Model model) {
    if (!Gas.amountsToGas(model)) {
      return SafeSpin.objection(model);
    }
    return HardCore.describes(model) ? Optional.empty() : MonomerDimer.objection(model);
  }

  /** What the kernels' rounding needs of the sizes of weights, if the model lacks it. */
  static Optional<String> overload(Model model) {
    if (!Gas.amountsToGas(model)) {
      return SafeSpin.overload(model);
    }
    return Range.overload(model, MAX_SPREAD)
        .or(() -> objection(model).isEmpty() ? Gas.of(model).overload() : Optional.empty());
  }

  /** Whether it is a named gas on Z^d, or spins on its sites with one matrix for all bonds. */
  static boolean isPlain(Model model) {
    return model.lattice().isHypercubic()
        && (Gas.isGas(model)
            || (model.weights() instanceof SiteWeights weights && weights.isUniform()));
  }

  Model model();

  default int dim() {
    return model().dim();
  }

  /** The model's lattice, with the diagonals as further bonds if they interact. */
  default Lattice lattice() {
    return model().typed() instanceof SiteWeights sites && sites.diagonal() != null
        ? Lattices.SQUARE_WITH_DIAGONALS
        : model().lattice();
  }

  /** The marginals that a pattern needs, and how they count. */
  default Sequence sequence(Bulk pattern) {
    Sequence sequence = Sequence.of(lattice(), false, pattern);
    return pattern == Bulk.FULL ? sequence.merged() : sequence;
  }

  /** The graph that carries the spins. */
  default Graph graph() {
    return sequence(Bulk.LEXICOGRAPHIC).graph();
  }

  /** The region of a probe, on the graph that carries the spins. */
  default Rooted rooted(Probe probe) {
    return sequence((Bulk) probe.region()).rooted(probe.site());
  }

  /** Whether a pinned site differs from a deleted one. */
  boolean pins();

  /** The log of the reduced partition function of a site whose neighbours are all pinned. */
  Interval logLoneSite(int site);

  /** The pressure less the reduced pressure. */
  Interval pressureOffset();

  /** The surface pressure less the reduced surface pressure. */
  Interval surfaceOffset();

  /** The densities of the model's species, from the mean marginal in the full lattice. */
  List<Interval> densities(Marginal full);

  /** A proof that the tree's bounds close, where one is known. */
  Optional<Decay> decay();
}
