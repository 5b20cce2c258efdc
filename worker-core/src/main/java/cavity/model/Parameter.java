package cavity.model;

import java.util.Locale;

/** The parameters that models take. */
public enum Parameter {
  LAMBDA,
  MONOMER_ACTIVITY,
  COUPLING,
  FIELD,
  STATES,
  BETA,
  TEMPERATURE;

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
