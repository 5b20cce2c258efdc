package cavity.model;

import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import java.util.List;

/** Energies as text. An infinite one is a weight of zero, which forbids a spin or a pair. */
public final class Energies {
  private Energies() {}

  /** The weight of an energy: a number, or "inf", "infinity" or "∞" in any letter case. */
  public static Exact weight(String energy) {
    return weight(energy, NumberReader.typed());
  }

  static Exact weight(String energy, NumberReader numbers) {
    return energy.strip().matches("(?i)\\+?(inf|infinity|∞)")
        ? Rational.ZERO
        : numbers.read(energy).negate().exp();
  }

  /** The energy of a weight. */
  public static String text(Exact weight) {
    return weight.isZero() ? "inf" : weight.log().negate().toString();
  }

  static List<String> texts(List<Exact> weights) {
    return weights.stream().map(Energies::text).toList();
  }
}
