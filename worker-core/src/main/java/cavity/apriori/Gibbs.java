package cavity.apriori;

import static cavity.apriori.LogWeights.power;

import cavity.interval.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The check of the free lower bound. Draw every spin by itself, from the distribution of its class.
 * By Gibbs' inequality, the pressure is at least the entropy plus the mean log of the weight, for
 * each site.
 */
final class Gibbs {
  private Gibbs() {}

  /**
   * The bound, or −∞ if something forbidden can be drawn.
   *
   * @param trial by class and spin a chance. The greatest of a class stands for what the rest leave
   */
  static double bound(LogWeights logs, Sublattices classes, double[][] trial) {
    Interval[][] chances = new Interval[classes.classes()][];
    Interval sum = Interval.ZERO;
    for (int i = 0; i < chances.length; i++) {
      int likeliest = likeliest(trial[i]);
      Interval rest = Interval.ZERO;
      Interval entropy = Interval.ZERO;
      chances[i] = new Interval[logs.spins()];
      for (int a = 0; a < logs.spins(); a++) {
        Interval chance = a == likeliest ? Interval.ZERO : Interval.of(trial[i][a]);
        chances[i][a] = chance;
        rest = rest.plus(chance);
        entropy =
            chance.equals(Interval.ZERO) ? entropy : entropy.minus(chance.times(chance.log()));
      }
      chances[i][likeliest] = Interval.ONE.minus(rest);
      entropy = entropy.minus(chances[i][likeliest].times(rest.negate().log1p()));
      sum = plus(sum, classes.sizes().get(i), entropy.plus(mean(logs.single(), 0, chances[i])));
    }
    for (Map.Entry<Sublattices.Link, Integer> each : classes.links().entrySet()) {
      Sublattices.Link link = each.getKey();
      List<Interval> matrix = logs.pairs().get(link.matrix());
      Interval pair = mean(matrix, chances[link.first()], chances[link.second()]);
      sum = plus(sum, each.getValue(), pair);
    }
    if (!logs.vertex().isEmpty()) {
      for (Map.Entry<List<Integer>, Integer> star : classes.stars().entrySet()) {
        sum = plus(sum, star.getValue(), mean(logs.vertex(), 0, counts(star.getKey(), chances)));
      }
    }
    return sum.over(Interval.of(classes.sites())).lower();
  }

  private static int likeliest(double[] chances) {
    int likeliest = 0;
    for (int a = 1; a < chances.length; a++) {
      likeliest = chances[a] > chances[likeliest] ? a : likeliest;
    }
    return likeliest;
  }

  private static Interval plus(Interval sum, int count, Interval log) {
    return sum.plus(power(log, Interval.of(count)));
  }

  /** Σ x(a)·y(b)·matrix(a,b). */
  private static Interval mean(List<Interval> matrix, Interval[] x, Interval[] y) {
    Interval sum = Interval.ZERO;
    for (int a = 0; a < x.length; a++) {
      if (!x[a].equals(Interval.ZERO)) {
        sum = sum.plus(power(mean(matrix, a * x.length, y), x[a]));
      }
    }
    return sum;
  }

  /** Σ x(a)·logs(start + a). */
  private static Interval mean(List<Interval> logs, int start, Interval[] x) {
    Interval sum = Interval.ZERO;
    for (int a = 0; a < x.length; a++) {
      sum = sum.plus(power(logs.get(start + a), x[a]));
    }
    return sum;
  }

  /** For each number, the chance that so many edges of these classes have the second spin. */
  private static Interval[] counts(List<Integer> star, Interval[][] chances) {
    Interval[] counts = new Interval[star.size() + 1];
    Arrays.fill(counts, Interval.ZERO);
    counts[0] = Interval.ONE;
    for (int edge : star) {
      for (int n = star.size(); n >= 0; n--) {
        Interval gained = n == 0 ? Interval.ZERO : counts[n - 1].times(chances[edge][1]);
        counts[n] = counts[n].times(chances[edge][0]).plus(gained);
      }
    }
    return counts;
  }
}
