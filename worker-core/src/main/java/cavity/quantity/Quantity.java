package cavity.quantity;

import java.util.Locale;

/** What can be asked for. */
public enum Quantity {
  PRESSURE,
  DENSITY,
  SURFACE,
  /** The mean energy per site, before β scales it. */
  ENERGY,
  /** The pressure plus β times the energy. */
  ENTROPY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
