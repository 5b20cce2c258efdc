package cavity.quantity;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gibbs' variational bound on the pressure, for independent spins. With the distribution x on one
 * half of the spins and y on the other,
 *
 * <pre>P ≥ n·(s(x) + s(y))/2 + xᵀLy + (xᵀDx + yᵀDy)/2,   s(x) = Σ x(a) log(w(a)/x(a))</pre>
 *
 * for n spins a site. L sums the logs of the pair weights that join the halves, which on Z^d are
 * the even and the odd sites. D sums the others. An iteration looks for x and y, and only {@link
 * #value} carries the proof.
 */
final class MeanField {
  private static final int SWEEPS = 30;

  /** Chances are multiples of this, so that they add up to 1 exactly. */
  private static final double GRAIN = 0x1p-50;

  private final int q;
  private final Interval perSite;

  /** The logs of weights, with null for a weight of zero. */
  private final @Nullable Interval[] single;

  private final @Nullable Interval[] across;
  private final @Nullable Interval[] within;
  private final boolean applies;

  MeanField(Model model) {
    List<Weights.Factor> factors = model.factors();
    q = model.typed().spins().size();
    perSite = factors.get(0).perSite().enclose();
    single = filled(q);
    across = filled(q * q);
    within = filled(q * q);
    add(single, factors.get(0).values(), Interval.ONE);
    boolean halves = model.typed() instanceof SiteWeights && model.lattice().isHypercubic();
    applies = !(model.typed() instanceof EdgeWeights edges) || edges.vertex().isEmpty();
    for (Weights.Factor pairs : factors.subList(1, applies ? factors.size() : 1)) {
      add(
          halves && pairs.name().equals("H") ? across : within,
          pairs.values(),
          pairs.perSite().enclose());
    }
  }

  private static @Nullable Interval[] filled(int length) {
    return Collections.nCopies(length, Interval.ZERO).toArray(Interval[]::new);
  }

  private static void add(@Nullable Interval[] logs, List<Exact> weights, Interval times) {
    Map<Exact, Interval> known = new HashMap<>();
    for (int i = 0; i < logs.length; i++) {
      Interval sum = logs[i];
      logs[i] =
          sum == null || weights.get(i).isZero()
              ? null
              : sum.plus(
                  known.computeIfAbsent(weights.get(i), w -> w.log().enclose()).times(times));
    }
  }

  /** The best bound found, or −∞. The starts are each spin alone, and the first n spins. */
  double bound() {
    double best = Double.NEGATIVE_INFINITY;
    for (int start = 0; applies && start < 2 * q; start++) {
      int first = start < q ? start : 0;
      int last = start % q;
      double[] x = chances(a -> first <= a && a <= last ? 1 : 0);
      double[] y = x;
      best = start < q ? Math.max(best, value(x, y)) : best;
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        x = reply(x, y);
        y = reply(y, x);
      }
      best = Math.max(best, value(x, y));
    }
    return best;
  }

  /** The distribution that suits the present ones best, on spins that may all meet. */
  private double[] reply(double[] own, double[] other) {
    double[] score = new double[q];
    for (int a = 0; a < q; a++) {
      score[a] = guess(single[a]);
      for (int b = 0; b < q; b++) {
        score[a] += other[b] == 0 ? 0 : 2 * other[b] * guess(across[a * q + b]) / perSite.upper();
        score[a] += own[b] == 0 ? 0 : 2 * own[b] * guess(within[a * q + b]) / perSite.upper();
      }
      for (int b = 0; b <= a; b++) {
        boolean clashes = within[a * q + b] == null && Double.isFinite(score[b]);
        score[a] = clashes ? Double.NEGATIVE_INFINITY : score[a];
      }
    }
    double top = Arrays.stream(score).max().orElseThrow();
    return Double.isFinite(top) ? chances(a -> StrictMath.exp(score[a] - top)) : own;
  }

  private static double guess(@Nullable Interval log) {
    return log == null ? Double.NEGATIVE_INFINITY : log.lower();
  }

  private double[] chances(IntToDoubleFunction weight) {
    double[] x = new double[q];
    double sum = 0;
    int likeliest = 0;
    for (int a = 0; a < q; a++) {
      x[a] = weight.applyAsDouble(a);
      sum += x[a];
      likeliest = x[a] > x[likeliest] ? a : likeliest;
    }
    double rest = 1;
    for (int a = 0; a < q; a++) {
      x[a] = Math.floor(x[a] / sum / GRAIN) * GRAIN;
      rest -= x[a];
    }
    x[likeliest] += rest;
    return x;
  }

  private double value(double[] x, double[] y) {
    Interval doubled = Interval.ZERO;
    for (double[][] pair : List.of(new double[][] {x, y}, new double[][] {y, x})) {
      for (int a = 0; a < q; a++) {
        if (pair[0][a] == 0) {
          continue;
        }
        Interval chance = Interval.of(pair[0][a]);
        Interval own = single[a];
        Interval joining = mean(across, a, pair[1]);
        Interval beside = mean(within, a, pair[0]);
        if (own == null || joining == null || beside == null) {
          return Double.NEGATIVE_INFINITY;
        }
        doubled =
            doubled.plus(
                chance.times(own.minus(chance.log()).times(perSite).plus(joining).plus(beside)));
      }
    }
    return doubled.half().lower();
  }

  /** Σ x(b)·logs(a,b), or null if x weighs a forbidden pair. */
  private @Nullable Interval mean(@Nullable Interval[] logs, int a, double[] x) {
    Interval sum = Interval.ZERO;
    for (int b = 0; b < q; b++) {
      Interval log = x[b] == 0 ? Interval.ZERO : logs[a * q + b];
      if (log == null) {
        return null;
      }
      sum = sum.plus(log.times(Interval.of(x[b])));
    }
    return sum;
  }
}
