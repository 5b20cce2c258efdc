package cavity.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Runs a sweep in numbers that are objects. It is some fifty times slower than in doubles. */
final class ObjectSums<V> {
  private final GraphSweep sweep;
  private final V zero;
  private final BinaryOperator<V> plus;
  private final BinaryOperator<V> times;
  private final Map<MoveTree, List<V>> products = new HashMap<>();

  /** Takes the weights by their names. */
  ObjectSums(
      GraphSweep sweep,
      List<V> weights,
      V zero,
      V one,
      BinaryOperator<V> plus,
      BinaryOperator<V> times) {
    this.sweep = sweep;
    this.zero = zero;
    this.plus = plus;
    this.times = times;
    Function<List<Integer>, V> product =
        names -> names.stream().map(weights::get).reduce(one, times);
    for (Passage step : sweep.uses().keySet()) {
      products.computeIfAbsent(step.tree(), tree -> tree.products().stream().map(product).toList());
    }
  }

  /** The vector after all steps. */
  List<V> image(List<V> start) {
    List<V> vector = start;
    for (Passage step : sweep.steps()) {
      List<V> after = new ArrayList<>(Collections.nCopies((int) step.after.size, zero));
      step.apply(new Sums(requireNonNull(products.get(step.tree())), vector, after));
      vector = after;
    }
    return vector;
  }

  private final class Sums implements EntryAdder {
    private final List<V> weights;
    private final List<V> before;
    private final List<V> after;

    Sums(List<V> weights, List<V> before, List<V> after) {
      this.weights = weights;
      this.before = before;
      this.after = after;
    }

    @Override
    public void clear(int to, int length) {
      Collections.fill(after.subList(to, to + length), zero);
    }

    @Override
    public void add(int product, int to, int from) {
      if (!before.get(from).equals(zero)) {
        after.set(
            to, plus.apply(after.get(to), times.apply(before.get(from), weights.get(product))));
      }
    }
  }
}
