package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** The units of energy in which a temperature in kelvin can be put. The SI defines each exactly. */
public enum EnergyUnit {
  EV("eV"),
  MEV("meV"),
  KJ_PER_MOL("kJ/mol"),
  KCAL_PER_MOL("kcal/mol");

  private static final Rational BOLTZMANN = decimal("1.380649e-23");
  private static final Rational CHARGE = decimal("1.602176634e-19");
  private static final Rational AVOGADRO = decimal("6.02214076e23");

  /** The thermochemical one. */
  private static final Rational KILOCALORIE = Rational.of(4184);

  private static final Rational THOUSAND = Rational.of(1000);

  private final String symbol;

  EnergyUnit(String symbol) {
    this.symbol = symbol;
  }

  private static Rational decimal(String text) {
    return Rational.of(new BigDecimal(text));
  }

  /** Finds a unit in any letter case, but for the M that would make meV a billion times more. */
  public static EnergyUnit named(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.symbol.equalsIgnoreCase(name.strip()) && !name.strip().equals("MeV"))
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.quote(name) + " is not one of " + names()));
  }

  /** All of them, for a message. */
  public static String names() {
    return "eV, meV, kJ/mol or kcal/mol";
  }

  /** The unit of a model's energies, if its temperature was given in kelvin. */
  public static Optional<EnergyUnit> of(Model model) {
    Map<Parameter, Exact> values = model.parameters();
    return Optional.ofNullable(values.get(Parameter.KELVIN))
        .flatMap(
            kelvin ->
                Arrays.stream(values())
                    .filter(unit -> unit.thermal(kelvin).equals(values.get(Parameter.TEMPERATURE)))
                    .findFirst());
  }

  /** The parameters of a temperature in kelvin: that itself, and k_B·T in this unit. */
  public Map<Parameter, Exact> temperature(Exact kelvin) {
    if (kelvin.signum() <= 0) {
      throw new Refusal("a temperature in kelvin must be positive, not " + kelvin);
    }
    return Map.of(Parameter.KELVIN, kelvin, Parameter.TEMPERATURE, thermal(kelvin));
  }

  private Exact thermal(Exact kelvin) {
    return kelvin.times(BOLTZMANN.over(joules()));
  }

  /** The unit in joules, for one particle. */
  private Rational joules() {
    return switch (this) {
      case EV -> CHARGE;
      case MEV -> CHARGE.over(THOUSAND);
      case KJ_PER_MOL -> THOUSAND.over(AVOGADRO);
      case KCAL_PER_MOL -> KILOCALORIE.over(AVOGADRO);
    };
  }

  @Override
  public String toString() {
    return symbol;
  }
}
