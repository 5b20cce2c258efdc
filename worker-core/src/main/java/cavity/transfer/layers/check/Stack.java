package cavity.transfer.layers.check;

import cavity.interval.Real;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * A model on Z³ with integer weights, as layers of tensors. One symmetric matrix T takes a layer to
 * the next, and all its networks are moments of that T.
 */
public interface Stack {
  /**
   * Rounds a model's weights to so many bits.
   *
   * @param classes for spins on sites, the class of each, as {@link Lumps} takes them
   */
  static Stack of(Model model, List<Integer> classes, int bits) {
    return model.typed() instanceof EdgeWeights
        ? new EdgeStack(model, bits)
        : new SiteStack(model, classes, bits);
  }

  /** How many states a trial tensor shows to the layers. */
  int states();

  /** What a symmetry of the square makes of such a state. */
  int moved(int state, List<Integer> symmetry);

  /** The legs of {@link #column}, without making it. */
  int legs(int k);

  /** The column whose network has the tori ψᵀTᵏψ. */
  Pillar column(int k);

  /** The column that turns the tensor of ψ into that of Tψ. Only the search uses it. */
  Pillar step();

  /** Tensors with no hidden states, from which a search may start. */
  List<double[]> starts();

  /** The pressure of the model before rounding, from that of these integers for each tensor. */
  Real pressure(Real perTensor);

  /** What gives an upper bound, if anything does. */
  Optional<Mixing> mixing();
}
