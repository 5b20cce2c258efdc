package cavity.sweep;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Runs a sweep in doubles, with proven bounds, for weights of any size. It holds two vectors, so
 * one thread may use it at a time.
 *
 * <p>All terms are positive, so roundings are simply counted. Nothing overflows or underflows: the
 * range of the entries is followed from step to step, and before it could leave that of doubles the
 * vector is scaled by a power of two. An entry that is then below a floor is raised to it, which
 * keeps an upper bound, or dropped, which keeps a lower one.
 */
public final class DoubleSweep {
  /** Between steps, entries stay within 2^±RANGE. */
  private static final int RANGE = 1_020;

  /** The exponent that scaling gives the greatest entry between steps. */
  private static final int TOP = 600;

  /** Which side a run errs on, beyond its counted roundings. */
  public enum Lean {
    UP,
    DOWN
  }

  private final GraphSweep sweep;
  private final List<StepWeights> weights = new ArrayList<>();
  private final Diagonals diagonals;
  private final Real logFactor;
  private final boolean hasTinyWeight;
  private double[] vector;
  private double[] spare;
  private boolean hasLeant;

  /** Takes the weights by their {@link WeightNames}. None may be negative. */
  public DoubleSweep(GraphSweep sweep, List<Exact> values) {
    this.sweep = sweep;
    diagonals = Diagonals.of(sweep);
    Map<Exact, Scaled> scaled = new HashMap<>();
    values.forEach(value -> scaled.computeIfAbsent(value, Scaled::of));
    List<Scaled> named = values.stream().map(scaled::get).toList();
    Map<List<Integer>, Scaled> products = new HashMap<>();
    Function<List<Integer>, Scaled> multiply =
        names -> names.stream().map(named::get).reduce(Scaled.ONE, Scaled::times);
    Map<MoveTree, StepWeights> known = new HashMap<>();
    Map<StepWeights, Integer> uses = new LinkedHashMap<>();
    for (Passage step : sweep.steps()) {
      StepWeights own =
          known.computeIfAbsent(
              step.tree(),
              tree -> new StepWeights(tree, names -> products.computeIfAbsent(names, multiply)));
      weights.add(own);
      uses.merge(own, 1, Integer::sum);
    }
    logFactor =
        uses.entrySet().stream()
            .map(use -> logFactor(use.getKey()).times(use.getValue()))
            .reduce(Real.of(0, Scaled.DIGITS), Real::plus);
    hasTinyWeight = uses.keySet().stream().anyMatch(w -> !Arrays.equals(w.raised, w.dropped));
    vector = new double[sweep.room()];
    spare = new double[vector.length];
  }

  private static Real logFactor(StepWeights step) {
    return Scaled.LOG_TWO.times(step.exponent).plus(Real.of(step.error, Scaled.DIGITS));
  }

  /**
   * The log of the partition function of a finite graph. It has no lower end if none is proven.
   *
   * @throws ArithmeticException if Z is zero. {@link GraphSweep#statesAtEnd} tells that beforehand,
   *     if these weights have no further zeros
   */
  public Enclosure logSum() {
    double[] sum = new double[1];
    long exponent = apply(new double[] {1}, sum, Lean.UP);
    Real upper = Real.of(sum[0], Scaled.DIGITS).log().plus(logFactor(exponent));
    if (!hasLeant) {
      return Enclosure.of(upper);
    }
    exponent = apply(new double[] {1}, sum, Lean.DOWN);
    return sum[0] == 0
        ? Enclosure.atMost(upper)
        : Enclosure.of(Real.of(sum[0], Scaled.DIGITS).log().plus(logFactor(exponent)).hull(upper));
  }

  /**
   * Takes a finite vector with no negative entry through all steps. The greatest entry of {@code
   * to} is then from 1 to 2, and none is below 2⁻⁵⁰⁰ unless it is zero. The two may be one array.
   *
   * @return the exponent for {@link #logFactor(long)}
   */
  public long apply(double[] from, double[] to, Lean lean) {
    hasLeant = hasTinyWeight;
    long exponent = scale(from, vector, (int) sweep.statesAtStart(), TOP, lean);
    int high = TOP + 1;
    int low = StepWeights.FLOOR;
    for (int i = 0; i < weights.size(); i++) {
      Passage step = sweep.steps().get(i);
      StepWeights own = weights.get(i);
      if (high + own.growth > RANGE || low + own.decay < -RANGE) {
        exponent += scale(vector, vector, (int) step.before.size, TOP, lean);
        high = TOP + 1;
        low = StepWeights.FLOOR;
      }
      double[] after = spare;
      step.apply(new Sums(diagonals, lean == Lean.UP ? own.raised : own.dropped, vector, after));
      spare = vector;
      vector = after;
      high += own.growth;
      low += own.decay;
    }
    return exponent + scale(vector, to, (int) sweep.statesAtEnd(), 0, lean);
  }

  /**
   * Encloses log f, where f times a computed entry is the exact one. If the run {@link #hasLeant},
   * only the end on its side holds.
   */
  public Real logFactor(long exponent) {
    return logFactor.plus(Scaled.LOG_TWO.times(exponent));
  }

  /** Whether the last run raised or dropped anything. If not, it holds for both sides. */
  public boolean hasLeant() {
    return hasLeant;
  }

  /** Scales so that the greatest entry has this exponent, and returns that of the divisor. */
  private int scale(double[] from, double[] to, int length, int top, Lean lean) {
    double greatest = Spans.greatest(length, (start, end) -> greatest(from, start, end));
    int shift = greatest == 0 ? 0 : top - Math.getExponent(greatest);
    double tiny = lean == Lean.UP ? Math.scalb(1.0, StepWeights.FLOOR) : 0;
    hasLeant |=
        Spans.each(length, (start, end) -> shift(from, to, start, end, shift, tiny)).contains(true);
    return -shift;
  }

  private static double greatest(double[] entries, int start, int end) {
    double greatest = 0;
    for (int i = start; i < end; i++) {
      if (entries[i] > greatest) {
        greatest = entries[i];
      }
    }
    return greatest;
  }

  /**
   * Multiplies by 2^shift, in halves since that may be no double. Both are exact where the result
   * reaches the floor. Returns whether an entry did not, and became {@code tiny}.
   */
  private static boolean shift(
      double[] from, double[] to, int start, int end, int shift, double tiny) {
    double floor = Math.scalb(1.0, StepWeights.FLOOR);
    double half = Math.scalb(1.0, shift / 2);
    double rest = Math.scalb(1.0, shift - shift / 2);
    boolean replaced = false;
    for (int i = start; i < end; i++) {
      double scaled = from[i] * half * rest;
      if (scaled < floor && from[i] > 0) {
        scaled = tiny;
        replaced = true;
      }
      to[i] = scaled;
    }
    return replaced;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Sums(Diagonals diagonals, double[] products, double[] before, double[] after)
      implements Adder {
    @Override
    public void clear(int to, int length) {
      Arrays.fill(after, to, to + length, 0);
    }

    @Override
    public void addRun(int product, int to, int from, int length) {
      diagonals.add(after, to, before, from, length, products[product]);
    }

    @Override
    public void addEach(int product, int to, int[] targets, int from, int[] sources) {
      double w = products[product];
      for (int i = 0; i < targets.length; i++) {
        after[to + targets[i]] += w * before[from + sources[i]];
      }
    }
  }
}
