package cavity.transfer.corner.check;

import cavity.interval.Real;
import cavity.transfer.network.WholeTraces;
import cavity.transfer.spectrum.Gram;
import java.math.BigInteger;
import java.util.List;

/**
 * The vectors of one rung, as sums of the states of a tier. Each gives a top. They are untrusted.
 *
 * @param scales each state is first multiplied by two to this power
 * @param vectors for each vector, its coefficient of each state
 */
public record Mixture(Tier tier, int ring, List<Integer> scales, List<List<BigInteger>> vectors) {
  /** That of its vectors, from that of the states. */
  public Gram of(Gram states) {
    Real two = Real.of(2, WholeTraces.DIGITS);
    return states
        .scaled(scales.stream().map(two::pow).toList())
        .mixed(
            vectors.stream()
                .map(vector -> vector.stream().map(c -> Real.of(c, two.digits())).toList())
                .toList());
  }

  public Mixture first(int count) {
    return new Mixture(tier, ring, scales, vectors.subList(0, count));
  }
}
