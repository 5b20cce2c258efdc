package cavity.marginal.window;

import cavity.interval.Interval;
import cavity.marginal.Gas;
import cavity.plan.Simd;
import java.util.List;
import java.util.stream.Stream;

/**
 * The marginal of the origin in a window, Z(W − origin) / Z(W), with its rounding. Two sweeps run
 * from the ends to the origin's column, where they are joined with and without the origin.
 *
 * <p>Every sum is of positive terms, so a weight that has been through n roundings errs by a
 * relative nu/(1 − nu) at most, with u = 2⁻⁵³. Rescaling is by powers of two.
 *
 * <p>Let Λ = (1 + 4λ)^rows, which is kept below 2⁴⁵⁰. No state outweighs the empty one by more than
 * Λ, and a column multiplies that by at most Λ. The empty state's number starts each column in [1,
 * 2⁶⁴), so nothing overflows. An underflow loses under 2⁻¹⁰⁷⁴, which is at most 2⁻⁶²⁴ of Z, so all
 * of them together stay far below one further rounding.
 */
final class Sweeper {
  private static final int FRONTIERS = 4;
  private static final int LOG_RANGE = 450;
  private static final int RESCALE_FROM = 64;

  private final Tile tile;
  private List<Frontier> frontiers = List.of();

  Sweeper(boolean vectors) {
    tile = vectors ? Simd.vectorTwin(Tile.class) : new Tile();
  }

  /** The most rows that a window may have at this activity. */
  static int maxRows(Gas model) {
    double bitsPerRow = StrictMath.log1p(4 * model.activity().nearest()) / StrictMath.log(2);
    return (int) Math.min(Long.SIZE - 2, LOG_RANGE / bitsPerRow);
  }

  /** The heap for so many states; infinite if they do not fit in an array. */
  static double bytes(double states) {
    return states > 0x1.8p30
        ? Double.POSITIVE_INFINITY
        : 2e6 + 1.05 * FRONTIERS * Double.BYTES * states;
  }

  Interval marginal(Gas model, Window window) {
    return new Sweep(model, window).marginal();
  }

  /** The work on one window. */
  private final class Sweep {
    private final Window window;
    private final Transfer transfer;
    private final double lambda;

    /** What multiplying by λ costs: its own rounding and the product's, unless they are exact. */
    private final int roundingsOfLambda;

    private final int upperRows;
    private final Program program;
    private double[] slots = new double[0];

    Sweep(Gas model, Window window) {
      this.window = window;
      if (window.rows() > maxRows(model)) {
        throw new IllegalArgumentException("the window is too tall for " + model);
      }
      transfer = Transfer.of(model);
      lambda = model.activity().nearest();
      boolean isDouble = model.activity().enclose().width() == 0;
      roundingsOfLambda =
          !isDouble ? 2 : lambda == Math.scalb(1.0, Math.getExponent(lambda)) ? 0 : 1;
      upperRows = (window.rows() + 1) / 2;
      program = new Program(upperRows);
      int capacity =
          Frontier.capacity(transfer.states(upperRows), transfer.states(window.rows() - upperRows));
      if (frontiers.isEmpty() || frontiers.get(0).capacity() < capacity) {
        frontiers = List.of(); // Frees the old ones first.
        frontiers = Stream.generate(() -> new Frontier(capacity)).limit(FRONTIERS).toList();
      }
    }

    Interval marginal() {
      Frontier left = frontiers.get(0);
      Frontier right = frontiers.get(1);
      Frontier without = frontiers.get(2);
      left.reset();
      for (int x = -window.centre(); x < 0; x++) {
        step(left, window.column(x - 1), window.column(x), lambda);
      }
      right.reset();
      for (int x = window.columns().size() - 1 - window.centre(); x >= 0; x--) {
        // What the last step carries into the centre is weighed by the sweep from the left.
        step(right, window.column(x + 1), window.column(x), x > 0 ? lambda : 1);
      }
      right.rescale(1);
      without.copy(left);
      Interval ratio =
          join(without, window.column(0) ^ window.origin(), right)
              .over(join(left, window.column(0), right));
      return ratio.times(Interval.of(Math.scalb(1.0, (int) (without.exponent - left.exponent))));
    }

    /** Z, but for the powers of two that the frontiers hold. */
    private Interval join(Frontier left, long centre, Frontier right) {
      step(left, window.column(-1), centre, lambda);
      if (transfer == Transfer.MONOMER_DIMER) {
        step(left, centre, window.column(1), lambda);
      }
      left.rescale(1);
      Interval nu =
          Interval.of((left.roundings + right.roundings + left.roundingsOfDot() + 1) * 0x1p-53);
      Interval error = Interval.around(nu.over(Interval.ONE.minus(nu)).upper());
      return Interval.of(left.dot(right)).over(Interval.ONE.plus(error));
    }

    private void step(Frontier frontier, long from, long to, double carry) {
      Frontier transposed = frontiers.get(3);
      int lastOfUpper = 1 << (upperRows - 1);
      int upper = 2 * lastOfUpper - 1;
      frontier.rescale(RESCALE_FROM);
      transfer.beforeHalves(frontier, lastOfUpper, lambda);
      frontier.roundings +=
          transfer == Transfer.MONOMER_DIMER && window.rows() > 1 ? roundingsOfLambda + 1 : 0;
      half(frontier, (int) from & upper, (int) to & upper, carry, transposed);
      half(transposed, (int) (from >>> upperRows), (int) (to >>> upperRows), carry, frontier);
      transfer.afterHalves(frontier, lastOfUpper);
    }

    private void half(Frontier in, int from, int to, double carry, Frontier out) {
      program.start(in.firstStates());
      transfer.compile(program, from, to);
      if (slots.length < program.slots * Tile.WIDTH) {
        slots = new double[program.slots * Tile.WIDTH];
      }
      in.apply(program, numbers -> tile.run(program, numbers, lambda, carry), slots, out);
      out.roundings +=
          program.covers * (roundingsOfLambda + 1L)
              + (long) program.turns * Math.max(1, roundingsOfLambda);
    }
  }
}
