package cavity.quantity;

import java.util.Locale;
import java.util.Optional;

/** The register of what can be asked for. Its name, in lower case, is the command's. */
public enum Quantity {
  PRESSURE("pressure", true, "Bound log Z per site, which is −βf for the free energy f."),
  DENSITY("density", false, "Bound the share of sites that are covered, or have each spin."),
  SURFACE("surface pressure", true, "Bound the surface pressure and its terms."),
  ENERGY("energy", false, "Bound the mean energy per site, before β scales it."),
  ENTROPY("entropy", true, "Bound the entropy per site: the pressure plus β times the energy.");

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

  /** How it follows from pressures alone, if it does. */
  public Optional<Recipe> recipe() {
    return switch (this) {
      case PRESSURE -> Optional.of(new PressureRecipe());
      case DENSITY -> Optional.of(new DensitySecants());
      case ENERGY -> Optional.of(new EnergySecants());
      case ENTROPY -> Optional.of(new EntropySecants());
      case SURFACE -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
