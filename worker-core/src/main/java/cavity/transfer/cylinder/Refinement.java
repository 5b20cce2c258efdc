package cavity.transfer.cylinder;

import static java.math.BigDecimal.ZERO;

import cavity.sweep.DecimalSweep;
import cavity.sweep.DoubleSweep.Lean;
import cavity.transfer.cylinder.check.Radius;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * More digits for a chain that is too large for {@link Elimination}. When doubles have done what
 * they can, the power method goes on in decimals. A share of the old vector stays in the new one,
 * since the matrix may cycle.
 */
final class Refinement implements RadiusSearch {
  private static final int GUARD_DIGITS = 6;
  private static final int TURNS_PER_TEST = 16;
  private static final int USUAL_TURNS_PER_DECIMAL = 3;
  private static final int MOST_TURNS_PER_DECIMAL = 60;
  private static final BigDecimal OLD_SHARE = new BigDecimal("0.125");

  /** How many times slower decimals are than doubles. */
  private static final double SLOWNESS = 500;

  /** Those of one decimal, and the vectors that exist at once. */
  private static final double BYTES = 140 * 5;

  private final Radius radius;
  private final MathContext context;
  private final DecimalSweep sweep;
  private final PowerSearch rough;
  private List<BigDecimal> vector = List.of();
  private int turnsLeft;

  Refinement(Radius radius, int decimals) {
    this.radius = radius;
    context = new MathContext(decimals + GUARD_DIGITS);
    sweep = radius.inDecimals(context.getPrecision(), Lean.UP);
    rough = new PowerSearch(radius);
    turnsLeft = MOST_TURNS_PER_DECIMAL * decimals;
  }

  static double seconds(TubeSize size, int decimals) {
    return USUAL_TURNS_PER_DECIMAL * decimals * SLOWNESS * size.seconds();
  }

  static double bytes(TubeSize size) {
    return BYTES * size.mostStates();
  }

  @Override
  public boolean advance() {
    if (vector.isEmpty()) {
      if (!rough.advance()) {
        vector = Arrays.stream(rough.vector()).mapToObj(x -> new BigDecimal(x, context)).toList();
      }
      return true;
    }
    for (int turn = 0; turn < TURNS_PER_TEST; turn++) {
      turn();
    }
    radius.test(vector, context.getPrecision(), Lean.UP);
    List<BigDecimal> kept =
        IntStream.range(0, vector.size())
            .mapToObj(i -> rough.sieve().keeps(i) ? vector.get(i) : ZERO)
            .toList();
    Stream.of(vector, kept)
        .distinct()
        .forEach(each -> radius.test(each, context.getPrecision(), Lean.DOWN));
    turnsLeft -= TURNS_PER_TEST;
    return turnsLeft > 0;
  }

  private void turn() {
    List<BigDecimal> old = vector;
    List<BigDecimal> image = sweep.image(old);
    BigDecimal factor = Collections.max(old).divide(Collections.max(image), context);
    BigDecimal newShare = BigDecimal.ONE.subtract(OLD_SHARE).multiply(factor);
    vector =
        IntStream.range(0, old.size())
            .mapToObj(
                i -> image.get(i).multiply(newShare).add(old.get(i).multiply(OLD_SHARE), context))
            .toList();
  }
}
