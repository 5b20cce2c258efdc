package cavity.marginal.tree.spin;

import cavity.interval.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds on the mean Σ r(b)·W(b) / Σ W(b) with W(b) = link(b)·Q(b), when Q ranges over a box.
 *
 * <p>The mean is greatest when the large r have their greatest weights and the small r their least,
 * so with the r sorted, q − 1 corners of the box hold the extremes, and prefix sums try them all.
 * The r are rounded outward before they are sorted.
 */
public final class Factor {
  private final End least;
  private final End greatest;

  /** Spin 0 must have a positive r, and its link and its Q must be 1. */
  public Factor(List<Interval> ratios, List<Interval> links) {
    least = new End(ratios, links, 0);
    greatest = new End(ratios, links, 1);
  }

  /**
   * The lower (0) or upper (1) end, widened so that one more product needs no further rounding.
   *
   * @param box the lower and the upper end of Q(b) at 2b and 2b + 1
   * @param scratch room for 2q numbers
   */
  public double bound(int end, double[] box, double[] scratch) {
    return (end == 0 ? least : greatest).over(box, scratch);
  }

  /** The same when nothing is known of Q. */
  public double unconstrained(int end) {
    End side = end == 0 ? least : greatest;
    return side.ratio[0] * side.slack;
  }

  /** {@link #bound} where there are two spins, with the same bits. */
  OfTwoSpins ofTwoSpins(int end) {
    End side = end == 0 ? least : greatest;
    int own = side.spin[0] == 1 ? 0 : 1;
    double[] links = {side.heavyLink[0], side.lightLink[1]};
    return new OfTwoSpins(
        own == 0,
        links[own],
        side.ratio[own],
        links[1 - own],
        side.ratio[1 - own] * links[1 - own],
        side.slack);
  }

  /** One end of a factor, as a function of the ends of Q(1) alone. */
  record OfTwoSpins(
      boolean heavy, double link, double ratio, double safeWeight, double safeTerm, double slack) {
    double over(double lower, double upper) {
      double weight = link * (heavy ? upper : lower);
      return (ratio * weight + safeTerm) / (weight + safeWeight) * slack;
    }
  }

  /** One extreme. The spins are sorted so that those that pull towards it come first. */
  private static final class End {
    private final int end;
    private final int[] spin;
    private final double[] ratio;
    private final double[] heavyLink;
    private final double[] lightLink;

    /** Each sum takes at most q + 1 roundings, and the quotient, this slack and the product one. */
    private final double slack;

    End(List<Interval> ratios, List<Interval> links, int end) {
      this.end = end;
      int sign = 2 * end - 1;
      IntToDoubleFunction rounded = b -> end == 0 ? ratios.get(b).lower() : ratios.get(b).upper();
      spin =
          IntStream.range(0, ratios.size())
              .boxed()
              .sorted(Comparator.comparingDouble(b -> -sign * rounded.applyAsDouble(b)))
              .mapToInt(Integer::intValue)
              .toArray();
      ratio = Arrays.stream(spin).mapToDouble(rounded).toArray();
      heavyLink = Arrays.stream(spin).mapToDouble(b -> links.get(b).upper()).toArray();
      lightLink = Arrays.stream(spin).mapToDouble(b -> links.get(b).lower()).toArray();
      slack = 1 + sign * (spin.length + 4) * 0x1p-52;
    }

    double over(double[] box, double[] tails) {
      int q = spin.length;
      if (q == 2) {
        double heavy = heavyLink[0] * box[2 * spin[0] + 1];
        double light = lightLink[1] * box[2 * spin[1]];
        return (ratio[0] * heavy + ratio[1] * light) / (heavy + light) * slack;
      }
      double top = 0;
      double bottom = 0;
      for (int k = q - 1; k > 0; k--) {
        double light = lightLink[k] * box[2 * spin[k]];
        top += ratio[k] * light;
        bottom += light;
        tails[2 * k] = top;
        tails[2 * k + 1] = bottom;
      }
      top = 0;
      bottom = 0;
      double best = ratio[q - 1];
      for (int k = 1; k < q; k++) {
        double heavy = heavyLink[k - 1] * box[2 * spin[k - 1] + 1];
        top += ratio[k - 1] * heavy;
        bottom += heavy;
        double mean = (top + tails[2 * k]) / (bottom + tails[2 * k + 1]);
        best = end == 0 ? Math.min(best, mean) : Math.max(best, mean);
      }
      return best * slack;
    }
  }
}
