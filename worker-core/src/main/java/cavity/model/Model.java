package cavity.model;

import cavity.interval.Interval;
import cavity.interval.Rational;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A lattice model at one value of its parameters.
 *
 * <p>Each has a safe state: empty, unmatched, or the safe spin. Weights are <em>reduced</em> so
 * that the lattice with every site in that state weighs 1, and the offsets undo the reduction.
 */
public interface Model extends Serializable {
  String name();

  int dim();

  /** The parameters that tell the members of a sweep apart, exactly. */
  Map<Parameter, Rational> parameters();

  /** Everything but the dimension that defines the model, as text that equal models share. */
  default String definition() {
    return name() + " " + parameters();
  }

  /** Whether a pinned site differs from a deleted one. */
  boolean pins();

  /** The log of the reduced partition function of one site whose neighbours are all pinned. */
  Interval logLoneSite();

  /** The pressure less the reduced pressure. */
  Interval pressureOffset();

  /** The surface pressure less the reduced surface pressure. */
  Interval surfaceOffset();

  /** What is known of the surface pressure without any computation. */
  default Interval surfaceRange() {
    return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The densities, from the marginal in the full lattice. */
  List<Density> densities(Marginal full);

  /** A proof that the tree's bounds close, where one is known. */
  Optional<Decay> decay();

  /** The share of sites with the named spin, or that are covered at all if there is no name. */
  record Density(@Nullable String spin, Interval value) {}
}
