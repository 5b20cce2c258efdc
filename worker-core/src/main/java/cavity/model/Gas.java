package cavity.model;

import cavity.interval.Interval;
import cavity.interval.Rational;
import java.util.List;

/** A model with one activity λ, whose safe state is the same as a deleted site. */
public sealed interface Gas extends Model permits HardCore, MonomerDimer {
  Rational activity();

  @Override
  default boolean pins() {
    return false;
  }

  @Override
  default Interval surfaceOffset() {
    return Interval.ZERO;
  }

  @Override
  default List<Density> densities(Marginal full) {
    return List.of(new Density(null, Interval.ONE.minus(full.p())));
  }

  /** Narrows an enclosure of a marginal by 1/(1 + 2dλ) ≤ p ≤ 1, which holds in any region. */
  default Marginal marginal(Interval p) {
    Interval crowded = Interval.of(2 * dim()).times(activity().enclose());
    return Marginal.of(
        p.intersect(Interval.ONE.over(Interval.ONE.plus(crowded)).hull(Interval.ONE)));
  }
}
