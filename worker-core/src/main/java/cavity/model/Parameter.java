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
  TEMPERATURE,
  MU;

  /** Whether it applies to every model. */
  public boolean isCondition() {
    return this == BETA || this == TEMPERATURE || this == MU;
  }

  /** The name on the command line. */
  public String option() {
    return "--" + toString().replace('_', '-');
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
