package cavity.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Runs a sweep in integers of any size. It is exact, and some fifty times slower than the rest. */
public final class IntegerSweep {
  private final GraphSweep sweep;
  private final Map<MoveTree, List<BigInteger>> products = new HashMap<>();

  /** Takes the value of each product of weights, from the list of their {@link WeightNames}. */
  public IntegerSweep(GraphSweep sweep, Function<List<Integer>, BigInteger> product) {
    this.sweep = sweep;
    for (Passage step : sweep.uses().keySet()) {
      products.computeIfAbsent(step.tree(), tree -> tree.products().stream().map(product).toList());
    }
  }

  /** The partition function of a finite graph, with these weights by their names. */
  public static BigInteger sum(GraphSweep sweep, List<BigInteger> weights) {
    Function<List<Integer>, BigInteger> product =
        names -> names.stream().map(weights::get).reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger[] sum = new IntegerSweep(sweep, product).image(new BigInteger[] {BigInteger.ONE});
    return sum.length == 0 ? BigInteger.ZERO : sum[0];
  }

  /** The vector after all steps. */
  public BigInteger[] image(BigInteger[] start) {
    BigInteger[] vector = start;
    for (Passage step : sweep.steps()) {
      BigInteger[] after = new BigInteger[(int) step.after.size];
      step.apply(new Sums(Objects.requireNonNull(products.get(step.tree())), vector, after));
      vector = after;
    }
    return vector;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sums(List<BigInteger> products, BigInteger[] before, BigInteger[] after)
      implements Adder {
    @Override
    public void clear(int to, int length) {
      Arrays.fill(after, to, to + length, BigInteger.ZERO);
    }

    @Override
    public void addRun(int product, int to, int from, int length) {
      for (int i = 0; i < length; i++) {
        add(products.get(product), to + i, from + i);
      }
    }

    @Override
    public void addEach(int product, int to, int[] targets, int from, int[] sources) {
      for (int i = 0; i < targets.length; i++) {
        add(products.get(product), to + targets[i], from + sources[i]);
      }
    }

    private void add(BigInteger weight, int to, int from) {
      BigInteger term =
          weight.equals(BigInteger.ONE) ? before[from] : before[from].multiply(weight);
      after[to] = after[to].add(term);
    }
  }
}
