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

  /** Whether the two say one thing in different ways, so that only one may be given. */
  public boolean excludes(Parameter other) {
    return this != other && meaning() == other.meaning();
  }

  private Parameter meaning() {
    return switch (this) {
      case LAMBDA, MONOMER_ACTIVITY, MU -> LAMBDA;
      case BETA, TEMPERATURE -> BETA;
      case COUPLING, FIELD, STATES -> this;
    };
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
