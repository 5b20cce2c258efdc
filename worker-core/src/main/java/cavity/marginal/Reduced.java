package cavity.marginal;

import cavity.interval.Interval;
import cavity.model.Family;
import cavity.model.Model;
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
  /** Reduces a model to which there is no {@link #objection}. */
  static Reduced of(Model model) {
    return Gas.isGas(model) ? Gas.of(model) : new SafeSpin(model);
  }

  /** Why the model has no such form, if it has none. */
  static Optional<String> objection(Model model) {
    if (!model.lattice().isHypercubic()) {
      return Optional.of("treats only Z^d");
    }
    if (Gas.isGas(model)) {
      return model.is(Family.MONOMER_DIMER) && MonomerDimer.monomer(model).isZero()
          ? Optional.of("needs sites that may stay unmatched, and perfect matchings have none")
          : Optional.empty();
    }
    if (!(model.weights() instanceof SiteWeights weights) || !weights.isUniform()) {
      return Optional.of("treats only spins on sites, with one matrix for all nearest neighbours");
    }
    return SafeSpin.find(weights, model.dim()).isPresent()
        ? Optional.empty()
        : Optional.of(
            "needs a spin that may sit beside every spin, itself included, and the model has no safe spin");
  }

  Model model();

  default int dim() {
    return model().dim();
  }

  /** Whether a pinned site differs from a deleted one. */
  boolean pins();

  /** The log of the reduced partition function of one site whose neighbours are all pinned. */
  Interval logLoneSite();

  /** The pressure less the reduced pressure. */
  Interval pressureOffset();

  /** The surface pressure less the reduced surface pressure. */
  Interval surfaceOffset();

  /** The densities of the model's species, from the marginal in the full lattice. */
  List<Interval> densities(Marginal full);

  /** A proof that the tree's bounds close, where one is known. */
  Optional<Decay> decay();
}
