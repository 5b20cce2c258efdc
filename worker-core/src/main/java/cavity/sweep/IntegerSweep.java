package cavity.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;

/** Runs a sweep in integers of any size. It is exact, and some fifty times slower than residues. */
public final class IntegerSweep {
  private IntegerSweep() {}

  /** The partition function of a finite graph, with these weights by their {@link WeightNames}. */
  public static BigInteger sum(GraphSweep sweep, List<BigInteger> weights) {
    List<BigInteger> sum =
        new ObjectSums<>(sweep, weights, ZERO, ONE, BigInteger::add, BigInteger::multiply)
            .image(List.of(ONE));
    return sum.isEmpty() ? ZERO : sum.get(0);
  }
}
