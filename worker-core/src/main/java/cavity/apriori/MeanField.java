package cavity.apriori;

import cavity.interval.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Searches for the chances that make the most of {@link Gibbs}' bound, which alone carries the
 * proof. Each class in turn takes the distribution that suits the others best. From a crystal, the
 * first such step frees a sublattice.
 */
final class MeanField {
  private static final int SWEEPS = 30;

  /** The bound is stationary, so chances that move by less have nothing to add. */
  private static final double SETTLED = 1e-8;

  private final LogWeights logs;
  private final Sublattices classes;
  private final int q;
  private final double[][] pairs;

  /** Whether a class meets itself, so that a step may overshoot. */
  private final boolean mayFall;

  private MeanField(LogWeights logs, Sublattices classes) {
    this.logs = logs;
    this.classes = classes;
    q = logs.spins();
    mayFall = classes.loops() > 0;
    pairs =
        logs.pairs().stream()
            .map(matrix -> matrix.stream().mapToDouble(Interval::lower).toArray())
            .toArray(double[][]::new);
  }

  /** The best lower bound on the pressure that it finds, or −∞. */
  static double bound(Couplings couplings, LogWeights logs) {
    double best = Double.NEGATIVE_INFINITY;
    for (Crystals.Crystal crystal : Crystals.best(couplings, logs)) {
      best = Math.max(best, new MeanField(logs, crystal.classes()).fromCrystal(crystal.spins()));
    }
    for (Sublattices classes : Crystals.coarse(couplings)) {
      best = Math.max(best, new MeanField(logs, classes).fromUniform());
    }
    return best;
  }

  private double fromCrystal(List<Integer> spins) {
    return ascend(spins.stream().map(spin -> evenly(spin, spin)).toArray(double[][]::new));
  }

  /** All classes start alike: with one spin, or with the first few. */
  private double fromUniform() {
    double best = Double.NEGATIVE_INFINITY;
    for (int last = 0; last < q; last++) {
      for (int first : IntStream.of(0, last).distinct().toArray()) {
        double[][] x = new double[classes.classes()][];
        Arrays.fill(x, evenly(first, last));
        best = Math.max(best, ascend(x));
      }
    }
    return best;
  }

  private double[] evenly(int first, int last) {
    double[] chances = new double[q];
    Arrays.fill(chances, first, last + 1, 1.0 / (last + 1 - first));
    return chances;
  }

  /** If the bound may fall, the start and the first step count as well as the end. */
  private double ascend(double[][] x) {
    double best = mayFall ? Gibbs.bound(logs, classes, x) : Double.NEGATIVE_INFINITY;
    double moved = 1;
    for (int sweep = 0; sweep < SWEEPS && moved > SETTLED; sweep++) {
      moved = 0;
      for (int i = 0; i < x.length; i++) {
        double[] reply = reply(x, i);
        for (int a = 0; a < q; a++) {
          moved = Math.max(moved, Math.abs(reply[a] - x[i][a]));
        }
        x[i] = reply;
        if (mayFall && sweep == 0 && i == 0) {
          best = Math.max(best, Gibbs.bound(logs, classes, x));
        }
      }
    }
    return Math.max(best, Gibbs.bound(logs, classes, x));
  }

  /** The distribution of class i that suits the present ones best, on spins that may all meet. */
  private double[] reply(double[][] x, int i) {
    double size = classes.sizes().get(i);
    double[] score = new double[q];
    Arrays.setAll(score, a -> logs.single().get(a).lower());
    for (Map.Entry<Sublattices.Link, Integer> each : classes.links().entrySet()) {
      Sublattices.Link link = each.getKey();
      if (link.first() == i || link.second() == i) {
        double[] other = x[link.first() + link.second() - i];
        double times = (link.isLoop() ? 2 : 1) * each.getValue() / size;
        for (int b = 0; b < q; b++) {
          for (int a = 0; a < q && other[b] > 0; a++) {
            score[a] += times * (other[b] * pairs[link.matrix()][b * q + a]);
          }
        }
      }
    }
    if (!logs.vertex().isEmpty()) {
      classes.stars().forEach((star, count) -> addVertex(score, x, star, i, count / size));
    }
    for (Sublattices.Link link : classes.links().keySet()) {
      if (link.isLoop() && link.first() == i) {
        dropClashes(score, pairs[link.matrix()]);
      }
    }
    return softMax(score, x[i]);
  }

  /** Adds the mean log of a site's own weight, for each of its edges that is of class i. */
  private void addVertex(double[] score, double[][] x, List<Integer> star, int i, double times) {
    int own = star.indexOf(i);
    if (own < 0) {
      return;
    }
    double[] counts = new double[star.size()];
    counts[0] = 1;
    for (int edge = 0; edge < star.size(); edge++) {
      double[] chances = x[star.get(edge)];
      for (int n = counts.length - 1; n >= 0 && edge != own; n--) {
        counts[n] = counts[n] * chances[0] + (n == 0 ? 0 : counts[n - 1] * chances[1]);
      }
    }
    int edges = star.lastIndexOf(i) + 1 - own;
    for (int n = 0; n < counts.length; n++) {
      for (int a = 0; a < q && counts[n] > 0; a++) {
        score[a] += times * edges * (counts[n] * logs.vertex().get(n + a).lower());
      }
    }
  }

  private void dropClashes(double[] score, double[] matrix) {
    for (int a = 0; a < q; a++) {
      for (int b = 0; b <= a; b++) {
        if (Double.isInfinite(matrix[a * q + b]) && Double.isFinite(score[b])) {
          score[a] = Double.NEGATIVE_INFINITY;
        }
      }
    }
  }

  private static double[] softMax(double[] score, double[] otherwise) {
    double top = Double.NEGATIVE_INFINITY;
    for (double each : score) {
      top = Math.max(top, each);
    }
    if (!Double.isFinite(top)) {
      return otherwise;
    }
    double[] chances = new double[score.length];
    double sum = 0;
    for (int a = 0; a < score.length; a++) {
      chances[a] = StrictMath.exp(score[a] - top);
      sum += chances[a];
    }
    for (int a = 0; a < score.length; a++) {
      chances[a] /= sum;
    }
    return chances;
  }
}
