package cavity.quantity;

import cavity.model.Model;
import cavity.model.SpinValues;
import java.util.Locale;
import java.util.Optional;

/** The register of what can be asked for. Its name, in lower case, is the command's. */
public enum Quantity {
  PRESSURE("pressure", true, "Bound log Z per site, which is −βf for the free energy f."),
  DENSITY("density", false, "Bound the share of sites that are covered, or have each spin."),
  SURFACE("surface pressure", true, "Bound the surface pressure and its terms."),
  ENERGY("energy", false, "Bound the mean energy per site, before β scales it."),
  ENTROPY("entropy", true, "Bound the entropy per site: the pressure plus β times the energy."),
  FREE_ENERGY(
      "free energy",
      false,
      "Bound −P/β, in the units of the energies. The paper uses this word for P."),
  MAGNETISATION("magnetisation", false, "Bound the mean spin."),
  HEAT_CAPACITY(
      "heat capacity", false, "Bound the heat capacity per site, as a weighted mean over β ± δ."),
  COUNT("count", false, "Give Z of a finite graph, exactly where that can be done.");

  private final String title;
  private final boolean isLogarithm;
  private final String description;

  Quantity(String title, boolean isLogarithm, String description) {
    this.title = title;
    this.isLogarithm = isLogarithm;
    this.description = description;
  }

  /** Its name in a heading. */
  public String title() {
    return title;
  }

  /** Whether it is in nats, and so can be given in bits or as an exponential too. */
  public boolean isLogarithm() {
    return isLogarithm;
  }

  /** The line of its command in the help. */
  public String description() {
    return description;
  }

  /** Why the model has no such quantity, if it has none. */
  public Optional<String> objection(Model model) {
    if (this == FREE_ENERGY && model.beta().isZero()) {
      return Optional.of("the free energy is -P/beta, so beta cannot be 0; ask for the pressure");
    }
    if (this == MAGNETISATION && SpinValues.of(model).isEmpty()) {
      return Optional.of(
          model.title()
              + " has no magnetisation, which needs ising, potts, clock, or a model file whose"
              + " spins are named by numbers; ask for the density");
    }
    return Optional.empty();
  }

  /** How it follows from pressures alone, if it does. {@link Problem#recipe} heeds a resolution. */
  public Optional<Recipe> recipe() {
    return switch (this) {
      case PRESSURE -> Optional.of(new PressureRecipe());
      case DENSITY -> Optional.of(new DensitySecants());
      case ENERGY -> Optional.of(new EnergySecants());
      case ENTROPY -> Optional.of(new EntropySecants());
      case FREE_ENERGY -> Optional.of(new FreeEnergy());
      case MAGNETISATION -> Optional.of(new Magnetisation());
      case HEAT_CAPACITY -> Optional.of(new HeatCapacity(HeatCapacity.DEFAULT_RESOLUTION));
      case SURFACE, COUNT -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
