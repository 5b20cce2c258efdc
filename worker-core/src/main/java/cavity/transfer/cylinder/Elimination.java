package cavity.transfer.cylinder;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import cavity.sweep.DecimalSweep;
import cavity.sweep.DoubleSweep.Lean;
import cavity.transfer.cylinder.check.Radius;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Brackets the radius of a small chain to any number of digits, whatever the shape of its matrix:
 * reducible, cyclic, or with hardly a gap. {@link ShiftedFactors} tell on which side a number lies,
 * and give the vector that proves it. Bisection alternates with the secant of the determinant.
 */
final class Elimination implements RadiusSearch {
  private static final int DENSE_STATES = 64;

  /** A matrix of one step has few entries in a row. */
  private static final int SPARSE_STATES = 1_000;

  private static final int GUARD_DIGITS = 12;
  private static final int USUAL_PROBES = 30;
  private static final double OPERATION_SECONDS = 4e-7;
  private static final double ZERO_SECONDS = 5e-9;

  /** What the weights and the logs of the bounds take, with few decimals. */
  private static final double LOG_SECONDS = 2e-3;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private record Probe(BigDecimal shift, BigDecimal determinant) {}

  private final Radius radius;
  private final MathContext context;
  private final BigDecimal tolerance;
  private final BigDecimal[][] matrix;
  private final List<Probe> probes = new ArrayList<>();

  Elimination(Radius radius, int decimals) {
    this.radius = radius;
    context = new MathContext(decimals + GUARD_DIGITS);
    tolerance = ONE.movePointLeft(decimals + 1);
    int n = radius.states();
    DecimalSweep sweep = radius.inDecimals(context.getPrecision(), Lean.UP);
    matrix = new BigDecimal[n][n];
    for (int j = 0; j < n; j++) {
      List<BigDecimal> unit = new ArrayList<>(Collections.nCopies(n, ZERO));
      unit.set(j, ONE);
      List<BigDecimal> column = sweep.image(unit);
      for (int i = 0; i < n; i++) {
        matrix[i][j] = column.get(i);
      }
    }
  }

  static boolean suits(TubeSize size) {
    return size.states() <= (size.steps() == 1 ? SPARSE_STATES : DENSE_STATES)
        && size.mostStates() <= SPARSE_STATES;
  }

  static double seconds(TubeSize size, int decimals) {
    double n = size.states();
    double operations = size.steps() == 1 ? 10 * n : n * n * n / 3;
    return LOG_SECONDS * (1 + decimals / 100.0)
        + (USUAL_PROBES + decimals / 4.0) * (OPERATION_SECONDS * operations + ZERO_SECONDS * n * n);
  }

  /** Every state can be reached, so the radius lies between the least and the greatest row sum. */
  @Override
  public boolean advance() {
    List<BigDecimal> sums =
        Arrays.stream(matrix)
            .map(row -> Arrays.stream(row).reduce(ZERO, (a, b) -> a.add(b, context)))
            .toList();
    ShiftedFactors low = probe(Collections.min(sums).divide(TWO, context));
    ShiftedFactors high = probe(Collections.max(sums).multiply(TWO));
    for (int round = 0; isApart(low.shift, high.shift); round++) {
      Optional<BigDecimal> guess =
          round % 2 == 0 ? secant(low.shift, high.shift) : Optional.empty();
      ShiftedFactors next = probe(guess.orElse(middle(low.shift, high.shift)));
      low = next.isAboveRadius() ? low : next;
      high = next.isAboveRadius() ? next : high;
    }
    radius.test(high.vector(), context.getPrecision(), Lean.UP);
    radius.test(low.vector(), context.getPrecision(), Lean.DOWN);
    return false;
  }

  private boolean isApart(BigDecimal low, BigDecimal high) {
    return high.subtract(low, context).compareTo(high.multiply(tolerance)) > 0;
  }

  private ShiftedFactors probe(BigDecimal shift) {
    ShiftedFactors factors = new ShiftedFactors(matrix, shift, context);
    probes.add(new Probe(shift, factors.determinant));
    return factors;
  }

  /** The geometric mean while the two are far apart. */
  private BigDecimal middle(BigDecimal low, BigDecimal high) {
    return high.compareTo(low.multiply(TWO)) > 0
        ? low.multiply(high).sqrt(MathContext.DECIMAL32)
        : low.add(high).divide(TWO, context);
  }

  /**
   * Through the two probes with the least determinants. It stays a little inside the bracket, so
   * that once one end is at the radius, the next probe brings the other.
   */
  private Optional<BigDecimal> secant(BigDecimal low, BigDecimal high) {
    probes.sort(Comparator.comparing(probe -> probe.determinant.abs()));
    Probe best = probes.get(0);
    BigDecimal rise = best.determinant.subtract(probes.get(1).determinant, context);
    if (rise.signum() == 0) {
      return Optional.empty();
    }
    BigDecimal run = best.shift.subtract(probes.get(1).shift, context);
    BigDecimal root =
        best.shift.subtract(best.determinant.multiply(run).divide(rise, context), context);
    BigDecimal margin = low.multiply(tolerance).divide(TWO, context);
    BigDecimal inside = root.max(low.add(margin, context)).min(high.subtract(margin, context));
    return inside.subtract(root, context).abs().compareTo(margin.multiply(TWO)) <= 0
        ? Optional.of(inside)
        : Optional.empty();
  }
}
