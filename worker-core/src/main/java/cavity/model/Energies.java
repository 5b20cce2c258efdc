package cavity.model;

import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A nearest-neighbour Hamiltonian, exactly: the bond energies H(a,b) and the site energies h(a). An
 * empty entry is +∞, which forbids that pair or spin.
 */
public record Energies(
    List<String> spins, List<List<Optional<Rational>>> bond, List<Optional<Rational>> site) {

  public Energies {
    int q = Limits.check("the number of spins", spins.size(), 2, Limits.SPINS);
    for (int a = 0; a < q; a++) {
      if (spins.get(a).isBlank() || spins.indexOf(spins.get(a)) < a) {
        throw new Refusal(
            "spins[" + a + "], " + Refusal.quote(spins.get(a)) + ", is blank or repeated");
      }
    }
    checkLength("h", site, q);
    checkLength("H", bond, q);
    for (int a = 0; a < q; a++) {
      checkLength("H[" + a + "]", bond.get(a), q);
      for (int b = 0; b < a; b++) {
        if (!bond.get(a).get(b).equals(bond.get(b).get(a))) {
          throw new Refusal(
              "H must be symmetric, but "
                  + entry(a, b)
                  + " is "
                  + text(bond.get(a).get(b))
                  + " and "
                  + entry(b, a)
                  + " is "
                  + text(bond.get(b).get(a)));
        }
      }
    }
  }

  /** Builds the tables from functions of the spins' numbers. */
  static Energies of(
      List<String> spins,
      BiFunction<Integer, Integer, Optional<Rational>> bond,
      IntFunction<Optional<Rational>> site) {
    int q = spins.size();
    return new Energies(
        spins,
        IntStream.range(0, q)
            .mapToObj(a -> IntStream.range(0, q).mapToObj(b -> bond.apply(a, b)).toList())
            .toList(),
        IntStream.range(0, q).mapToObj(site).toList());
  }

  /** Reads an exact number, or +∞ as "inf", "infinity" or "∞" in any letter case. */
  public static Optional<Rational> parse(String text) {
    return text.strip().matches("(?i)\\+?(inf|infinity|∞)")
        ? Optional.empty()
        : Optional.of(Rational.parse(text));
  }

  static String entry(int a, int b) {
    return "H[" + a + "][" + b + "]";
  }

  public static String text(Optional<Rational> energy) {
    return energy.map(Rational::toString).orElse("inf");
  }

  private static void checkLength(String name, List<?> entries, int q) {
    if (entries.size() != q) {
      throw new Refusal(
          name + " must have " + q + " entries, one for each spin, not " + entries.size());
    }
  }
}
