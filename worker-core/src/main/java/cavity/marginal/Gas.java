package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.model.Family;
import cavity.model.Model;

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
