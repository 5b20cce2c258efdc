package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.model.Model;
import java.util.List;

/** The free energy −P/β, which is the pressure in the units of the energies. */
public final class FreeEnergy extends PressureRecipe {
  FreeEnergy() {}

  /** It may lack an end, as the pressure may. */
  public static Findings.Bound ofPressure(Model model, Enclosure pressure) {
    Enclosure energy = pressure.times(Rational.ONE.over(model.beta())).negate();
    return Findings.Bound.of(Quantity.FREE_ENERGY, null, energy.trimmed());
  }

  @Override
  public Findings derive(Tilting tilting) {
    return tilting.proving(List.of(ofPressure(tilting.model(), tilting.middle())));
  }
}
