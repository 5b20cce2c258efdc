package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Range;
import java.util.Optional;

/** A model with one activity λ, whose safe state is the same as a deleted site. */
public sealed interface Gas extends Reduced permits HardCore, MonomerDimer {
  /** Whether it is one of the two named gases. */
  static boolean isGas(Model model) {
    return model.is(Family.HARD_CORE) || model.is(Family.MONOMER_DIMER);
  }

  /** Whether it is a named gas, or one under another name. */
  static boolean amountsToGas(Model model) {
    return HardCore.describes(model) || MonomerDimer.describes(model);
  }

  static Gas of(Model model) {
    return HardCore.describes(model) ? new HardCore(model) : MonomerDimer.of(model);
  }

  Exact activity();

  /**
   * Beyond these activities the products in the tuned kernels could overflow. That of hard-core on
   * other graphs bears any weight that spins may have.
   */
  default Optional<String> overload() {
    double log = activity().isZero() ? 0 : Range.roughLog(activity());
    if (Reduced.isPlain(model()) && log > StrictMath.log(1.001e12)) {
      return Optional.of("needs an activity of at most 1e12");
    }
    return this instanceof MonomerDimer && log > 30.001
        ? Optional.of("treats matchings only where a dimer weighs at most 1e13 times two monomers")
        : Optional.empty();
  }

  /** The energy of a named gas, from the share of sites that are covered. */
  Enclosure energy(Enclosure density);

  @Override
  default boolean pins() {
    return false;
  }

  @Override
  default Interval surfaceOffset() {
    return Interval.ZERO;
  }

  /** Narrows an enclosure of a marginal by 1/(1 + Δλ) ≤ p ≤ 1, which holds in any region. */
  default Marginal marginal(Interval p) {
    Interval crowded = Interval.of(lattice().maxDegree()).times(activity().enclose());
    return Marginal.of(
        p.intersect(Interval.ONE.over(Interval.ONE.plus(crowded)).hull(Interval.ONE)));
  }

  /** The energy of one particle. There are none of a kind whose weight is zero. */
  static Exact energyOf(Exact weight) {
    return weight.isZero() ? weight : weight.log().negate();
  }
}
