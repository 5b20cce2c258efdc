package cavity.sweep;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Fused;
import cavity.interval.Real;
import cavity.model.Range;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the sweep of a finite graph to some 28 digits. An entry is (high + low)·2^exponent, with
 * high from 1 to 2 or zero, and low at most half its ulp. So nothing overflows or underflows.
 *
 * <p>All terms are positive. With u = 2⁻⁵³, a weight errs by a factor within 1 ± 6u², its product
 * with an entry by 9u², and a sum by 10u². A term that is less than 2⁻¹²⁰ of the other is left out.
 * So each term that an entry gains costs it less than 2⁻¹⁰⁰.
 */
public final class FineSweep {
  /** The greatest size of the log of a weight whose mantissa keeps enough digits. */
  private static final double MOST_LOG = 1e4;

  /** How many times slower it is than a run in doubles, and how many times larger. */
  public static final double SLOWNESS = 10;

  public static final double BULK = 3;

  private static final double TERM_ERROR = 0x1p-100;
  private static final int NEGLIGIBLE = 124;

  /** Below the exponent of any entry that is not zero. */
  private static final long OF_ZERO = Long.MIN_VALUE / 4;

  private FineSweep() {}

  /** Whether it can take these weights. */
  public static boolean bears(List<Exact> values) {
    return values.stream()
        .distinct()
        .allMatch(value -> value.isZero() || Math.abs(Range.roughLog(value)) <= MOST_LOG);
  }

  /** The log of Z, which must not be zero, with these weights by their {@link WeightNames}. */
  public static Enclosure logSum(GraphSweep sweep, List<Exact> values) {
    Map<Exact, Scaled> scaled = new HashMap<>();
    List<Scaled> named = values.stream().map(w -> scaled.computeIfAbsent(w, Scaled::of)).toList();
    Map<MoveTree, Entries> products = new HashMap<>();
    Entries before = new Entries(sweep.room());
    Entries after = new Entries(sweep.room());
    before.set(0, 1, 0, 0);
    long terms = 0;
    for (Passage step : sweep.steps()) {
      Entries weights = products.computeIfAbsent(step.tree(), tree -> products(tree, named));
      step.apply(new Sums(weights, before, after));
      Entries spent = before;
      before = after;
      after = spent;
      terms += step.tree().fanIn;
    }
    BigDecimal sum = new BigDecimal(before.high[0]).add(new BigDecimal(before.low[0]));
    Real error = Real.of(TERM_ERROR, Scaled.DIGITS).times(terms);
    return Enclosure.of(
        Real.of(sum, Scaled.DIGITS)
            .log()
            .plus(Scaled.LOG_TWO.times(before.exponents[0]))
            .plus(error.hull(error.negate())));
  }

  private static Entries products(MoveTree tree, List<Scaled> named) {
    List<List<Integer>> products = tree.products();
    Entries weights = new Entries(products.size());
    for (int i = 0; i < products.size(); i++) {
      Scaled product = products.get(i).stream().map(named::get).reduce(Scaled.ONE, Scaled::times);
      BigDecimal mantissa = product.mantissa().upper();
      double high = product.mantissa().toInterval().upper();
      double low =
          Real.of(mantissa.subtract(new BigDecimal(high)), Scaled.DIGITS).toInterval().upper();
      requireNarrow(product);
      weights.set(i, high, low, product.isZero() ? OF_ZERO : product.exponent());
    }
    return weights;
  }

  /** A mantissa has 40 digits, less those of a huge exponent. */
  private static void requireNarrow(Scaled product) {
    if (Enclosure.of(product.mantissa()).width() > 0x1p-106) {
      throw new ArithmeticException("a weight is known to too few digits: " + product);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entries(double[] high, double[] low, long[] exponents) {
    Entries(int length) {
      this(new double[length], new double[length], new long[length]);
    }

    /** Takes a sum whose first part is the greater, and zero or far from the ends of the range. */
    void set(int at, double greater, double lesser, long exponent) {
      double sum = greater + lesser;
      int shift = sum == 0 ? 0 : Math.getExponent(sum);
      double scale = power(-shift);
      high[at] = sum * scale;
      low[at] = (lesser - (sum - greater)) * scale;
      exponents[at] = sum == 0 ? OF_ZERO : exponent + shift;
    }
  }

  private static double power(int ofTwo) {
    return Double.longBitsToDouble((long) (ofTwo + Double.MAX_EXPONENT) << 52);
  }

  private record Sums(Entries weights, Entries before, Entries after) implements EntryAdder {
    @Override
    public void clear(int to, int length) {
      Arrays.fill(after.high, to, to + length, 0);
      Arrays.fill(after.low, to, to + length, 0);
      Arrays.fill(after.exponents, to, to + length, OF_ZERO);
    }

    @Override
    public void add(int product, int to, int from) {
      double w = weights.high[product];
      double x = before.high[from];
      double high = w * x;
      double low =
          Fused.multiplyAdd(w, x, -high) + (w * before.low[from] + weights.low[product] * x);
      long exponent = weights.exponents[product] + before.exponents[from];
      long common = Math.max(exponent, after.exponents[to]);
      double ofTerm = scale(common - exponent);
      double ofSum = scale(common - after.exponents[to]);
      double a = high * ofTerm;
      double b = after.high[to] * ofSum;
      double sum = a + b;
      double error = Fused.errorOfSum(a, b, sum);
      after.set(to, sum, error + (low * ofTerm + after.low[to] * ofSum), common);
    }

    private static double scale(long below) {
      return below > NEGLIGIBLE ? 0 : power((int) -below);
    }
  }
}
