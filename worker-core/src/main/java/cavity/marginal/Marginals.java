package cavity.marginal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** What a forest proved. A <em>point</em> is the place of a model in the sweep. */
public interface Marginals {
  Marginal marginal(Probe probe, int point);

  /** The exact moments behind the enclosures, by the region's name, if there are any. */
  default Map<String, List<BigInteger>> moments() {
    return Map.of();
  }
}
