package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model that counts independent sets, whatever it is called: of two spins on the sites, one
 * excludes itself, and the other can fill the lattice.
 *
 * @param particle the spin that excludes itself
 * @param empty the weight of the other spin
 * @param full that of the particle
 * @param vacuum that of a bond between two empty sites
 * @param contact that of a bond between an empty site and a particle
 */
public record Exclusion(int particle, Exact empty, Exact full, Exact vacuum, Exact contact) {
  /** Recognises such weights, if all bonds and diagonals are alike. */
  public static Optional<Exclusion> of(Weights weights) {
    if (!(weights instanceof SiteWeights sites)
        || sites.spins().size() != 2
        || sites.bonds().size() != 1
        || (sites.diagonal() != null && !sites.diagonal().equals(sites.bond(0)))) {
      return Optional.empty();
    }
    Matrix bond = sites.bond(0);
    List<Exact> single = sites.single();
    return IntStream.of(0, 1)
        .filter(a -> bond.at(a, a).isZero())
        .mapToObj(
            a ->
                new Exclusion(
                    a, single.get(1 - a), single.get(a), bond.at(1 - a, 1 - a), bond.at(a, 1 - a)))
        .filter(each -> !each.empty.isZero() && !each.vacuum.isZero())
        .findFirst();
  }

  /** Whether it is written as hard-core is: the particle second, and no weight on a bond. */
  public boolean isStandard() {
    return particle == 1 && vacuum.equals(Rational.ONE) && contact.equals(Rational.ONE);
  }
}
