package cavity.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs a sweep modulo a number below 2⁶². A product with a weight uses Shoup's trick: its quotient
 * comes from the weight's own quotient, which is known beforehand. A weight of 1 costs no product.
 */
public final class ResidueSweep {
  private ResidueSweep() {}

  /**
   * The partition function of a finite graph, from 0 up to the modulus.
   *
   * @param weights by their {@link WeightNames}
   */
  public static long sum(GraphSweep sweep, long[] weights, long modulus) {
    if (modulus < 2 || modulus >= 1L << 62) {
      throw new IllegalArgumentException("the modulus must be from 2 up to 2^62: " + modulus);
    }
    Map<MoveTree, Products> products = new HashMap<>();
    long[] before = new long[sweep.room()];
    long[] after = new long[before.length];
    before[0] = 1;
    Diagonals diagonals = Diagonals.of(sweep);
    for (Passage step : sweep.steps()) {
      Products own = products.computeIfAbsent(step.tree(), t -> Products.of(t, weights, modulus));
      step.apply(new Sums(diagonals, modulus, own.values, own.quotients, before, after));
      long[] spent = before;
      before = after;
      after = spent;
    }
    return sweep.statesAtEnd() == 0 ? 0 : before[0];
  }

  /** Each product w of a step, and ⌊2⁶³·w/modulus⌋. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Products(long[] values, long[] quotients) {
    static Products of(MoveTree tree, long[] weights, long modulus) {
      BigInteger p = BigInteger.valueOf(modulus);
      List<List<Integer>> products = tree.products();
      Products made = new Products(new long[products.size()], new long[products.size()]);
      for (int i = 0; i < products.size(); i++) {
        BigInteger value = BigInteger.ONE;
        for (int name : products.get(i)) {
          value = value.multiply(BigInteger.valueOf(weights[name])).mod(p);
        }
        made.values[i] = value.longValueExact();
        made.quotients[i] = value.shiftLeft(Long.SIZE - 1).divide(p).longValueExact();
      }
      return made;
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sums(
      Diagonals diagonals, long p, long[] values, long[] quotients, long[] before, long[] after)
      implements Adder {
    @Override
    public void clear(int to, int length) {
      Arrays.fill(after, to, to + length, 0);
    }

    @Override
    public void addRun(int product, int to, int from, int length) {
      long w = values[product];
      long quotient = quotients[product];
      if (w == 1) {
        diagonals.add(after, to, before, from, length, p);
      } else {
        for (int i = 0; i < length; i++) {
          after[to + i] = reduce(after[to + i] + times(before[from + i], w, quotient));
        }
      }
    }

    @Override
    public void addEach(int product, int to, int[] targets, int from, int[] sources) {
      long w = values[product];
      long quotient = quotients[product];
      if (w == 1) {
        for (int i = 0; i < targets.length; i++) {
          int at = to + targets[i];
          after[at] = reduce(after[at] + before[from + sources[i]]);
        }
      } else {
        for (int i = 0; i < targets.length; i++) {
          int at = to + targets[i];
          after[at] = reduce(after[at] + times(before[from + sources[i]], w, quotient));
        }
      }
    }

    /** The estimated quotient is at most 1 too small, so the remainder is below 2p. */
    private long times(long x, long w, long quotient) {
      return reduce(x * w - Math.multiplyHigh(2 * x, quotient) * p);
    }

    private long reduce(long x) {
      return Diagonals.reduce(x, p);
    }
  }
}
