package cavity.marginal;

import cavity.interval.Interval;
import java.util.List;

/**
 * What a method proves about the origin of a region.
 *
 * @param states the probability of the safe state; for a spin system, then those of the others
 */
public record Marginal(List<Interval> states) {
  public static Marginal of(Interval p) {
    return new Marginal(List.of(p));
  }

  /**
   * The probability of the safe state. In the slit region it is the reduced Z(G − 0) / Z(G), which
   * is the same thing unless the model pins.
   */
  public Interval p() {
    return states.get(0);
  }
}
