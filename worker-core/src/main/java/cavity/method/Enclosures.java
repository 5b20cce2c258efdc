package cavity.method;

import cavity.interval.Interval;
import cavity.model.Marginal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a survey proved. A <em>point</em> is the place of a model in the sweep. */
public interface Enclosures {
  Marginal marginal(Probe probe, int point);

  /** The reduced pressure, if the method gets it from this probe without a marginal. */
  default Optional<Interval> pressure(Probe probe, int point) {
    return Optional.empty();
  }

  /** The exact moments behind the enclosures, by the region's name, if there are any. */
  default Map<String, List<BigInteger>> moments() {
    return Map.of();
  }
}
