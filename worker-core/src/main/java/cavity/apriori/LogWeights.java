package cavity.apriori;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The logs of a model's weights, which stay within doubles however far the weights leave them.
 *
 * @param pairs the model's {@link #matrices}, each row by row
 * @param vertex as {@link EdgeWeights#vertex}
 */
record LogWeights(List<Interval> single, List<List<Interval>> pairs, List<Interval> vertex) {
  /** The log of zero. A sum that has it for a term is forbidden too. */
  static final Interval FORBIDDEN = Interval.of(Double.NEGATIVE_INFINITY);

  static LogWeights of(Weights weights) {
    Map<Exact, Interval> known = new HashMap<>();
    List<Exact> vertex = weights instanceof EdgeWeights edges ? edges.vertex() : List.of();
    return new LogWeights(
        logs(weights.single(), known),
        matrices(weights).stream().map(matrix -> logs(matrix.entries(), known)).toList(),
        logs(vertex, known));
  }

  /** The matrices of the bonds, and then that of the diagonals. */
  private static List<Matrix> matrices(Weights weights) {
    return weights instanceof SiteWeights sites
        ? Stream.concat(sites.bonds().stream(), Stream.ofNullable(sites.diagonal())).toList()
        : List.of(((EdgeWeights) weights).pair());
  }

  private static List<Interval> logs(List<Exact> weights, Map<Exact, Interval> known) {
    return weights.stream().map(weight -> known.computeIfAbsent(weight, LogWeights::log)).toList();
  }

  /** A fraction that doubles can hold needs no series. */
  static Interval log(Exact weight) {
    if (weight.isZero()) {
      return FORBIDDEN;
    }
    return weight instanceof Rational fraction
            && Math.abs(fraction.numerator().bitLength() - fraction.denominator().bitLength())
                < Double.MAX_EXPONENT - 2
        ? fraction.enclose().log()
        : weight.log().enclose();
  }

  static boolean isForbidden(Interval log) {
    return log.lower() == Double.NEGATIVE_INFINITY;
  }

  /** The log of a power of a weight. The exponent is positive, or zero on its face. */
  static Interval power(Interval log, Interval exponent) {
    return isForbidden(log) && !exponent.equals(Interval.ZERO) ? FORBIDDEN : exponent.times(log);
  }

  int spins() {
    return single.size();
  }

  Interval pair(int matrix, int a, int b) {
    return pairs.get(matrix).get(a * spins() + b);
  }

  /** All the tables. */
  Stream<List<Interval>> tables() {
    return Stream.concat(Stream.of(single, vertex), pairs.stream());
  }

  /** Multiplies every energy by β. What is forbidden stays so. */
  LogWeights atBeta(Interval beta) {
    UnaryOperator<List<Interval>> scale =
        logs -> logs.stream().map(log -> isForbidden(log) ? log : log.times(beta)).toList();
    return new LogWeights(
        scale.apply(single), pairs.stream().map(scale).toList(), scale.apply(vertex));
  }
}
