package cavity.cli;

import cavity.input.Sweep;
import cavity.interval.Exact;
import cavity.limit.Refusal;
import cavity.model.EnergyUnit;
import cavity.model.Parameter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads temperatures in kelvin, such as 300K or 200:400:50K, by the unit of the energies. */
final class KelvinOption {
  /** A K after a number. No name in an expression has that letter. */
  private static final Pattern KELVIN = Pattern.compile("(?<=[0-9.)\\]}])\\h?[KkK](?!\\p{L})");

  @Option(
      names = "--energy-unit",
      paramLabel = "NAME",
      order = 11,
      description = "For a temperature in kelvin: eV, meV, kJ/mol or kcal/mol.")
  @Nullable String unit;

  static boolean isKelvin(String temperatures) {
    return KELVIN.matcher(temperatures).find();
  }

  /** The list without its Ks. One is enough to put all of it in kelvin. */
  static String numbers(String temperatures) {
    // A comma after a K is no decimal comma, and a space keeps that plain.
    return KELVIN.matcher(temperatures.replaceAll("(?<=[KkK],)", " ")).replaceAll("");
  }

  /** The parameters of each temperature in a list that {@link #isKelvin}. */
  List<Map<Parameter, Exact>> read(String temperatures, Consumer<String> warn) {
    if (unit == null) {
      throw new Refusal("a temperature in kelvin needs --energy-unit " + EnergyUnit.names());
    }
    return Sweep.read(numbers(temperatures), warn).stream().map(named(unit)::temperature).toList();
  }

  /** Refuses an unknown unit, and warns of one that has nothing to convert. */
  void check(boolean isKelvin, Consumer<String> warn) {
    if (unit != null) {
      EnergyUnit known = named(unit);
      if (!isKelvin) {
        warn.accept(
            "--energy-unit has no effect, since no temperature is in kelvin; --temperature 300 is 300 "
                + known
                + ", and 300K is kelvin");
      }
    }
  }

  private static EnergyUnit named(String name) {
    return Refusal.about("--energy-unit", () -> EnergyUnit.named(name));
  }
}
