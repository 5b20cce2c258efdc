package cavity.sweep;

import cavity.interval.Interval;
import java.util.List;
import java.util.function.Function;

/**
 * The products of weights of one step in doubles, divided by 2^exponent so that the greatest is
 * about 1, and what a step with them can be off by.
 */
final class StepWeights {
  /** No product is less than this power of two, unless it is zero. */
  static final int FLOOR = -500;

  /** At least the size of log(1 + δ) for the relative error δ of one rounding. */
  private static final double ROUNDING = 0x1p-53 * (1 + 0x1p-50);

  /** The products with those below the floor raised to it, and with those dropped. */
  final double[] raised;

  final double[] dropped;
  final long exponent;

  /**
   * Encloses the log of an exact entry over the computed one, if nothing underflows. All terms are
   * positive, and each is rounded once as a product and once for each later term.
   */
  final Interval error;

  /** A step multiplies the greatest entry by less than 2^growth. */
  final int growth;

  /** It multiplies the least positive entry by at least 2^decay. */
  final int decay;

  StepWeights(MoveTree tree, Function<List<Integer>, Scaled> value) {
    List<Scaled> products = tree.products().stream().map(value).toList();
    exponent =
        products.stream().filter(w -> !w.isZero()).mapToLong(Scaled::exponent).max().orElse(0);
    raised = new double[products.size()];
    dropped = new double[products.size()];
    double excess = 0;
    double greatest = 1;
    double least = 1;
    for (int i = 0; i < raised.length; i++) {
      Scaled product = products.get(i);
      if (product.isZero()) {
        continue;
      }
      Interval mantissa = product.mantissa().toInterval();
      long shift = product.exponent() - exponent;
      raised[i] = Math.scalb(mantissa.upper(), (int) Math.max(FLOOR, shift));
      dropped[i] = shift < FLOOR ? 0 : raised[i];
      excess = Math.max(excess, Interval.of(mantissa.width()).over(mantissa).upper());
      greatest = Math.max(greatest, raised[i]);
      least = Math.min(least, raised[i]);
    }
    Interval roundings = Interval.around(ROUNDING).times(Interval.of(tree.fanIn));
    error = roundings.plus(new Interval(-excess, 0));
    growth = Math.getExponent(greatest * tree.fanIn) + 2;
    decay = Math.getExponent(least);
  }
}
