package cavity.quantity;

import cavity.method.Method;
import java.util.Locale;

/** What can be asked for. */
public enum Quantity {
  PRESSURE,
  DENSITY,
  SURFACE;

  /** The formula for a problem, with the marginals that a method gives at a depth. */
  public Formula formula(Problem problem, Method method, int depth) {
    return switch (this) {
      case PRESSURE -> new PressureFormula(problem, method, depth);
      case DENSITY -> new DensityFormula(depth);
      case SURFACE -> new SurfaceFormula(problem, method, depth);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
