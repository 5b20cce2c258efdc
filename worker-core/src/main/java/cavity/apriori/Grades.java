package cavity.apriori;

import static cavity.apriori.LogWeights.isForbidden;

import cavity.interval.Interval;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A rough image of {@link LogWeights}, for a search: how many steps each entry lies below the
 * greatest of its table, as a number of at most 0. The widest table spans {@link #STEPS}.
 */
record Grades(List<Integer> single, List<List<Integer>> pairs, List<Integer> vertex) {
  private static final int STEPS = 48;

  /** More than all else that one spin can gain or lose. */
  private static final int PENALTY = 1 << 20;

  static Grades of(LogWeights logs) {
    double spread =
        logs.tables()
            .mapToDouble(table -> top(table) - allowed(table).min().orElse(0))
            .reduce(Double.MIN_NORMAL, Math::max);
    return new Grades(
        grades(logs.single(), spread),
        logs.pairs().stream().map(matrix -> grades(matrix, spread)).toList(),
        sloped(grades(logs.vertex(), spread)));
  }

  private static DoubleStream allowed(List<Interval> logs) {
    return logs.stream().filter(log -> !isForbidden(log)).mapToDouble(Interval::lower);
  }

  private static double top(List<Interval> logs) {
    return allowed(logs).max().orElse(0);
  }

  private static List<Integer> grades(List<Interval> logs, double spread) {
    double top = top(logs);
    return logs.stream()
        .map(
            log ->
                isForbidden(log) ? -PENALTY : (int) Math.rint((log.lower() - top) / spread * STEPS))
        .toList();
  }

  /** A forbidden number of edges costs more, the further it is from one that is allowed. */
  private static List<Integer> sloped(List<Integer> vertex) {
    return IntStream.range(0, vertex.size())
        .mapToObj(
            n ->
                IntStream.range(0, vertex.size())
                    .filter(near -> vertex.get(near) > -PENALTY)
                    .map(near -> vertex.get(near) - PENALTY * Math.abs(n - near))
                    .max()
                    .orElse(-PENALTY))
        .toList();
  }
}
