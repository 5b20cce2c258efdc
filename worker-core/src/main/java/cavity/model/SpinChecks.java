package cavity.model;

import cavity.interval.Rational;
import cavity.limit.Refusal;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the recursion needs of a Hamiltonian: a safe spin, and weights that fit in a double. */
final class SpinChecks {
  /** With the largest activity on top, no reduced weight of a site and its bonds exceeds e^330. */
  private static final Rational MAX_SPREAD = Rational.of(300);

  private static final Rational MAX_SIZE = Rational.of(1_000_000_000_000L);

  private SpinChecks() {}

  /** Of the spins that may sit beside every spin, the one whose uniform state is heaviest. */
  static int safeSpin(Energies energies, int dim) {
    return IntStream.range(0, energies.spins().size())
        .filter(s -> energies.site().get(s).isPresent())
        .filter(s -> energies.bond().get(s).stream().allMatch(Optional::isPresent))
        .boxed()
        .min(
            Comparator.comparing(
                (Integer s) ->
                    energies
                        .bond()
                        .get(s)
                        .get(s)
                        .orElseThrow()
                        .times(Rational.of(dim))
                        .plus(energies.site().get(s).orElseThrow())))
        .orElseThrow(
            () ->
                new Refusal(
                    "the model has no safe spin: the method needs one spin that may sit beside every"
                        + " spin, itself included, but each has an infinite h or an infinite entry in its row of H"));
  }

  static void checkRange(Energies energies, int dim) {
    NavigableMap<Rational, String> bonds = new TreeMap<>();
    NavigableMap<Rational, String> sites = new TreeMap<>();
    for (int a = 0; a < energies.spins().size(); a++) {
      note(sites, energies.site().get(a), "h[" + a + "]");
      for (int b = a; b < energies.spins().size(); b++) {
        note(bonds, energies.bond().get(a).get(b), Energies.entry(a, b));
      }
    }
    Rational ofBonds = spread(bonds).times(Rational.of(2L * dim + 2));
    if (ofBonds.plus(spread(sites)).compareTo(MAX_SPREAD) > 0) {
      NavigableMap<Rational, String> worst = ofBonds.compareTo(spread(sites)) > 0 ? bonds : sites;
      throw new Refusal(
          "the weights would overflow, since "
              + worst.firstEntry().getValue()
              + " = "
              + worst.firstKey()
              + " and "
              + worst.lastEntry().getValue()
              + " = "
              + worst.lastKey()
              + "; the spread of h plus "
              + (2 * dim + 2)
              + " times that of H may be at most "
              + MAX_SPREAD);
    }
  }

  private static void note(Map<Rational, String> seen, Optional<Rational> entry, String name) {
    entry.ifPresent(
        energy -> {
          if (energy.compareTo(MAX_SIZE) > 0 || energy.negate().compareTo(MAX_SIZE) > 0) {
            throw new Refusal(
                "the weights would overflow, since "
                    + name
                    + " = "
                    + energy
                    + " is beyond 1e12 in size");
          }
          seen.putIfAbsent(energy, name);
        });
  }

  private static Rational spread(NavigableMap<Rational, String> seen) {
    return seen.isEmpty() ? Rational.ZERO : seen.lastKey().minus(seen.firstKey());
  }
}
