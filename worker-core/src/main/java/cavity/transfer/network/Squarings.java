package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The powers 1, 2, 4, … of a symmetric matrix S, in doubles. Tr S^(a+b) is the dot product of Sᵃ
 * and Sᵇ, so they give the traces of many powers. Entries have signs, so errors are bounded by
 * norms.
 */
public final class Squarings {
  /** The most squarings. */
  public static final int MOST = 12;

  /** Each power meets itself and those of so many squarings before. */
  private static final int BEFORE = 2;

  /** The values kept for each power: its scale, and its dot products. */
  private static final int STRIDE = 2 + BEFORE;

  /** Smaller entries are dropped, so that no product underflows. Denormal numbers would crawl. */
  private static final double TINY = 0x1p-200;

  private final double[] values;
  private final int order;
  private final int count;
  private final int digits;

  /** Each computed power is its doubles times this. */
  private final List<Real> units = new ArrayList<>();

  private final List<Real> lengths = new ArrayList<>();

  /**
   * Reads what {@link #take} gave.
   *
   * @param unit S is this times the matrix that was given, apart from that one's error
   */
  Squarings(double[] values, int order, Real unit) {
    this.values = values;
    this.order = order;
    count = values.length / STRIDE - 1;
    digits = unit.digits();
    units.add(unit);
    for (int a = 0; a <= count; a++) {
      Real before = a == 0 ? unit : unit(a - 1).pow(2);
      units.add(before.times(Real.of(2, digits).pow((int) values[a * STRIDE])));
      lengths.add(Rounding.length(values[a * STRIDE + 1], digits).times(unit(a)).top());
    }
  }

  /** The even powers whose traces so many squarings give, in ascending order. */
  public static List<Integer> powers(int count) {
    return IntStream.rangeClosed(0, count)
        .flatMap(
            a -> IntStream.rangeClosed(Math.max(0, a - BEFORE), a).map(b -> (1 << a) + (1 << b)))
        .filter(n -> n % 2 == 0)
        .boxed()
        .toList();
  }

  /** The least squarings whose powers go as far as this one, which is at least 2. */
  public static int reaching(int power) {
    return 31 - Integer.numberOfLeadingZeros(power - 1);
  }

  /** Squares a matrix that is exactly symmetric, and uses it up. */
  static double[] take(Dense matrix, int count) {
    double[] values = new double[(count + 1) * STRIDE];
    Deque<Dense> latest = new ArrayDeque<>();
    for (int a = 0; a <= count; a++) {
      Dense power = a == 0 ? matrix : latest.getFirst().squared();
      int at = a * STRIDE;
      values[at] = flushAndScale(power);
      latest.addFirst(power);
      for (Dense earlier : latest) {
        values[++at] = power.dot(earlier);
      }
      if (latest.size() > BEFORE) {
        latest.removeLast();
      }
    }
    return values;
  }

  /** Drops the tiny entries, divides by a power of two near the greatest, and returns its log. */
  private static int flushAndScale(Dense matrix) {
    double largest = matrix.largest();
    int shift = largest < TINY ? 0 : Math.getExponent(largest) + 1;
    double factor = Math.scalb(1.0, -shift);
    double[] entries = matrix.entries();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Math.abs(entries[i]) < TINY ? 0 : entries[i] * factor;
    }
    return shift;
  }

  private Real unit(int a) {
    return units.get(a + 1);
  }

  /**
   * Encloses Tr Sⁿ for each of the {@link #powers}.
   *
   * @param first a bound on the Frobenius norm of the given matrix's error, before the unit
   */
  Map<Integer, Real> traces(Real first) {
    List<Real> errors = errors(first);
    Map<Integer, Real> traces = new HashMap<>();
    for (int n : powers(count)) {
      int a = reaching(n);
      int b = Integer.numberOfTrailingZeros(n - (1 << a));
      Real error =
          errors
              .get(a)
              .times(lengths.get(b))
              .plus(errors.get(b).times(lengths.get(a)))
              .plus(errors.get(a).times(errors.get(b)))
              .plus(
                  lengths
                      .get(a)
                      .times(lengths.get(b))
                      .times(Rounding.gamma(Dense.DOT_ROUNDINGS, digits)));
      Real computed = Real.of(values[a * STRIDE + 1 + a - b], digits).times(unit(a)).times(unit(b));
      traces.put(n, computed.plus(error.hull(error.negate())));
    }
    return traces;
  }

  /**
   * The distance of each computed power from the true one, in the Frobenius norm. It grows with the
   * operator norm, which a first pass bounds by the Frobenius norm, and a second by roots of the
   * last power's.
   */
  List<Real> errors(Real first) {
    List<Real> rough = errors(first, (a, error) -> lengths.get(a).plus(error));
    Real[] norms = new Real[count + 1];
    norms[count] = lengths.get(count).plus(rough.get(count)).top();
    for (int a = count - 1; a >= 0; a--) {
      norms[a] = norms[a + 1].sqrt().min(lengths.get(a).plus(rough.get(a))).top();
    }
    return errors(first, (a, error) -> norms[a]);
  }

  private List<Real> errors(Real first, BiFunction<Integer, Real, Real> norm) {
    Real flushed = Real.of(TINY, digits).times(order);
    Real gamma = Rounding.gamma(order, digits);
    List<Real> errors = new ArrayList<>(List.of(first.plus(flushed).times(units.get(0)).top()));
    for (int a = 0; a < count; a++) {
      Real error = errors.get(a);
      Real inherited = error.times(norm.apply(a, error).times(2).plus(error));
      Real own = gamma.times(lengths.get(a).pow(2)).plus(flushed.times(unit(a).pow(2)));
      errors.add(inherited.plus(own).top());
    }
    return errors;
  }
}
