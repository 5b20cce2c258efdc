package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Encloses the traces of many powers of a symmetric matrix, by writing it out and squaring it. */
public interface WholeTraces extends Measurement<Map<Integer, Real>> {
  /** The precision of its intervals. */
  int DIGITS = 30;

  /** Several may take so many times the work that one may. */
  int TOGETHER = 5;

  /** The powers are the {@link Squarings#powers} of this count. */
  int squarings();

  int order();

  /** The multiply-adds of writing out one row, beyond moving its entries. */
  double rowWork();

  /** The matrix over its unit, from the entries of its factors as they are or without signs. */
  Dense writeOut(UnaryOperator<Dense> entries);

  Real unit();

  /** Encloses ± the error of writing it out, from the sum of the squares of its magnitudes. */
  Real error(double ofMagnitude);

  /** Its multiply-adds, with those of the magnitude. */
  default double work() {
    int order = order();
    return Cost.squarings(order, squarings()) + 2 * order * rowWork();
  }

  /** Refuses those of a ladder, or of its finest states, if they are too many together. */
  static void requireAll(List<WholeTraces> all) {
    double work = 0;
    for (WholeTraces each : new LinkedHashSet<>(all)) {
      work += each.work() / TOGETHER;
      Cost.require("the sum of its whole traces", work);
    }
  }

  @Override
  default String kind() {
    return "whole traces";
  }

  @Override
  default List<Task<double[]>> tasks() {
    int order = order();
    Cost.require("a matrix of order " + order, work());
    return List.of(Prices.squarings(order, squarings()).task(place -> take()));
  }

  /** The values of the squarings, and then that of the magnitude. */
  private double[] take() {
    Dense magnitude = writeOut(Dense::abs);
    double squares = magnitude.dot(magnitude);
    double[] values = Squarings.take(writeOut(UnaryOperator.identity()).mirrored(), squarings());
    return DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(squares)).toArray();
  }

  @Override
  default Map<Measurement<Map<Integer, Real>>, Map<Integer, Real>> read(List<double[]> values) {
    double[] all = values.get(0);
    Squarings squarings = new Squarings(Arrays.copyOf(all, all.length - 1), order(), unit());
    return Map.of(this, squarings.traces(error(all[all.length - 1]).top()));
  }
}
