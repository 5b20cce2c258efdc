package cavity.transfer.cylinder;

import cavity.interval.Enclosure;
import cavity.sweep.DoubleSweep.Lean;
import cavity.sweep.Spans;
import cavity.transfer.cylinder.check.Radius;
import cavity.transfer.cylinder.check.Radius.Ratios;
import java.util.Arrays;

/**
 * The lower bound for a reducible matrix, as that of perfect matchings. The states of a sector that
 * grows more slowly lag behind the greatest ratio for good. They show as a gap among the lags, and
 * are left out of a second vector.
 */
final class Sieve {
  /** Lags are told apart by their exponents, down to this one, below which all is rounding. */
  private static final int FINEST = -47;

  private static final int PASSES = 3;

  private final Radius radius;
  private double[] kept = new double[0];
  private double[] spare = new double[0];

  Sieve(Radius radius) {
    this.radius = radius;
  }

  /**
   * Returns whether leaving states out has raised the lower bound.
   *
   * @param fall how far the log of the upper bound has lately fallen. No smaller lag is for good
   */
  boolean sift(double[] vector, double[] image, Ratios ratios, double fall) {
    long seen =
        Spans.each(vector.length, (from, to) -> lags(vector, image, ratios, from, to)).stream()
            .reduce(0L, (a, b) -> a | b);
    int gap = bit(fall);
    while ((seen >> gap & 1) == 1) {
      gap++;
    }
    boolean hasLaggards = seen >> (gap + 1) != 0;
    if (!hasLaggards && !radius.hasLeant()) {
      return false;
    }
    Enclosure before = radius.proven();
    double least = hasLaggards ? ratios.greatest() * (1 - Math.scalb(1.0, gap + 1 + FINEST)) : 0;
    tryWithout(vector, image, least, ratios.log());
    return hasLaggards && radius.proven().isTighterBelow(before);
  }

  /** Whether the latest sifting left this state in. */
  boolean keeps(int state) {
    return kept.length == 0 || kept[state] > 0;
  }

  /** A state that is left out may take others below the least ratio with it. */
  private void tryWithout(double[] vector, double[] image, double least, double log) {
    if (kept.length == 0) {
      kept = new double[vector.length];
      spare = new double[vector.length];
    }
    Arrays.setAll(kept, i -> image[i] >= least * vector[i] ? vector[i] : 0);
    for (int pass = 1; ; pass++) {
      Ratios ratios = radius.test(kept, spare, Lean.DOWN);
      double scaled = least * StrictMath.exp(log - ratios.log());
      if (pass == PASSES || ratios.least() >= scaled || ratios.greatest() < scaled) {
        return;
      }
      Arrays.setAll(kept, i -> spare[i] >= scaled * kept[i] ? kept[i] : 0);
    }
  }

  /** A bit for each size of lag that occurs. */
  private static long lags(double[] vector, double[] image, Ratios ratios, int start, int end) {
    long seen = 0;
    for (int i = start; i < end; i++) {
      seen |= 1L << bit(1 - image[i] / (vector[i] * ratios.greatest()));
    }
    return seen;
  }

  private static int bit(double lag) {
    return lag > 0 ? Math.max(0, Math.min(0, Math.getExponent(lag)) - FINEST) : 0;
  }
}
